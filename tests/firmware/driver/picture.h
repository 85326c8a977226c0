/* picture.h: what a sequence of API calls asks for, worked out from lcd.h's words alone. */
#ifndef DRIVER_PICTURE_H
#define DRIVER_PICTURE_H
#include "lcd/lcd.h"
#include "model/glass.h"
#include "spec/panel.h"

struct picture {
    const struct panel *panel;
    int columns, rows, length; /* in cells */
    uint8_t cells[8][80];
    uint8_t glyphs[LCD_MAX_GLYPHS][LCD_GLYPH_ROWS];
    uint8_t icons[LCD_ICON_ADDRESSES];
    bool pixels[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];
    int column, row, shift; /* the shift is to the right */
    int settings[LCD_SETTING_COUNT];
};

void picture_open(struct picture *picture, const struct panel *panel);
void picture_set(struct picture *picture, enum lcd_setting setting, int value);
void picture_set_cell(struct picture *picture, int column, int row, uint8_t code);
void picture_set_glyph(struct picture *picture, int slot, const uint8_t rows[LCD_GLYPH_ROWS]);
void picture_set_bytes(struct picture *picture, int x, int page, const uint8_t *bytes, int count);
void picture_step(struct picture *picture, int cells);
void picture_put(struct picture *picture, uint8_t code);
void picture_scroll(struct picture *picture);
void picture_home(struct picture *picture);
void picture_clear(struct picture *picture);

/* NULL if the glass shows the picture, or else the first difference. */
const char *picture_difference(const struct picture *picture, const struct glass *glass);
#endif
