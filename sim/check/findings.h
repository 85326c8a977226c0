/* findings.h: the findings and notes so far. A repeat only counts, so its message is never formatted. */
#ifndef CHECK_FINDINGS_H
#define CHECK_FINDINGS_H
#include "check/result.h"
#include "check/rules.h"

/* Room for every rule at every severity, and for the callers' own. */
enum { MAX_FINDINGS = 3 * (RULE_COUNT + PARAM_COUNT + 16), MAX_NOTES = TOPIC_COUNT + 32 };

struct findings {
    size_t count, note_count;
    struct finding list[MAX_FINDINGS];
    struct note notes[MAX_NOTES];
};

/* Counts an occurrence, and gives its group. The first has a count of 1 and no message yet. */
struct finding *findings_count(struct findings *findings, const char *rule, enum severity severity,
                               ps_t time);

/* A new note, with no message yet. NULL if the topic has one. */
struct note *findings_new_note(struct findings *findings, const char *topic);

/* Copies them with the first cause first: in order of time, but the unresolved last. */
void findings_sort(const struct findings *findings, struct finding *sorted);

bool findings_blame_anything(const struct findings *findings);

/* Adds to a string, as far as there is room. */
void append_text(char *text, size_t size, const char *format, ...) __attribute__((format(printf, 3, 4)));
#define APPEND(array, ...) append_text(array, sizeof(array), __VA_ARGS__)

#define FIND(findings, rule, severity, time, ...)                                                            \
    do {                                                                                                     \
        struct finding *found = findings_count(findings, rule_names[rule], severity, time);                  \
        if (found->count == 1)                                                                               \
            APPEND(found->message, __VA_ARGS__);                                                             \
    } while (0)

#define FIND_ERROR(findings, rule, time, ...)   FIND(findings, rule, SEVERITY_ERROR, time, __VA_ARGS__)
#define FIND_WARNING(findings, rule, time, ...) FIND(findings, rule, SEVERITY_WARNING, time, __VA_ARGS__)

#define NOTE(findings, topic, ...)                                                                           \
    do {                                                                                                     \
        struct note *noted = findings_new_note(findings, topic_names[topic]);                                \
        if (noted)                                                                                           \
            APPEND(noted->message, __VA_ARGS__);                                                             \
    } while (0)

/* Arguments for a %s. */
#define SPAN(ps)   format_quantity(ps, UNIT_PS).text
#define VOLTS(mv)  format_quantity(mv, UNIT_MV).text
#define MOMENT(ps) format_moment(ps).text
#define PLURAL(n)  ((n) == 1 ? "" : "s")
#endif
