/* UM10204 gives the RC figures: 30 % at 0.3567 RC, 70 % at 1.2040 RC. */
#include <criterion/criterion.h>

#include "board/fpga/fpga.h"
#include "board/wires/i2c_wires.h"
#include "model/catalog.h"

static struct pin_change last_edge;

static void on_pins(void *context, const struct pin_change *change)
{
    (void)context;
    last_edge = *change;
}

/* Gives the time at which the FPGA's view of SCL changed. */
static ps_t drive_and_settle(struct i2c_wires *wires, ps_t now, uint64_t outputs)
{
    ps_t seen = NEVER;
    for (; now != NEVER; now = i2c_wires_next(wires)) {
        uint32_t before = i2c_wires_fpga_inputs(wires);
        i2c_wires_update(wires, now, outputs, 0);
        if (i2c_wires_fpga_inputs(wires) != before)
            seen = now;
    }
    return seen;
}

Test(i2c_wires, a_released_line_rises_as_the_specification_says)
{
    static struct panel panel;
    struct error error;
    cr_assert(panel_load("bo1602d", &panel, &error));
    struct run_options options = {.wired = PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA), .live = true};
    struct connector connector = {.checker = checker_new(&panel, &options, &(struct error){""}),
                                  .wired = options.wired,
                                  .on_pins = on_pins};
    connector_start(&connector, options.wired);
    struct i2c_wires wires;
    i2c_wires_init(&wires, &connector, &panel, 10000, 100000); /* RC = 1 us */

    cr_expect_lt(drive_and_settle(&wires, US(1), FPGA_BIT(OUT_SCL_LOW)), US(1) + NS(10));
    cr_expect_eq(last_edge.levels, PIN_BIT(PIN_SDA));
    ps_t seen = drive_and_settle(&wires, US(10), 0);

    /* The line starts from 0.8 % and not from zero, which is 8 ns less. */
    cr_expect_float_eq((double)(last_edge.leave - US(10)), 356.7e3 - 8.3e3, 300);
    cr_expect_float_eq((double)(last_edge.arrive - last_edge.leave), 847.3e3, 100);
    cr_expect_float_eq((double)(seen - US(10)), 606.1e3 - 8.3e3, 300,
                       "1.5 V of 3.3 V is at ln(3.3 / 1.8) RC");
    checker_free(connector.checker);
}
