/* `make timing`: runs each wiring's firmware at every corner, and writes the reports. */
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "board/board.h"
#include "board/wiring_name.h"
#include "check/rule.h"
#include "cli/common/command_line.h"
#include "report/matrix.h"
#include "report/wording.h"
#include "session/output_file.h"
#include "system/timing/matrix/tally.h"

static const struct rule app_rule = PROGRAM_RULE("app", "The timing app did not finish", "Run it in lcdsim");

#define RUN_STEP  MS(1)
#define RUN_LIMIT MS(6000)

static const struct program program = {
    .name = "timing-matrix",
    .usage = "usage: timing-matrix FOLDER WIRING ELF [WIRING ELF]...",
};

static const struct wires {
    const char *name;
    enum bus_kind bus;
    int64_t pullup_ohm, bus_cap_ff;
    ps_t delay, skew;
} wire_range[] = {
    {"light", BUS_I2C, .pullup_ohm = 3300, .bus_cap_ff = 20000},
    {"heavy", BUS_I2C, .pullup_ohm = 4700, .bus_cap_ff = 74000},
    {"E0/D10", BUS_PARALLEL, .delay = 0, .skew = NS(10)},
    {"E10/D0", BUS_PARALLEL, .delay = NS(10), .skew = -NS(10)},
    {"E15/D5", BUS_PARALLEL, .delay = NS(15), .skew = -NS(10)},
    {"E15/D25", BUS_PARALLEL, .delay = NS(15), .skew = NS(10)},
};

#define FAST_MODE_RISE NS(300)
enum { CRYSTAL_PPM = 100, USUAL_SUPPLY_MV = 3300 };

/* Home's share of its time. From 73 % it passes for a faster oscillator. */
static const int home_percents[] = {3, 50, 73, 85, 93, 100};

struct corner {
    enum oscillator oscillator;
    int crystal_ppm;
    const struct wires *wires; /* NULL for the default ones */
    ps_t data_time;
    int home_percent;
};

enum { MOST_CORNERS = OSC_COUNT * 2 * (COUNT_OF(wire_range) + COUNT_OF(home_percents)) };

struct wiring {
    const char *name, *firmware;
    struct panel panel;
    struct panel_wiring joined;
    ps_t data_time; /* of its own chip */
    struct phrase corners[MOST_CORNERS];
    size_t corner_count;
    struct tally tally;
};

static struct phrase describe_method(void)
{
    struct phrase i2c = {""};
    for (const struct wires *wires = wire_range; wires->bus == BUS_I2C; wires++)
        phrase_add(&i2c, " and ", "%s (%s, %s)", wires->name,
                   format_quantity(wires->pullup_ohm, UNIT_OHM).text,
                   format_quantity(wires->bus_cap_ff, UNIT_FF).text);
    return phrase_of(
        "Simulated, not measured on hardware. Each wiring runs at the slow, typ and fast oscillator, "
        "on a crystal 100 ppm fast (+) and slow (-), and at each end of the wire range. The I2C wires are "
        "%s, scaled to the same current on a higher supply, and to the longer rise that 100 kHz allows. A "
        "chip with no execution times runs at one oscillator, and one behind a backpack, which is never "
        "read, is the slowest part on the slow one. On the parallel bus, E15/D5 means "
        "that the level shifter delays E by 15 ns and the other lines by 5 ns, and 43us/H85 is a part that "
        "takes 43 us for a data write and 85 %% of the table's time for Home. A row shows its worst "
        "case over all corners. Any finding fails the gate, and so does a row that has no margin or was not "
        "exercised.",
        i2c.text);
}

static void keep_uart_byte(void *context, ps_t time, uint8_t byte)
{
    (void)time;
    if (byte >= ' ')
        phrase_add(context, "", "%c", byte);
}

/* A higher supply needs more resistance for the same current, and a slower bus may rise more slowly. */
static void choose_i2c_wires(const struct panel *panel, const struct wires *wires,
                             struct board_options *options)
{
    bool is_heavy = wires != wire_range;
    options->pullup_ohm = wires->pullup_ohm * larger(panel->supply_mv, USUAL_SUPPLY_MV) / USUAL_SUPPLY_MV;
    options->bus_cap_ff = wires->bus_cap_ff * wires->pullup_ohm / options->pullup_ohm;
    if (is_heavy)
        options->bus_cap_ff = options->bus_cap_ff * panel->timing.limits[PARAM_TR].max / FAST_MODE_RISE;
}

