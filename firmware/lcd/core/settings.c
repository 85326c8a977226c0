#include "lcd/core/settings.h"

#include "lcd/core/geometry.h"
#include "lcd/core/port.h"
#include "lcd/core/voltage.h"

#define COMMON_SETTINGS                                                                                      \
    (SETTING_BIT(LCD_DISPLAY) | SETTING_BIT(LCD_CURSOR) | SETTING_BIT(LCD_BLINK) |                           \
     SETTING_BIT(LCD_LEFTWARD) | SETTING_BIT(LCD_BACKLIGHT) | SETTING_BIT(LCD_UPKEEP))

enum { MIN_BIAS = 4, MAX_THREE_BITS = 7 };

/* At bias 1/5, the dots get 18 % more of V0 with a duty of 1/9 than with 1/17. */
enum { ONE_LINE_256THS = 217 };

static bool choose_voltage(struct lcd *lcd, int millivolts)
{
    struct lcd_voltage_level level;
    if (!lcd->chip->voltage->choose(lcd->panel, millivolts, &level))
        return false;
    lcd->want.settings[LCD_CONTRAST] = (uint16_t)level.contrast;
    lcd->want.settings[LCD_FOLLOWER_RATIO] = (uint16_t)level.ratio;
    return true;
}

static void set_follower(struct lcd *lcd, struct lcd_voltage_level level)
{
    lcd->want.follower = (uint16_t)(level.ratio << 8 | level.contrast);
}

static bool has_follower(const struct lcd *lcd)
{
    return lcd->chip->settings & SETTING_BIT(LCD_FOLLOWER);
}

static struct lcd_voltage_level level_of(const struct lcd *lcd)
{
    return (struct lcd_voltage_level){lcd->want.settings[LCD_CONTRAST],
                                      lcd->want.settings[LCD_FOLLOWER_RATIO]};
}

/* The settings stay as the application made them, but the chip is sent no more than leaves the headroom, and
 * less if one line has the time of two. */
static void limit_follower(struct lcd *lcd)
{
    if (!has_follower(lcd))
        return;
    struct lcd_voltage_level level = level_of(lcd);
    int millivolts = lcd_millivolts(lcd);
    if (lcd->want.settings[LCD_LAYOUT] == LCD_ONE_LINE && lcd->panel->rows > 1)
        millivolts = millivolts * ONE_LINE_256THS >> 8;
    if (millivolts != lcd->chip->voltage->millivolts(lcd->panel, level))
        lcd->chip->voltage->choose(lcd->panel, millivolts, &level);
    set_follower(lcd, level);
}

bool lcd_default_settings(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    uint16_t *settings = lcd->want.settings;

    settings[LCD_DISPLAY] = settings[LCD_BACKLIGHT] = settings[LCD_UPKEEP] = settings[LCD_FOLLOWER] = true;
    settings[LCD_I2C_KHZ] = (uint16_t)(panel->i2c.max_hz / 1000);
    settings[LCD_CONTRAST] = lcd->chip->usual_contrast;
    settings[LCD_BIAS] = panel->bias;
    settings[LCD_BOOSTER] = lcd_booster_suits(panel);
    settings[LCD_OSCILLATOR] = LCD_RESET_OSCILLATOR;
    settings[LCD_COLUMN_OFFSET] = panel->column_offset;
    if (lcd->chip->voltage && !choose_voltage(lcd, panel->lcd_mv))
        return false;
    set_follower(lcd, level_of(lcd));
    return true;
}

void lcd_write_control_register(struct lcd_host *host)
{
    uint32_t control = 0;
    for (int queue = 0; queue < LCD_QUEUES; queue++) {
        const struct lcd *lcd = host->displays[queue];
        if (lcd && lcd->want.settings[LCD_BACKLIGHT])
            control |= LCDC_CONTROL_BACKLIGHT;
        if (lcd && lcd->panel->reads && queue == LCD_PARALLEL_QUEUE)
            control |= LCDC_CONTROL_PAR_READS;
    }
    lcd_io_write(host->base + LCDC_REG_CONTROL, control);
}

