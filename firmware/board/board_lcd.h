/* board_lcd.h: the display library on this board. */
#ifndef BOARD_LCD_H
#define BOARD_LCD_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The panel that the firmware was built for, and the built-in ones. A parallel one has the build's wiring. */
extern const struct lcd_panel board_panel;
extern const struct lcd_panel panel_bo2002a, panel_bo2002b, panel_bo1602d, panel_bo9864b, panel_bc2004b,
    panel_hd44780, panel_st7032, panel_st7036, panel_aip31068, panel_ssd1306, panel_sh1106, panel_st7567;

/* The display that is open on board_panel's port. If there is none, this opens one, which starts blank. Never
 * NULL, even with no panel plugged in. */
struct lcd *board_lcd(void);

/* Ends a frame as lcd_flush() does, and then sleeps until the next is due. With two displays, pace only one.
 */
enum lcd_status board_lcd_pace(struct lcd *lcd, int frames_per_second);

/* The board's controller, with its interrupt attached, for lcd_open(). */
struct lcd_host *board_lcd_host(void);

#ifdef __cplusplus
}
#endif
#endif
