/* graphic.h: what the graphic controllers share: a RAM in pages, and a cursor that we draw. */
#ifndef LCD_CHIPS_GRAPHIC_H
#define LCD_CHIPS_GRAPHIC_H
#include "lcd/chips/changed_runs.h"
#include "lcd/core/chip.h"
#include "lcd/core/dots.h"

enum { UNKNOWN = -1 }; /* a page or a column */

/* The members that are the same in each such chip's table. Upkeep takes two pages at a time. */
#define LCD_GRAPHIC_CHIP                                                                                     \
    .start_jobs = JOB_REGISTERS | JOB_CLEAR | JOB_VIEW, .upkeep_jobs = {0x03, 0x0c, 0x30, 0xc0},             \
    .draw_code = lcd_draw_code, .draw_rows = lcd_draw_rows, .redraw_glyph = lcd_redraw_glyph,                \
    .scroll = lcd_scroll_dots, .tick = lcd_blink_tick

/* The RAM column of the picture's left edge. */
uint8_t lcd_first_column(const struct lcd *lcd);

/* With the cursor, and in the bus's bit order. */
uint8_t lcd_byte_to_send(const struct lcd *lcd, int x, int page);
struct lcd_runs lcd_page_runs(const struct lcd *lcd, int page, uint8_t spare[LCD_PAGE_BYTES]);

/* JOB_PAGES: the first page that is pending. If the glass lacks it, this drops its job and gives UNKNOWN. */
int lcd_pending_page(struct lcd *lcd);
void lcd_send_page(struct lcd *lcd, int page);

void lcd_wipe_page(struct lcd *lcd);  /* JOB_CLEAR */
void lcd_send_blink(struct lcd *lcd); /* JOB_BLINK */
void lcd_blink_tick(struct lcd *lcd);
#endif
