/* findings.h: the findings and notes so far. */
#ifndef CHECK_FINDINGS_H
#define CHECK_FINDINGS_H
#include "check/result.h"

/* Room for every rule at every severity. */
enum { MAX_FINDINGS = 256, MAX_NOTES = 64 };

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
#endif
