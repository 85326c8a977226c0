/* For tests/system/live: shows what is typed, with a blinking cursor, and answers each button on the UART. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "soc.h"

int main(void)
{
    struct lcd *lcd = board_lcd();
    lcd_set(lcd, LCD_BLINK, 1);
    lcd_set(lcd, LCD_ICONS, 1);
    lcd_set_icons(lcd, 0, 0x1f);
    lcd_put(lcd, 'H');
    lcd_put(lcd, ':');
    lcd_wait(lcd);
    puts("ready \033[2J\xff");
    for (;;) {
        int byte = uart_read(20);
        if (byte >= 0)
            lcd_put(lcd, (uint8_t)byte);
        uint32_t pressed = buttons_pressed();
        if (pressed) {
            leds_set(pressed);
            printf("buttons %u\n", (unsigned)pressed);
        }
    }
}
