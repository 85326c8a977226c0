/* backpack.h: what the ports through an I2C expander share. Each byte on the bus sets all of an HD44780's
 * pins, so a pulse on E takes two, and a character four. */
#ifndef LCD_PORTS_BACKPACK_H
#define LCD_PORTS_BACKPACK_H
#include "lcd/ports/i2c.h"

struct lcd_expander {
    uint16_t delay_ns; /* the most that its pins may lag a byte */

    /* A chip with registers. Each function gives the number of commands that it has queued. */
    uint8_t latch;                        /* where a transfer's bytes go; 0 if it names no register */
    int (*hold_pointer)(struct lcd *lcd); /* makes all of them go there */
    int (*drive_pins)(struct lcd *lcd);   /* once the latch holds their levels */
};

enum { LCD_SECOND_BANK = 0x10 }; /* from a register of an expander's first port to that of its second */

/* The members that are the same in each such port's table. A skip costs an address, and two changes of RS. */
#define LCD_ON_BACKPACK                                                                                      \
    LCD_ON_I2C, .max_gap = 1, .settings = SETTING_BIT(LCD_I2C_KHZ) | SETTING_BIT(LCD_BACKLIGHT),             \
        .configure = lcd_backpack_configure, .set_pace = lcd_backpack_set_pace,                              \
        .instruction = lcd_backpack_instruction, .data = lcd_backpack_data, .wait = lcd_backpack_wait,       \
        .strobe = lcd_backpack_strobe, .end_transfer = lcd_i2c_end_transfer

bool lcd_backpack_open(struct lcd *lcd, const struct lcd_expander *expander);
void lcd_backpack_configure(struct lcd *lcd);
void lcd_backpack_set_pace(struct lcd *lcd, uint32_t clocks);
void lcd_backpack_instruction(struct lcd *lcd, uint8_t instruction);
void lcd_backpack_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count);
void lcd_backpack_wait(struct lcd *lcd, uint32_t clocks);
void lcd_backpack_strobe(struct lcd *lcd, uint8_t byte, uint32_t clocks);

/* All ones if the backlight's pins are to be high, and otherwise 0. */
static inline uint8_t lcd_light_level(const struct lcd *lcd)
{
    return lcd->want.settings[LCD_BACKLIGHT] != lcd->panel->backpack->lit_when_low ? UINT8_MAX : 0;
}
#endif
