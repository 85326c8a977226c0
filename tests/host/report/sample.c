#include "sample.h"

#include <criterion/criterion.h>

#include "base/utf8.h"
#include "model/catalog.h"
#include "support/command.h"

static struct pin_change bus_levels(ps_t time, bool scl, bool sda)
{
    pins_t levels = (scl ? PIN_BIT(PIN_SCL) : 0) | (sda ? PIN_BIT(PIN_SDA) : 0);
    return (struct pin_change){
        .time = time, .leave = time - NS(60), .arrive = time + NS(90), .levels = levels};
}

static void fill_rows(struct timing_row *rows)
{
    static const struct limit low = {true, true, .min = NS(2500), .source = "Table 9.1"},
                              clock = {true, false, true, .max = 300000, .source = "Table 9.1"},
                              setup = {true, true, .min = NS(600), .source = "Table 9.1"},
                              rise = {true, false, true, .max = NS(300), .source = "Table 9.1"},
                              reset = {true, true, .min = MS(40), .assumed = true, .source = "A guess"};
    rows[SAMPLE_TLOW] = (struct timing_row){
        PARAM_TLOW,
        &low,
        ROW_PASS,
        1234,
        .limit = low.min,
        .worst = 2583333,
        .margin = 83333,
        .from = MS(412),
        .to = MS(412) + 2583333,
        .pins = PIN_BIT(PIN_SCL),
        .waveform = {5,
                     {bus_levels(MS(411), 1, 1), bus_levels(MS(412) - NS(90), 0, 1),
                      bus_levels(MS(412) + NS(300), 0, 0), bus_levels(MS(412) + NS(2643), 1, 0),
                      bus_levels(MS(412) + NS(3500), 0, 0)}}};
    rows[SAMPLE_FSCL] =
        (struct timing_row){PARAM_FSCL,         &clock,          ROW_PASS,      99, .limit_is_max = true,
                            .limit = clock.max, .worst = 292683, .margin = 7317};
    rows[SAMPLE_TSU_STA] = (struct timing_row){PARAM_TSU_STA, &setup, ROW_NOT_MEASURED, .limit = setup.min};
    rows[SAMPLE_TR] = (struct timing_row){PARAM_TR,
                                          &rise,
                                          ROW_NOT_MEASURABLE,
                                          .remark = "a logic capture has no edges",
                                          .limit_is_max = true,
                                          .limit = rise.max};
    rows[SAMPLE_RESET_WAIT] = (struct timing_row){
        PARAM_RESET_WAIT, &reset, ROW_UNRESOLVED, 1, .limit = reset.min, .worst = reset.min, .to = MS(12345)};
}

struct sample *sample_of(const char *name)
{
    static struct sample sample;
    sample = (struct sample){.note = {"assumed", "The capture does not show power-on."}};
    struct error error;
    cr_assert(panel_load(name, &sample.panel, &error), "%s", error.message);
    fill_rows(sample.rows);

    const struct panel *panel = &sample.panel;
    sample.result = (struct result){
        .panel = panel,
        .oscillator = OSC_TYP,
        .bus = panel->bus,
        .timed = true,
        .end_time = MS(600),
        .glass = {.width = panel->columns,
                  .height = panel->rows,
                  .has_icons = panel->icons,
                  .visible = true,
                  .contrast_percent = 100,
                  .backlight = true},
        .counts = {.starts = 5, .repeated_starts = 1, .stops = 4, .bytes = 70, .nacks = 2, .strobes = 88},
        .row_count = SAMPLE_ROWS,
        .note_count = 1,
        .rows = sample.rows,
        .findings = sample.findings,
        .notes = &sample.note,
    };
    struct glass *glass = &sample.result.glass;
    if (!panel->graphic) {
        glass->columns = panel->columns;
        glass->rows = panel->rows;
        glass->width *= GLASS_CELL_WIDTH;
        glass->height *= GLASS_CELL_HEIGHT;
        for (int row = 0; row < glass->rows; row++)
            sample_write(&sample, row, "");
    }
    sample.report = (struct report){.result = &sample.result, .program = "lcdcheck", .input = "bus.vcd"};
    return &sample;
}

void sample_write(struct sample *sample, int row, const char *text)
{
    static const uint8_t diagonal[GLASS_CELL_HEIGHT] = {0x10, 0x08, 0x04, 0x02, 0x01};
    struct glass *glass = &sample->result.glass;
    for (int column = 0; column < glass->columns; column++) {
        uint32_t character = glass->text[row][column] = *text ? (uint32_t)utf8_next(&text) : ' ';
        const uint8_t *glyph = font_glyph(character) ? font_glyph(character) : diagonal;
        for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
            for (int x = 0; x < GLASS_CELL_WIDTH; x++)
                glass->dots[row * GLASS_CELL_HEIGHT + y][column * GLASS_CELL_WIDTH + x] =
                    glyph[y] >> (4 - x) & 1;
    }
}

void sample_find(struct sample *sample, const char *rule, enum severity severity, const char *message)
{
    struct finding *finding = &sample->findings[sample->result.finding_count++];
    *finding = (struct finding){.rule = rule, .severity = severity, .time = US(1500), .count = 3};
    snprintf(finding->message, sizeof finding->message, "%s", message);
}

const char *sample_file(const struct sample *sample, bool (*write)(const struct report *, FILE *))
{
    const char *path = scratch_path("report");
    FILE *stream = fopen(path, "wb");
    cr_assert_not_null(stream);
    cr_assert(write(&sample->report, stream));
    fclose(stream);
    return path;
}

const char *sample_text(const struct sample *sample, bool (*write)(const struct report *, FILE *))
{
    return read_file(sample_file(sample, write), NULL);
}
