/* A small app to copy: make sim APP=docs/examples/counter PANEL=bo1602d ARGS='--run 3s' */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"
#include "soc.h"

int main(void)
{
    struct lcd *lcd = board_lcd();
    printf("Panel: %s\n", lcd_status_text(lcd_wait(lcd))); /* printf goes to the UART */

    for (int count = 0;; count++) {
        lcd_home(lcd);
        fprintf(lcd_file(lcd), "Count: %d", count);
        lcd_hbar(lcd, 0, 1, lcd_columns(lcd), count % 10, 9);
        sleep_ms(500); /* the library sends what changed meanwhile */
    }
}
