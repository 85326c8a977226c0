/* hello: a greeting, and the panel's name. The library keeps them on the glass after main() returns. */

#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"

static char capital(char letter)
{
    return letter >= 'a' && letter <= 'z' ? (char)(letter - 'a' + 'A') : letter;
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    lcd_print(lcd, "Hello, iCE40!");
    if (lcd_move(lcd, 0, 1) == LCD_OK)
        for (const char *letter = board_panel.name; *letter; letter++)
            lcd_print_byte(lcd, capital(*letter));

    enum lcd_status status = lcd_wait(lcd);
    if (status != LCD_OK)
        puts(lcd_status_text(status));
    return 0;
}
