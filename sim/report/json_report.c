#include <jansson.h>
#include <stdlib.h>

#include "base/minmax.h"
#include "base/utf8.h"
#include "report/matrix.h"
#include "report/safe_text.h"
#include "report/wording.h"

enum { FORMAT_VERSION = 1, INDENT = 2 };

static json_t *string_or_null(const char *text)
{
    if (!text)
        return json_null();
    char *valid = valid_text(text);
    json_t *string = json_string(valid);
    free(valid);
    return string;
}

/* Each unit of the JSON is a thousand of the unit that we count in. */
static const char *const unit_names[] = {
    [UNIT_PS] = "ns", [UNIT_HZ] = "kHz", [UNIT_FF] = "pF", [UNIT_MV] = "V", [UNIT_OHM] = "kOhm",
};

static json_t *quantity_if(bool known, int64_t value)
{
    if (!known)
        return json_null();
    return value % 1000 ? json_real((double)value / 1000) : json_integer(value / 1000);
}

static const char *verdict(bool passes)
{
    return passes ? "pass" : "fail";
}

static json_t *panel_object(const struct panel *panel)
{
    bool has_glass = panel_has_glass(panel);
    return json_pack("{so so so ss so sb si si so so}", "name", string_or_null(panel->name), "description",
                     string_or_null(panel->description), "controller",
                     string_or_null(has_glass ? panel->chip->name : NULL), "bus", bus_word(panel->bus),
                     "expander", string_or_null(expander_word(panel->expander)), "graphic", panel->graphic,
                     "columns", panel->columns, "rows", panel->rows, "supply_v",
                     quantity_if(panel->supply_mv != 0, panel->supply_mv), "rom",
                     string_or_null(has_glass && !panel->graphic ? panel->rom.name : NULL));
}

static json_t *rows_of(const struct glass *glass, int count, struct phrase (*row)(const struct glass *, int))
{
    json_t *rows = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(rows, string_or_null(row(glass, i).text));
    return rows;
}

static json_t *cursor_object(const struct glass *glass)
{
    bool on_glass = glass->cursor_column >= 0 && glass->cursor_row >= 0;
    return json_pack("{sb sb so so}", "underline", glass->cursor, "blink", glass->blink, "row",
                     on_glass ? json_integer(glass->cursor_row) : json_null(), "column",
                     on_glass ? json_integer(glass->cursor_column) : json_null());
}

static void add_glass(json_t *root, const struct glass *glass)
{
    if (glass->columns) {
        json_object_set_new(root, "screen", rows_of(glass, glass->rows, glass_text_row));
        json_object_set_new(root, "cursor", cursor_object(glass));
        json_object_set_new(root, "shift", json_integer(glass->shift));
    }
    json_object_set_new(root, "dots", rows_of(glass, glass->height, glass_dot_row));
    if (glass->has_icons) {
        json_t *icons = json_array();
        for (int i = 0; i < GLASS_ICON_BYTES; i++)
            json_array_append_new(icons, json_integer(glass->icons[i]));
        json_object_set_new(root, "icons", icons);
    }
    if (glass->named_icons) {
        json_t *names = json_array();
        for (unsigned i = 0; lit_icon_name(glass, i); i++)
            json_array_append_new(names, json_string(lit_icon_name(glass, i)));
        json_object_set_new(root, "icon_names", names);
    }
    json_object_set_new(root, "visible", json_boolean(glass->visible));
    json_object_set_new(root, "backlight", json_boolean(glass->backlight));
    json_object_set_new(root, "drive_v", quantity_if(glass->drive_mv != 0, glass->drive_mv));
}

