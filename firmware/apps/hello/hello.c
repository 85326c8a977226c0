/* hello: a greeting, and the panel's name. The library keeps them on the glass after main() returns. */

#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/widgets.h"

enum { MOST_COLUMNS = 40 };

static char capital(char letter)
{
    return letter >= 'a' && letter <= 'z' ? (char)(letter - 'a' + 'A') : letter;
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    char name[MOST_COLUMNS + 1] = "";
    for (int i = 0; i < MOST_COLUMNS && board_panel.name[i]; i++)
        name[i] = capital(board_panel.name[i]);

    /* Labels are cut at the edge, where printing would wrap over the other row. */
    lcd_label(lcd, 0, 0, lcd_columns(lcd), "Hello, iCE40!");
    lcd_label(lcd, 0, 1, lcd_columns(lcd), name);

    enum lcd_status status = lcd_wait(lcd);
    if (status != LCD_OK)
        puts(lcd_status_text(status));
    return 0;
}
