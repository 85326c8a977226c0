/* frames [COUNT]: the display library's speed, from the pins, beside its targets. The period and the CPU's
 * share are means over about COUNT frames, or by default over one round of upkeep. Status 1 if a target is
 * missed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "support/board/rig.h"
#include "support/driver/sniffer.h"

#define HELLO_TARGET   MS(600)
#define DEFAULT_WINDOW MS(1311)
#define LEAST_WINDOW   MS(100) /* the CPU works in bursts, so its share of less depends on where they fall */
#define SETTLE_TIME    MS(25)  /* from the start until the queue is full and steady */
enum { SHARE_TARGET_PERCENT = 25 };

static ps_t frame_target(const struct wiring *wiring)
{
    static const struct {
        const char *wiring;
        ps_t target;
    } targets[] = {
        {"bo2002a", US(1660)},          {"bo2002b", US(1660)},          {"bo1602d", US(1250)},
        {"bo9864b", US(20100)},         {"bc2004b-4", US(5150)},        {"bc2004b-8", US(5150)},
        {"bc2004b-4r", US(4770)},       {"bc2004b-8r", US(4770)},       {"bc2004b-pcf8574", US(31000)},
        {"hd44780-mcp23008", US(5200)}, {"hd44780-mcp23017", US(5300)}, {"aip31068", US(2400)},
        {"ssd1306", US(25500)},         {"ssd1306-128x32", US(13000)},  {"sh1106", US(27000)},
        {"st7567-i2c", US(27000)},
    };
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        if (strcmp(targets[i].wiring, wiring->name) == 0)
            return targets[i].target;
    fprintf(stderr, "frames: %s has no target\n", wiring->name);
    exit(EXIT_UNUSABLE);
}

struct probe {
    struct sniffer sniffer;
    ps_t lit_at, lit_for; /* any LED */
};

struct figures {
    ps_t frame, period, one_cell_call, one_cell_bus, hello;
    double share, share_with_filling; /* of the CPU, in percent */
    bool clean;
};

static void on_pins(void *context, const struct pin_change *change)
{
    sniffer_pins(&((struct probe *)context)->sniffer, change->time, change->levels);
}

static void on_leds(void *context, ps_t time, unsigned lit)
{
    struct probe *probe = context;
    if (!lit && probe->lit_at)
        probe->lit_for += time - probe->lit_at;
    probe->lit_at = lit ? time : 0;
}

static enum oscillator corner(const struct wiring *wiring)
{
    return wiring_has_reads(wiring) ? OSC_TYP : OSC_SLOW;
}

static struct board *boot(const struct wiring *wiring, const char *app, struct probe *probe)
{
    struct board_options options = wiring_options(wiring, app, corner(wiring));
    *probe = (struct probe){.sniffer.backpack = options.checker.backpack};
    options.on_pins = on_pins;
    options.on_leds = on_leds;
    options.context = probe;
    return wiring_boot(&options);
}

static bool shut_down(struct board *board, struct probe *probe)
{
    bool clean = count_findings(board) == 0;
    print_findings(board);
    board_free(board);
    sniffer_free(&probe->sniffer);
    return clean;
}

/* To the millisecond. */
static ps_t run_until_dots_show(struct board *board)
{
    static struct glass glass;
    for (ps_t now = 0; now < 2 * HELLO_TARGET && board_run_until(board, now); now += MS(1)) {
        checker_glass(board_checker(board), now, &glass);
        if (glass.visible && memchr(glass.dots, 1, sizeof glass.dots))
            return now;
    }
    return NEVER;
}

/* On I2C an update ends with its STOP. On the parallel bus it ends when the last byte has been executed. */
static ps_t end_of(const struct wiring *wiring, const struct panel *panel, const struct write *last)
{
    const struct timing_table *timing = &panel->timing;
    if (panel_front_bus(panel) == BUS_I2C)
        return last->stop;
    return last->end + larger(timing->data_time, panel->equivalent.copies_data_time) * timing->reference_hz /
                           timing->oscillator_hz[corner(wiring)];
}

/* A frame is a whole screen's worth of one pattern, with the addresses before and among it. */
static void find_frames(const struct wiring *wiring, struct board *board, const struct sniffer *sniffer,
                        struct figures *figures)
{
    const struct panel *panel = board_panel(board);
    bool nibbles = panel->bus == BUS_PARALLEL && !(board_wired_pins(board) & PIN_BIT(PIN_D0));
    size_t size = (size_t)(panel->columns * panel->rows / (panel->graphic ? 8 : 1));
    size_t run = 0, frames = 0, first = 0, after_data = 0;
    ps_t total = 0, first_end = 0, last_end = 0;
    int pattern = -1;

