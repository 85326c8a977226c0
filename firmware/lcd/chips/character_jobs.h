/* character_jobs.h: between character_cells.c, which is built for speed, and character.c, which is built for
 * size. */
#ifndef LCD_CHIPS_CHARACTER_JOBS_H
#define LCD_CHIPS_CHARACTER_JOBS_H
#include "lcd/chips/character.h"
#include "lcd/core/port.h"

enum { RIGHTWARD = ENTRY_MODE | ENTRY_INCREMENT };

static inline unsigned cell_count(const struct lcd *lcd)
{
    return lcd->have.layout == LCD_DOUBLE_HEIGHT ? LCD_LINE_CELLS : LCD_DDRAM_CELLS;
}

static inline int cells_per_line(const struct lcd *lcd)
{
    return lcd_has_two_lines(lcd->panel, lcd->have.layout) ? LCD_LINE_CELLS : (int)cell_count(lcd);
}

static inline uint8_t wanted_entry(const struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    return ENTRY_MODE | (settings[LCD_LEFTWARD] ? 0 : ENTRY_INCREMENT) |
           (settings[LCD_AUTOSHIFT] && !settings[LCD_UPKEEP] ? ENTRY_SHIFT : 0);
}

static inline void point_at(struct lcd *lcd, unsigned index)
{
    if (lcd->have.address != (int)index)
        lcd_send_instruction(lcd, lcd_cell_address(lcd, lcd->have.layout, index));
}

void lcd_send_other_job(struct lcd *lcd); /* the most urgent, but for the cells */
#endif
