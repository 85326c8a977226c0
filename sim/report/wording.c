#include "report/wording.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "base/utf8.h"
#include "report/safe_text.h"

#include "spec/icons.h"

struct phrase phrase_of(const char *format, ...)
{
    struct phrase phrase;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);
    return phrase;
}

void phrase_add(struct phrase *list, const char *separator, const char *format, ...)
{
    if (list->text[0])
        *list = phrase_of("%s%s", list->text, separator);
    size_t length = strlen(list->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(list->text + length, sizeof list->text - length, format, arguments);
    va_end(arguments);
}

struct phrase counted(uint64_t count, const char *noun)
{
    return phrase_of("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

const char *oscillator_name(enum oscillator oscillator)
{
    static const char *const names[] = {[OSC_SLOW] = "slow", [OSC_TYP] = "typ", [OSC_FAST] = "fast"};
    return names[oscillator];
}

struct label {
    const char *name;
    enum tone tone;
};

static const struct label severities[] = {
    [SEVERITY_ERROR] = {"error", TONE_BAD},
    [SEVERITY_WARNING] = {"warning", TONE_WARNING},
    [SEVERITY_UNRESOLVED] = {"unresolved", TONE_DOUBT},
};

static const struct label statuses[] = {
    [ROW_NOT_MEASURED] = {"not measured", TONE_FAINT},
    [ROW_NOT_MEASURABLE] = {"not measurable", TONE_FAINT},
    [ROW_PASS_MAX_ONLY] = {"pass (max only)", TONE_DOUBT},
    [ROW_PASS] = {"pass", TONE_GOOD},
    [ROW_UNRESOLVED] = {"unresolved", TONE_DOUBT},
    [ROW_WARNING] = {"warning", TONE_WARNING},
    [ROW_FAIL] = {"fail", TONE_BAD},
};

const char *severity_name(enum severity severity)
{
    return severities[severity].name;
}

enum tone finding_tone(const struct finding *finding)
{
    return finding->waived ? TONE_FAINT : severities[finding->severity].tone;
}

const char *status_name(enum row_status status)
{
    return statuses[status].name;
}

enum tone status_tone(enum row_status status)
{
    return statuses[status].tone;
}

const char *report_name(const struct report *report)
{
    return report->name ? report->name : report->result->panel->name;
}

bool report_passes(const struct report *report)
{
    return result_passes(report->result, report->strict);
}

bool finding_fails(const struct report *report, const struct finding *finding)
{
    return !finding->waived &&
           (finding->severity == SEVERITY_ERROR || (report->strict && finding->severity == SEVERITY_WARNING));
}

const char *bearing_name(enum bearing bearing)
{
    static const char *const names[] = {
        [BEARING_GLASS] = "glass", [BEARING_INPUT] = "input", [BEARING_MARGIN] = "margin"};
    return names[bearing];
}

const char *findings_divider(const struct result *result, size_t index)
{
    size_t first = 0;
    while (first < index && result->findings[first].bearing != BEARING_MARGIN)
        first++;
    bool divides = first == index && result->findings[index].bearing == BEARING_MARGIN;
    return divides && result->glass.width ? "Against the datasheet, with no mark on the screen as drawn:"
                                          : NULL;
}

bool row_is_measured(const struct timing_row *row)
{
    return row->status != ROW_NOT_MEASURED && row->status != ROW_NOT_MEASURABLE;
}

bool row_has_limit(const struct timing_row *row)
{
    return row->limit || row->spec->has_min || row->spec->has_max;
}

struct row_words describe_row(const struct timing_row *row)
{
    enum unit unit = parameter_unit(row->parameter);
    struct row_words words = {0};
    if (row_has_limit(row))
        snprintf(words.limit, sizeof words.limit, "%s %s", row->limit_is_max ? "max" : "min",
                 format_quantity(row->limit, unit).text);
    if (row_is_measured(row)) {
        words.worst = format_quantity(row->worst, unit);
        snprintf(words.margin.text, sizeof words.margin.text, "%s%.30s", row->margin > 0 ? "+" : "",
                 format_quantity(row->margin, unit).text);
        snprintf(words.count.text, sizeof words.count.text, "%" PRIu64, row->count);
        words.time = format_moment(row->to);
    }
    return words;
}

struct phrase describe_unmeasured(const struct timing_row *row)
{
    struct phrase phrase = phrase_of("%s", status_name(row->status));
    if (row->remark)
        phrase_add(&phrase, ": ", "%s", row->remark);
    return phrase;
}

/* Lines that were not captured may be wired all the same. */
static const char *parallel_bus_name(const struct result *result)
{
    if (result->partial)
        return result->wired & PINS_LOW_NIBBLE ? "part of an 8-bit bus" : "part of a parallel bus";
    return result->wired & PIN_BIT(PIN_D0) ? "8-bit bus" : "4-bit bus";
}

struct phrase describe_panel(const struct result *result)
{
    const struct panel *panel = result->panel;
    if (!panel_has_glass(panel))
        return phrase_of("the I2C bus alone");
    const char *bus = panel->bus == BUS_I2C    ? "I2C"
                      : panel->bus == BUS_SPI  ? "SPI"
                      : result->bus == BUS_I2C ? "I2C backpack"
                                               : parallel_bus_name(result);
    return phrase_of("%s, %dx%d%s, %s, %s", panel->chip->name, panel->columns, panel->rows,
                     panel->graphic ? " dots" : "", bus, format_quantity(panel->supply_mv, UNIT_MV).text);
}

struct phrase describe_run(const struct report *report)
{
    static const char *const rates[] = {
        [OSC_SLOW] = "slowest", [OSC_TYP] = "typical", [OSC_FAST] = "fastest"};
    const struct result *result = report->result;
    if (!result->timed)
        return phrase_of("no time base");
    struct phrase phrase = phrase_of("%s", format_quantity(result->end_time, UNIT_PS).text);
    if (report->corners)
        phrase_add(&phrase, " ", "over all corners");
    else if (result->panel->timing.reference_hz)
        phrase_add(&phrase, ", ", "%s oscillator", rates[result->oscillator]);
    if (result->panel->timing.wait_scale > 1)
        phrase_add(&phrase, ", ", "waits divided by %d", result->panel->timing.wait_scale);
    if (result->sample_period)
        phrase_add(&phrase, ", ", "a sample every %s", format_quantity(result->sample_period, UNIT_PS).text);
    return phrase;
}

struct phrase describe_traffic(const struct result *result)
{
    const struct bus_counts *counts = &result->counts;
    struct phrase phrase = {""};
    if (result->bus == BUS_I2C)
        phrase = phrase_of("%s, %s, %s, %s, %s", counted(counts->bytes, "byte").text,
                           counted(counts->starts, "START").text,
                           counted(counts->repeated_starts, "repeated START").text,
                           counted(counts->stops, "STOP").text, counted(counts->nacks, "NACK").text);
    if (result->bus == BUS_SPI)
        phrase = phrase_of("%s, %s of CS", counted(counts->bytes, "byte").text,
                           counted(counts->selects, "fall").text);
    if (result->panel->bus == BUS_PARALLEL)
        phrase_add(&phrase, ", ", "%s", counted(counts->strobes, "strobe").text);
    return phrase;
}

unsigned icons_lit(const struct glass *glass)
{
    unsigned count = 0;
    for (int i = 0; i < GLASS_ICON_BYTES && !glass->named_icons; i++)
        count += (unsigned)__builtin_popcount(glass->icons[i]);
    while (lit_icon_name(glass, count))
        count++;
    return count;
}

const char *lit_icon_name(const struct glass *glass, unsigned index)
{
    for (const struct icon *icon = known_icons; glass->named_icons && icon < known_icons + ICON_COUNT; icon++)
        if (glass->icons[icon->address] & icon->bit && index-- == 0)
            return icon->name;
    return NULL;
}

struct phrase describe_glass(const struct glass *glass)
{
    struct phrase phrase =
        phrase_of("%s", glass->blocks    ? "never initialised: a row of blocks"
                        : glass->visible ? (glass->display_assumed ? "display assumed on" : "display on")
                        : glass->display_assumed ? "nothing is known to show"
                                                 : "nothing shows");
    if (glass->visible && (glass->cursor || glass->blink) && glass->cursor_column >= 0)
        phrase_add(&phrase, ", ", "%scursor at row %d column %d", glass->blink ? "blinking " : "",
                   glass->cursor_row + 1, glass->cursor_column + 1);
    if (glass->shift_unknown)
        phrase_add(&phrase, ", ", "shift unknown");
    else if (glass->shift)
        phrase_add(&phrase, ", ", "shifted left by %d", glass->shift);
    if (icons_lit(glass))
        phrase_add(&phrase, ", ", "%s lit", counted(icons_lit(glass), "icon").text);
    for (unsigned i = 0; lit_icon_name(glass, i); i++)
        phrase_add(&phrase, i ? " " : " (", "%s%s", lit_icon_name(glass, i),
                   lit_icon_name(glass, i + 1) ? "" : ")");
    if (glass->drive_mv)
        phrase_add(&phrase, ", ", "drive %s", format_quantity(glass->drive_mv, UNIT_MV).text);
    if (!glass->lights)
        phrase_add(&phrase, ", ", "backlight %s", glass->backlight ? "on" : "off");
    return phrase;
}

struct phrase describe_occurrence(const struct result *result, const struct finding *finding)
{
    struct phrase phrase = finding->count == 1 ? phrase_of("once") : counted(finding->count, "time");
    if (result->timed)
        phrase_add(&phrase, ", ", "%sat %s", finding->count == 1 ? "" : "first ",
                   format_moment(finding->time).text);
    if (finding->waived)
        phrase_add(&phrase, ", ", "waived");
    return phrase;
}

struct phrase describe_totals(const struct report *report)
{
    const struct result *result = report->result;
    size_t found[COUNT_OF(severities)] = {0}, waived = 0, measured = 0;
    for (size_t i = 0; i < result->finding_count; i++)
        ++*(result->findings[i].waived ? &waived : &found[result->findings[i].severity]);
    for (size_t i = 0; i < result->row_count; i++)
        measured += row_is_measured(&result->rows[i]);

    struct phrase phrase = phrase_of("%s, %s", counted(found[SEVERITY_ERROR], "error").text,
                                     counted(found[SEVERITY_WARNING], "warning").text);
    if (report->strict && found[SEVERITY_WARNING])
        phrase_add(&phrase, " ", "(strict)");
    if (found[SEVERITY_UNRESOLVED])
        phrase_add(&phrase, ", ", "%zu unresolved", found[SEVERITY_UNRESOLVED]);
    if (waived)
        phrase_add(&phrase, ", ", "%zu waived", waived);
    phrase_add(&phrase, "; ", "%zu of %zu timing rows measured", measured, result->row_count);
    return phrase;
}

struct phrase describe_least_margin(const struct result *result)
{
    const struct timing_row *least = NULL;
    double least_share = 0;
    for (size_t i = 0; i < result->row_count; i++) {
        const struct timing_row *row = &result->rows[i];
        if (!row_is_measured(row) || !row->limit)
            continue;
        double share = (double)row->margin / (double)row->limit;
        if (!least || share < least_share) {
            least = row;
            least_share = share;
        }
    }
    if (!least)
        return phrase_of("nothing measured");
    return phrase_of("%s %s", parameter_symbol(least->parameter), describe_row(least).margin.text);
}

struct phrase glass_text_row(const struct glass *glass, int row)
{
    struct phrase phrase = {""};
    char *end = phrase.text;
    for (int column = 0; column < glass->columns; column++)
        end = utf8_append(end, glass->text[row][column] ? glass->text[row][column] : ' ');
    return phrase;
}

struct phrase glass_dot_row(const struct glass *glass, int y)
{
    struct phrase phrase = {""};
    for (int x = 0; x < glass->width; x++)
        phrase.text[x] = glass->dots[y][x] ? '#' : '.';
    return phrase;
}

int user_glyph_slot(uint32_t character)
{
    uint32_t slot = character - GLASS_USER_GLYPH;
    return slot < GLASS_GLYPH_SLOTS ? (int)slot : -1;
}

/* The character of our font that has exactly this cell's dots, or 0. */
static uint32_t character_drawn_in(const struct glass *glass, int column, int row)
{
    uint8_t rows[GLASS_CELL_HEIGHT] = {0};
    for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            rows[y] = (uint8_t)(rows[y] << 1 |
                                glass->dots[row * GLASS_CELL_HEIGHT + y][column * GLASS_CELL_WIDTH + x]);
    size_t count;
    const struct font_entry *font = font_entries(&count);
    for (size_t i = 0; i < count; i++)
        if (memcmp(font[i].rows, rows, sizeof rows) == 0)
            return font[i].unicode;
    return 0;
}

uint32_t shown_character(const struct glass *glass, int column, int row, bool unicode)
{
    enum { SUBSCRIPT_ZERO = 0x2080 };
    uint32_t character = glass->text[row][column];
    int slot = user_glyph_slot(character);
    if (slot >= 0) {
        uint32_t drawn = character_drawn_in(glass, column, row);
        if (drawn > ' ' && (unicode || drawn <= '~'))
            return drawn;
        return (unicode ? SUBSCRIPT_ZERO : '0') + (uint32_t)slot;
    }
    if (!unicode && character > '~')
        return '?';
    return !character ? ' ' : is_printable((int32_t)character) ? character : REPLACEMENT_CHARACTER;
}
