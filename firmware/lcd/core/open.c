/* Opening and closing a display. */
#include <string.h>

#include "lcd/core/clocks.h"
#include "lcd/core/geometry.h"
#include "lcd/core/service.h"
#include "lcd/core/settings.h"
#include "lcd/core/start.h"
#include "lcd/core/upkeep.h"

enum { WAIT_BOUND_MS = 2000, BLINK_MS = 380, MIN_CLOCK_HZ = 4000000 };

static bool fits(const struct lcd_panel *panel)
{
    if (!panel->columns || !panel->rows || panel->glyph_slots > LCD_MAX_GLYPHS)
        return false;
    if (panel->graphic)
        return panel->frame && panel->columns >= LCD_CELL_WIDTH && panel->columns <= LCD_RAM_COLUMNS &&
               panel->columns + panel->column_offset <= panel->chip->ram_columns &&
               panel->rows <= LCD_MAX_PAGES * LCD_CELL_HEIGHT && panel->rows % LCD_CELL_HEIGHT == 0;
    return panel->rows <= 4 &&
           panel->columns * ((panel->rows + 1) & ~1) <= LCD_DDRAM_CELLS * (panel->rows > 1 ? 1 : 2);
}

enum lcd_status lcd_open(struct lcd *lcd, struct lcd_host *host, const struct lcd_panel *panel)
{
    const struct lcd_port *port = lcd_port_of(panel);
    if (!port)
        return LCD_UNSUPPORTED;
    if (host->displays[port->queue] || host->displays[!port->queue] == lcd)
        return LCD_IN_USE;
    if (!fits(panel) || host->clock_hz < MIN_CLOCK_HZ)
        return LCD_OUT_OF_RANGE;

    memset(lcd, 0, sizeof *lcd);
    lcd->panel = panel;
    lcd->chip = panel->chip;
    lcd->send = panel->chip->send;
    lcd->port = port;
    lcd->host = host;
    lcd->frame = panel->frame;
    if (panel->graphic)
        memset(lcd->frame, 0, sizeof *lcd->frame);
    bool has_voltage = lcd_default_settings(lcd);
    lcd_lay_out(lcd);
    lcd_clear(lcd);
    if (!has_voltage || !lcd_open_port(lcd))
        return LCD_OUT_OF_RANGE;
    lcd->wait_ticks = (uint16_t)lcd_ticks(host->clock_hz, WAIT_BOUND_MS * LCD_NS_PER_MS);
    lcd->blink_ticks = (uint16_t)lcd_ticks(host->clock_hz, BLINK_MS * LCD_NS_PER_MS);
    lcd_upkeep_plan(lcd);

    lcd->changed = 0;
    lcd->link.status = LCD_STARTING;
    lcd->then = lcd_start;
    lcd_io_write(lcd->bus.events, lcd->bus.errors);
    atomic_signal_fence(memory_order_release);
    host->displays[port->queue] = lcd;
    lcd_write_control_register(host);
    lcd_call_service(lcd);
    return LCD_OK;
}

void lcd_close(struct lcd *lcd)
{
    if (lcd_wait(lcd) != LCD_CLOSED)
        lcd->host->displays[lcd->port->queue] = NULL;
}

const struct lcd_panel *lcd_panel_of(const struct lcd *lcd)
{
    return lcd->panel;
}