static json_t *bus_object(const struct result *result)
{
    const struct bus_counts *counts = &result->counts;
    json_t *bus = result->bus != BUS_I2C
                      ? json_object()
                      : json_pack("{sI sI sI sI sI}", "starts", (json_int_t)counts->starts, "repeated_starts",
                                  (json_int_t)counts->repeated_starts, "stops", (json_int_t)counts->stops,
                                  "bytes", (json_int_t)counts->bytes, "nacks", (json_int_t)counts->nacks);
    if (result->bus == BUS_SPI) {
        json_object_set_new(bus, "bytes", json_integer((json_int_t)counts->bytes));
        json_object_set_new(bus, "selects", json_integer((json_int_t)counts->selects));
    }
    if (result->panel->bus == BUS_PARALLEL)
        json_object_set_new(bus, "strobes", json_integer((json_int_t)counts->strobes));
    return bus;
}

static json_t *timing_object(const struct report *report, size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    bool measured = row_is_measured(row);
    json_t *object = json_object();
    json_object_set_new(object, "rule", json_string(parameter_symbol(row->parameter)));
    json_object_set_new(object, "title", json_string(parameter_title(row->parameter)));
    json_object_set_new(object, "status", json_string(status_name(row->status)));
    json_object_set_new(object, "unit", json_string(unit_names[parameter_unit(row->parameter)]));
    json_object_set_new(object, "bound", json_string(row->limit_is_max ? "max" : "min"));
    json_object_set_new(object, "limit", quantity_if(row_has_limit(row), row->limit));
    json_object_set_new(object, "worst", quantity_if(measured, row->worst));
    json_object_set_new(object, "margin", quantity_if(measured, row->margin));
    json_object_set_new(object, "time_ns", quantity_if(measured, row->to));
    json_object_set_new(object, "count", json_integer((json_int_t)row->count));
    json_object_set_new(object, "source", string_or_null(row->spec->source));
    json_object_set_new(object, "assumed", json_boolean(row->spec->assumed));
    json_object_set_new(object, "remark", string_or_null(row->remark));
    if (report->corners)
        json_object_set_new(object, "corner", string_or_null(report->corners[index]));
    return object;
}

static json_t *backtrace_array(const struct source_trace *trace)
{
    json_t *frames = json_array();
    for (const struct source_frame *frame = trace->frames; frame < trace->frames + trace->count; frame++)
        json_array_append_new(
            frames, json_pack("{sI so so so sI sb}", "address", (json_int_t)frame->address, "function",
                              string_or_null(frame->function), "file", string_or_null(frame->file), "line",
                              frame->file ? json_integer(frame->line) : json_null(), "repeats",
                              (json_int_t)frame->repeats, "interrupted", frame->interrupted));
    return frames;
}

static json_t *finding_object(const struct report *report, size_t index)
{
    const struct finding *finding = &report->result->findings[index];
    return json_pack("{ss ss ss so sI so sb so*}", "rule", finding->rule, "severity",
                     severity_name(finding->severity), "bearing", bearing_name(finding->bearing), "time_ns",
                     quantity_if(report->result->timed, finding->time), "count", (json_int_t)finding->count,
                     "message", string_or_null(finding->message), "waived", finding->waived, "backtrace",
                     finding->backtrace ? backtrace_array(finding->backtrace) : NULL);
}

static json_t *note_object(const struct report *report, size_t index)
{
    const struct note *note = &report->result->notes[index];
    return json_pack("{ss so}", "topic", note->topic, "message", string_or_null(note->message));
}

static json_t *list_of(const struct report *report, size_t count,
                       json_t *(*item)(const struct report *, size_t))
{
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(list, item(report, i));
    return list;
}

static json_t *unplaced_object(const struct report *report, size_t index)
{
    const struct unplaced *unplaced = &report->result->knowledge.unplaced[index];
    return json_pack("{so sI so}", "text", string_or_null(unplaced->text), "count",
                     (json_int_t)unplaced->count, "address",
                     unplaced->address < 0 ? json_null() : json_integer(unplaced->address));
}

