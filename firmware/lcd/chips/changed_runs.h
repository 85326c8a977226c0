/* changed_runs.h: where two copies of a RAM differ. Both must be word-aligned and padded to whole words. */
#ifndef LCD_CHIPS_CHANGED_RUNS_H
#define LCD_CHIPS_CHANGED_RUNS_H
#include <stdbool.h>
#include <stdint.h>

struct lcd_runs {
    const uint8_t *want, *have;
    unsigned size;
    unsigned max_gap;    /* so many equal bytes are cheaper to send again than to skip */
    unsigned start, end; /* the present run; start both at 0 */
};

/* Moves on to the next run, or returns false. */
bool lcd_next_run(struct lcd_runs *runs);
#endif
