#include "lcd/core/port.h"

#include "lcd/core/clocks.h"

/* I2C control bytes. After the first two comes one byte, and then another control byte. */
enum { ONE_INSTRUCTION = 0x80, ONE_DATA_BYTE = 0xc0, DATA_UNTIL_STOP = 0x40 };

_Static_assert(LCDC_I2C_WAIT == LCDC_PAR_WAIT, "lcd_bus_wait() serves both ports");

bool lcd_bus_open(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    const struct lcd_port *port = lcd->chip->port;
    struct lcd_bus *bus = &lcd->bus;

    bus->i2c = port->i2c;
    bus->events = lcd->host->base + LCDC_REG_EVENTS;
    bus->queue = lcd->host->base + port->queue;
    bus->idle = port->idle;
    bus->room = port->room;
    bus->errors = port->errors;
    bus->rated_pace = lcd_with_margin(panel, lcd_clocks(lcd->host->clock_hz, panel->waits.instruction));
    bus->rated_clear = lcd_with_margin(panel, lcd_clocks(lcd->host->clock_hz, panel->waits.clear));
    return port->open(lcd);
}

__attribute__((always_inline)) static inline void send_control(struct lcd *lcd, uint8_t control)
{
    if (!lcd->bus.open)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_START, 0) | (uint32_t)lcd->bus.address << 1);
    lcd->bus.open = true;
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WRITE, 0) | control);
}

void lcd_bus_instruction(struct lcd *lcd, uint8_t instruction)
{
    if (lcd->bus.i2c)
        send_control(lcd, ONE_INSTRUCTION);
    lcd_bus_push(lcd, lcd->bus.instruction | instruction);
}

void lcd_bus_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    uintptr_t queue = lcd->bus.queue;
    uint32_t command = lcd->bus.data;
    const uint8_t *end = bytes + count;

    if (lcd->bus.i2c) {
        send_control(lcd, count == 1 ? ONE_DATA_BYTE : DATA_UNTIL_STOP);
        if (count == 1)
            command = lcd->bus.instruction;
    }
    /* Four at a time, as a taken branch costs this CPU as much as the rest of a byte. */
    for (const uint8_t *fours_end = end - count % 4; bytes != fours_end; bytes += 4, copy += 4) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++)
            lcd_io_write(queue, command | (copy[i] = bytes[i]));
    }
    while (bytes != end)
        lcd_io_write(queue, command | (*copy++ = *bytes++));
    if (count > 1)
        lcd_bus_end(lcd);
}

void lcd_bus_end(struct lcd *lcd)
{
    if (lcd->bus.open)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_STOP, 0));
    lcd->bus.open = false;
}

void lcd_bus_register(struct lcd *lcd, uint8_t *sent, uint8_t instruction)
{
    if (*sent != instruction)
        lcd_bus_instruction(lcd, instruction);
    *sent = instruction;
}

void lcd_bus_wait(struct lcd *lcd, uint32_t clocks)
{
    lcd_bus_end(lcd);
    for (; clocks > LCD_MAX_WAIT; clocks -= LCD_MAX_WAIT)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, LCD_MAX_WAIT));
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, clocks));
}

void lcd_bus_wait_ns(struct lcd *lcd, uint32_t ns)
{
    lcd_bus_wait(lcd, lcd_clocks(lcd->host->clock_hz, ns));
}
