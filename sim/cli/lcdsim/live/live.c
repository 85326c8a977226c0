#include "cli/lcdsim/live/state.h"
#include "cli/lcdsim/pace.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REDRAW_MS = 33, ESCAPE_DELAY_MS = 25, MAX_KEYS_PER_UPDATE = 256 };

static bool use_unicode_locale(void)
{
    if (!unicode_is_wanted())
        return false;
    if (setlocale(LC_CTYPE, "") && strcmp(nl_langinfo(CODESET), "UTF-8") == 0)
        return true;
    return setlocale(LC_CTYPE, "C.UTF-8") != NULL;
}

static SCREEN *open_screen(struct error *error)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        fail(
            error,
            "--live needs a terminal, and standard %s is not one; --png or --gif shows the panel without one",
            isatty(STDOUT_FILENO) ? "input" : "output");
        return NULL;
    }
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (screen && tigetstr("cup"))
        return screen;
    if (screen) {
        endwin();
        delscreen(screen);
    }
    const char *term = getenv("TERM");
    fail(error, "--live needs a terminal that can move its cursor, and TERM is '%s'; try TERM=xterm-256color",
         term ? term : "");
    return NULL;
}

struct live *live_open(struct board *board, struct error *error)
{
    bool unicode = use_unicode_locale();
    SCREEN *screen = open_screen(error);
    if (!screen)
        return NULL;
    cbreak();
    noecho();
    nodelay(stdscr, true);
    keypad(stdscr, true);
    set_escdelay(ESCAPE_DELAY_MS);
    curs_set(0);

    struct live *live = allocate(1, sizeof *live);
    live->board = board;
    live->screen = screen;
    live->unicode = unicode;
    live->color = color_is_wanted() && has_colors();
    pen_begin(live);
    return live;
}

void live_close(struct live *live)
{
    if (!live)
        return;
    endwin();
    delscreen(live->screen);
    free(live);
}

void live_uart_byte(struct live *live, uint8_t byte)
{
    char plain[] = {byte == '\t' ? ' ' : (char)byte, '\0'};
    const char *text = byte == '\r' ? "" : byte == '\0' ? "\\x00" : plain;
    size_t length = strlen(text);
    if (live->uart_length + length > UART_HISTORY) {
        live->uart_length -= UART_HISTORY / 2;
        memmove(live->uart, live->uart + UART_HISTORY / 2, live->uart_length);
    }
    memcpy(live->uart + live->uart_length, text, length + 1);
    live->uart_length += length;
}

enum live_request live_update(struct live *live, double lagging_speed)
{
    live->lagging_speed = lagging_speed;
    int keys = 0;
    for (int key; keys < MAX_KEYS_PER_UPDATE && !live->quit && (key = getch()) != ERR; keys++)
        live_take_key(live, key);
    if (keys || wall_ns() / NS_PER_MS - live->drawn_ms >= REDRAW_MS) {
        live_draw(live);
        live->drawn_ms = wall_ns() / NS_PER_MS;
    }
    return live->quit ? LIVE_QUIT : live->paused ? LIVE_PAUSE : LIVE_RUN;
}
