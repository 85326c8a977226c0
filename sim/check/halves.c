#include "check/halves.h"

#include <string.h>

#include "base/message.h"

#define E  PIN_BIT(PIN_E)
#define E2 PIN_BIT(PIN_E2)

static pins_t exchanged(pins_t pins)
{
    return (pins & ~(E | E2)) | (pins & E ? E2 : 0) | (pins & E2 ? E : 0);
}

struct pin_change halves_exchange(const struct pin_change *change)
{
    return (struct pin_change){change->time, change->leave, change->arrive, exchanged(change->levels),
                               exchanged(change->unknown)};
}

static void decode_lower(void *context, ps_t time, const char *words)
{
    const struct run_options *given = context;
    char line[300] = "";
    APPEND(line, "E2: %s", words);
    given->on_decode(given->context, time, line);
}

static void update_lower(void *context, ps_t time)
{
    const struct run_options *given = context;
    given->on_update(given->context, time);
}

bool halves_init(struct halves *halves, const struct panel *panel, struct run_options *upper,
                 struct run_options *lower, struct error *error)
{
    halves->whole = halves->half = *panel;
    halves->half.rows /= 2;
    halves->given = *lower = *upper;
    if (upper->backpack.present && !upper->backpack.detect_pins && upper->backpack.rw < 0)
        return fail(error, "the backpack has no output for the second E of a %dx%d panel", panel->columns,
                    panel->rows);
    backpack_take_half(&upper->backpack, HALF_UPPER);
    backpack_take_half(&lower->backpack, HALF_LOWER);
    lower->is_lower_half = true;
    lower->wired = exchanged(lower->wired);
    lower->context = &halves->given;
    lower->on_decode = lower->on_decode ? decode_lower : NULL;
    lower->on_update = lower->on_update ? update_lower : NULL;
    lower->on_time = NULL;
    return true;
}

/* Each has its own glyphs. The dots show both; the list has the upper one's. */
void halves_join_glass(struct glass *upper, const struct glass *lower)
{
    memcpy(upper->dots[upper->height], lower->dots, (size_t)lower->height * sizeof lower->dots[0]);
    memcpy(upper->text[upper->rows], lower->text, (size_t)lower->rows * sizeof lower->text[0]);
    if (!upper->cursor && !upper->blink && (lower->cursor || lower->blink)) {
        upper->cursor = lower->cursor;
        upper->blink = lower->blink;
        upper->cursor_column = lower->cursor_column;
        upper->cursor_row = lower->cursor_row < 0 ? -1 : lower->cursor_row + upper->rows;
    }
    upper->visible |= lower->visible;
    upper->blocks &= lower->blocks;
    upper->height += lower->height;
    upper->rows += lower->rows;
}

static const char *const half_names[] = {"Upper half (E): ", "Lower half (E2), whose rows count from 1: "};

static void name_half(struct finding *copy, const struct finding *finding, const char *name)
{
    *copy = *finding;
    *copy->message = '\0';
    APPEND(copy->message, "%s%s", name, finding->message);
}

static bool has_finding(const struct result *result, const struct finding *wanted)
{
    for (const struct finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++)
        if (strcmp(finding->rule, wanted->rule) == 0 && finding->severity == wanted->severity &&
            strcmp(finding->message, wanted->message) == 0)
            return true;
    return false;
}

/* What both say is said once, and the rest gets the name of its half. */
static void add_findings(struct findings *joined, const struct result *own, const struct result *other,
                         int half)
{
    for (const struct finding *finding = own->findings;
         finding < own->findings + own->finding_count && joined->count < MAX_FINDINGS; finding++) {
        bool shared = !other || has_finding(other, finding);
        if (shared && half)
            continue;
        name_half(&joined->list[joined->count++], finding, shared ? "" : half_names[half]);
    }
}

const struct finding *halves_findings(struct halves *halves, const struct findings *upper,
                                      const struct findings *lower, size_t *count)
{
    const struct findings *const both[] = {upper, lower};
    for (int half = 0; half < 2; half++) {
        while (halves->logged[half] < both[half]->count && halves->log_count < MAX_FINDINGS) {
            const struct finding *finding = &both[half]->list[halves->logged[half]++];
            name_half(&halves->log[halves->log_count++], finding, half_names[half]);
        }
    }
    *count = halves->log_count;
    return halves->log;
}

static const struct note *note_from(const struct result *result, const void *site)
{
    for (size_t i = 0; result && i < result->note_count; i++)
        if (result->notes[i].site == site)
            return &result->notes[i];
    return NULL;
}

static void add_notes(struct findings *joined, const struct result *own, const struct result *other, int half)
{
    for (const struct note *note = own->notes;
         note < own->notes + own->note_count && joined->note_count < MAX_NOTES; note++) {
        const struct note *twin = note_from(other, note->site);
        bool shared = twin ? strcmp(twin->message, note->message) == 0 : !half;
        if ((shared && half) ||
            (strcmp(note->topic, "clean") == 0 && (findings_blame_anything(joined) || (other && !twin))))
            continue;
        struct note *copy = &joined->notes[joined->note_count++];
        *copy = (struct note){.topic = note->topic, .site = note->site};
        APPEND(copy->message, "%s%s", shared ? "" : half_names[half], note->message);
    }
}

static void join_rows(struct halves *halves, struct result *upper, const struct result *lower)
{
    for (size_t i = 0; i < upper->row_count; i++) {
        const struct timing_row *own = &upper->rows[i], *other = i < lower->row_count ? &lower->rows[i] : own;
        bool behind =
            other != own && other->parameter == own->parameter && !parameter_is_of(own->parameter, BUS_I2C);
        bool worse = behind && (other->status > own->status || (other->status == own->status &&
                                                                other->count && other->margin < own->margin));
        halves->rows[i] = worse ? *other : *own;
        halves->rows[i].count = own->count + (behind ? other->count : 0);
    }
    upper->rows = halves->rows;
}

/* A running program may well write to the lower rows alone. */
static void excuse_idle_upper(struct findings *joined)
{
    findings_withdraw(joined, "no-traffic");
    struct note *note = findings_new_note(joined, "blank", half_names);
    if (note)
        APPEND(note->message, "E does not pulse in this input, so rows 1 and 2 are drawn blank.");
}

void halves_join_result(struct halves *halves, struct result *upper, const struct result *lower,
                        bool lower_was_running)
{
    struct findings *joined = &halves->findings;
    bool lower_is_idle = !lower->counts.strobes;
    joined->count = joined->note_count = 0;
    add_findings(joined, upper, lower_is_idle ? NULL : lower, 0);
    if (lower_was_running && !upper->counts.strobes)
        excuse_idle_upper(joined);
    if (!lower_is_idle)
        add_findings(joined, lower, upper, 1);
    add_notes(joined, upper, lower_is_idle ? NULL : lower, 0);
    if (!lower_is_idle)
        add_notes(joined, lower, upper, 1);
    findings_sort(joined, halves->sorted);
    join_rows(halves, upper, lower);

    halves->whole.expander = upper->panel->expander;
    upper->panel = &halves->whole;
    for (size_t i = 0; i < lower->knowledge.unplaced_count && upper->knowledge.unplaced_count < MOST_UNPLACED;
         i++)
        upper->knowledge.unplaced[upper->knowledge.unplaced_count++] = lower->knowledge.unplaced[i];
    upper->counts.strobes += lower->counts.strobes;
    upper->findings = halves->sorted;
    upper->finding_count = joined->count;
    upper->notes = joined->notes;
    upper->note_count = joined->note_count;
}
