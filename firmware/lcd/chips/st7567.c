/* The ST7567, as the ST7567S has it on I2C. Its booster is left at four times the supply. */
#include "lcd/chips/page_chip.h"
#include "lcd/chips/voltages.h"
#include "lcd/core/port.h"

enum {
    RATIO = 0x20,
    POWER = 0x28,
    POWER_BOOSTER = 0x04,
    POWER_REGULATOR = 0x02,
    POWER_FOLLOWER = 0x01,
    BIAS_NINTH = 0xa2,
    BIAS_SEVENTH = 0xa3,
    SOFT_RESET = 0xe2,
    BOOSTER_LEVEL = 0xf8, /* and a byte */
    FOUR_TIMES = 0,
};

enum { SENT_BIAS = SENT_OWN, SENT_RATIO, SENT_START_LINE };
enum { RAM_COLUMNS = 132, RAM_PAGES = 9, SCANNED_ROWS = 64 };

_Static_assert((int)SENT_START_LINE < LCD_CHIP_REGISTERS, "each needs its place");

/* The voltage is set before it is switched on. */
static void send_registers(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    uint8_t *sent = lcd->have.registers;
    if (lcd_is_starting(lcd))
        lcd_send_instruction(lcd, SOFT_RESET);
    lcd_send_register(lcd, &sent[SENT_BIAS], settings[LCD_BIAS] == 7 ? BIAS_SEVENTH : BIAS_NINTH);
    lcd_send_register(lcd, &sent[SENT_RATIO], (uint8_t)(RATIO | settings[LCD_FOLLOWER_RATIO]));
    lcd_set_pair(lcd, SENT_CONTRAST, CONTRAST, (uint8_t)settings[LCD_CONTRAST]);
    if (lcd_registers_are_stale(lcd)) {
        lcd_send_pair(lcd, BOOSTER_LEVEL, FOUR_TIMES);
        lcd_send_instruction(lcd, POWER | POWER_REGULATOR | POWER_FOLLOWER |
                                      (lcd->panel->outside_voltage ? 0 : POWER_BOOSTER));
    }
    /* Mirroring would move a picture of fewer rows off its glass. */
    lcd_send_register(lcd, &sent[SENT_START_LINE],
                      START_LINE | (settings[LCD_MIRROR_Y] ? lcd->panel->rows % SCANNED_ROWS : 0));
}

const struct lcd_chip lcd_st7567 = {
    LCD_PAGE_CHIP,
    .usual_port = &lcd_i2c_port,
    .settings = PAGE_CHIP_SETTINGS | SETTING_BIT(LCD_BIAS),
    .max_contrast = 63,
    .max_bias = 9,
    .missing_biases = (uint16_t)~(1u << 7 | 1u << 9),
    .voltage = &lcd_regulator_voltage,
    .cautious_reset_ms = 1,
    .cautious_drive_ms = 100,
    .ram_columns = RAM_COLUMNS,
    .ram_pages = RAM_PAGES,
    .extra_gap = IN_PAGE_EXTRA_GAP,
    .send_registers = send_registers,
    .send_run = lcd_send_run_in_page,
};
