#include "lcd/core/frames.h"

/* A frame may last as long as a wait may, 2 s. Two ticks asleep end it, or a lull: 0.5 s if it erased the
 * glass, and otherwise 0.125 s. With no habit, a redrawing may last 0.5 s; one tick asleep ends it, or a lull
 * of 0.125 s, which leaves time to format a float or to read a sensor. */
static bool may_go_on(const struct lcd *lcd, bool erased, bool asleep)
{
    unsigned bound = lcd->wait_ticks;
    if (lcd->habit == HABIT_FORMED)
        return lcd->frame_age <= bound && lcd->frame_lull <= bound >> (erased ? 2 : 4);
    return erased && lcd->has_slept && !asleep && lcd->frame_lull <= bound / 16 &&
           lcd->frame_age <= bound / 4;
}

void lcd_frames_tick(struct lcd *lcd)
{
    uint32_t changed = lcd->changed;
    bool asleep = lcd->host->asleep && *lcd->host->asleep, seen = lcd->seen;
    lcd->seen = changed;
    lcd->changed = changed & ~(uint32_t)JOB_DRAWN;
    lcd->frame_lull = changed & JOB_DRAWN ? 0 : lcd->frame_lull + 1;
    lcd->frame_age = (seen ? lcd->frame_age : 0) + 1;
    if (asleep && lcd->habit == HABIT_FORMED)
        lcd->frame_age += lcd->wait_ticks / 2u;

    /* Waiting for a second tick lets a quick frame be finished, habit or none. */
    if (seen && !may_go_on(lcd, changed & JOB_ERASED, asleep)) {
        if (lcd->habit == HABIT_FORMED)
            lcd->habit = asleep ? HABIT_BEGUN : HABIT_NONE;
        if (!lcd->go) /* or this frame has ended already, and only waits for the panel */
            lcd->has_slept = false;
        if (!lcd->holds)
            lcd->go = true;
    }
    if (asleep)
        lcd->has_slept = true;
}