    for (size_t i = 0; i + nibbles < sniffer->count; i++) {
        const struct write *write = &sniffer->writes[i];
        if (!write->data)
            continue;
        if (nibbles && !after_data && (i == 0 || write[-1].data))
            continue; /* the window opened among data strobes, so their phase is unknown */
        int value = nibbles ? (write[0].value & 0xf0) | write[1].value >> 4 : write->value;
        i += nibbles;
        if (value != pattern || run == size) {
            first = after_data;
            run = 0;
        }
        pattern = value;
        after_data = i + 1;
        if (++run == size && first) {
            ps_t end = end_of(wiring, panel, &sniffer->writes[i]);
            total += end - sniffer->writes[first].start;
            first_end = frames++ ? first_end : end;
            last_end = end;
        }
    }
    figures->frame = frames ? total / (ps_t)frames : NEVER;
    figures->period = frames > 1 ? (last_end - first_end) / (ps_t)(frames - 1) : NEVER;
}

static void measure_frames(const struct wiring *wiring, ps_t window, struct figures *figures)
{
    struct probe probe;
    struct board *board = boot(wiring, "bench", &probe);
    run_until_dots_show(board);
    board_run_until(board, board_now(board) + SETTLE_TIME);

    struct board_counts before = board_counts(board);
    sniffer_forget(&probe.sniffer);
    probe.lit_for = 0;
    board_run_until(board, board_now(board) + window);
    struct board_counts after = board_counts(board);

    figures->share_with_filling =
        100.0 * (double)(after.awake - before.awake) / (double)(after.clocks - before.clocks);
    figures->share = figures->share_with_filling - 100.0 * (double)probe.lit_for / (double)window;
    find_frames(wiring, board, &probe.sniffer, figures);
    figures->clean &= shut_down(board, &probe);
}

static void measure_one_cell(const struct wiring *wiring, struct figures *figures)
{
    struct probe probe;
    struct board *board = boot(wiring, "one_cell", &probe);
    while (!board_exited(board) && board_now(board) < HELLO_TARGET)
        board_run_until(board, board_now(board) + MS(10));

    const struct write *last = probe.sniffer.writes + probe.sniffer.count - 1, *first = last;
    while (first > probe.sniffer.writes && first[-1].end > first->start - US(80))
        first--;
    figures->one_cell_bus = end_of(wiring, board_panel(board), last) - first->start;
    figures->one_cell_call = probe.lit_for;
    figures->clean &= board_exited(board);
    figures->clean &= shut_down(board, &probe);
}

static void measure_hello(const struct wiring *wiring, struct figures *figures)
{
    struct probe probe;
    struct board *board = boot(wiring, "hello", &probe);
    figures->hello = run_until_dots_show(board);
    figures->clean &= shut_down(board, &probe);
}

static double in_ms(ps_t time)
{
    return (double)time / (double)MS(1);
}

int main(int argc, char **argv)
{
    int count = argc == 2 ? atoi(argv[1]) : 0;
    if (argc > 1 && (count < 3 || count > 10000)) {
        fprintf(stderr, "usage: frames [COUNT], from 3 to 10000\n");
        return EXIT_UNUSABLE;
    }

    bool all_met = true;
    printf("Slowest oscillator, or typical with reads (r). Times in ms. Targets: CPU %d %%, hello %.0f ms.\n",
           SHARE_TARGET_PERCENT, in_ms(HELLO_TARGET));
    printf("%-16s %7s %7s %7s %7s %13s %13s %14s %6s\n", "Wiring", "Target", "Frame", "Period", "CPU",
           "With filling", "One cell: bus", "call to return", "hello");
    for (size_t i = 0; i < COUNT_OF(all_wirings); i++) {
        struct figures f = {.clean = true};
        ps_t target = frame_target(&all_wirings[i]);
        measure_frames(&all_wirings[i], count ? larger(count * target, LEAST_WINDOW) : DEFAULT_WINDOW, &f);
        measure_one_cell(&all_wirings[i], &f);
        measure_hello(&all_wirings[i], &f);
        bool met = f.clean && f.frame <= target && f.period <= target && f.share < SHARE_TARGET_PERCENT &&
                   f.hello <= HELLO_TARGET;
        printf("%-16s %7.2f %7.3f %7.3f %5.1f %% %11.1f %% %13.3f %14.3f %6.0f%s\n", all_wirings[i].name,
               in_ms(target), in_ms(f.frame), in_ms(f.period), f.share, f.share_with_filling,
               in_ms(f.one_cell_bus), in_ms(f.one_cell_call), in_ms(f.hello), met ? "" : "  MISSED");
        all_met &= met;
    }
    return all_met ? EXIT_CLEAN : EXIT_FINDINGS;
}
