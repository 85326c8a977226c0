/* The controller's I2C port: its clock, and how bytes are spaced on it. */
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

enum { CLOCKS_PER_BYTE = 9 };

static uint32_t less(uint32_t from, uint32_t amount)
{
    return from > amount ? from - amount : 0;
}

/* The chip executes a byte while the next is clocked in, and the wait overlaps that one's first low phase.
 * After an instruction there is a control byte as well. */
static void set_pace(struct lcd *lcd, uint32_t clocks)
{
    struct lcd_bus *bus = &lcd->bus;
    uint32_t wait = less(clocks + bus->low_clocks, bus->byte_clocks);
    bus->pace = clocks;
    bus->data = LCD_COMMAND(LCDC_I2C_WRITE, wait);
    bus->instruction = LCD_COMMAND(LCDC_I2C_WRITE, less(wait, bus->byte_clocks));
}

static bool find_counts(const struct lcd *lcd, struct lcd_i2c_counts *counts)
{
    return lcd_i2c_counts(&lcd->panel->i2c, lcd->host->clock_hz, lcd->want.settings[LCD_I2C_KHZ] * 1000u,
                          counts);
}

static bool open_port(struct lcd *lcd)
{
    struct lcd_i2c_counts counts;
    return find_counts(lcd, &counts);
}

static void set_clock(struct lcd *lcd)
{
    struct lcd_i2c_counts counts;
    find_counts(lcd, &counts);
    lcd_io_write(lcd->host->base + LCDC_REG_I2C_CLOCK, LCD_BYTES(counts.low, counts.high, counts.hold, 0));
    lcd_io_write(lcd->host->base + LCDC_REG_I2C_FRAMING,
                 LCD_BYTES(counts.start_hold, counts.start_setup, counts.stop_setup, counts.bus_free));
    lcd->bus.low_clocks = counts.low;
    lcd->bus.byte_clocks = CLOCKS_PER_BYTE * (counts.low + counts.high + 1);
    set_pace(lcd, lcd->bus.pace);
}

const struct lcd_port lcd_i2c_port = {
    .i2c = true,
    .queue = LCDC_REG_I2C_COMMAND,
    .idle = LCDC_EVENT_I2C_IDLE,
    .room = LCDC_EVENT_I2C_ROOM,
    .errors = LCDC_EVENT_I2C_NACK | LCDC_EVENT_I2C_SCL_STUCK | LCDC_EVENT_I2C_SDA_STUCK,
    .open = open_port,
    .set_clock = set_clock,
    .set_pace = set_pace,
    .start = lcd_start_i2c,
};
