/* Changes one cell. The LED is lit from before the call until the wait for the glass returns. */
#include "board/board_lcd.h"
#include "soc.h"

int main(void)
{
    struct lcd *lcd = board_lcd();
    lcd_wait(lcd);
    leds_set(1);
    lcd_set_cell(lcd, 5, 1, 'H');
    lcd_wait(lcd);
    leds_set(0);
    return 0;
}
