/* jobs.h: between the API, which records what is wanted, and the service, which has it sent. */
#ifndef LCD_CORE_JOBS_H
#define LCD_CORE_JOBS_H
#include <stdatomic.h>

#include "lcd/lcd.h"

/* An update is a set of jobs. Each fits in half of the queue. */
enum {
    JOB_GLYPHS = 0xff, /* a bit per slot */
    JOB_PAGES = 0xff,  /* on the graphic panel, a bit per page instead */
    JOB_REGISTERS = 1 << 8,
    JOB_HOME = 1 << 9,   /* find the display shift again */
    JOB_CLEAR = 1 << 10, /* a hint that Clear may be cheapest; if stale, an order */
    JOB_ICONS = 1 << 11,
    JOB_CELLS = 1 << 12,
    JOB_VIEW = 1 << 13, /* shift, entry mode, cursor and display control */
    JOB_READ = 1 << 14,
    JOB_SWEEP = 1 << 15,   /* the rest of a vertical update, or of a page */
    JOB_PLAN = 1 << 16,    /* choose between pages and columns */
    JOB_PORT = 1 << 17,    /* one of the port's settings */
    JOB_BLINK = 1 << 18,   /* of a cursor that the library draws */
    JOB_BACKLOG = 1 << 19, /* the rest of a job that the port has kept */
    JOB_ERASED = 1 << 28,  /* no job: the changes include an erasing of the whole glass */
    JOB_BEGUN = 1 << 29,   /* no job: a change has begun, whose jobs are not yet marked */
    JOB_DRAWN = 1 << 30,   /* no job: something has changed since the last tick */
};

/* From the API: what was written to `want` needs these jobs. */
__attribute__((always_inline)) static inline void lcd_mark(struct lcd *lcd, uint32_t jobs)
{
    atomic_signal_fence(memory_order_release);
    lcd->changed |= jobs | JOB_DRAWN;
}

/* From the service: the chip may have lost what these jobs send. */
static inline void lcd_distrust(struct lcd *lcd, uint32_t jobs)
{
    lcd->stale |= jobs;
    lcd->pending |= jobs;
}

/* From a tick: jobs that nobody asked for. They send from `want`, so while that holds changes they wait, or
 * they would show a frame that is half drawn, or a cell without its new glyph. */
static inline void lcd_schedule(struct lcd *lcd, uint32_t jobs)
{
    if (!lcd->due)
        lcd->held = lcd->changed;
    lcd->stale |= jobs & lcd->pending; /* the update under way does these at little more cost */
    lcd->due |= jobs & ~lcd->pending;
}

/* Takes jobs off the list, and returns those of them that were stale. */
__attribute__((always_inline)) static inline uint32_t lcd_take(struct lcd *lcd, uint32_t jobs)
{
    uint32_t stale = lcd->stale & jobs;
    lcd->stale ^= stale;
    lcd->pending &= ~jobs;
    return stale;
}
#endif
