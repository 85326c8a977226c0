/* findings.h: the findings and notes so far. */
#ifndef CHECK_FINDINGS_H
#define CHECK_FINDINGS_H
#include "check/result.h"

/* Room for every cause that the rules know. */
enum { MAX_FINDINGS = 256, MAX_NOTES = 64 };

struct findings {
    size_t count, note_count;
    struct finding list[MAX_FINDINGS];
    struct note notes[MAX_NOTES];
    const char *not_judged;            /* why no limit was judged, or NULL */
    const char *untested[PARAM_COUNT]; /* why a row that seems to pass was not really tested, or NULL */
    bool shows_blocks;                 /* at the end, as a panel does that was never initialised */
};

/* Counts an occurrence, and gives its group. The first has a count of 1 and no message yet. */
struct finding *findings_count(struct findings *findings, const char *rule, struct cause cause,
                               enum severity severity, enum bearing bearing, ps_t time);

/* A new note, with no message yet. NULL if that site has made one. */
struct note *findings_new_note(struct findings *findings, const char *topic, const void *site);

/* For a rule that knows better: this rule's findings so far do explain the glass. */
void findings_promote(struct findings *findings, const char *rule);

/* For a rule that names the cause of another's findings: takes those back. */
void findings_withdraw(struct findings *findings, const char *rule);

/* Whether a rule has a finding of this severity, or a worse one. */
bool findings_of_rule(const struct findings *findings, const char *rule, enum severity severity);

bool findings_have_note(const struct findings *findings, const char *topic);

/* Takes back each finding that `stands` does not accept, or all if that is NULL, but for those on the input.
 * The notes on the panel go too. Gives the worst severity that was taken back: unresolved if none was. */
enum severity findings_set_aside(struct findings *findings, bool (*stands)(const struct finding *finding));

/* Of those after the first `kept`, forgets the ones with that bearing. */
void findings_drop_since(struct findings *findings, size_t kept, enum bearing bearing);

/* Copies them by their bearing: on the input, on the glass, on a margin; and then the unresolved. Within
 * each of those they are in order of time, so that a cause comes before its effects. */
void findings_sort(const struct findings *findings, struct finding *sorted);

bool findings_blame_anything(const struct findings *findings);
#endif
