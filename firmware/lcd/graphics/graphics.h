/* graphics.h: shapes on the graphic panel. Any coordinates will do: what is off the glass is clipped, and
 * costs no time. A negative size is LCD_OUT_OF_RANGE, and a character panel is LCD_UNSUPPORTED. */
#ifndef LCD_GRAPHICS_GRAPHICS_H
#define LCD_GRAPHICS_GRAPHICS_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* No shape touches a dot twice, so drawing it again with LCD_FLIP undoes it. */
enum lcd_ink { LCD_LIGHT, LCD_DARK, LCD_FLIP };

/* Both ends are drawn, and their order makes no difference. */
enum lcd_status lcd_line(struct lcd *lcd, int x0, int y0, int x1, int y1, enum lcd_ink ink);

/* x and y are the top left dot. */
enum lcd_status lcd_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink);
enum lcd_status lcd_fill_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink);

/* x and y are the centre. A circle is 2 * radius + 1 dots across. */
enum lcd_status lcd_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink);
enum lcd_status lcd_fill_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink);

/* The bits are laid out as in a binary PBM file: rows from the top, each starting a new byte, with bit 7 on
 * the left. A 1 is inked, and a 0 leaves its dot alone. */
enum lcd_status lcd_bitmap(struct lcd *lcd, int x, int y, int width, int height, const uint8_t *bits,
                           enum lcd_ink ink);

/* A picture in the panel's own byte order, which is the quickest to draw: `width` bytes for each eight rows,
 * with bit 0 on top, and 0 below the last row. The build makes one of each PNG, PBM and XBM file of an app.
 */
struct lcd_image {
    uint16_t width, height;
    const uint8_t *bytes;
};

/* Inks its dark dots, and leaves the others alone. */
enum lcd_status lcd_draw_image(struct lcd *lcd, int x, int y, const struct lcd_image *image,
                               enum lcd_ink ink);

/* One line of UTF-8 text at any dot, LCD_CELL_WIDTH dots to a character. Only its strokes are inked. */
enum lcd_status lcd_draw_text(struct lcd *lcd, int x, int y, const char *utf8, enum lcd_ink ink);

/* Larger text. The small font is the one above, 8 dots high. The readout font is 16 high, with digits, signs
 * and units of its own; its other characters are the small font's, doubled. A scale from 1 to LCD_MAX_SCALE
 * makes each dot a square; any other is LCD_OUT_OF_RANGE, and has a size of 0. */
struct lcd_font;
extern const struct lcd_font lcd_small_font, lcd_readout_font;
enum { LCD_MAX_SCALE = 32 };

enum lcd_status lcd_draw_string(struct lcd *lcd, int x, int y, const char *utf8, const struct lcd_font *font,
                                int scale, enum lcd_ink ink);
int lcd_string_width(const char *utf8, const struct lcd_font *font, int scale); /* with no gap at its end */
int lcd_font_height(const struct lcd_font *font, int scale);

#ifdef __cplusplus
}
#endif
#endif
