#include "spec/timing_table.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "spec/data_file.h"

static const struct {
    const char *symbol, *title;
    enum unit unit;
} parameters[PARAM_COUNT] = {
    [PARAM_FSCL] = {"fSCL", "SCL frequency", UNIT_HZ},
    [PARAM_TLOW] = {"tLOW", "SCL low time", UNIT_PS},
    [PARAM_THIGH] = {"tHIGH", "SCL high time", UNIT_PS},
    [PARAM_TSU_DAT] = {"tSU;DAT", "Data set-up time", UNIT_PS},
    [PARAM_THD_DAT] = {"tHD;DAT", "Data hold time", UNIT_PS},
    [PARAM_TSU_STA] = {"tSU;STA", "Repeated START set-up time", UNIT_PS},
    [PARAM_THD_STA] = {"tHD;STA", "START hold time", UNIT_PS},
    [PARAM_TSU_STO] = {"tSU;STO", "STOP set-up time", UNIT_PS},
    [PARAM_TBUF] = {"tBUF", "Bus free time", UNIT_PS},
    [PARAM_TR] = {"tr", "Rise time", UNIT_PS},
    [PARAM_TF] = {"tf", "Fall time", UNIT_PS},
    [PARAM_CB] = {"Cb", "Bus capacitance", UNIT_FF},
    [PARAM_ACK_LEVEL] = {"VOL", "ACK level", UNIT_MV},
    [PARAM_HIGH_LEVEL] = {"VIH", "High level", UNIT_MV},
    [PARAM_TCYCE] = {"tcycE", "E cycle time", UNIT_PS},
    [PARAM_PWEH] = {"PWEH", "E pulse width", UNIT_PS},
    [PARAM_TAS] = {"tAS", "RS and R/W set-up time", UNIT_PS},
    [PARAM_TAH] = {"tAH", "RS and R/W hold time", UNIT_PS},
    [PARAM_TDSW] = {"tDSW", "Write data set-up time", UNIT_PS},
    [PARAM_TH] = {"tH", "Write data hold time", UNIT_PS},
    [PARAM_TDDR] = {"tDDR", "Read data delay", UNIT_PS},
    [PARAM_TDHR] = {"tDHR", "Read data hold time", UNIT_PS},
    [PARAM_TER] = {"tEr", "E rise time", UNIT_PS},
    [PARAM_TEF] = {"tEf", "E fall time", UNIT_PS},
    [PARAM_POLL_WAIT] = {"poll-wait", "Wait before polling", UNIT_PS},
    [PARAM_TSCYC] = {"tSCYC", "SCK period", UNIT_PS},
    [PARAM_TSHW] = {"tSHW", "SCK high time", UNIT_PS},
    [PARAM_TSLW] = {"tSLW", "SCK low time", UNIT_PS},
    [PARAM_TSDS] = {"tSDS", "MOSI set-up time", UNIT_PS},
    [PARAM_TSDH] = {"tSDH", "MOSI hold time", UNIT_PS},
    [PARAM_TSAS] = {"tSAS", "D/C set-up time", UNIT_PS},
    [PARAM_TSAH] = {"tSAH", "D/C hold time", UNIT_PS},
    [PARAM_TCSS] = {"tCSS", "CS set-up time", UNIT_PS},
    [PARAM_TCSH] = {"tCSH", "CS hold time", UNIT_PS},
    [PARAM_TCSW] = {"tCSW", "CS high time", UNIT_PS},
    [PARAM_BUSY] = {"busy", "Execution time", UNIT_PS},
    [PARAM_POWER_ON_WAIT] = {"power-on-wait", "Wait after power-on", UNIT_PS},
    [PARAM_RESET_DELAY] = {"reset-delay", "Delay of the reset pulse", UNIT_PS},
    [PARAM_RESET_PULSE] = {"reset-pulse", "Reset pulse width", UNIT_PS},
    [PARAM_RESET_WAIT] = {"reset-wait", "Wait after reset", UNIT_PS},
    [PARAM_WAKE_WAIT_1] = {"wake-wait-1", "Wait after the first Function Set", UNIT_PS},
    [PARAM_WAKE_WAIT_2] = {"wake-wait-2", "Wait after the second Function Set", UNIT_PS},
    [PARAM_DRIVE_WAIT] = {"drive-wait", "Wait for the LCD voltage", UNIT_PS},
};

const char *parameter_symbol(enum parameter parameter)
{
    return parameters[parameter].symbol;
}

const char *parameter_title(enum parameter parameter)
{
    return parameters[parameter].title;
}

enum unit parameter_unit(enum parameter parameter)
{
    return parameters[parameter].unit;
}

