#include "model/lcd_voltage.h"

#include "base/message.h"
#include "model/chip.h"

/* Assumed, as no datasheet says where a glass stops being readable: shares of its own LCD voltage. */
enum { INVISIBLE_BELOW_PERCENT = 75, SOLID_ABOVE_PERCENT = 120, TOLERANCE_PERCENT = 2 };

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
    if (mv * 100 < panel->lcd_min_mv * (100 - TOLERANCE_PERCENT))
        return mv * 100 < panel->lcd_mv * INVISIBLE_BELOW_PERCENT ? LCD_LEVEL_FAR_TOO_LOW : LCD_LEVEL_LOW;
    if (mv * 100 > panel->lcd_max_mv * (100 + TOLERANCE_PERCENT))
        return mv * 100 > panel->lcd_mv * SOLID_ABOVE_PERCENT ? LCD_LEVEL_FAR_TOO_HIGH : LCD_LEVEL_HIGH;
    return LCD_LEVEL_RIGHT;
}

unsigned model_lcd_setters(const struct model *model)
{
    return model->chip->generator ? model->chip->generator->setters : 0;
}

struct description model_lcd_settings(const struct model *model)
{
    struct description words = {""};
    model->chip->generator->describe(model, &words);
    APPEND(words.text, " an LCD voltage of %s; the glass wants %s", VOLTS(model_lcd_mv(model)),
           VOLTS(model->panel->lcd_mv));
    return words;
}

const char *model_lcd_how_to_set(const struct model *model, bool too_low)
{
    return model->chip->generator->how_to_set(model, too_low);
}
