#include "lcd/scan.h"

#include "lcd/ports/i2c.h"

/* Gives the errors. The controller bounds every command, and a read takes it at least a clock. */
static uint32_t finish(const struct lcd *lcd)
{
    uint32_t events = 0;
    for (uint32_t reads = lcd->host->clock_hz; reads && !(events & lcd->bus.idle); reads--)
        events = lcd_io_read(lcd->bus.events);
    lcd_io_write(lcd->bus.events, events & lcd->bus.errors);
    return events & lcd->bus.idle ? events & lcd->bus.errors : LCDC_EVENT_I2C_SCL_STUCK;
}

enum lcd_status lcd_scan(struct lcd_host *host, const struct lcd_panel *panel, struct lcd_scan *scan)
{
    /* A display that the service never sees. */
    struct lcd lcd = {.panel = panel, .chip = panel->chip, .port = lcd_port_of(panel), .host = host};
    *scan = (struct lcd_scan){0};
    if (!lcd.port || lcd.port->queue != LCD_I2C_QUEUE)
        return LCD_UNSUPPORTED;
    if (host->displays[LCD_I2C_QUEUE])
        return LCD_IN_USE;
    lcd.want.settings[LCD_I2C_KHZ] = (uint16_t)(panel->i2c.max_hz / 1000);
    if (!lcd_open_port(&lcd))
        return LCD_OUT_OF_RANGE;

    finish(&lcd);
    lcd_i2c_set_clock(&lcd);
    lcd_i2c_pulse_reset(&lcd);
    finish(&lcd);
    uint32_t lines = lcd_io_read(host->base + LCDC_REG_I2C_STATUS);
    scan->scl_low = !(lines & LCDC_STATUS_SCL);
    scan->sda_low = !(lines & LCDC_STATUS_SDA);
    for (lcd.bus.address = LCD_SCAN_FIRST; lcd.bus.address <= LCD_SCAN_LAST; lcd.bus.address++) {
        if (scan->scl_low || scan->sda_low)
            break;
        lcd_i2c_probe(&lcd);
        uint32_t errors = finish(&lcd);
        if (!errors)
            scan->addresses[scan->count++] = lcd.bus.address;
        scan->scl_low = errors & LCDC_EVENT_I2C_SCL_STUCK;
        scan->sda_low = errors & LCDC_EVENT_I2C_SDA_STUCK;
    }
    return scan->scl_low   ? LCD_SCL_STUCK
           : scan->sda_low ? LCD_SDA_STUCK
           : scan->count   ? LCD_OK
                           : LCD_NO_ANSWER;
}