static void add_knowledge(json_t *root, const struct report *report)
{
    const struct knowledge *knowledge = &report->result->knowledge;
    json_t *facts = json_object();
    for (enum fact fact = 0; fact < FACT_COUNT; fact++)
        if (knowledge->facts[fact])
            json_object_set_new(facts, fact_name(fact), json_string(knowledge->facts[fact]));
    json_object_set_new(root, "established", facts);
    if (!report->result->glass.columns)
        return;
    json_t *glyphs = json_array();
    for (int slot = 0; slot < GLASS_GLYPH_SLOTS; slot++)
        if (knowledge->glyphs >> slot & 1)
            json_array_append_new(glyphs, json_integer(slot));
    json_object_set_new(facts, "glyphs", glyphs);
    json_object_set_new(root, "unplaced", list_of(report, knowledge->unplaced_count, unplaced_object));
}

static json_t *report_object(const struct report *report)
{
    const struct result *result = report->result;
    json_t *root =
        json_pack("{si ss ss ss sb so so}", "format", FORMAT_VERSION, "program", report->program, "version",
                  ICELCD_VERSION, "verdict", verdict(report_passes(report)), "strict", report->strict,
                  "input", string_or_null(report->input), "panel", panel_object(result->panel));
    if (report->name)
        json_object_set_new(root, "wiring", string_or_null(report->name));
    else
        json_object_set_new(root, "oscillator", json_string(oscillator_name(result->oscillator)));
    json_object_set_new(root, "wait_scale", json_integer(larger(result->panel->timing.wait_scale, 1)));
    json_object_set_new(root, "end_ns", quantity_if(result->timed, result->end_time));
    json_object_set_new(root, "sample_period_ns", quantity_if(result->timed, result->sample_period));
    if (result->glass.width) {
        add_glass(root, &result->glass);
        add_knowledge(root, report);
    }
    json_object_set_new(root, "bus", bus_object(result));
    if (report->stack.size_bytes)
        json_object_set_new(root, "stack",
                            json_pack("{sI sI}", "used_bytes", (json_int_t)report->stack.used_bytes,
                                      "size_bytes", (json_int_t)report->stack.size_bytes));
    json_object_set_new(root, "timing", list_of(report, result->row_count, timing_object));
    json_object_set_new(root, "findings", list_of(report, result->finding_count, finding_object));
    json_object_set_new(root, "notes", list_of(report, result->note_count, note_object));
    return root;
}

/* Jansson leaves DEL and the C1 controls as they are, and a terminal would obey them. */
static bool write_and_free(json_t *root, int indent, FILE *stream)
{
    char *text = json_dumps(root, JSON_INDENT(indent) | JSON_REAL_PRECISION(15));
    json_decref(root);
    if (!text)
        return false;
    for (const char *next = text; *next;) {
        int32_t character = utf8_next(&next);
        if (character == '\n' || is_printable(character))
            put_character(stream, (uint32_t)character);
        else
            fprintf(stream, "\\u%04X", (unsigned)character);
    }
    fputc('\n', stream);
    free(text);
    return !ferror(stream);
}

bool report_json(const struct report *report, FILE *stream)
{
    return write_and_free(report_object(report), INDENT, stream);
}

bool report_frame(ps_t time, const struct glass *glass, FILE *stream)
{
    json_t *frame = json_pack("{so}", "time_ns", quantity_if(true, time));
    if (glass->columns)
        json_object_set_new(frame, "screen", rows_of(glass, glass->rows, glass_text_row));
    json_object_set_new(frame, "dots", rows_of(glass, glass->height, glass_dot_row));
    return write_and_free(frame, 0, stream);
}

bool matrix_json(const struct matrix *matrix, FILE *stream)
{
    json_t *wirings = json_array();
    for (size_t i = 0; i < matrix->count; i++)
        json_array_append_new(wirings, report_object(&matrix->reports[i]));
    return write_and_free(json_pack("{si ss ss ss so}", "format", FORMAT_VERSION, "version", ICELCD_VERSION,
                                    "verdict", verdict(matrix_passes(matrix)), "method", matrix->method,
                                    "wirings", wirings),
                          INDENT, stream);
}
