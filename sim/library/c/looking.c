/* The calls of icelcd.h that look at the glass and the findings. */
#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "library/c/handle.h"

static const struct result *look(icelcd *lcd)
{
    if (!handle_has_panel(lcd))
        return NULL;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, NULL);
    struct stand_in *panel = &lcd->panel;
    if (!lcd->looked) {
        stand_in_settle(panel);
        if (!session_gather(&panel->session, panel->checker, panel->now, &lcd->error))
            return NULL;
    }
    lcd->looked = true;
    return &panel->session.result;
}

int32_t icelcd_wired(const icelcd *lcd)
{
    return lcd && lcd->life != LIFE_NEW ? (int32_t)lcd->panel.harness.wired : -1;
}

int icelcd_columns(icelcd *lcd)
{
    return look(lcd) ? look(lcd)->glass.columns : -1;
}

int icelcd_rows(icelcd *lcd)
{
    return look(lcd) ? look(lcd)->glass.rows : -1;
}

int icelcd_width(icelcd *lcd)
{
    return look(lcd) ? look(lcd)->glass.width : -1;
}

int icelcd_height(icelcd *lcd)
{
    return look(lcd) ? look(lcd)->glass.height : -1;
}

int icelcd_finding_count(icelcd *lcd)
{
    return look(lcd) ? (int)look(lcd)->finding_count : -1;
}

static bool is_index(icelcd *lcd, const char *what, int index, int count)
{
    return count >= 0 && ((index >= 0 && index < count) ||
                          fail(&lcd->error, "there is no %s %d, of %d", what, index, count));
}

const char *icelcd_row(icelcd *lcd, int row)
{
    if (!is_index(lcd, "row", row, icelcd_rows(lcd)))
        return NULL;
    lcd->phrase = glass_text_row(&look(lcd)->glass, row);
    return lcd->phrase.text;
}

int icelcd_dot(icelcd *lcd, int x, int y)
{
    if (!is_index(lcd, "column of dots", x, icelcd_width(lcd)) ||
        !is_index(lcd, "row of dots", y, icelcd_height(lcd)))
        return -1;
    return look(lcd)->glass.dots[y][x];
}

static const struct finding *finding_at(icelcd *lcd, int index)
{
    return is_index(lcd, "finding", index, icelcd_finding_count(lcd)) ? &look(lcd)->findings[index] : NULL;
}

const char *icelcd_finding_rule(icelcd *lcd, int index)
{
    const struct finding *finding = finding_at(lcd, index);
    return finding ? finding->rule : NULL;
}

const char *icelcd_finding_severity(icelcd *lcd, int index)
{
    const struct finding *finding = finding_at(lcd, index);
    return finding ? severity_name(finding->severity) : NULL;
}

const char *icelcd_finding_message(icelcd *lcd, int index)
{
    const struct finding *finding = finding_at(lcd, index);
    return finding ? finding->message : NULL;
}

int64_t icelcd_finding_time(icelcd *lcd, int index)
{
    const struct finding *finding = finding_at(lcd, index);
    return finding ? finding->time : -1;
}

int icelcd_finding_is_waived(icelcd *lcd, int index)
{
    const struct finding *finding = finding_at(lcd, index);
    return finding ? finding->waived : -1;
}

const char *icelcd_news(icelcd *lcd)
{
    return handle_has_panel(lcd) && stand_in_news(&lcd->panel, &lcd->phrase) ? lcd->phrase.text : NULL;
}

static bool write_report(icelcd *lcd, bool (*write)(const struct report *, FILE *))
{
    struct report report = session_report(&lcd->panel.session, lcd->name);
    size_t size;
    free(lcd->report);
    lcd->report = NULL;
    FILE *stream = open_memstream(&lcd->report, &size);
    if (!stream)
        return false;
    bool written = write(&report, stream);
    return fclose(stream) == 0 && written && lcd->report;
}

const char *icelcd_report(icelcd *lcd, const char *format)
{
    if (!look(lcd))
        return NULL;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, NULL);
    if (!format || (strcmp(format, "text") != 0 && strcmp(format, "json") != 0))
        fail(&lcd->error, "the report's format must be \"text\" or \"json\"");
    else if (!write_report(lcd, *format == 't' ? report_text : report_json))
        fail(&lcd->error, "out of memory");
    else
        return lcd->report;
    return NULL;
}
