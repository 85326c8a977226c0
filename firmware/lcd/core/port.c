#include "lcd/core/port.h"

#include "lcd/core/clocks.h"

_Static_assert(LCDC_I2C_WAIT == LCDC_PAR_WAIT, "lcd_queue_wait() serves both queues");

bool lcd_open_port(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    const struct lcd_port *port = lcd->port;
    struct lcd_bus *bus = &lcd->bus;

    bus->events = lcd->host->base + LCDC_REG_EVENTS;
    bus->queue = lcd->host->base + port->queue_register;
    bus->idle = port->idle;
    bus->room = port->room;
    bus->errors = port->errors;
    bus->rated_pace = lcd_with_margin(panel, lcd_clocks(lcd->host->clock_hz, panel->waits.instruction));
    bus->rated_clear = lcd_with_margin(panel, lcd_clocks(lcd->host->clock_hz, panel->waits.clear));
    return port->open(lcd);
}

void lcd_send_register(struct lcd *lcd, uint8_t *sent, uint8_t instruction)
{
    if (*sent != instruction)
        lcd_send_instruction(lcd, instruction);
    *sent = instruction;
}

void lcd_send_wait_ns(struct lcd *lcd, uint32_t ns)
{
    lcd_send_wait(lcd, lcd_clocks(lcd->host->clock_hz, ns));
}

void lcd_queue_wait(struct lcd *lcd, uint32_t clocks)
{
    for (; clocks > LCD_MAX_WAIT; clocks -= LCD_MAX_WAIT)
        lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, LCD_MAX_WAIT));
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, clocks));
}
