/* The traffic's signature names a few panels. Each is tried on the start of the recording, and those that it
 * suits best must agree on the picture. */
#include "capture/choose_panel.h"

#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "capture/check_capture.h"
#include "infer/displays.h"
#include "model/catalog.h"

enum { MOST_CHANGES = 1 << 20, MOST_TRIALS = 16, UNFIT = 1000, MANY_UNDEFINED = 4 };

struct sample {
    const struct capture_options *capture;
    struct run_options options;
    const char *size; /* the user's, or NULL */
    struct pin_change *changes;
    size_t count;
    bool full;
    ps_t end;
};

struct trial {
    struct chosen_panel panel;
    const struct signature *signature;
    int faults; /* that would explain the glass */
    int errors;
    bool is_doubtful; /* there is no start-up, and many instructions are none of this chip's */
    struct glass glass;
};

static void begin(void *context, const struct capture_summary *summary)
{
    struct sample *sample = context;
    sample->options = options_for_capture(sample->options, sample->capture, summary);
}

static void keep_changes(void *context, const struct pin_change *changes, size_t count)
{
    struct sample *sample = context;
    for (size_t i = 0; i < count && sample->count < MOST_CHANGES; i++)
        sample->changes[sample->count++] = changes[i];
    sample->full = sample->count == MOST_CHANGES;
}

static bool can_be_reached(const struct panel *panel, pins_t wired, int address)
{
    if (panel->bus == BUS_PARALLEL)
        return !(wired & PIN_BIT(PIN_SCK)) &&
               (!(wired & PIN_BIT(PIN_E)) || panel_has_halves(panel) == !!(wired & PIN_BIT(PIN_E2)));
    if (wired & PIN_BIT(PIN_SCK))
        return chip_has_bus(panel->chip, BUS_SPI);
    return chip_has_bus(panel->chip, BUS_I2C) && address >= panel->address_first &&
           address <= panel->address_last;
}

static int count_faults(const struct result *result)
{
    int faults = 0;
    for (const struct finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++) {
        bool nothing_there = strcmp(finding->rule, "no-traffic") == 0 && result->bus == BUS_I2C;
        faults += nothing_there || strcmp(finding->rule, "wrong-panel") == 0
                      ? UNFIT
                      : finding->bearing == BEARING_GLASS;
    }
    return faults;
}

static uint64_t count_undefined(const struct result *result)
{
    static const char *const rules[] = {"reserved-instruction", "instruction-table", "ram-address"};
    uint64_t count = 0;
    for (size_t i = 0; i < result->finding_count; i++)
        for (size_t rule = 0; rule < COUNT_OF(rules); rule++)
            count += strcmp(result->findings[i].rule, rules[rule]) == 0 ? result->findings[i].count : 0;
    return count;
}

static bool has_text_below(const struct glass *glass, int first_row)
{
    for (int row = first_row; row < glass->rows; row++)
        for (int column = 0; column < glass->columns; column++)
            if (glass->text[row][column] != ' ')
                return true;
    return false;
}

static bool try_panel(const struct sample *sample, const struct display *display, struct trial *trial)
{
    struct panel panel;
    struct error ignored;
    struct run_options options = sample->options;
    options.backpack.address_is_guessed = !options.address;
    options.address = trial->panel.address;
    if (!panel_load(trial->panel.name, &panel, &ignored) ||
        (*trial->panel.size && !panel_set_size(&panel, trial->panel.size, &ignored)) ||
        !can_be_reached(&panel, options.wired, options.address) ||
        (options.backpack.present && panel.bus != BUS_PARALLEL))
        return false;
    snprintf(trial->panel.size, sizeof trial->panel.size, "%dx%d", panel.columns, panel.rows);
    struct checker *checker = checker_new(&panel, &options, &ignored);
    if (!checker)
        return false;
    for (size_t i = 0; i < sample->count; i++)
        checker_pins(checker, &sample->changes[i]);
    checker_finish(checker, sample->end);
    const struct result *result = checker_result(checker, sample->end);
    trial->faults = count_faults(result);
    trial->glass = result->glass;
    trial->is_doubtful =
        !display->starts_up && panel.bus != BUS_PARALLEL && count_undefined(result) >= MANY_UNDEFINED;
    for (size_t i = 0; i < result->finding_count; i++)
        trial->errors += result->findings[i].severity == SEVERITY_ERROR;
    /* Behind an expander, only text that comes through a second E shows that there is one. */
    if (panel_has_halves(&panel) && result->bus == BUS_I2C && !sample->size)
        trial->faults = !trial->faults && has_text_below(&result->glass, panel.rows / 2) ? -1 : UNFIT;
    checker_free(checker);
    return trial->faults < UNFIT;
}

