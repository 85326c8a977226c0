/* state.h: what the parts of lcdsim --live share. */
#ifndef CLI_LCDSIM_LIVE_STATE_H
#define CLI_LCDSIM_LIVE_STATE_H
#include <curses.h>

#include "cli/lcdsim/live/live.h"
#include "report/wording.h"

enum { UART_HISTORY = 8192 };

struct live {
    struct board *board;
    SCREEN *screen;
    bool color, unicode;
    int64_t drawn_ms; /* by the wall clock */
    double lagging_speed;

    bool paused, typing, quit;
    struct phrase last_action;

    char uart[UART_HISTORY + 1]; /* the latest that the board has sent */
    size_t uart_length;
};

/* keys.c */
void live_take_key(struct live *live, int key);
void live_draw_keys(const struct live *live, int top);
enum { KEY_LINES = 2 };

/* pen.c. Nothing is drawn outside an area or the terminal. */
struct area {
    int left, top, width, height;
};

void pen_begin(const struct live *live);
void pen_tone(const struct live *live, enum tone tone);
void pen_glass(const struct live *live, const struct glass *glass);
void pen_character(const struct live *live, struct area area, int x, int y, uint32_t character);
int pen_text(const struct live *live, struct area area, int x, int y,
             const char *text); /* gives the next x */

/* glass.c. The glass is drawn as finely as fits in `room`. */
enum fineness { GLASS_CUT_OFF, GLASS_AS_TEXT, GLASS_SMALL_DOTS, GLASS_LARGE_DOTS };

enum fineness live_glass_fineness(const struct live *live, const struct glass *glass, struct area room);
struct area live_draw_glass(const struct live *live, const struct glass *glass,
                            struct area room); /* as used */
void live_draw_cells(const struct live *live, const struct glass *glass, struct area area);

/* view.c */
void live_draw(const struct live *live);
#endif
