#include "check/findings.h"

#include <string.h>

static struct finding *group_of(struct findings *findings, struct cause cause, enum severity severity)
{
    for (struct finding *finding = findings->list; finding < findings->list + findings->count; finding++)
        if (finding->cause.site == cause.site && finding->cause.variant == cause.variant &&
            finding->severity == severity)
            return finding;
    return NULL;
}

struct finding *findings_count(struct findings *findings, const char *rule, struct cause cause,
                               enum severity severity, enum bearing bearing, ps_t time)
{
    struct finding *finding = group_of(findings, cause, severity);
    if (!finding && findings->count == MAX_FINDINGS) {
        /* Only a caller with dozens of rules of its own gets here. The verdict must not lose it. */
        finding = &findings->list[MAX_FINDINGS - 1];
        finding->severity = severity < finding->severity ? severity : finding->severity;
    } else if (!finding) {
        finding = &findings->list[findings->count++];
        *finding = (struct finding){
            .rule = rule, .severity = severity, .bearing = bearing, .cause = cause, .time = time};
    }
    finding->count++;
    return finding;
}

struct note *findings_new_note(struct findings *findings, const char *topic, const void *site)
{
    for (size_t i = 0; i < findings->note_count; i++)
        if (findings->notes[i].site == site)
            return NULL;
    if (findings->note_count == MAX_NOTES)
        return NULL;
    struct note *note = &findings->notes[findings->note_count++];
    *note = (struct note){.topic = topic, .site = site};
    return note;
}

void findings_promote(struct findings *findings, const char *rule)
{
    for (struct finding *finding = findings->list; finding < findings->list + findings->count; finding++)
        if (strcmp(finding->rule, rule) == 0)
            finding->bearing = BEARING_GLASS;
}

void findings_withdraw(struct findings *findings, const char *rule)
{
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++)
        if (strcmp(findings->list[i].rule, rule) != 0)
            findings->list[kept++] = findings->list[i];
    findings->count = kept;
}

bool findings_of_rule(const struct findings *findings, const char *rule, enum severity severity)
{
    for (size_t i = 0; i < findings->count; i++)
        if (findings->list[i].severity <= severity && strcmp(findings->list[i].rule, rule) == 0)
            return true;
    return false;
}

bool findings_have_note(const struct findings *findings, const char *topic)
{
    for (size_t i = 0; i < findings->note_count; i++)
        if (strcmp(findings->notes[i].topic, topic) == 0)
            return true;
    return false;
}

static bool topic_is_on_the_panel(const char *topic)
{
    static const char *const topics[] = {
        "start", "end", "bus-clear", "resync", "oscillator", "drive", "row-end", "geometry",
        "shift", "ram", "rom",       "blank",  "unplaced",   "lines", "blocks",  "no-clear"};
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        if (strcmp(topic, topics[i]) == 0)
            return true;
    return false;
}

static void set_notes_aside(struct findings *findings)
{
    size_t kept = 0;
    for (size_t i = 0; i < findings->note_count; i++)
        if (!topic_is_on_the_panel(findings->notes[i].topic))
            findings->notes[kept++] = findings->notes[i];
    findings->note_count = kept;
}

enum severity findings_set_aside(struct findings *findings, bool (*stands)(const struct finding *finding))
{
    enum severity worst = SEVERITY_UNRESOLVED;
    size_t kept = 0;
    for (const struct finding *finding = findings->list; finding < findings->list + findings->count;
         finding++) {
        if (finding->bearing == BEARING_INPUT || (stands && stands(finding)))
            findings->list[kept++] = *finding;
        else if (finding->severity < worst)
            worst = finding->severity;
    }
    findings->count = kept;
    findings->shows_blocks = false;
    set_notes_aside(findings);
    return worst;
}

void findings_drop_since(struct findings *findings, size_t kept, enum bearing bearing)
{
    for (size_t i = kept; i < findings->count; i++)
        if (findings->list[i].bearing != bearing)
            findings->list[kept++] = findings->list[i];
    findings->count = kept;
}

static int rank_of(const struct finding *finding)
{
    if (finding->bearing == BEARING_INPUT)
        return 0;
    return finding->severity == SEVERITY_UNRESOLVED ? 3 : finding->bearing == BEARING_GLASS ? 1 : 2;
}

static bool comes_before(const struct finding *one, const struct finding *other)
{
    return rank_of(one) != rank_of(other) ? rank_of(one) < rank_of(other) : one->time < other->time;
}

/* By insertion, because findings at one moment must keep their order. */
void findings_sort(const struct findings *findings, struct finding *sorted)
{
    for (size_t i = 0; i < findings->count; i++) {
        size_t place = i;
        for (; place && comes_before(&findings->list[i], &sorted[place - 1]); place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = findings->list[i];
    }
}

static bool any_fails(const struct finding *findings, size_t count, bool strict)
{
    for (size_t i = 0; i < count; i++)
        if (!findings[i].waived &&
            (findings[i].severity == SEVERITY_ERROR || (strict && findings[i].severity == SEVERITY_WARNING)))
            return true;
    return false;
}

bool findings_blame_anything(const struct findings *findings)
{
    return any_fails(findings->list, findings->count, true);
}

bool result_passes(const struct result *result, bool strict)
{
    return !any_fails(result->findings, result->finding_count, strict);
}
