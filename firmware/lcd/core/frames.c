#include "lcd/core/frames.h"

/* A frame may last as long as a wait may, 2 s. Two ticks asleep end it, or a lull: 0.5 s if it erased the
 * glass, and otherwise 0.125 s. */
void lcd_frames_tick(struct lcd *lcd)
{
    uint32_t changed = lcd->changed;
    bool asleep = lcd->host->asleep && *lcd->host->asleep;
    unsigned bound = lcd->wait_ticks, age = asleep ? bound / 2 + 1 : 1;
    unsigned lull = changed & JOB_DRAWN ? 0 : lcd->frame_lull + 1;

    /* Waiting for a second tick lets a quick frame be finished, habit or none. */
    if (lcd->seen) {
        age += lcd->frame_age;
        if (lcd->habit == HABIT_FORMED &&
            (age > bound || lull > (changed & JOB_ERASED ? bound / 4 : bound / 16)))
            lcd->habit = asleep ? HABIT_BEGUN : HABIT_NONE;
        bool redraws = lcd->has_slept && changed & JOB_ERASED && !lull && age <= bound / 8;
        if (lcd->habit != HABIT_FORMED && !lcd->holds && (asleep || !redraws)) {
            lcd->go = true;
            lcd->has_slept &= asleep;
        }
    }
    lcd->has_slept |= asleep && lull;
    lcd->frame_age = age;
    lcd->frame_lull = lull;
    lcd->seen = changed;
    lcd->changed = changed & ~(uint32_t)JOB_DRAWN;
}
