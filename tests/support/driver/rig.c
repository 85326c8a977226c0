#include "support/driver/rig.h"

#include <criterion/criterion.h>

#include <stdio.h>
#include <string.h>

#include "board/board_lcd.h"
#include "board/wiring_name.h"
#include "lcd/io.h"
#include "support/command.h"

enum { SLOWEST_CLOCK_HZ = 4000000 };

struct rig rig;

uint32_t lcd_io_read(uintptr_t address)
{
    if (address == LCDC_REG_EVENTS)
        rig.queued = 0;
    return bench_read(&rig.bench, (uint32_t)address);
}

void lcd_io_write(uintptr_t address, uint32_t value)
{
    rig.queued += address == LCDC_REG_I2C_COMMAND || address == LCDC_REG_PAR_COMMAND;
    rig.longest_job = rig.queued > rig.longest_job ? rig.queued : rig.longest_job;
    bench_write(&rig.bench, (uint32_t)address, value);
}

static void sleep_unless(const volatile bool *done)
{
    if (*done)
        return;
    cr_assert(bench_await_irq(&rig.bench, 2 << LCDC_TICK_SHIFT),
              "the library sleeps with no interrupt to come");
    lcd_service(&rig.host);
}

static void sniff(void *context, struct bench *bench, pins_t before)
{
    sniffer_pins(context, bench_time(bench), bench->levels);
    if (!rig.spoilt_byte || !((bench->levels ^ before) & PIN_BIT(PIN_SCL)))
        return;
    if (bench->outside.spiked)
        bench->outside.spiked = rig.spoilt_byte = 0;
    else if (rig.sniffer.bytes + 1 == rig.spoilt_byte && rig.sniffer.bits == 9)
        bench->outside.spiked = PIN_BIT(PIN_SDA);
}

void rig_spoil_ack(unsigned bytes)
{
    rig.spoilt_byte = bytes + 1;
}

static void find_facts(const char *name)
{
    static const struct lcd_panel *const panels[] = {
        &panel_bo2002a, &panel_bo2002b,  &panel_bo1602d, &panel_bo9864b, &panel_bc2004b,
        &panel_hd44780, &panel_aip31068, &panel_ssd1306, &panel_sh1106,  &panel_st7567};
    for (size_t i = 0; i < COUNT_OF(panels); i++)
        if (strcmp(panels[i]->name, name) == 0)
            rig.facts = *panels[i];
    cr_assert(rig.facts.name, "no facts for %s", name);
    rig.facts.columns = (uint8_t)rig.panel.columns;
    rig.facts.rows = (uint8_t)rig.panel.rows;
    rig.facts.split_row = rig.panel.split_row;
    rig.facts.alternate_rows = rig.panel.alternate_rows;
    rig.facts.column_offset = (uint8_t)rig.panel.column_offset;
}

/* lcdgen writes a backpack's facts only for the one panel of a build. */
static void fit_backpack(const struct backpack *order)
{
    static const struct lcd_port *const ports[] = {[EXPANDER_PCF8574] = &lcd_pcf8574_port,
                                                   [EXPANDER_MCP23008] = &lcd_mcp23008_port,
                                                   [EXPANDER_MCP23017] = &lcd_mcp23017_port};
    static const struct lcd_i2c_limits standard_mode = {100000, 4700, 4000, 250,  4700,
                                                        4000,   4000, 4700, 1000, 0};
    static struct lcd_backlog backlog;
    static struct lcd_backpack pins;
    pins = (struct lcd_backpack){.rs = backpack_port(order, PIN_BIT(PIN_RS)),
                                 .rw = backpack_port(order, PIN_BIT(PIN_RW)),
                                 .e = backpack_port(order, PIN_BIT(PIN_E)),
                                 .light = backpack_port(order, PIN_BIT(PIN_BACKLIGHT)),
                                 .lit_when_low = order->backlight_active_low,
                                 .port = (uint8_t)order->port,
                                 .other_lights = order->other_lights,
                                 .backlog = &backlog};
    for (pins_t nibble = 0; nibble < 16; nibble++)
        pins.nibbles[nibble] = backpack_port(order, nibble << PIN_D4);
    rig.facts.chip = &lcd_write_only_hd44780;
    rig.facts.port = ports[order->chip];
    rig.facts.backpack = &pins;
    rig.facts.i2c = order->chip == EXPANDER_PCF8574 ? standard_mode : panel_aip31068.i2c;
    rig.facts.address_first = 0x20;
    rig.facts.address_last = 0x27;
    rig.sniffer.backpack = *order;
}

