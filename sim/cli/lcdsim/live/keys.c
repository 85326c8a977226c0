#include "cli/lcdsim/live/state.h"

enum { ESCAPE = 0x1b, DELETE = 0x7f, REPAINT = 'L' & 0x1f };

#define PRESS_SPAN MS(120)
#define FAULT_SPAN MS(500) /* for the kinds that would otherwise never end */

static const char fault_keys[FAULT_KIND_COUNT] = {
    [FAULT_UNPLUG] = 'u',    [FAULT_BROWNOUT] = 'b', [FAULT_NACK] = 'n',      [FAULT_SDA_STUCK] = 'd',
    [FAULT_SCL_STUCK] = 'c', [FAULT_E_GLITCH] = 'g', [FAULT_CPU_RESET] = 'r',
};

static bool can_inject(const struct live *live, enum fault_kind kind)
{
    return fault_keys[kind] && fault_applies(kind, board_panel(live->board)->bus);
}

static void remember(struct live *live, const char *action)
{
    live->last_action = phrase_of("%s at %.3f s", action, (double)board_now(live->board) / (double)MS(1000));
}

static void inject(struct live *live, enum fault_kind kind)
{
    struct fault fault = fault_at(kind, board_now(live->board));
    if (fault.span == NEVER)
        fault.span = FAULT_SPAN;
    board_inject(live->board, fault);
    remember(live, fault_name(kind));
}

static void press(struct live *live, unsigned button)
{
    board_press(live->board, button, board_now(live->board), PRESS_SPAN);
    remember(live, phrase_of("button %u", button).text);
}

static void type(struct live *live, int key)
{
    if (key == KEY_BACKSPACE || key == DELETE)
        key = '\b';
    if (key == KEY_ENTER)
        key = '\n';
    if (key == ESCAPE) {
        live->typing = false;
    } else if (key <= UINT8_MAX) {
        uint8_t byte = (uint8_t)key;
        board_uart_send(live->board, &byte, 1, board_now(live->board));
    }
}

void live_take_key(struct live *live, int key)
{
    if (live->typing)
        type(live, key);
    else if (key == 'q')
        live->quit = true;
    else if (key == ' ' || key == 'p')
        live->paused = !live->paused;
    else if (key == 't')
        live->typing = true;
    else if (key == REPAINT)
        clearok(curscr, true);
    else if (key >= '0' && key <= '3')
        press(live, (unsigned)(key - '0'));
    else
        for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++)
            if (key == fault_keys[kind] && can_inject(live, kind))
                inject(live, kind);
}

static int draw_key(const struct live *live, int x, int y, const char *key, const char *meaning)
{
    struct area screen = {0, 0, COLS, LINES};
    pen_tone(live, TONE_DOUBT);
    attron(A_BOLD);
    x = pen_text(live, screen, x, y, key);
    pen_tone(live, TONE_PLAIN);
    return pen_text(live, screen, x + 1, y, meaning) + 2;
}

void live_draw_keys(const struct live *live, int top)
{
    if (live->typing) {
        pen_tone(live, TONE_STRONG);
        pen_text(live, (struct area){0, top, COLS, 1}, 1, 0, "What you type goes to the board's UART.");
        draw_key(live, draw_key(live, 1, top + 1, "Esc", "stop typing"), top + 1, "Ctrl-C", "quit");
        return;
    }
    int x = draw_key(live, 1, top, "q", "quit");
    x = draw_key(live, x, top, "space", live->paused ? "resume" : "pause");
    x = draw_key(live, x, top, "0-3", "press a button");
    draw_key(live, x, top, "t", "type into the UART");

    x = 1;
    for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++)
        if (can_inject(live, kind))
            x = draw_key(live, x, top + 1, (char[]){fault_keys[kind], '\0'}, fault_name(kind));
}
