/* One page that needs no script and no other file. */
#include <stdlib.h>

#include "base/utf8.h"
#include "report/backtrace.h"
#include "report/html_style.h"
#include "report/matrix.h"
#include "report/picture.h"
#include "report/safe_text.h"
#include "report/waveform_svg.h"
#include "report/wording.h"

static const char *const tone_classes[] = {
    [TONE_FAINT] = "faint",     [TONE_GOOD] = "good", [TONE_DOUBT] = "doubt",
    [TONE_WARNING] = "warning", [TONE_BAD] = "bad",
};

static void put_between(FILE *stream, const char *before, const char *text, const char *after)
{
    fputs(before, stream);
    put_markup(stream, text);
    fputs(after, stream);
}

static void put_number(FILE *stream, const char *text)
{
    put_between(stream, "<td class=number>", text, "");
}

static void put_verdict(FILE *stream, bool passes)
{
    fputs(passes ? "<span class=\"verdict good\">PASS</span>" : "<span class=\"verdict bad\">FAIL</span>",
          stream);
}

static void put_base64(FILE *stream, const unsigned char *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t start = 0; start < size; start += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (start + i < size ? bytes[start + i] : 0);
        for (size_t i = 0; i < 4; i++)
            fputc(start + i <= size ? digits[group >> (18 - 6 * i) & 63] : '=', stream);
    }
}

static void put_picture(FILE *stream, const struct panel *panel, const struct glass *glass, const char *words)
{
    char *png = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&png, &size);
    if (!memory)
        return;
    struct picture picture = picture_of(panel, glass);
    picture_write_png(&picture, memory);
    free(picture.pixels);
    fclose(memory);
    put_between(stream, "<img alt=\"", words, "\" src=\"data:image/png;base64,");
    put_base64(stream, (const unsigned char *)png, size);
    fputs("\">\n", stream);
    free(png);
}

static void put_screen_text(FILE *stream, const struct glass *glass)
{
    fputs("<dt>Text<dd><pre>", stream);
    for (int row = 0; row < glass->rows; row++) {
        fputc('\n', stream);
        for (int column = 0; column < glass->columns; column++) {
            char cell[UTF8_MAX_BYTES + 1] = "";
            utf8_append(cell, shown_character(glass, column, row, true));
            put_markup(stream, cell);
        }
    }
    fputs("</pre>\n", stream);
}

static void put_overview(FILE *stream, const struct report *report)
{
    const struct result *result = report->result;
    fputs("<div class=overview>\n", stream);
    if (result->glass.width)
        put_picture(stream, result->panel, &result->glass, "The panel at the end of the run");
    put_between(stream, "<dl><dt>Panel<dd>", describe_panel(result).text, "\n");
    if (report->input)
        put_between(stream, "<dt>Input<dd>", report->input, "\n");
    put_between(stream, "<dt>Run<dd>", describe_run(report).text, "\n");
    put_between(stream, "<dt>Traffic<dd>", describe_traffic(result).text, "\n");
    if (result->glass.width)
        put_between(stream, "<dt>Glass<dd>", describe_glass(&result->glass).text, "\n");
    if (result->glass.columns)
        put_screen_text(stream, &result->glass);
    fputs("</dl></div>\n", stream);
}

static void put_strip(FILE *stream, const struct panel *panel, const struct strip *strip)
{
    fputs("<h3>Screens over time</h3>\n<div class=strip>\n", stream);
    for (size_t i = 0; i < strip->count; i++) {
        const struct screen *screen = &strip->screens[i];
        if (strip->left_out && i == STRIP_SCREENS / 2)
            put_between(stream, "<p class=aside>", counted(strip->left_out, "screen").text,
                        " left out; --frames writes them all</p>\n");
        struct phrase words = phrase_of("The panel");
        for (int row = 0; row < screen->glass.rows; row++)
            phrase_add(&words, row ? " / " : ": ", "%s", glass_text_row(&screen->glass, row).text);
        fputs("<figure>", stream);
        put_picture(stream, panel, &screen->glass, words.text);
        put_between(stream, "<figcaption><small>from ", format_moment(screen->time).text,
                    "</small></figcaption></figure>\n");
    }
    fputs("</div>\n", stream);
}

static void put_findings(FILE *stream, const struct result *result)
{
    fputs("<h3>Findings</h3>\n", stream);
    for (size_t i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        if (findings_divider(result, i))
            put_between(stream, "<p>", findings_divider(result, i), "</p>\n");
        fprintf(stream, "<div class=\"finding %s\"><span class=status>%s</span>",
                tone_classes[finding_tone(finding)], severity_name(finding->severity));
        put_between(stream, " <b>", finding->rule, "</b>");
        put_between(stream, " <small>", describe_occurrence(result, finding).text, "</small>");
        put_between(stream, "<p>", finding->message, "");
        for (size_t line = 0; line < backtrace_lines(finding); line++)
            put_between(stream, "<br><code>", backtrace_line(finding, line).text, "</code>");
        fputs("</div>\n", stream);
    }
}