static pins_t wired_pins(void)
{
    pins_t common = PIN_BIT(PIN_POWER) | PIN_BIT(PIN_BACKLIGHT);
    if (rig.panel.expander)
        return PIN_BIT(PIN_POWER) | PINS_I2C;
    if (rig.panel.bus == BUS_I2C && rig.panel.chip->lights)
        return common | PINS_I2C; /* as most modules are */
    if (rig.panel.bus == BUS_I2C)
        return common | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA) | PIN_BIT(PIN_RST_N);
    return common | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | (rig.facts.reads ? PIN_BIT(PIN_RW) : 0) |
           (rig.facts.bus_width == 4 ? PINS_NIBBLE : PINS_DATA);
}

void rig_power(struct rig_options options)
{
    struct error error;
    struct panel_wiring joined;

    rig_close();
    cr_assert(wiring_load(options.wiring, &rig.panel, &joined, &error), "%s", error.message);
    cr_assert(!options.size || panel_set_size(&rig.panel, options.size, &error), "%s", error.message);
    find_facts(rig.panel.name);
    rig.facts.bus_width = joined.bus_width == 8 ? 8 : 4;
    rig.facts.reads = joined.reads;
    if (rig.panel.expander)
        fit_backpack(&joined.backpack);
    rig.host = (struct lcd_host){.clock_hz = options.clock_hz ? options.clock_hz : SLOWEST_CLOCK_HZ,
                                 .sleep = sleep_unless};

    bench_open(&rig.bench, rig.host.clock_hz);
    rig.sniffer.levels = rig.bench.levels;
    bench_listen(&rig.bench, (struct bench_listener){sniff, &rig.sniffer});
    if (!options.absent)
        bench_attach_panel(&rig.bench, &rig.attached, &rig.panel,
                           (struct run_options){.oscillator = options.oscillator,
                                                .wired = wired_pins(),
                                                .address = options.address,
                                                .backpack = joined.backpack});
}

struct lcd *rig_start(void)
{
    cr_assert_eq(lcd_open(&rig.lcd, &rig.host, &rig.facts), LCD_OK);
    return &rig.lcd;
}

struct lcd *rig_open(const char *wiring)
{
    rig_power((struct rig_options){.wiring = wiring});
    lcd_set(rig_start(), LCD_UPKEEP, false);
    rig_settled();
    sniffer_forget(&rig.sniffer);
    return &rig.lcd;
}

void rig_close(void)
{
    if (rig.attached.checker)
        checker_free(rig.attached.checker);
    if (rig.bench.model)
        bench_close(&rig.bench);
    sniffer_free(&rig.sniffer);
    memset(&rig, 0, sizeof rig);
}

ps_t rig_now(void)
{
    return bench_time(&rig.bench);
}

void rig_run(ps_t span)
{
    uint64_t end = rig.bench.clock + (uint64_t)(span / NS(1) * rig.bench.clock_hz / 1000000000);
    while (rig.bench.clock < end)
        if (bench_await_irq(&rig.bench, end - rig.bench.clock))
            lcd_service(&rig.host);
}

const struct glass *rig_glass(void)
{
    static struct glass glass;
    checker_glass(rig.attached.checker, rig_now(), &glass);
    return &glass;
}

const struct glass *rig_settled(void)
{
    enum lcd_status status = lcd_wait(&rig.lcd);
    cr_assert_eq(status, LCD_OK, "%s: %s", rig.panel.name, lcd_status_text(status));
    return rig_glass();
}

const char *rig_traffic(void)
{
    static char text[8192];
    size_t length = 0;
    rig_settled();
    if (rig.panel.bus == BUS_PARALLEL && rig.facts.bus_width == 4)
        sniffer_join_nibbles(&rig.sniffer);
    cr_assert_lt(rig.sniffer.count, sizeof text / 4);
    for (const struct write *write = rig.sniffer.writes; length < 4 * rig.sniffer.count; write++)
        length += (size_t)sprintf(text + length, " %c%02x", write->data ? 'd' : 'c', write->value);
    sniffer_forget(&rig.sniffer);
    return length ? text_of("%s", text + 1) : "";
}

void rig_expect_no_findings(void)
{
    rig_expect_no_findings_but("");
}

void rig_expect_no_findings_but(const char *rule)
{
    cr_expect_not(lcd_io_read(LCDC_REG_EVENTS) & LCDC_EVENT_OVERFLOW);
    cr_expect_lt(rig.longest_job, LCDC_QUEUE_DEPTH / 2, "%s: a job of %u commands, and its STOP, may not fit",
                 rig.panel.name, rig.longest_job);
    const struct result *result = checker_result(rig.attached.checker, rig_now());
    for (size_t i = 0; i < result->finding_count; i++)
        cr_expect_str_eq(result->findings[i].rule, rule, "%s: %s at %s: %s", rig.panel.name,
                         result->findings[i].rule, format_moment(result->findings[i].time).text,
                         result->findings[i].message);
}

void rig_expect_text(const char *seen, const char *wanted, int line)
{
    cr_expect_str_eq(seen, wanted, "line %d, %s: \"%s\" is not \"%s\"", line, rig.panel.name, seen, wanted);
}
