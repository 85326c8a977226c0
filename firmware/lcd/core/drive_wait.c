#include "lcd/core/drive_wait.h"

#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

uint32_t lcd_drive_wait_ns(const struct lcd *lcd)
{
    return lcd_larger(lcd->panel->waits.drive, lcd->chip->cautious_drive_ms * (uint32_t)LCD_NS_PER_MS);
}

void lcd_note_voltage(struct lcd *lcd, bool voltage_on, uint8_t blank)
{
    if (voltage_on && !lcd->have.voltage_on) {
        if (lcd->have.display)
            lcd_send_register(lcd, &lcd->have.display, blank);
        lcd->have.settling = true;
    }
    lcd->have.voltage_on = voltage_on;
}

void lcd_await_voltage(struct lcd *lcd)
{
    if (lcd->have.settling)
        lcd_send_wait_ns(lcd, lcd_drive_wait_ns(lcd));
    lcd->have.settling = false;
}