struct trials {
    size_t count;
    struct trial list[MOST_TRIALS + 1]; /* the last is for the one under way */
};

/* Adds those of the display's panels that have the fewest faults: of each, only the first such size. */
static void try_display(const struct sample *sample, const struct display *display, struct trials *trials)
{
    const char *size = sample->size;
    size_t first = trials->count;
    for (const char *next = display->signature->panels; *next && trials->count < MOST_TRIALS;
         next = strchr(next, ' ') + 1) {
        struct trial *trial = &trials->list[trials->count];
        *trial = (struct trial){.panel.address = display->address, .signature = display->signature};
        if (sscanf(next, "%39[^/ ]/%15[^ ]", trial->panel.name, trial->panel.size) > 1 && size)
            continue;
        if (size)
            snprintf(trial->panel.size, sizeof trial->panel.size, "%s", size);
        const struct trial *best = trials->count > first ? trial - 1 : NULL;
        bool is_other_size = best && strcmp(best->panel.name, trial->panel.name) == 0;
        if ((is_other_size && !best->faults && !best->glass.columns) || !try_panel(sample, display, trial))
            continue;
        if (best && trial->faults < best->faults) {
            trials->list[first] = *trial;
            trials->count = first + 1;
        } else if (!best || (trial->faults == best->faults && !is_other_size)) {
            trials->count++;
        }
    }
}

static uint32_t character_at(const struct glass *glass, int row, int column)
{
    return row < glass->rows && column < glass->columns ? glass->text[row][column] : ' ';
}

static bool look_alike(const struct trial *one, const struct trial *other)
{
    const struct glass *a = &one->glass, *b = &other->glass;
    if (one->panel.address != other->panel.address || !a->columns != !b->columns || a->lights != b->lights)
        return false;
    for (int row = 0; row < GLASS_MAX_ROWS; row++)
        for (int column = 0; column < GLASS_MAX_COLUMNS; column++)
            if (character_at(a, row, column) != character_at(b, row, column))
                return false;
    return a->columns || memcmp(a->dots, b->dots, sizeof a->dots) == 0;
}

static bool shows_something(const struct trial *trial)
{
    return trial->glass.columns || memchr(trial->glass.dots, 1, sizeof trial->glass.dots);
}

/* Nobody is accused on the strength of a guess, nor cleared by a guess that shows nothing. */
static bool can_stand_for(const struct trial *first, const struct trial *other)
{
    return look_alike(first, other) && (!first->errors || other->errors) &&
           (shows_something(first) || !first->signature->weak);
}

static void append_options(char *text, size_t size, const struct chosen_panel *panel, bool with_address)
{
    append_text(text, size, "--panel %s --size %s", panel->name, panel->size);
    if (with_address)
        append_text(text, size, " --address 0x%02X", panel->address);
}

static bool refuse_several(const struct trials *trials, const char *name, struct error *error)
{
    const struct trial *first = trials->list, *last = first + trials->count - 1;
    fail(error,
         "%s: several panels fit the traffic, and would show or say different things. Choose one:", name);
    for (const struct trial *trial = first; trial <= last; trial++) {
        APPEND(error->message, "\n  ");
        append_options(error->message, sizeof error->message, &trial->panel,
                       first->panel.address != last->panel.address);
    }
    return false;
}

static bool refuse_unanswered(int address, const char *name, struct error *error)
{
    fail(error, "%s: address 0x%02X is never acknowledged, and no other traffic tells a display. ", name,
         address);
    const char *shifted = "shifted by a bit: see whether the library wants 7 bits or 8.";
    if (backpack_may_have_address(address / 2))
        APPEND(error->message, "It is 0x%02X %s", address / 2, shifted);
    else if (backpack_may_have_address(address * 2))
        APPEND(error->message, "It is 0x%02X or 0x%02X %s", address * 2, address * 2 + 1, shifted);
    else
        APPEND(error->message, "Check the address, the supply and the reset pin.");
    APPEND(error->message, " Give --panel to check the rest");
    return false;
}

