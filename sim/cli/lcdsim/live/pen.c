#include "base/utf8.h"
#include "cli/lcdsim/live/state.h"

#include <limits.h>
#include <stdlib.h>
#include <wchar.h>

#include "report/face.h"
#include "report/safe_text.h"

enum { GLASS_PAIR = TONE_BAD + 1 }; /* each tone is its own colour pair */

static const struct {
    short color;
    attr_t attribute;
} tones[] = {
    [TONE_PLAIN] = {-1, A_NORMAL},
    [TONE_STRONG] = {-1, A_BOLD},
    [TONE_FAINT] = {-1, A_DIM},
    [TONE_GOOD] = {COLOR_GREEN, A_NORMAL},
    [TONE_DOUBT] = {COLOR_CYAN, A_NORMAL},
    [TONE_WARNING] = {COLOR_YELLOW, A_BOLD},
    [TONE_BAD] = {COLOR_RED, A_BOLD},
};

void pen_begin(const struct live *live)
{
    if (!live->color)
        return;
    start_color();
    use_default_colors();
    for (short tone = TONE_STRONG; tone <= TONE_BAD; tone++)
        init_pair(tone, tones[tone].color, -1);
}

void pen_tone(const struct live *live, enum tone tone)
{
    attr_set(tones[tone].attribute, live->color ? (short)tone : 0, NULL);
}

/* xterm's colours from 16 on: a cube of six levels, then greys. */
static uint32_t xterm_color(int index)
{
    static const uint32_t levels[] = {0x00, 0x5f, 0x87, 0xaf, 0xd7, 0xff};
    if (index >= 232)
        return 0x010101 * (uint32_t)(8 + 10 * (index - 232));
    index -= 16;
    return levels[index / 36] << 16 | levels[index / 6 % 6] << 8 | levels[index % 6];
}

static int nearest_xterm_color(uint32_t color)
{
    int best = 0, best_distance = INT_MAX;
    for (int index = 16; index < 256; index++) {
        int distance = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (int)(color >> shift & 0xff) - (int)(xterm_color(index) >> shift & 0xff);
            distance += difference * difference;
        }
        if (distance < best_distance) {
            best = index;
            best_distance = distance;
        }
    }
    return best;
}

static int terminal_color(uint32_t color)
{
    return COLORS > 0xffffff ? (int)color : nearest_xterm_color(color);
}

void pen_glass(const struct live *live, const struct glass *glass)
{
    enum { FAINT_PERCENT = 90, OVERDRIVEN_PERCENT = 105 };
    attr_t faint = glass->contrast_percent < FAINT_PERCENT ? A_DIM : A_NORMAL;
    if (!live->color) {
        attr_set(faint, 0, NULL);
    } else if (COLORS < 256) {
        init_pair(GLASS_PAIR, COLOR_BLACK, glass->backlight ? COLOR_GREEN : COLOR_WHITE);
        attr_set(faint, GLASS_PAIR, NULL);
    } else {
        uint32_t colors[SHADE_COUNT];
        face_colors(board_panel(live->board), glass, colors);
        /* A character has two colours, so clear dots show only by darkening the whole background. */
        enum shade behind = glass->contrast_percent > OVERDRIVEN_PERCENT ? SHADE_CLEAR_DOT : SHADE_BACKGROUND;
        init_extended_pair(GLASS_PAIR, terminal_color(colors[SHADE_DARK_DOT]),
                           terminal_color(colors[behind]));
        attr_set(A_BOLD, GLASS_PAIR, NULL);
    }
}

/* Only characters one column wide are drawn, so that nothing can push the layout aside. */
void pen_character(const struct live *live, struct area area, int x, int y, uint32_t character)
{
    if (x < 0 || y < 0 || x >= area.width || y >= area.height)
        return;
    wchar_t wide = (wchar_t)character;
    if (wcwidth(wide) != 1 || (!live->unicode && character > '~'))
        wide = '?';
    mvaddnwstr(area.top + y, area.left + x, &wide, 1);
}

int pen_text(const struct live *live, struct area area, int x, int y, const char *text)
{
    char *printable = printable_text(text);
    for (const char *next = printable; *next; x++)
        pen_character(live, area, x, y, (uint32_t)utf8_next(&next));
    free(printable);
    return x;
}