bool parameter_is_of(enum parameter parameter, enum bus_kind bus)
{
    static const struct {
        enum parameter first, last;
    } rows[BUS_COUNT] = {
        [BUS_I2C] = {PARAM_FSCL, PARAM_ACK_LEVEL},
        [BUS_PARALLEL] = {PARAM_TCYCE, PARAM_POLL_WAIT},
        [BUS_SPI] = {PARAM_TSCYC, PARAM_TCSW},
    };
    return parameter >= rows[bus].first && parameter <= rows[bus].last;
}

enum { MOST_CELLS = 8 };

/* One line: a name, then cells, with '|' between. */
struct row {
    const char *name;
    char *cells[MOST_CELLS + 1];
    size_t count;
};

static struct row split_row(char *line)
{
    struct row row = {.name = trim_blanks(strsep(&line, "|"))};
    while (line && row.count < COUNT_OF(row.cells))
        row.cells[row.count++] = trim_blanks(strsep(&line, "|"));
    return row;
}

static bool expect_cells(const struct row *row, size_t count, struct error *error)
{
    return row->count == count || fail(error, "expected %zu cells after '%s'", count, row->name);
}

static bool parse_bound(const char *text, enum unit unit, bool *given, int64_t *value, struct error *error)
{
    *given = strcmp(text, "-") != 0;
    return !*given || parse_quantity(text, unit, value, error);
}

/* "20 ns", "20 ns + 0.1 ns/pF", or "0.7 VDD". */
static bool parse_minimum(char *text, enum unit unit, struct limit *limit, struct error *error)
{
    char *supply = unit == UNIT_MV ? strstr(text, "VDD") : NULL;
    if (supply && !supply[3]) {
        supply[1] = '\0';
        return parse_bound(text, unit, &limit->has_min, &limit->min_permille, error);
    }
    if (!parse_bound(trim_blanks(strsep(&text, "+")), unit, &limit->has_min, &limit->min, error))
        return false;
    if (!text)
        return true;
    const char *slope = trim_blanks(strsep(&text, "/"));
    if (!text || strcasecmp(text, "pF") != 0)
        return fail(error, "expected a term such as '0.1 ns/pF' after the '+'");
    return parse_quantity(slope, unit, &limit->min_per_pf, error);
}

static bool parse_limit(const struct row *row, enum unit unit, struct limit *limit, struct error *error)
{
    if (limit->present)
        return fail(error, "'%s' is given twice", row->name);
    if (!expect_cells(row, 4, error) || !parse_minimum(row->cells[0], unit, limit, error) ||
        !parse_bound(row->cells[1], unit, &limit->has_max, &limit->max, error))
        return false;

    const char *basis = row->cells[2], *source = row->cells[3];
    limit->present = true;
    limit->assumed = strcmp(basis, "assumed") == 0 || strcmp(basis, "advice") == 0;
    limit->lenient = strcmp(basis, "tolerated") == 0 || strcmp(basis, "advice") == 0;
    if (!limit->assumed && !limit->lenient && strcmp(basis, "datasheet") != 0)
        return fail(
            error,
            "the basis is 'datasheet' or 'assumed', not '%s'; for a mere warning, 'tolerated' or 'advice'",
            basis);
    if (!*source || strlen(source) >= sizeof limit->source)
        return fail(error, "expected a source of 1 to %zu characters", sizeof limit->source - 1);
    strcpy(limit->source, source);
    return true;
}

static bool parse_cells(const struct row *row, enum unit unit, int64_t *values, size_t count,
                        struct error *error)
{
    if (!expect_cells(row, count, error))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!parse_quantity(row->cells[i], unit, &values[i], error))
            return false;
    return true;
}

static bool parse_row(const struct row *row, struct timing_table *table, struct error *error)
{
    for (enum parameter p = 0; p < PARAM_COUNT; p++)
        if (strcmp(row->name, parameters[p].symbol) == 0)
            return parse_limit(row, parameters[p].unit, &table->limits[p], error);

    if (strcmp(row->name, "controller") == 0)
        return expect_cells(row, 1, error) &&
               snprintf(table->controller, sizeof table->controller, "%s", row->cells[0]) >= 0;
    if (strcmp(row->name, "supply") == 0)
        return expect_cells(row, 2, error) &&
               parse_quantity(row->cells[0], UNIT_MV, &table->supply_min_mv, error) &&
               parse_quantity(row->cells[1], UNIT_MV, &table->supply_max_mv, error);
    if (strcmp(row->name, "execution") == 0)
        return expect_cells(row, 3, error) &&
               parse_quantity(row->cells[0], UNIT_HZ, &table->reference_hz, error) &&
               parse_quantity(row->cells[1], UNIT_PS, &table->short_time, error) &&
               parse_quantity(row->cells[2], UNIT_PS, &table->long_time, error);
    if (strcmp(row->name, "copies") == 0)
        return parse_cells(row, UNIT_PS, &table->copies_data_time, 1, error);
    if (strcmp(row->name, "write") == 0)
        return parse_cells(row, UNIT_PS, &table->data_time, 1, error);
    if (strcmp(row->name, "oscillator") == 0)
        return parse_cells(row, UNIT_HZ, table->oscillator_hz, COUNT_OF(table->oscillator_hz), error);
    if (strcmp(row->name, "frame") == 0)
        return parse_cells(row, UNIT_HZ, table->frame_hz, COUNT_OF(table->frame_hz), error);
    if (strcmp(row->name, "booster") == 0)
        return parse_cells(row, UNIT_MV, &table->booster_max_mv, 1, error);
    if (strcmp(row->name, "headroom") == 0)
        return parse_cells(row, UNIT_MV, &table->headroom_mv, 1, error);
    if (strcmp(row->name, "pull-down") == 0)
        return parse_cells(row, UNIT_OHM, &table->ack_ohm, 1, error);

    struct choices names = {
        "controller, supply, execution, write, copies, oscillator, frame, booster, headroom, pull-down"};
    for (enum parameter p = 0; p < PARAM_COUNT; p++)
        choices_add(&names, parameters[p].symbol);
    return fail(error, "unknown row '%s'; the rows are %s", row->name, names.text);
}

