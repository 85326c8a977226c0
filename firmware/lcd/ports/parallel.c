/* The controller's parallel port: its strobe, and how bytes are spaced on it. */
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

static void set_pace(struct lcd *lcd, uint32_t clocks)
{
    unsigned op = LCDC_PAR_WRITE | lcd->bus.width_flag;
    lcd->bus.pace = clocks;
    lcd->bus.data = LCD_COMMAND(op | LCDC_PAR_FLAG_RS, clocks);
    lcd->bus.instruction = LCD_COMMAND(op, clocks);
}

static bool open_port(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    uint32_t hz = lcd->host->clock_hz;
    struct lcd_parallel_counts counts;

    lcd->bus.width_flag = panel->bus_width == 4 ? LCDC_PAR_FLAG_NIBBLES : 0;
    lcd->bus.wake_1 = lcd_clocks(hz, panel->waits.wake_1);
    lcd->bus.wake_2 = lcd_clocks(hz, panel->waits.wake_2);
    lcd->bus.poll_wait = lcd_clocks(hz, panel->parallel.poll_wait);
    if (!lcd_parallel_counts(&panel->parallel, panel->reads, hz, &counts))
        return false;
    lcd->bus.strobe = LCD_BYTES(counts.setup, counts.pulse, counts.hold, counts.cycle);
    return panel->bus_width == 4 || panel->bus_width == 8;
}

static void set_clock(struct lcd *lcd)
{
    lcd_io_write(lcd->host->base + LCDC_REG_PAR_TIMING, lcd->bus.strobe);
    set_pace(lcd, lcd->bus.pace);
}

const struct lcd_port lcd_parallel_port = {
    .queue = LCDC_REG_PAR_COMMAND,
    .idle = LCDC_EVENT_PAR_IDLE,
    .room = LCDC_EVENT_PAR_ROOM,
    .errors = LCDC_EVENT_PAR_TIMEOUT,
    .open = open_port,
    .set_clock = set_clock,
    .set_pace = set_pace,
    .start = lcd_start_parallel,
};
