#include <stdio.h>

#include "board/board.h"
#include "model/catalog.h"
#include "system/wiring_test.h"

static void log_pins(void *log, const struct pin_change *change)
{
    fprintf(log, "%ld %ld %ld pins %x\n", change->time, change->leave, change->arrive, change->levels);
}

static void log_uart(void *log, ps_t time, uint8_t byte)
{
    fprintf(log, "%ld uart %x\n", time, byte);
}

static void log_leds(void *log, ps_t time, unsigned lit)
{
    fprintf(log, "%ld leds %x\n", time, lit);
}

/* The stuck SCL outlasts the controller's stretch timeout. */
static void disturb(struct board *board)
{
    static const char *const faults[] = {
        "cpu-reset@20ms",   "nack@70ms+10ms",       "e-glitch@120ms",        "brownout@130ms",
        "unplug@150ms+5ms", "sda-stuck@170ms+30ms", "scl-stuck@220ms+200ms",
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        struct fault fault;
        struct error error;
        cr_assert(fault_parse(faults[i], &fault, &error));
        if (fault_applies(fault.kind, board_panel(board)->bus))
            board_inject(board, fault);
    }
    board_uart_send(board, "some text to echo", 17, US(111111));
    board_press(board, 2, MS(250), MS(50));
    board_uart_send(board, "!", 1, MS(500));
}

static struct board_counts log_run(const struct wiring *wiring, const char *name, bool no_skip)
{
    static struct panel panel;
    struct error error;
    cr_assert(panel_load(wiring->panel, &panel, &error));
    struct board_options options = board_defaults(&panel);
    options.firmware_path = text_of("build/firmware/%s/probe.elf", wiring->name);
    options.no_skip = no_skip;
    options.on_pins = log_pins;
    options.on_uart = log_uart;
    options.on_leds = log_leds;
    options.context = fopen(scratch_path(name), "w");

    struct board *board = board_new(&options, &error);
    cr_assert_not_null(board, "%s", error.message);
    disturb(board);
    cr_expect(board_run_until(board, MS(900)));
    struct board_counts counts = board_counts(board);
    board_free(board);
    fclose(options.context);
    return counts;
}

WiringTest(skipping, moves_no_pin_edge_and_no_uart_byte)
{
    struct board_counts skipped = log_run(wiring, "skipped", false), whole = log_run(wiring, "whole", true);
    cr_expect_eq(whole.simulated, whole.clocks);
    cr_expect_lt(skipped.simulated, skipped.clocks / 3, "%s: little was skipped", wiring->name);
    cr_expect_eq(skipped.awake, whole.awake);
    run_ok("cd %s && cmp skipped whole && grep -q 'uart 78' whole && grep -q leds whole && test $(grep -c "
           "pins whole) -gt 100",
           scratch_path(""));
}