int lcd_max(const struct lcd *lcd, enum lcd_setting setting)
{
    const struct lcd_panel *panel = lcd->panel;
    if ((unsigned)setting >= LCD_SETTING_COUNT ||
        !((COMMON_SETTINGS | lcd->chip->settings | lcd->port->settings) & SETTING_BIT(setting)))
        return -1;
    switch (setting) {
    case LCD_LAYOUT:
        return panel->split_row ? LCD_NORMAL : lcd->chip->max_layout;
    case LCD_I2C_KHZ:
        return (int)(panel->i2c.max_hz / 1000);
    case LCD_CONTRAST:
        return lcd->chip->max_contrast;
    case LCD_BIAS:
        return lcd->chip->max_bias;
    case LCD_ICONS:
        return panel->icons ? 1 : -1;
    case LCD_BOOSTER:
        return lcd_booster_suits(panel); /* from a higher supply it would harm the chip */
    case LCD_FOLLOWER_RATIO:
    case LCD_OSCILLATOR:
        return MAX_THREE_BITS;
    case LCD_ADDRESSING:
        return LCD_VERTICAL;
    case LCD_COLUMN_OFFSET:
        return lcd->chip->ram_columns - panel->columns;
    default:
        return 1;
    }
}

int lcd_get(const struct lcd *lcd, enum lcd_setting setting)
{
    return lcd_max(lcd, setting) < 0 ? -1 : lcd->want.settings[setting];
}

static bool is_missing(const struct lcd *lcd, enum lcd_setting setting, int value)
{
    if (setting == LCD_I2C_KHZ)
        return value < 1 || !lcd->port->takes_khz(lcd, value);
    if (setting == LCD_BIAS)
        return value < MIN_BIAS || lcd->chip->missing_biases >> value & 1;
    return value < 0;
}

enum lcd_status lcd_set(struct lcd *lcd, enum lcd_setting setting, int value)
{
    int max = lcd_max(lcd, setting);
    if (max < 0)
        return LCD_UNSUPPORTED;
    if (value > max || is_missing(lcd, setting, value))
        return LCD_OUT_OF_RANGE;
    if (lcd->want.settings[setting] == value)
        return LCD_OK;

    if (setting == LCD_LAYOUT)
        lcd_clear(lcd); /* first, so that the cursor and the shift are valid in both layouts */
    atomic_signal_fence(memory_order_release);
    lcd->want.settings[setting] = (uint16_t)value;
    if (setting == LCD_LAYOUT)
        lcd_lay_out(lcd);
    if (setting == LCD_LAYOUT || setting == LCD_CONTRAST || setting == LCD_FOLLOWER_RATIO)
        limit_follower(lcd);

    if (setting == LCD_BACKLIGHT)
        lcd_write_control_register(lcd->host);
    if (lcd->port->settings & SETTING_BIT(setting))
        lcd_mark(lcd, JOB_PORT);
    else if (setting == LCD_CURSOR || setting == LCD_BLINK)
        lcd_mark(lcd, lcd->panel->graphic ? 1u << lcd->cursor_row : JOB_VIEW);
    else if (setting != LCD_BACKLIGHT)
        lcd_mark(lcd, JOB_REGISTERS);
    return LCD_OK;
}

enum lcd_status lcd_set_millivolts(struct lcd *lcd, int millivolts)
{
    if (!lcd->chip->voltage)
        return LCD_UNSUPPORTED;
    if (!choose_voltage(lcd, millivolts))
        return LCD_OUT_OF_RANGE;
    limit_follower(lcd);
    lcd_mark(lcd, JOB_REGISTERS);
    return LCD_OK;
}

int lcd_millivolts(const struct lcd *lcd)
{
    int asked = lcd->chip->voltage ? lcd->chip->voltage->millivolts(lcd->panel, level_of(lcd)) : 0;
    return has_follower(lcd) && asked > lcd_follower_ceiling(lcd->panel) ? lcd_follower_ceiling(lcd->panel)
                                                                         : asked;
}
