#include "model/lcd_voltage.h"

#include <math.h>

#include "base/message.h"
#include "model/character/characters.h"
#include "model/chip.h"

#define TOLERANCE 0.02

struct drive {
    int duty, bias; /* 17 and 5 mean 1/17 and 1/5 */
};

/* The RMS voltage on a dot, as a share of V0. */
struct shares {
    double dark, clear;
};

static struct shares shares_of(struct drive drive)
{
    double n = drive.duty, a = drive.bias;
    return (struct shares){sqrt((a * a + n - 1) / n) / a, sqrt(((a - 2) * (a - 2) + n - 1) / n) / a};
}

static double mean_of(struct shares shares)
{
    return sqrt(shares.dark * shares.clear);
}

/* Character chips scan one more row, for the icons. */
static int duty_of(const struct model *model, bool two_lines)
{
    const struct panel *panel = model->panel;
    if (panel->graphic)
        return model->chip->duty ? model->chip->duty : panel->chip->most_rows;
    return (panel->rows == 3 ? 3 : 1 + two_lines) * GLASS_CELL_HEIGHT + 1;
}

static struct drive drive_of(const struct model *model)
{
    return (struct drive){duty_of(model, model->characters.two_lines || model->characters.tall), model->bias};
}

/* The one for which the panel file gives the voltage. */
static struct drive own_drive_of(const struct model *model)
{
    return (struct drive){duty_of(model, character_needs_two_lines(model->panel)), model->panel->bias};
}

/* How much more of V0 the dots get than with that. */
static double strength_of(const struct model *model)
{
    return mean_of(shares_of(drive_of(model))) / mean_of(shares_of(own_drive_of(model)));
}

/* By this factor under its voltage a glass is blank, as dark dots get what clear ones should; by it over,
 * black. */
static double window_of(const struct model *model)
{
    struct shares own = shares_of(own_drive_of(model));
    return own.dark / own.clear;
}

/* A range that no one glass could be read over stands for many modules, of which the nearest counts. */
static double glass_mv_of(const struct model *model)
{
    const struct panel *panel = model->panel;
    double mv = (double)panel->lcd_mv, least = (double)panel->lcd_min_mv, most = (double)panel->lcd_max_mv;
    if (least * window_of(model) > mv && most < mv * window_of(model))
        return mv;
    return fmin(fmax(model_lcd_mv(model) * strength_of(model), least), most);
}

int model_lcd_mv(const struct model *model)
{
    return model->chip->generator ? model->chip->generator->lcd_mv(model) : 0;
}

enum lcd_level model_lcd_level(const struct model *model)
{
    const struct panel *panel = model->panel;
    if (!model->chip->generator)
        return LCD_LEVEL_RIGHT;
    if (panel->chip->lights && panel->outside_voltage)
        return LCD_LEVEL_RIGHT;
    int64_t mv = model_lcd_mv(model);
    if (!mv)
        return LCD_LEVEL_OFF;
    if (panel->chip->lights)
        return LCD_LEVEL_RIGHT;
    struct shares have = shares_of(drive_of(model)), own = shares_of(own_drive_of(model));
    double glass_mv = glass_mv_of(model), felt_mv = (double)mv * mean_of(have) / mean_of(own);
    if ((double)mv * have.dark <= glass_mv * own.clear)
        return LCD_LEVEL_FAR_TOO_LOW;
    if ((double)mv * have.clear >= glass_mv * own.dark)
        return LCD_LEVEL_FAR_TOO_HIGH;
    return felt_mv<(double)panel->lcd_min_mv * (1 - TOLERANCE) ? LCD_LEVEL_LOW : felt_mv>(double)
                       panel->lcd_max_mv *
                   (1 + TOLERANCE)
               ? LCD_LEVEL_HIGH
               : LCD_LEVEL_RIGHT;
}

void model_lcd_look(const struct model *model, struct glass *glass)
{
    glass->contrast_percent = 100;
    if (!model_lcd_mv(model) || model->panel->chip->lights)
        return;
    glass->contrast_percent =
        (int)lround(100 * model_lcd_mv(model) * strength_of(model) / glass_mv_of(model));
    glass->window_percent = (int)lround(100 * window_of(model));
}

unsigned model_lcd_setters(const struct model *model)
{
    return model->chip->generator ? model->chip->generator->setters : 0;
}

struct description model_lcd_settings(const struct model *model)
{
    struct description words = {""};
    model->chip->generator->describe(model, &words);
    struct drive drive = drive_of(model), own = own_drive_of(model);
    APPEND(words.text, " an LCD voltage of %s; the glass wants %s", VOLTS(model_lcd_mv(model)),
           VOLTS(model->panel->lcd_mv));
    if (model->panel->chip->lights)
        return words;
    int64_t wanted_mv = 10 * lround((double)model->panel->lcd_mv / strength_of(model) / 10);
    if (drive.bias != own.bias)
        APPEND(words.text, " at bias 1/%d, or %s at this 1/%d", own.bias, VOLTS(wanted_mv), drive.bias);
    else if (drive.duty != own.duty)
        APPEND(words.text, ", or %s with this number of lines", VOLTS(wanted_mv));
    return words;
}

const char *model_lcd_how_to_set(const struct model *model, bool too_low)
{
    if (model_lcd_mv(model) && model->bias != model->panel->bias &&
        (model->bias > model->panel->bias) == too_low)
        return "Set the bias that the glass is made for, and then the voltage.";
    return model->chip->generator->how_to_set(model, too_low);
}
