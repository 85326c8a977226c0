#include <criterion/criterion.h>
#include <string.h>

#include "spec/data_file.h"
#include "spec/timing_table.h"
#include "support/command.h"

static struct timing_table table;
static struct error error;

static void load(const char *controller, int64_t supply_mv)
{
    cr_assert(timing_table_load(controller, supply_mv, &table, &error), "%s", error.message);
}

/* The bounds of a run of rows, in nanoseconds or kilohertz. */
static const char *bounds(enum parameter first, enum parameter last)
{
    const char *text = "";
    for (enum parameter p = first; p <= last; p++) {
        const struct limit *limit = &table.limits[p];
        text = text_of("%s%s%s%s", text, p == first ? "" : " ",
                       limit->has_min ? text_of("%ld", limit->min / 1000) : "",
                       limit->has_max ? text_of("<%ld", limit->max / 1000) : "");
    }
    return text;
}

Test(timing_table, bus_limits_are_the_datasheets)
{
    static const struct {
        const char *controller;
        int supply_mv;
        const char *bounds;
    } cases[] = {
        /* fSCL tLOW tHIGH tSU;DAT tHD;DAT tSU;STA tHD;STA tSU;STO tBUF tr tf */
        {"i2c-standard", 3300, "<100 4700 4000 250 0 4700 4000 4000 4700 <1000 <300"},
        {"i2c-fast", 3300, "<400 1300 600 100 0 600 600 600 1300 20<300 12<300"},
        {"ST7548i", 3000, "<400 1300 600 100 0 600 600 600 1300 20<300 12<300"},
        {"ST7032i", 2700, "<400 1300 600 180 0<900 600 600 600 1300 20<300 20<300"},
        {"ST7032i", 5500, "<400 1300 600 100 0<900 600 600 600 1300 20<300 20<300"},
        {"ST7036i", 4500, "<300 2500 600 1800 0 600 1800 600 1300 20<300 20<300"},
        {"ST7036i", 4501, "<400 1300 600 700 0<500 600 1000 600 1300 20<300 20<300"},
        /* tcycE PWEH tAS tAH tDSW tH tDDR tDHR tEr tEf */
        {"ST7066U", 5000, "1200 140 0 10 40 10 <100 10 <25 <25"},
        {"ST7066U", 3300, "1200 480 0 10 80 10 <320 10 <25 <25"},
        {"HD44780U", 5000, "500 230 40 10 80 10 <160 5 <20 <20"},
        {"HD44780U", 3300, "1000 450 60 20 195 10 <360 5 <25 <25"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        load(cases[i].controller, cases[i].supply_mv);
        bool i2c = table.limits[PARAM_FSCL].present;
        cr_expect_neq(i2c, table.limits[PARAM_TCYCE].present);
        cr_expect_str_eq(i2c ? bounds(PARAM_FSCL, PARAM_TF) : bounds(PARAM_TCYCE, PARAM_TEF),
                         cases[i].bounds);
    }
}

Test(timing_table, execution_times_scale_to_the_datasheets_other_columns)
{
    load("ST7032i", 3300);
    cr_expect_eq(table.short_time * table.reference_hz / table.oscillator_hz[OSC_TYP] / NS(100), 185);
    cr_expect_eq(table.long_time * table.reference_hz / table.oscillator_hz[OSC_TYP] / US(10), 76);
    cr_expect_eq(table.frame_hz[4], 183);
    cr_expect_eq(table.booster_max_mv, 3500);
    cr_expect_eq(table.limits[PARAM_TR].min_per_pf, 100);
    load("HD44780U", 5000);
    cr_expect_eq(table.long_time * table.reference_hz / table.oscillator_hz[OSC_SLOW], US(2160));
}

Test(timing_table, every_table_is_whole_and_says_what_it_assumes)
{
    const struct data_file *file;
    size_t count = 0;
    for (; (file = data_file_at(".timing", count)); count++) {
        cr_assert(timing_table_parse(file->path, file->text, &table, &error), "%s", error.message);
        cr_expect_eq(table.limits[PARAM_BUSY].present, table.short_time != 0, "%s", file->name);
        cr_expect_eq(table.limits[PARAM_ACK_LEVEL].present, table.ack_ohm != 0, "%s", file->name);
        for (enum parameter p = 0; p < PARAM_COUNT; p++) {
            const struct limit *limit = &table.limits[p];
            if (limit->present && strcmp(table.controller, "ST7548i") == 0)
                cr_expect(limit->assumed, "%s", parameter_symbol(p));
            if (limit->present && p != PARAM_BUSY)
                cr_expect(limit->has_min || limit->has_max, "%s %s", file->name, parameter_symbol(p));
        }
    }
    cr_expect_geq(count, 11);
    load("ST7036i", 3300);
    cr_expect_not(table.limits[PARAM_THD_DAT].assumed);
    expect_contains(table.limits[PARAM_THD_DAT].source, "V1.1");
}

Test(timing_table, a_mistake_gets_its_line)
{
    static const char *const cases[][2] = {
        {"# x\ntLOWW | 1 us | - | assumed | s", "t:2: unknown row 'tLOWW'"},
        {"tLOW | 1 us | - | assumed", "t:1: expected 4 cells"},
        {"tLOW | 1 V | - | assumed | s", "t:1: '1 V' is not a time"},
        {"tLOW | 1 us | - | maybe | s", "t:1: the basis is"},
        {"tLOW | 1 us | - | assumed |", "t:1: expected a source"},
        {"tr | 1 ns + 1 ns | - | assumed | s", "t:1: expected a term"},
        {"tH | 0 | - | assumed | s\ntH | 0 | - | assumed | s", "t:2: 'tH' is given twice"},
        {"frame | 1 Hz", "t:1: expected 8 cells"},
        {"controller | X", "t: a table needs"},
        {"controller | X\nsupply | 1 V | 2 V\nbusy | - | - | assumed | s", "t: 'busy' needs"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_not(timing_table_parse("t", cases[i][0], &table, &error), "%s", cases[i][0]);
        expect_contains(error.message, cases[i][1]);
    }
}