static void explain(const struct trials *trials, bool size_is_given, struct chosen_panel *chosen)
{
    const struct trial *first = trials->list;
    *chosen = first->panel;
    APPEND(chosen->why, "No panel was named, so this is ");
    append_options(chosen->why, sizeof chosen->why, &first->panel, false);
    APPEND(chosen->why, ". The traffic");
    if (chosen->address)
        APPEND(chosen->why, " to 0x%02X", chosen->address);
    APPEND(chosen->why, " fits %s: %s.", first->signature->name, first->signature->sign);
    for (size_t i = 1; i < trials->count; i++)
        APPEND(chosen->why, "%s%s%s", i == 1 ? " It would show the same on " : ", ",
               trials->list[i].panel.name, i + 1 == trials->count ? ", with other limits." : "");
    if (!size_is_given)
        APPEND(chosen->why, " The size is the first that suits it.");
}

static bool choose(const struct sample *sample, struct trials *trials, const char *name, struct error *error)
{
    const char *size = sample->size;
    struct displays displays;
    if (!displays_find(sample->changes, sample->count, &sample->options, &displays))
        return fail(error, "out of memory");
    for (int weak = false; weak <= true && !trials->count; weak++)
        for (const struct display *display = displays.list; display < displays.list + displays.count;
             display++)
            if (display->signature->weak == weak)
                try_display(sample, display, trials);
    if (!trials->count && displays.count == 1 && size && !displays.list->signature->weak)
        return fail(error, "%s: the traffic fits %s, but not with --size %s. Give --panel", name,
                    displays.list->signature->name, size);
    if (displays.unanswered)
        return refuse_unanswered(displays.unanswered, name, error);
    if (!trials->count)
        return fail(error, "%s: no display that is modelled fits %s. Give --panel%s", name,
                    sample->full ? "the start of the traffic" : "the traffic",
                    sample->options.wired & PINS_I2C
                        ? ", and --address if that is unusual; --panel i2c-fast checks the bus alone"
                        : "; see lcdcheck --help");
    if (trials->list->is_doubtful)
        return fail(
            error,
            "%s: the traffic does not tell which chip it is for: there is no start-up, and many of its "
            "instructions are undefined. They may be data: check %s. Give --panel",
            name,
            trials->list->panel.address ? "that its control byte is 0x40" : "that D/C is high for data");
    for (size_t i = 1; i < trials->count; i++)
        if (!can_stand_for(trials->list, &trials->list[i]))
            return refuse_several(trials, name, error);
    /* A driver with a fault may have fewer on another graphic chip, as any bytes make dots. */
    const struct trial *best = trials->list;
    if (best->signature->any_chip && !best->glass.columns && (best->faults || !shows_something(best)))
        return fail(error,
                    "%s: the traffic does not tell which chip it is for, and gives a sound picture on none. "
                    "Give --panel; see lcdcheck --help",
                    name);
    return true;
}

bool choose_panel(FILE *file, const char *name, const struct panel_hints *hints, struct chosen_panel *chosen,
                  struct error *error)
{
    struct sample sample = {.capture = &hints->capture,
                            .options = hints->checker,
                            .size = hints->size,
                            .changes = reallocate(NULL, MOST_CHANGES, sizeof *sample.changes)};
    struct capture_listener listener = {begin, keep_changes, &sample, NULL};
    struct capture_options options = hints->capture;
    options.has_enough = &sample.full;
    struct capture_summary summary;
    struct trials *trials = allocate(1, sizeof *trials);
    bool ok = capture_read(file, name, &options, &listener, &summary, error) || sample.full;
    sample.end = sample.full ? sample.changes[sample.count - 1].time : summary.end;
    ok = ok && choose(&sample, trials, name, error);
    if (ok)
        explain(trials, hints->size, chosen);
    free(trials);
    free(sample.changes);
    return ok;
}