bool timing_table_parse(const char *path, const char *text, struct timing_table *table, struct error *error)
{
    *table = (struct timing_table){0};
    struct lines lines = {.path = path, .rest = text};
    while (lines_next(&lines, "#")) {
        struct row row = split_row(lines.text);
        if (!parse_row(&row, table, error))
            return blame_line(path, lines.number, error);
    }
    if (!*table->controller || !table->supply_max_mv)
        return fail(error, "%s: a table needs 'controller' and 'supply'", path);
    if (table->limits[PARAM_BUSY].present && !(table->reference_hz && table->oscillator_hz[OSC_SLOW]))
        return fail(error, "%s: 'busy' needs 'execution' and 'oscillator'", path);
    table->data_time = table->data_time ? table->data_time : table->short_time;
    table->home_time = table->clear_time = table->long_time;
    return true;
}

bool timing_table_load(const char *controller, int64_t supply_mv, struct timing_table *table,
                       struct error *error)
{
    struct choices ranges = {""};
    const struct data_file *file;
    for (size_t i = 0; (file = data_file_at(".timing", i)); i++) {
        if (!timing_table_parse(file->path, file->text, table, error))
            return false;
        if (strcasecmp(table->controller, controller) != 0)
            continue;
        if (table->supply_min_mv <= supply_mv && supply_mv <= table->supply_max_mv) {
            snprintf(table->name, sizeof table->name, "%s", file->name);
            table->limits[PARAM_HIGH_LEVEL].min +=
                table->limits[PARAM_HIGH_LEVEL].min_permille * supply_mv / 1000;
            return true;
        }
        char range[80];
        snprintf(range, sizeof range, "%s to %s", format_quantity(table->supply_min_mv, UNIT_MV).text,
                 format_quantity(table->supply_max_mv, UNIT_MV).text);
        choices_add(&ranges, range);
    }
    return fail(error, "%s has no timing table for %s; its tables are for %s", controller,
                format_quantity(supply_mv, UNIT_MV).text, ranges.text);
}

static bool executes(const struct timing_table *table, struct error *error)
{
    return table->short_time || fail(error, "the %s is never busy", table->controller);
}

bool timing_table_set_data_time(struct timing_table *table, const char *text, struct error *error)
{
    if (!executes(table, error) || !parse_quantity(text, UNIT_PS, &table->data_time, error))
        return false;
    return (table->data_time >= US(1) && table->data_time <= table->long_time) ||
           fail(error, "'%s' is not a time from 1 us to %s", text,
                format_quantity(table->long_time, UNIT_PS).text);
}

bool timing_table_set_long_time(struct timing_table *table, ps_t *time, const char *text, struct error *error)
{
    size_t digits = strspn(text, "0123456789");
    int percent =
        digits <= 3 && strcmp(text + digits + strspn(text + digits, " "), "%") == 0 ? atoi(text) : 0;
    if (percent < 1 || percent > 100)
        return fail(error, "'%s' is not a share of the table's time, from 1%% to 100%%", text);
    *time = table->long_time * percent / 100;
    return executes(table, error);
}

void timing_table_scale_waits(struct timing_table *table, int scale)
{
    static const enum parameter waits[] = {PARAM_POLL_WAIT,  PARAM_POWER_ON_WAIT, PARAM_RESET_PULSE,
                                           PARAM_RESET_WAIT, PARAM_WAKE_WAIT_1,   PARAM_WAKE_WAIT_2,
                                           PARAM_DRIVE_WAIT};
    for (size_t i = 0; i < COUNT_OF(waits); i++)
        table->limits[waits[i]].min /= scale;
    table->short_time /= scale;
    table->long_time /= scale;
    table->data_time /= scale;
    table->home_time /= scale;
    table->clear_time /= scale;
    table->wait_scale = scale;
}
