/* bench: changes every cell or byte, for ever, as fast as the library goes. */
#include "board/board_lcd.h"
#include "soc.h"

enum { FILLING_LED = 1 << 1, MISSING_PANEL_PAUSE_MS = 20 };

/* The green LED is lit while the copy is filled, so that a measurement can leave that time out. */
static void show(struct lcd *lcd, uint8_t code, uint8_t byte)
{
    leds_set(FILLING_LED);
    if (board_panel.graphic)
        lcd_fill_bytes(lcd, byte);
    else
        lcd_fill(lcd, code);
    leds_set(0);
    if (lcd_flush(lcd) != LCD_OK)
        sleep_ms(MISSING_PANEL_PAUSE_MS);
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    for (;;) {
        show(lcd, 'A', 0x55);
        show(lcd, 'B', 0xaa);
    }
}