static void put_row(FILE *stream, const struct report *report, size_t section, size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    struct row_words words = describe_row(row);
    fprintf(stream, "<tr class=%s><td><a", tone_classes[status_tone(row->status)]);
    if (row_has_waveform(row))
        fprintf(stream, " href=#wave-%zu-%zu", section, index);
    fprintf(stream, "><b>%s</b></a> ", parameter_symbol(row->parameter));
    put_between(stream, "", parameter_title(row->parameter), "<br><small>");
    put_between(stream, row->spec->assumed ? "<mark>assumed</mark> " : "", row->spec->source, "</small>");
    put_number(stream, words.limit);
    if (row_is_measured(row)) {
        put_number(stream, words.worst.text);
        put_number(stream, words.margin.text);
        put_number(stream, words.count.text);
        put_number(stream, words.time.text);
        if (report->corners)
            put_between(stream, "<br><small>", report->corners[index], "</small>");
    } else {
        put_between(stream, "<td colspan=4 class=aside>", row->remark ? row->remark : "", "");
    }
    fprintf(stream, "<td class=status>%s\n", status_name(row->status));
}

static void put_waveform(FILE *stream, const struct report *report, size_t section, size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    struct row_words words = describe_row(row);
    fprintf(stream, "<figure id=wave-%zu-%zu class=%s><figcaption><b>%s</b> ", section, index,
            tone_classes[status_tone(row->status)], parameter_symbol(row->parameter));
    put_markup(stream, parameter_title(row->parameter));
    fprintf(stream, "<br><small><span class=status>%s</span>, margin %s, at %s", status_name(row->status),
            words.margin.text, words.time.text);
    if (report->corners)
        put_between(stream, ", ", report->corners[index], "");
    if (row->remark)
        put_between(stream, "; ", row->remark, "");
    fputs("</small></figcaption>", stream);
    waveform_svg(stream, report->result, row);
    fputs("</figure>\n", stream);
}

static void put_timing(FILE *stream, const struct report *report, size_t section)
{
    const struct result *result = report->result;
    fputs("<h3>Timing</h3>\n<div class=scroll><table>\n<tr><th>Rule and source<th class=number>Limit"
          "<th class=number>Worst<th class=number>Margin<th class=number>Count<th class=number>Worst at"
          "<th>Status\n",
          stream);
    bool any_waveform = false;
    for (size_t i = 0; i < result->row_count; i++) {
        put_row(stream, report, section, i);
        any_waveform |= row_has_waveform(&result->rows[i]);
    }
    fputs("</table></div>\n", stream);
    if (!any_waveform)
        return;
    fputs("<h3>Worst cases</h3>\n<div class=waves>\n", stream);
    for (size_t i = 0; i < result->row_count; i++)
        if (row_has_waveform(&result->rows[i]))
            put_waveform(stream, report, section, i);
    fputs("</div>\n", stream);
}

static void put_notes(FILE *stream, const struct result *result)
{
    fputs("<h3>Notes</h3>\n<ul>\n", stream);
    for (size_t i = 0; i < result->note_count; i++)
        put_between(stream, "<li>", result->notes[i].message, "\n");
    fputs("</ul>\n", stream);
}

static void put_section(FILE *stream, const struct report *report, size_t section)
{
    const struct result *result = report->result;
    fprintf(stream, "<section id=report-%zu>\n<h2>", section);
    put_verdict(stream, report_passes(report));
    put_between(stream, "", report_name(report), "</h2>\n");
    put_between(stream, "<p class=aside>", describe_totals(report).text, "</p>\n");
    put_overview(stream, report);
    if (result->finding_count)
        put_findings(stream, result);
    if (report->strip && report->strip->count > 1)
        put_strip(stream, result->panel, report->strip);
    if (result->note_count)
        put_notes(stream, result);
    if (result->row_count)
        put_timing(stream, report, section);
    fputs("</section>\n", stream);
}

static void begin_page(FILE *stream, const char *title, bool passes)
{
    fputs("<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
          "<meta name=viewport content=\"width=device-width,initial-scale=1\">\n",
          stream);
    put_between(stream, passes ? "<title>PASS: " : "<title>FAIL: ", title, "</title>\n");
    fprintf(stream, "<style>\n%s</style>\n", html_style);
}

static bool end_page(FILE *stream, const char *program)
{
    fprintf(stream, "<footer>%s (icelcd) %s</footer>\n</html>\n", program, ICELCD_VERSION);
    return !ferror(stream);
}

bool report_html(const struct report *report, FILE *stream)
{
    begin_page(stream, report_name(report), report_passes(report));
    put_section(stream, report, 0);
    return end_page(stream, report->program);
}

static void put_summary(FILE *stream, const struct matrix *matrix)
{
    fputs(
        "<section><div class=scroll><table>\n<tr><th>Wiring<th>Panel<th>Result<th>Least margin<th>Verdict\n",
        stream);
    for (size_t i = 0; i < matrix->count; i++) {
        const struct report *report = &matrix->reports[i];
        bool passes = report_passes(report);
        fprintf(stream, "<tr class=%s><td><a href=#report-%zu>", passes ? "good" : "bad", i);
        put_between(stream, "<b>", report_name(report), "</b></a>");
        put_between(stream, "<td>", describe_panel(report->result).text, "");
        put_between(stream, "<td>", describe_totals(report).text, "");
        put_between(stream, "<td>", describe_least_margin(report->result).text, "");
        fprintf(stream, "<td class=status>%s\n", passes ? "pass" : "fail");
    }
    fputs("</table></div></section>\n", stream);
}

bool matrix_html(const struct matrix *matrix, FILE *stream)
{
    begin_page(stream, matrix->title, matrix_passes(matrix));
    fputs("<h1>", stream);
    put_verdict(stream, matrix_passes(matrix));
    put_between(stream, "", matrix->title, "</h1>\n");
    put_between(stream, "<p class=aside>", matrix->method, "</p>\n");
    put_summary(stream, matrix);
    for (size_t i = 0; i < matrix->count; i++)
        put_section(stream, &matrix->reports[i], i);
    return end_page(stream, "make timing");
}
