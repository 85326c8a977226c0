#include "report/face.h"

#include <math.h>
#include <string.h>

#include "spec/icons.h"

enum {
    CELL_PITCH_X = GLASS_CELL_WIDTH + 1,
    CELL_PITCH_Y = GLASS_CELL_HEIGHT + 1,
    ICON_GAP = 2,
    USUAL_WINDOW_PERCENT = 128, /* of two-line glass */
};

static int strip_height(const struct face *face)
{
    return !face->icons ? 0 : ICON_GAP + (face->glass->named_icons ? ICON_HEIGHT : 1);
}

struct face face_of(const struct glass *glass, bool with_icons)
{
    struct face face = {glass, with_icons && glass->has_icons, glass->width, glass->height};
    if (glass->columns) {
        face.width = glass->columns * CELL_PITCH_X - 1;
        face.height = glass->rows * CELL_PITCH_Y - 1 + strip_height(&face);
    }
    return face;
}

static enum shade dot_shade(bool dark)
{
    return dark ? SHADE_DARK_DOT : SHADE_CLEAR_DOT;
}

static enum shade icon_shade(const struct glass *glass, int x, int y)
{
    for (const struct icon *icon = known_icons; icon < known_icons + ICON_COUNT; icon++) {
        const char *row = icon->rows[y];
        int across = x - icon->address * CELL_PITCH_X;
        if (row && across >= 0 && across < (int)strlen(row) && row[across] == '#')
            return dot_shade(glass->icons[icon->address] & icon->bit);
    }
    return SHADE_BACKGROUND;
}

enum shade face_shade(const struct face *face, int x, int y)
{
    const struct glass *glass = face->glass;
    if (x < 0 || y < 0 || x >= face->width || y >= face->height)
        return SHADE_BACKGROUND;
    if (!glass->columns)
        return dot_shade(glass->dots[y][x]);

    if (face->icons && glass->named_icons && y < ICON_HEIGHT)
        return icon_shade(glass, x, y);
    int column = x / CELL_PITCH_X, across = x % CELL_PITCH_X;
    if (across == GLASS_CELL_WIDTH)
        return SHADE_BACKGROUND;
    if (face->icons) {
        if (y == 0 && column < GLASS_ICON_BYTES)
            return dot_shade(glass->icons[column] >> (GLASS_CELL_WIDTH - 1 - across) & 1);
        y -= strip_height(face);
    }
    int row = y / CELL_PITCH_Y, down = y % CELL_PITCH_Y;
    if (y < 0 || down == GLASS_CELL_HEIGHT)
        return SHADE_BACKGROUND;
    return dot_shade(glass->dots[row * GLASS_CELL_HEIGHT + down][column * GLASS_CELL_WIDTH + across]);
}

static uint32_t blend(uint32_t from, uint32_t to, double share)
{
    share = fmin(fmax(share, 0), 1);
    uint32_t color = 0;
    for (int shift = 0; shift < 24; shift += 8)
        color |= (uint32_t)lround((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share)
                 << shift;
    return color;
}

static bool is_dark(uint32_t color)
{
    return 3 * (color >> 16) + 6 * (color >> 8 & 0xff) + (color & 0xff) < 1100;
}

/* An OLED has no backlight: its dots shine on black, less brightly at a low contrast. */
static void shining_colors(uint32_t light, const struct glass *glass, uint32_t colors[SHADE_COUNT])
{
    colors[SHADE_BACKGROUND] = 0x000000;
    colors[SHADE_CLEAR_DOT] = 0x07080a;
    colors[SHADE_DARK_DOT] = blend(0x000000, light, glass->contrast_percent / 100.0);
    colors[SHADE_BEZEL] = 0x1d2125;
}

/* The curves are chosen to look right, not measured: dots fade below the panel's own voltage, and the
 * clear ones darken above it. */
void face_colors(const struct panel *panel, const struct glass *glass, uint32_t colors[SHADE_COUNT])
{
    uint32_t lit = (uint32_t)panel->color_rgb & 0xffffff;
    if (panel->chip->lights) {
        shining_colors(lit, glass, colors);
        return;
    }
    uint32_t ink = is_dark(lit) ? 0xf2f6ff : 0x0c1410;
    uint32_t background = glass->backlight ? lit : blend(lit, 0x40463e, 0.45);
    double drive = glass->visible ? glass->contrast_percent / 100.0 : 0;
    if (glass->window_percent > 100) /* glass of more rows turns sooner */
        drive = pow(drive, log(USUAL_WINDOW_PERCENT / 100.0) / log(glass->window_percent / 100.0));

    colors[SHADE_BACKGROUND] = background;
    colors[SHADE_CLEAR_DOT] = blend(background, ink, 0.06 + fmin(fmax(drive - 1.05, 0) * 3, 0.75));
    colors[SHADE_DARK_DOT] = blend(background, ink, fmax(0.92 + (drive - 1) * 4, 0.14));
    colors[SHADE_BEZEL] = 0x1d2125;
}

static const struct {
    int width, height;
} dots_per_character[] = {
    [DOTS_HALF_BLOCKS] = {1, 2},
    [DOTS_BRAILLE] = {2, 4},
    [DOTS_ASCII] = {1, 2},
    [DOTS_ASCII_SHADES] = {2, 4},
};

int face_columns(const struct face *face, enum dot_style style)
{
    return (face->width + dots_per_character[style].width - 1) / dots_per_character[style].width;
}

int face_lines(const struct face *face, enum dot_style style)
{
    return (face->height + dots_per_character[style].height - 1) / dots_per_character[style].height;
}

uint32_t face_character(const struct face *face, enum dot_style style, int column, int line)
{
    enum { BRAILLE_BLANK = 0x2800 };
    static const uint8_t braille_bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    static const uint32_t half_blocks[] = {' ', U'▀', U'▄', U'█'}, ascii[] = {' ', '"', 'o', '8'};

    int width = dots_per_character[style].width, height = dots_per_character[style].height;
    unsigned bits = 0;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            if (face_shade(face, column * width + x, line * height + y) == SHADE_DARK_DOT)
                bits |= braille_bits[y][x];
    if (style == DOTS_BRAILLE)
        return bits ? BRAILLE_BLANK + bits : ' ';
    if (style == DOTS_ASCII_SHADES)
        return (uint32_t)" .:+*%%##"[__builtin_popcount(bits)];
    return (style == DOTS_ASCII ? ascii : half_blocks)[bits & 3];
}
