#include "check/rule.h"
#include "infer/start_up.h"
#include "model/lcd_voltage.h"

/* The picture may have come as instructions too. */
static void withdraw_effects(const struct run *run)
{
    static const char *const effects[] = {
        "wiring",         "wrong-rs",     "argument",    "reserved-instruction", "instruction-table",
        "ram-address",    "page-overrun", "window",      "column-offset",        "glass-height",
        "scrolling",      "pump-order",   "lcd-voltage", "display-off",          "undefined-ram",
        "unset-register", "hidden-text",  "mirrored",    "stray-argument"};
    for (size_t i = 0; i < COUNT_OF(effects); i++)
        findings_withdraw(run->findings, effects[i]);
}

static AT_END(judge)
{
    const struct transcript *bytes = &run->inference->transcript;
    struct opening_run opening = {.is_data = true};
    for (;
         opening.count < bytes->count && opening.count < OPENING_RUN_BYTES && bytes->writes[opening.count].rs;
         opening.count++)
        opening.bytes[opening.count] = bytes->writes[opening.count].data;
    unsigned seen = run->history->seen;
    bool was_made_good =
        seen & OP_BIT(OP_DISPLAY) && seen & model_lcd_setters(run->model) && !(seen & OP_BIT(OP_RESERVED));
    if (was_made_good || !is_start_up(run->panel, &opening, i2c_of(run) ? run->panel->address_first : 0))
        return;
    withdraw_effects(run);
    FIND_ERROR(run, bytes->writes[0].begin,
               "The start-up (0x%02X 0x%02X 0x%02X ...) came as data, so the chip was never set up. %s",
               opening.bytes[0], opening.bytes[1], opening.bytes[2],
               i2c_of(run) ? "Send control byte 0x00 for instructions and 0x40 for data."
               : seen == OP_BIT(OP_WRITE)
                   ? "D/C is stuck high, or on the wrong pin: it must be low for instructions."
                   : "D/C is inverted: it must be low for instructions and high for data.");
}

const struct rule start_up_as_data_rule = {
    .name = "wrong-rs",
    .meaning = "The start-up came as data",
    .cure = "D/C is low for instructions; on I2C their control byte is 0x00",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
