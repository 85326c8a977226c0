/* checker.h: a bus, a chip and the rules joined up. Pin changes go in; the panel's answers, its glass and a
 * verdict come out. Memory does not grow with the length of the input. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H
#include "bus/bus.h"
#include "check/result.h"

struct checker;
struct rule;

/* The panel must outlive the checker. NULL if there is no memory; no later call needs any. */
struct checker *checker_new(const struct panel *panel, const struct run_options *options,
                            struct error *error);
void checker_free(struct checker *checker);

/* The first call gives the levels at the start, and holds no edge; PIN_POWER high in it means that the
 * panel was powered at that very time. */
void checker_pins(struct checker *checker, const struct pin_change *change);

/* What a live panel means to drive; bus/answer.h adds the delays. */
/* The same for several, and faster. */
void checker_run(struct checker *checker, const struct pin_change *changes, size_t count);

struct panel_drive checker_drive(const struct checker *checker);

/* `now` decides the phase of the blink. A recording that does not show power-on, or that is of
 * I2C, has its first hundred or so bytes held back until they show the state to start from;
 * checker_result() and checker_finish() end that at once. */
void checker_glass(const struct checker *checker, ps_t now, struct glass *glass);

/* For what only the caller can see, such as an unexpected screen. Findings with the same rule and severity
 * are grouped under the first message. `topic` must be a literal; each format makes one note at most. */
void checker_report(struct checker *checker, const struct rule *rule, enum severity severity, ps_t time,
                    const char *format, ...) __attribute__((format(printf, 5, 6)));
void checker_note(struct checker *checker, const char *topic, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* That rule's finding is a crash of the host, and gets the backtrace, which may be NULL and is not copied.
 * The crash explains the glass, so what the host left undone is then not held against it. */
void checker_blame_crash(struct checker *checker, const struct rule *rule, const struct source_trace *trace);

/* For rows that only the host can measure: PARAM_TDDR and PARAM_TDHR, as the time that it allows before it
 * samples, and the time that it needs the data held. */
void checker_measure(struct checker *checker, enum parameter parameter, int64_t value, ps_t from, ps_t to);

/* The findings so far, in the order of their arrival. Unlike checker_result(), it costs nothing. */
const struct finding *checker_findings(const struct checker *checker, size_t *count);

void checker_volts(struct checker *checker, const struct volt_reading *reading);

/* Ends the input, and adds what can only be said at the end, such as why the glass is blank. */
void checker_finish(struct checker *checker, ps_t end);

/* The state so far, at any point. Valid until the next call on this checker. */
const struct result *checker_result(struct checker *checker, ps_t now);
#endif
