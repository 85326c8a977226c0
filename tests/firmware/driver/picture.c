#include "firmware/driver/picture.h"

#include <string.h>

#include "support/command.h"

enum dot { LIGHT, DARK, EITHER };

static int modulo(int value, int length)
{
    return (value % length + length) % length;
}

static void lay_out(struct picture *picture)
{
    const struct panel *panel = picture->panel;
    int layout = picture->settings[LCD_LAYOUT];
    picture->columns = panel->graphic ? panel->columns / 6 : panel->columns;
    picture->rows = panel->graphic ? panel->rows / 8 : layout == LCD_NORMAL ? panel->rows : 1;
    if (panel->graphic || panel->split_row || picture->rows == 4)
        picture->length = picture->columns;
    else
        picture->length = picture->rows == 2 || layout == LCD_DOUBLE_HEIGHT ? 40 : 80;
    picture_clear(picture);
}

void picture_open(struct picture *picture, const struct panel *panel)
{
    *picture = (struct picture){
        .panel = panel, .settings[LCD_DISPLAY] = true, .settings[LCD_COLUMN_OFFSET] = panel->column_offset};
    lay_out(picture);
}

void picture_set(struct picture *picture, enum lcd_setting setting, int value)
{
    bool changed = picture->settings[setting] != value;
    picture->settings[setting] = value;
    if (setting == LCD_LAYOUT && changed)
        lay_out(picture);
}

static bool code_dot(const struct picture *picture, uint8_t code, int x, int y)
{
    const uint8_t *rows = code < LCD_MAX_GLYPHS ? picture->glyphs[code] : font_glyph(code); /* ASCII */
    return x < 5 && rows[y] >> (4 - x) & 1;
}

void picture_set_cell(struct picture *picture, int column, int row, uint8_t code)
{
    picture->cells[row][column] = code;
    for (int i = 0; picture->panel->graphic && i < 6 * 8; i++)
        picture->pixels[8 * row + i / 6][1 + 6 * column + i % 6] = code_dot(picture, code, i % 6, i / 6);
}

static bool is_drawn_over(const struct picture *picture, int column, int row)
{
    for (int i = 0; picture->panel->graphic && i < 5 * 8; i++)
        if (picture->pixels[8 * row + i / 5][1 + 6 * column + i % 5] !=
            code_dot(picture, picture->cells[row][column], i % 5, i / 5))
            return true;
    return false;
}

void picture_set_glyph(struct picture *picture, int slot, const uint8_t rows[LCD_GLYPH_ROWS])
{
    if (memcmp(picture->glyphs[slot], rows, LCD_GLYPH_ROWS) == 0)
        return;
    for (int row = 0; row < picture->rows; row++)
        for (int column = 0; column < picture->length; column++)
            if (picture->cells[row][column] == slot && is_drawn_over(picture, column, row))
                picture->cells[row][column] = ' ';
    memcpy(picture->glyphs[slot], rows, LCD_GLYPH_ROWS);
    for (int row = 0; row < picture->rows; row++)
        for (int column = 0; column < picture->length; column++)
            if (picture->cells[row][column] == slot)
                picture_set_cell(picture, column, row, (uint8_t)slot);
}

void picture_set_bytes(struct picture *picture, int x, int page, const uint8_t *bytes, int count)
{
    for (int i = 0; i < 8 * count; i++)
        picture->pixels[8 * page + i % 8][x + i / 8] = bytes[i / 8] >> i % 8 & 1;
    for (int column = 0; column < picture->columns; column++)
        if (1 + 6 * column >= x && 6 + 6 * column <= x + count)
            picture->cells[page][column] = ' ';
}

void picture_step(struct picture *picture, int cells)
{
    bool past_glass = picture->settings[LCD_AUTOSHIFT] || picture->column >= picture->columns;
    int width = past_glass ? picture->length : picture->columns;
    int place = modulo(picture->row * width + picture->column + cells, width * picture->rows);
    picture->column = place % width;
    picture->row = place / width;
}

void picture_put(struct picture *picture, uint8_t code)
{
    int step = picture->settings[LCD_LEFTWARD] ? -1 : 1;
    picture_set_cell(picture, picture->column, picture->row, code);
    picture->shift -= picture->settings[LCD_AUTOSHIFT] * step;
    picture_step(picture, step);
}

