/* frames.h: keeps a frame that is half drawn off the glass.
 *
 * A change normally leaves by itself. But an application that has been ending its frames, with lcd_update(),
 * lcd_flush() or lcd_wait(), will most likely end this one too, so its changes wait for that call. They leave
 * without it once the application sleeps, stops drawing, or has drawn for too long.
 *
 * One that only sleeps between its frames gets less: after an erasing, they wait for its next sleep. */
#ifndef LCD_CORE_FRAMES_H
#define LCD_CORE_FRAMES_H
#include "lcd/core/jobs.h"

/* Two frames in a row make the habit, or one and then an erasing of the whole glass. */
enum { HABIT_NONE, HABIT_BEGUN, HABIT_FORMED };

__attribute__((always_inline)) static inline void lcd_note_frame_end(struct lcd *lcd)
{
    if (lcd->habit != HABIT_FORMED && lcd->changed)
        lcd->habit++;
}

/* Call it before the erasing, which upkeep must not find half done. */
static inline void lcd_note_erasing(struct lcd *lcd)
{
    if (lcd->habit == HABIT_BEGUN)
        lcd->habit = HABIT_FORMED;
    lcd_mark(lcd, JOB_ERASED);
}

/* Whether the application's copy holds changes that must not be shown yet. */
static inline bool lcd_frame_is_open(const struct lcd *lcd)
{
    return lcd->changed && !lcd->go && (lcd->holds || lcd->habit == HABIT_FORMED);
}

/* At each tick: sends the changes on their way, if it is time. */
void lcd_frames_tick(struct lcd *lcd);
#endif
