#include "cli/lcdrun/settling.h"

#include <string.h>

#include "base/message.h"
#include "base/minmax.h"
#include "cli/lcdrun/text.h"

#define STILL_BUS      MS(50)
#define BUSY_TEXT      MS(100) /* with traffic that changes nothing, as from a driver that keeps repainting */
#define BUSY_DOTS      MS(250) /* two frames of 1 KiB at 100 kHz */
#define LONGEST_WAIT   MS(300) /* of any start-up */
#define LATEST_START   MS(1000)
#define NEVER_SETTLING MS(600)
#define LONGEST_RUN    MS(10000)

enum { FEW_MOVES = 4, ENOUGH_MOVES = 2000 };

void settling_follow_pins(struct settling *settling, const struct stand_in *panel)
{
    if (panel->taken.time <= settling->moved)
        return;
    if (settling->moves)
        settling->pauses[settling->moves % COUNT_OF(settling->pauses)] = panel->taken.time - settling->moved;
    settling->moved = panel->taken.time;
    settling->moves++;
}

/* A cursor's blink is no change. */
static bool is_same(const struct glass *one, const struct glass *other)
{
    return one->columns ? !memcmp(one->text, other->text, sizeof one->text) &&
                              !memcmp(one->glyphs, other->glyphs, sizeof one->glyphs)
                        : !memcmp(one->dots, other->dots, (size_t)one->height * sizeof one->dots[0]);
}

static bool shows_something(const struct glass *glass)
{
    bool shows = false;
    for (int row = 0; row < glass->rows; row++)
        for (int column = 0; column < glass->columns; column++)
            shows |= glass->text[row][column] != ' ';
    for (int y = 0; y < glass->height && !glass->columns; y++)
        shows |= memchr(glass->dots[y], 1, (size_t)glass->width) != NULL;
    return shows && glass->visible;
}

static void look(struct settling *settling, const struct stand_in *panel)
{
    struct glass glass;
    checker_glass(panel->checker, panel->now, &glass);
    if (!is_same(&glass, &settling->glass)) {
        if (shows_something(&settling->glass))
            settling->longest_rest = larger(settling->longest_rest, panel->now - settling->drawn);
        settling->drawn = panel->now;
    }
    settling->glass = glass;
}

const char *settling_verdict(struct settling *settling, const struct stand_in *panel)
{
    const struct expectations *expectations = &panel->session.expectations;
    look(settling, panel);
    if (expectations_next(expectations) != NEVER)
        return NULL;

    /* A slow driver is given time by its own pace. */
    ps_t pace = 2 * settling->longest_rest;
    for (size_t i = 0; i < COUNT_OF(settling->pauses); i++)
        pace = larger(pace, 4 * settling->pauses[i]);
    ps_t now = panel->now, rest = now - settling->drawn, silence = now - settling->moved;
    bool is_still = silence >= larger(STILL_BUS, pace);
    if (shows_something(&settling->glass) &&
        (is_still || rest >= larger(settling->glass.columns ? BUSY_TEXT : BUSY_DOTS, 4 * pace)))
        return text_printf("the screen had not changed for %s", SPAN(rest));
    if (is_still && silence >= (settling->moves > FEW_MOVES ? LONGEST_WAIT : LATEST_START))
        return text_printf("no pin had moved for %s", SPAN(silence));
    if (now >= LONGEST_RUN ||
        (now >= NEVER_SETTLING && settling->moves >= ENOUGH_MOVES && silence < STILL_BUS))
        return "the screen had not settled";
    return NULL;
}