void picture_scroll(struct picture *picture)
{
    memmove(picture->cells, picture->cells + 1, 7 * sizeof *picture->cells);
    memset(picture->cells[picture->rows - 1], ' ', sizeof *picture->cells);
    memmove(picture->pixels, picture->pixels + 8, 56 * sizeof *picture->pixels);
    memset(picture->pixels + 8 * (picture->rows - 1), 0, 8 * sizeof *picture->pixels);
}

void picture_home(struct picture *picture)
{
    picture->column = picture->row = picture->shift = 0;
}

void picture_clear(struct picture *picture)
{
    memset(picture->cells, ' ', sizeof picture->cells);
    memset(picture->pixels, 0, sizeof picture->pixels);
    picture->settings[LCD_LEFTWARD] = false;
    picture_home(picture);
}

static enum dot with_cursor(const struct picture *picture, bool dark, bool in_cursor_cell, int y)
{
    if (dark || (in_cursor_cell && picture->settings[LCD_CURSOR] && y == 7))
        return DARK;
    return in_cursor_cell && picture->settings[LCD_BLINK] ? EITHER : LIGHT;
}

static enum dot graphic_dot(const struct picture *picture, int x, int y)
{
    if (picture->settings[LCD_ALL_DOTS])
        return DARK;
    x = picture->settings[LCD_MIRROR_X] ? picture->panel->columns - 1 - x : x;
    /* The offset moves the picture against the glass, and what it uncovers is blank. */
    int offset = picture->settings[LCD_COLUMN_OFFSET], glass_offset = picture->panel->column_offset;
    x += picture->settings[LCD_MIRROR_X] ? offset - glass_offset : glass_offset - offset;
    if (x < 0 || x >= picture->panel->columns)
        return (enum dot)picture->settings[LCD_INVERT];
    y = picture->settings[LCD_MIRROR_Y] ? picture->panel->rows - 1 - y : y;
    int across = x - 1 - 6 * picture->column;
    enum dot dot = with_cursor(picture, picture->pixels[y][x],
                               across >= 0 && across < 5 && y / 8 == picture->row, y % 8);
    return dot == EITHER ? EITHER : dot != (enum dot)picture->settings[LCD_INVERT];
}

/* A line of the chip rotates behind the glass. Rows 3 and 4 are the next part of lines 1 and 2, and the right
 * half of a split row is line 2. */
static enum dot character_dot(const struct picture *picture, int x, int y)
{
    const struct panel *panel = picture->panel;
    bool tall = picture->settings[LCD_LAYOUT] == LCD_DOUBLE_HEIGHT;
    int width = panel->split_row ? panel->columns / 2 : panel->columns;
    y /= 1 + tall;
    int line = panel->split_row ? x / 5 / width : y / 8 % 2;
    int place = modulo(x / 5 % width + y / 16 * width - picture->shift, picture->length == 80 ? 80 : 40);
    int row = line, column = place;

    if (panel->split_row) {
        row = 0;
        column = place < width ? line * width + place : picture->length;
    } else if (picture->rows == 4) {
        row += place / width * 2;
        column = place % width;
    }
    if (row >= picture->rows || column >= picture->length)
        return LIGHT;
    bool in_cursor_cell = column == picture->column && row == picture->row;
    if (tall && in_cursor_cell && y == 7 && picture->settings[LCD_CURSOR])
        return EITHER; /* the datasheet's figure does not show how thick it is */
    return with_cursor(picture, code_dot(picture, picture->cells[row][column], x % 5, y % 8), in_cursor_cell,
                       y % 8);
}

const char *picture_difference(const struct picture *picture, const struct glass *glass)
{
    bool on = picture->settings[LCD_DISPLAY];
    for (int y = 0; y < glass->height; y++)
        for (int x = 0; x < glass->width; x++) {
            enum dot dot = !on                       ? LIGHT
                           : picture->panel->graphic ? graphic_dot(picture, x, y)
                                                     : character_dot(picture, x, y);
            if (dot != EITHER && dot != glass->dots[y][x])
                return text_of("the dot at x=%d, y=%d should be %s", x, y, dot ? "dark" : "light");
        }
    for (int i = 0; i < LCD_ICON_ADDRESSES; i++)
        if (glass->icons[i] != (on && picture->settings[LCD_ICONS] ? picture->icons[i] : 0))
            return text_of("icon address %d", i);
    if (on && !picture->panel->graphic && glass->blink != picture->settings[LCD_BLINK])
        return "the blink";
    return NULL;
}
