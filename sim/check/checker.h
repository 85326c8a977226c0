/* checker.h: a bus monitor and a controller model joined up. Pin changes go in; the panel's answers,
 * its glass and a verdict come out. Memory does not grow with the length of the input. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H
#include "bus/expander/backpack.h"
#include "check/result.h"

struct checker_options {
    enum oscillator oscillator;

    /* The pins that the input shows. Without D0 to D3 the bus is 4 bits wide; without R/W it is
     * write-only; without PIN_POWER the moment of power-on is unknown. */
    pins_t wired;
    int address; /* I2C: the panel's, or 0 for any in its range (its first, when the model answers) */
    struct backpack backpack;

    bool untimed;       /* the times only give the order */
    ps_t sample_period; /* 0 if the times are exact */

    /* Set by a simulated board, which asks checker_drive() for the panel's answers and knows the wires. */
    bool answers;
    bool edge_rates;    /* `leave` and `arrive` are modelled */
    int64_t pullup_ohm; /* 0 if unknown */
    int64_t bus_cap_ff;

    /* Called with each instruction, data byte or bus event in words, for --decode. May be NULL. */
    void (*on_decode)(void *context, ps_t time, const char *words);
    /* Called after the controller has acted on a byte or a reset, so the glass may differ. May be NULL. */
    void (*on_update)(void *context, ps_t time);
    void *context;
};

/* What the panel does with its pins now. The board adds tDDR, tDHR and the wires. */
struct panel_drive {
    bool sda_low;
    pins_t data_enable;
    pins_t data;
};

struct checker;

/* The panel must outlive the checker. */
struct checker *checker_new(const struct panel *panel, const struct checker_options *options);
void checker_free(struct checker *checker);

/* The first call gives the levels at the start, and holds no edge; PIN_POWER high in it means that the
 * panel was powered at that very time. */
void checker_pins(struct checker *checker, const struct pin_change *change);

struct panel_drive checker_drive(const struct checker *checker);

/* `now` decides the phase of the blink. An input that does not show power-on, or that comes through a
 * backpack, has its first hundred or so bytes held back until they show the state to start from;
 * checker_result() and checker_finish() end that at once. */
void checker_glass(const struct checker *checker, ps_t now, struct glass *glass);

/* For what only the caller can see: a firmware trap, contention, an unexpected screen. Findings with
 * the same rule and severity are grouped under the first message. `rule` and `topic` must be literals. */
void checker_report(struct checker *checker, const char *rule, enum severity severity, ps_t time,
                    const char *format, ...) __attribute__((format(printf, 5, 6)));
void checker_note(struct checker *checker, const char *topic, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* For rows that only the board can measure: PARAM_TDDR and PARAM_TDHR, as the time that the FPGA
 * allows before it samples, and the time that it needs the data held. */
void checker_measure(struct checker *checker, enum parameter parameter, int64_t value, ps_t from, ps_t to);

/* Ends the input, and adds what can only be said at the end, such as why the glass is blank. */
void checker_finish(struct checker *checker, ps_t end);

/* The state so far, at any point. Valid until the next call on this checker. */
const struct result *checker_result(struct checker *checker, ps_t now);
#endif
