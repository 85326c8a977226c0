/* The ST7032i and the ST7036i: their extra instruction tables. Between jobs the chip is in table 0. */
#include "lcd/chips/changed_runs.h"
#include "lcd/chips/character.h"
#include "lcd/chips/voltages.h"
#include "lcd/core/clocks.h"
#include "lcd/core/drive_wait.h"
#include "lcd/core/port.h"

enum {
    FUNCTION_DOUBLE_HEIGHT = 0x04,
    /* Table 1 */
    BIAS = 0x10,
    BIAS_QUARTER = 0x08,
    SET_ICON_ADDRESS = 0x40,
    POWER = 0x50,
    POWER_ICONS = 0x08,
    POWER_BOOSTER = 0x04,
    FOLLOWER = 0x60,
    FOLLOWER_ON = 0x08,
    CONTRAST = 0x70,
    /* Table 2 */
    TALL_POSITION = 0x10,
    TALL_ON_TOP = 0x08,
};

enum { SENT_BIAS, SENT_CONTRAST, SENT_POWER, SENT_FOLLOWER, SENT_TALL_POSITION };

static void select_table(struct lcd *lcd, uint8_t table)
{
    unsigned layout = lcd->have.layout;
    lcd_send_register(lcd, &lcd->have.function,
                      FUNCTION_SET | FUNCTION_8_BITS | table |
                          (lcd_has_two_lines(lcd->panel, layout) ? FUNCTION_2_LINES : 0) |
                          (layout == LCD_DOUBLE_HEIGHT ? FUNCTION_DOUBLE_HEIGHT : 0));
}

static void set_register(struct lcd *lcd, uint8_t table, unsigned which, unsigned instruction)
{
    if (lcd->have.registers[which] != instruction)
        select_table(lcd, table);
    lcd_send_register(lcd, &lcd->have.registers[which], (uint8_t)instruction);
}

/* A faster oscillator does not quicken the pace: an unseen brown-out would put it back, and the bytes that
 * repair it would then be lost. */
static uint32_t at_oscillator(const struct lcd *lcd, uint32_t clocks, unsigned oscillator)
{
    const uint16_t *frame_hz = lcd->panel->frame_hz;
    return oscillator >= LCD_RESET_OSCILLATOR
               ? clocks
               : lcd_scale(clocks, frame_hz[LCD_RESET_OSCILLATOR], frame_hz[oscillator]);
}

/* The ST7036i's bias instruction has the reset value in the place of the ST7032i's oscillator bits. */
static void send_bias(struct lcd *lcd)
{
    unsigned oscillator = lcd->want.settings[LCD_OSCILLATOR];
    uint32_t pace = at_oscillator(lcd, lcd->bus.rated_pace, oscillator);
    if (pace > lcd->bus.pace)
        lcd_set_pace(lcd, pace);
    set_register(lcd, 1, SENT_BIAS,
                 BIAS | (lcd->want.settings[LCD_BIAS] == 4 ? BIAS_QUARTER : 0) | oscillator);
    lcd_set_pace(lcd, pace);
    lcd->bus.clear = at_oscillator(lcd, lcd->bus.rated_clear, oscillator);
}

static void send_registers(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    unsigned contrast = lcd->want.follower & 0xff, ratio = lcd->want.follower >> 8;

    select_table(lcd, 0);
    lcd_note_voltage(lcd, settings[LCD_FOLLOWER], DISPLAY_CONTROL);
    send_bias(lcd);
    set_register(lcd, 1, SENT_CONTRAST, CONTRAST | (contrast & 0x0f));
    set_register(lcd, 1, SENT_POWER,
                 POWER | (settings[LCD_ICONS] ? POWER_ICONS : 0) |
                     (settings[LCD_BOOSTER] ? POWER_BOOSTER : 0) | contrast >> 4);
    set_register(lcd, 1, SENT_FOLLOWER, FOLLOWER | (settings[LCD_FOLLOWER] ? FOLLOWER_ON : 0) | ratio);
    /* Table 2 is left alone until an application asks for it. */
    if (settings[LCD_TALL_ON_TOP] || lcd->have.registers[SENT_TALL_POSITION])
        set_register(lcd, 2, SENT_TALL_POSITION,
                     TALL_POSITION | (settings[LCD_TALL_ON_TOP] ? TALL_ON_TOP : 0));
    select_table(lcd, 0);
}

static void send_icon_run(struct lcd *lcd, unsigned start, unsigned end)
{
    lcd_enter_rightward(lcd);
    select_table(lcd, 1);
    lcd_send_instruction(lcd, (uint8_t)(SET_ICON_ADDRESS | start));
    lcd_send_data(lcd, lcd->want.icons + start, lcd->have.icons + start, end - start);
    lcd->have.address = UNKNOWN_ADDRESS;
    lcd->pending |= JOB_VIEW;
}

static void send_icons(struct lcd *lcd)
{
    struct lcd_runs runs = {lcd->want.icons, lcd->have.icons, LCD_ICON_ADDRESSES, lcd->port->max_gap, 0, 0};
    if (lcd_take(lcd, JOB_ICONS) && lcd->panel->icons)
        send_icon_run(lcd, 0, LCD_ICON_ADDRESSES);
    while (lcd_next_run(&runs))
        send_icon_run(lcd, runs.start, runs.end);
    select_table(lcd, 0);
}

/* Upkeep sends the registers again before the drive wait. A chip that was still resetting at the first step
 * would otherwise be switched on with no voltage. */
#define ST703X(own_setting)                                                                                  \
    {                                                                                                        \
        .usual_port = &lcd_i2c_port,                                                                         \
        .settings = CHARACTER_SETTINGS | SETTING_BIT(LCD_CONTRAST) | SETTING_BIT(LCD_BIAS) |                 \
                    SETTING_BIT(LCD_ICONS) | SETTING_BIT(LCD_BOOSTER) | SETTING_BIT(LCD_FOLLOWER) |          \
                    SETTING_BIT(LCD_FOLLOWER_RATIO) | SETTING_BIT(own_setting),                              \
        .max_contrast = 63,                                                                                  \
        .max_bias = 5,                                                                                       \
        .max_layout = LCD_DOUBLE_HEIGHT,                                                                     \
        .voltage = &lcd_follower_voltage,                                                                    \
        .start_jobs = CHARACTER_START_JOBS | JOB_ICONS,                                                      \
        .upkeep_jobs = {JOB_HOME, JOB_GLYPHS, JOB_ICONS, JOB_REGISTERS | JOB_CELLS},                         \
        .send = lcd_send_character_job,                                                                      \
        .send_registers = send_registers,                                                                    \
        .send_slow = lcd_send_slow,                                                                          \
        .send_icons = send_icons,                                                                            \
    }

const struct lcd_chip lcd_st7032i = ST703X(LCD_OSCILLATOR);
const struct lcd_chip lcd_st7036i = ST703X(LCD_TALL_ON_TOP);
