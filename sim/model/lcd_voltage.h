/* lcd_voltage.h: the voltage that a chip makes for its glass, and how well that suits the glass. */
#ifndef MODEL_LCD_VOLTAGE_H
#define MODEL_LCD_VOLTAGE_H
#include "model/model.h"

/* 0 if it is off, or if it comes from outside. */
int model_lcd_mv(const struct model *model);

enum lcd_level {
    LCD_LEVEL_OFF,
    LCD_LEVEL_FAR_TOO_LOW,
    LCD_LEVEL_LOW,
    LCD_LEVEL_RIGHT,
    LCD_LEVEL_HIGH,
    LCD_LEVEL_FAR_TOO_HIGH
};

/* A voltage from outside counts as right. */
enum lcd_level model_lcd_level(const struct model *model);

/* Fills in the contrast, and the window. */
void model_lcd_look(const struct model *model, struct glass *glass);

/* An OP_BIT for each kind of instruction that sets it; none if it comes from outside. */
unsigned model_lcd_setters(const struct model *model);

/* Only for a chip that has setters: its settings and what they give; and how they are changed. */
struct description model_lcd_settings(const struct model *model);
const char *model_lcd_how_to_set(const struct model *model, bool too_low);
#endif