static bool run_corner(struct wiring *wiring, struct corner corner, const char *label, struct error *error)
{
    const struct wires *wires = corner.wires;
    struct timing_table *timing = &wiring->panel.timing;
    struct phrase *name = &wiring->corners[wiring->corner_count++];
    *name =
        phrase_of("%s%c %s", oscillator_name(corner.oscillator), corner.crystal_ppm > 0 ? '+' : '-', label);
    timing->data_time = corner.data_time;
    timing->home_time = timing->long_time * corner.home_percent / 100;

    struct phrase uart = {""};
    struct board_options options = board_defaults(&wiring->panel);
    options.rtl = true;
    options.firmware_path = wiring->firmware;
    options.bus_width = wiring->joined.bus_width;
    options.reads = wiring->joined.reads;
    options.checker.backpack = wiring->joined.backpack;
    options.checker.oscillator = corner.oscillator;
    options.crystal_ppm = corner.crystal_ppm;
    options.on_uart = keep_uart_byte;
    options.context = &uart;
    if (wires && wires->bus == BUS_I2C) {
        choose_i2c_wires(&wiring->panel, wires, &options);
    } else if (wires) {
        options.shifter_delay = wires->delay;
        options.shifter_skew = wires->skew;
    }
    struct board *board = board_new(&options, error);
    if (!board)
        return false;

    bool running = true;
    while (running && !board_exited(board) && board_now(board) < RUN_LIMIT)
        running = board_run_until(board, board_now(board) + RUN_STEP);
    if (running)
        board_run_until(board, board_now(board) + RUN_STEP); /* the UART's last bytes */

    struct checker *checker = board_checker(board);
    ps_t end = board_now(board);
    checker_finish(checker, end);
    if (strcmp(uart.text, "ok") != 0)
        checker_report(checker, &app_rule, SEVERITY_ERROR, end,
                       "The app did not print \"ok\", but \"%.200s\".", uart.text);
    tally_add(&wiring->tally, checker_result(checker, end), wiring->joined.reads, name->text);
    board_free(board);
    return true;
}

static bool run_wires(struct wiring *wiring, enum oscillator oscillator, struct error *error)
{
    for (const struct wires *wires = wire_range; wires < wire_range + COUNT_OF(wire_range); wires++) {
        for (int ppm = CRYSTAL_PPM; wires->bus == panel_front_bus(&wiring->panel) && ppm >= -CRYSTAL_PPM;
             ppm -= 2 * CRYSTAL_PPM) {
            struct corner corner = {oscillator, ppm, wires, wiring->data_time, 100};
            if (!run_corner(wiring, corner, wires->name, error))
                return false;
        }
    }
    return true;
}

/* Execution times do not depend on the wires, and a fast crystal is the worse for them. */
static bool run_parts(struct wiring *wiring, enum oscillator oscillator, struct error *error)
{
    const ps_t data_times[] = {wiring->data_time, wiring->panel.equivalent.copies_data_time};
    for (size_t i = 0; data_times[1] && i < 2 * COUNT_OF(home_percents); i++) {
        struct corner corner = {oscillator, CRYSTAL_PPM, NULL, data_times[i % 2], home_percents[i / 2]};
        struct phrase label = phrase_of("%dus/H%d", (int)(corner.data_time / US(1)), corner.home_percent);
        if (!run_corner(wiring, corner, label.text, error))
            return false;
    }
    return true;
}

static bool run_wiring(struct wiring *wiring, struct error *error)
{
    if (!wiring_load(wiring->name, &wiring->panel, &wiring->joined, error))
        return false;
    fprintf(stderr, "  %-8s %s\n", "TIMING", wiring->name);
    wiring->data_time = wiring->panel.timing.data_time;
    if (wiring->panel.expander) {
        wiring->data_time = larger(wiring->data_time, wiring->panel.equivalent.copies_data_time);
        return run_wires(wiring, OSC_SLOW, error);
    }
    if (wiring->panel.graphic && !wiring->panel.timing.reference_hz)
        return run_wires(wiring, OSC_TYP, error);
    for (enum oscillator oscillator = 0; oscillator < OSC_COUNT; oscillator++)
        if (!run_wires(wiring, oscillator, error) || !run_parts(wiring, oscillator, error))
            return false;
    return true;
}

static bool write_reports(const struct matrix *matrix, const char *folder, struct error *error)
{
    static const struct {
        const char *name;
        bool (*write)(const struct matrix *, FILE *);
    } files[] = {
        {"report.txt", matrix_text},
        {"report.json", matrix_json},
        {"junit.xml", matrix_junit},
        {"index.html", matrix_html},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        struct phrase path = phrase_of("%s/%s", folder, files[i].name);
        FILE *stream = output_open(path.text, error);
        if (!stream)
            return false;
        files[i].write(matrix, stream);
        if (!output_close(stream, path.text, error))
            return false;
    }
    return true;
}

static enum exit_status run_matrix(const char *folder, struct wiring *wirings, struct report *reports,
                                   size_t count)
{
    struct error error;
    for (size_t i = 0; i < count; i++) {
        if (!run_wiring(&wirings[i], &error))
            return common_refuse(&program, &error);
        reports[i] = (struct report){
            .result = &wirings[i].tally.result,
            .program = program.name,
            .input = wirings[i].firmware,
            .name = wirings[i].name,
            .corners = wirings[i].tally.corners,
        };
    }
    struct phrase method = describe_method();
    struct matrix matrix = {"Timing compliance", method.text, reports, count};
    if (!write_reports(&matrix, folder, &error))
        return common_refuse(&program, &error);
    matrix_summary(&matrix, stdout);
    printf("Every row, with its source and waveform: %s/index.html\n", folder);
    return matrix_passes(&matrix) ? EXIT_CLEAN : EXIT_FINDINGS;
}

int main(int argc, char **argv)
{
    if (argc < 4 || argc % 2) {
        fprintf(stderr, "%s\n", program.usage);
        return EXIT_UNUSABLE;
    }
    size_t count = (size_t)argc / 2 - 1;
    struct wiring *wirings = allocate(count, sizeof *wirings);
    struct report *reports = allocate(count, sizeof *reports);
    for (size_t i = 0; i < count; i++) {
        wirings[i].name = argv[2 + 2 * i];
        wirings[i].firmware = argv[3 + 2 * i];
    }
    enum exit_status status = run_matrix(argv[1], wirings, reports, count);
    free(reports);
    free(wirings);
    return (int)status;
}
