/* A BO1602D on the I2C port and a BC2004B on the parallel one, at once. The simulator shows one of them:
 * make sim APP=docs/examples/two-panels PANEL=bo1602d ARGS='--run 2s', or PANEL=bc2004b. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"
#include "soc.h"

static struct lcd small, large;

int main(void)
{
    lcd_open(&small, board_lcd_host(), &panel_bo1602d);
    lcd_open(&large, board_lcd_host(), &panel_bc2004b);
    lcd_print(&small, "On I2C");
    lcd_print(&large, "On the parallel bus");

    for (int seconds = 0;; seconds++) {
        lcd_move(&small, 0, 1);
        fprintf(lcd_file(&small), "%d s", seconds);
        lcd_move(&large, 0, 1);
        fprintf(lcd_file(&large), "%d s", seconds);
        lcd_label(&large, 0, 3, lcd_columns(&large),
                  lcd_link(&small).status == LCD_OK ? "I2C panel: up" : "I2C panel: down");
        sleep_ms(1000);
    }
}
