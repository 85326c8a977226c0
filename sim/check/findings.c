#include "check/findings.h"

#include <string.h>

static struct finding *group_of(struct findings *findings, const char *rule, enum severity severity)
{
    struct finding *const end = findings->list + findings->count;
    /* Nearly always the very same string, which is far quicker to find. */
    for (struct finding *finding = findings->list; finding < end; finding++)
        if (finding->rule == rule && finding->severity == severity)
            return finding;
    for (struct finding *finding = findings->list; finding < end; finding++)
        if (finding->severity == severity && strcmp(finding->rule, rule) == 0)
            return finding;
    return NULL;
}

struct finding *findings_count(struct findings *findings, const char *rule, enum severity severity, ps_t time)
{
    struct finding *finding = group_of(findings, rule, severity);
    if (!finding && findings->count == MAX_FINDINGS) {
        /* Only a caller with dozens of rules of its own gets here. The verdict must not lose it. */
        finding = &findings->list[MAX_FINDINGS - 1];
        finding->severity = severity < finding->severity ? severity : finding->severity;
    } else if (!finding) {
        finding = &findings->list[findings->count++];
        *finding = (struct finding){.rule = rule, .severity = severity, .time = time};
    }
    finding->count++;
    return finding;
}

struct note *findings_new_note(struct findings *findings, const char *topic)
{
    for (size_t i = 0; i < findings->note_count; i++)
        if (findings->notes[i].topic == topic || strcmp(findings->notes[i].topic, topic) == 0)
            return NULL;
    if (findings->note_count == MAX_NOTES)
        return NULL;
    struct note *note = &findings->notes[findings->note_count++];
    note->topic = topic;
    return note;
}

static bool comes_before(const struct finding *one, const struct finding *other)
{
    bool doubtful = one->severity == SEVERITY_UNRESOLVED;
    if (doubtful != (other->severity == SEVERITY_UNRESOLVED))
        return !doubtful;
    return one->time < other->time;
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
        if (findings[i].severity == SEVERITY_ERROR || (strict && findings[i].severity == SEVERITY_WARNING))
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
