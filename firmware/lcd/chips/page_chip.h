/* page_chip.h: the instructions that the SSD1306, the SH1106 and the ST7567 share. */
#ifndef LCD_CHIPS_PAGE_CHIP_H
#define LCD_CHIPS_PAGE_CHIP_H
#include "lcd/chips/graphic.h"

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    START_LINE = 0x40,
    CONTRAST = 0x81, /* and a byte */
    SEGMENT_ORDER = 0xa0,
    ALL_DOTS = 0xa4,
    INVERT = 0xa6,
    DISPLAY_OFF = 0xae,
    DISPLAY_ON = 0xaf,
    SET_PAGE = 0xb0,
    SCAN_ORDER = 0xc0,
    SCAN_BACKWARDS = 0x08,
    NO_OPERATION = 0xe3,
};

/* Places in have.registers. A chip's own follow. */
enum { SENT_SEGMENT_ORDER, SENT_SCAN_ORDER, SENT_INVERT, SENT_ALL_DOTS, SENT_CONTRAST, SENT_OWN };

#define PAGE_CHIP_SETTINGS                                                                                   \
    (SETTING_BIT(LCD_CONTRAST) | SETTING_BIT(LCD_INVERT) | SETTING_BIT(LCD_ALL_DOTS) |                       \
     SETTING_BIT(LCD_MIRROR_X) | SETTING_BIT(LCD_MIRROR_Y) | SETTING_BIT(LCD_POWER_DOWN) |                   \
     SETTING_BIT(LCD_COLUMN_OFFSET))

/* The members that are the same in each such chip's table. */
#define LCD_PAGE_CHIP LCD_GRAPHIC_CHIP, .send = lcd_send_page_chip_job

/* In a chip's send_registers(): whether it must send all, and not only what has changed. */
static inline bool lcd_registers_are_stale(const struct lcd *lcd)
{
    return !lcd->have.function;
}

/* And whether this is the first time since the start. The display is then off. */
static inline bool lcd_is_starting(const struct lcd *lcd)
{
    return lcd_registers_are_stale(lcd) && !lcd->have.wiped;
}

void lcd_send_pair(struct lcd *lcd, uint8_t instruction, uint8_t argument);

/* Sends the pair unless have.registers[which] says that the chip has that argument. */
void lcd_set_pair(struct lcd *lcd, unsigned which, uint8_t instruction, uint8_t argument);

/* A send_run() for a chip whose page moves only when it is told to. */
void lcd_send_run_in_page(struct lcd *lcd, int column, int page, const uint8_t *bytes, uint8_t *copy,
                          size_t count);

/* A chip's extra_gap must be such that a skip never takes more commands than the bytes that it skips. */
enum { IN_PAGE_EXTRA_GAP = 3 };

void lcd_send_page_chip_job(struct lcd *lcd);
#endif
