/* character.h: the instructions that the character controllers share with the HD44780. */
#ifndef LCD_CHIPS_CHARACTER_H
#define LCD_CHIPS_CHARACTER_H
#include "lcd/core/chip.h"

enum {
    CLEAR = 0x01,
    HOME = 0x02,
    ENTRY_MODE = 0x04,
    ENTRY_INCREMENT = 0x02,
    ENTRY_SHIFT = 0x01,
    DISPLAY_CONTROL = 0x08,
    DISPLAY_ON = 0x04,
    DISPLAY_CURSOR = 0x02,
    DISPLAY_BLINK = 0x01,
    MOVE = 0x10,
    MOVE_DISPLAY = 0x08,
    MOVE_RIGHT = 0x04,
    FUNCTION_SET = 0x20,
    FUNCTION_8_BITS = 0x10,
    FUNCTION_2_LINES = 0x08,
    SET_CGRAM_ADDRESS = 0x40,
    SET_DDRAM_ADDRESS = 0x80,
};

enum { SECOND_LINE_ADDRESS = 0x40, UNKNOWN_ADDRESS = -8 };

#define CHARACTER_SETTINGS   (SETTING_BIT(LCD_AUTOSHIFT) | SETTING_BIT(LCD_LAYOUT))
#define CHARACTER_START_JOBS (JOB_REGISTERS | JOB_CLEAR | JOB_GLYPHS | JOB_VIEW)

/* The members that are the same in the table of each chip with just these instructions. */
#define PLAIN_CHARACTER_CHIP                                                                                 \
    .settings = CHARACTER_SETTINGS, .max_layout = LCD_ONE_LINE, .start_jobs = CHARACTER_START_JOBS,          \
    .upkeep_jobs = {JOB_HOME, JOB_GLYPHS, JOB_CELLS}

static inline bool lcd_has_two_lines(const struct lcd_panel *panel, unsigned layout)
{
    return layout == LCD_NORMAL && (panel->rows > 1 || panel->split_row);
}

/* The instruction that points at a cell. */
uint8_t lcd_cell_address(const struct lcd *lcd, unsigned layout, unsigned index);

/* Makes the address counter count up, and leaves the display still. */
void lcd_enter_rightward(struct lcd *lcd);

void lcd_send_slow(struct lcd *lcd, uint8_t instruction); /* Home or Clear, and its wait */
void lcd_send_character_job(struct lcd *lcd);
#endif
