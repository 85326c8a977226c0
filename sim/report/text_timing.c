#include <string.h>

#include "report/text_parts.h"

enum column { RULE, TITLE, LIMIT, WORST, MARGIN, COUNT, TIME, CORNER, STATUS, COLUMN_COUNT };

enum { INDENT = 2 };

struct line {
    char cells[COLUMN_COUNT][64];
};

struct layout {
    int widths[COLUMN_COUNT]; /* 0 leaves a column out */
    int gap;
};

static const struct line heading = {
    {"Rule", "", "Limit", "Worst", "Margin", "Count", "Worst at", "Corner", "Status"}};

static struct line line_of(const struct report *report, size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    struct row_words words = describe_row(row);
    struct phrase rule = phrase_of("%s%s", parameter_symbol(row->parameter), row->spec->assumed ? "*" : "");
    const char *cells[COLUMN_COUNT] = {
        [RULE] = rule.text,
        [TITLE] = parameter_title(row->parameter),
        [LIMIT] = words.limit,
        [WORST] = words.worst.text,
        [MARGIN] = words.margin.text,
        [COUNT] = words.count.text,
        [TIME] = words.time.text,
        [CORNER] = report->corners ? report->corners[index] : NULL,
        [STATUS] = row_is_measured(row) ? status_name(row->status) : NULL,
    };
    struct line line;
    for (int column = 0; column < COLUMN_COUNT; column++)
        snprintf(line.cells[column], sizeof line.cells[column], "%.63s", cells[column] ? cells[column] : "");
    return line;
}

static int start_of(const struct layout *layout, int column)
{
    int start = INDENT;
    for (int before = 0; before < column; before++)
        if (layout->widths[before])
            start += layout->widths[before] + layout->gap;
    return start;
}

static bool fits(const struct layout *layout, int width)
{
    return start_of(layout, STATUS) + layout->widths[STATUS] <= width;
}

static void widen(struct layout *layout, struct line line)
{
    for (int column = 0; column < COLUMN_COUNT; column++)
        if ((int)strlen(line.cells[column]) > layout->widths[column])
            layout->widths[column] = (int)strlen(line.cells[column]);
}

static struct layout layout_of(const struct report *report, int width)
{
    struct layout layout = {.gap = 2};
    widen(&layout, heading);
    for (size_t i = 0; i < report->result->row_count; i++)
        widen(&layout, line_of(report, i));
    if (!report->corners)
        layout.widths[CORNER] = 0;
    if (!fits(&layout, width))
        layout.widths[TITLE] = 0;
    if (!fits(&layout, width))
        layout.gap = 1;
    if (!fits(&layout, width))
        layout.widths[COUNT] = 0;
    return layout;
}

static void put_cells(const struct terminal *terminal, const struct layout *layout, const struct line *line,
                      int end, enum tone tone)
{
    fprintf(terminal->stream, "%*s", INDENT, "");
    for (int column = 0; column < end; column++) {
        int width = layout->widths[column];
        bool is_number = column >= WORST && column <= TIME;
        if (width)
            terminal_print(terminal, tone, "%*s%*s", is_number ? width : -width, line->cells[column],
                           layout->gap, "");
    }
}

static void put_row(const struct terminal *terminal, const struct layout *layout, const struct report *report,
                    size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    struct line line = line_of(report, index);
    put_cells(terminal, layout, &line, row_is_measured(row) ? STATUS : WORST, TONE_PLAIN);
    terminal_print(terminal, status_tone(row->status), "%s", status_name(row->status));
    fputc('\n', terminal->stream);
}

static bool same_text(const char *a, const char *b)
{
    return a && b && strcmp(a, b) == 0;
}

static const char *remark_of(const struct timing_row *row)
{
    return row->remark;
}

static const char *source_of(const struct timing_row *row)
{
    return row->spec->source;
}

/* Each text once, after the rules that share it. */
static void put_footnotes(const struct terminal *terminal, const struct result *result,
                          const char *(*text_of)(const struct timing_row *))
{
    for (size_t i = 0; i < result->row_count; i++) {
        const char *text = text_of(&result->rows[i]);
        struct phrase rules = {""};
        for (size_t other = 0; other < result->row_count; other++) {
            if (!same_text(text, text_of(&result->rows[other])))
                continue;
            if (other < i)
                break;
            phrase_add(&rules, ", ", "%s", parameter_symbol(result->rows[other].parameter));
        }
        if (rules.text[0]) {
            fprintf(terminal->stream, "%*s- ", INDENT, "");
            terminal_paragraph(terminal, INDENT + 2, phrase_of("%s: %s", rules.text, text).text);
        }
    }
}

void text_timing(const struct terminal *terminal, const struct report *report)
{
    const struct result *result = report->result;
    struct layout layout = layout_of(report, terminal->width);
    put_cells(terminal, &layout, &heading, STATUS, TONE_FAINT);
    terminal_print(terminal, TONE_FAINT, "%s", heading.cells[STATUS]);
    fputc('\n', terminal->stream);

    bool any_assumed = false;
    for (size_t i = 0; i < result->row_count; i++) {
        if (report->brief && result->rows[i].status <= ROW_PASS)
            continue;
        put_row(terminal, &layout, report, i);
        any_assumed |= result->rows[i].spec->assumed;
    }
    if (any_assumed)
        fprintf(terminal->stream, "%*s* assumed: this chip's datasheet does not give the limit\n", INDENT,
                "");
    if (!report->brief)
        put_footnotes(terminal, result, remark_of);
    if (report->corners) {
        terminal_print(terminal, TONE_STRONG, "\nSources\n");
        put_footnotes(terminal, result, source_of);
    }
}
