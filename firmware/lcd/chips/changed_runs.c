#include "lcd/chips/changed_runs.h"

typedef uint32_t __attribute__((may_alias)) word;

/* Comparing is much of an update's work, so this passes over equal words whole. */
static unsigned first_difference(const struct lcd_runs *runs, unsigned from)
{
    const uint8_t *want = runs->want + from, *have = runs->have + from, *end = runs->want + runs->size;
    for (; want < end && *want == *have; want++, have++) {
        if ((uintptr_t)want % 4 == 3) {
            while (want + 1 < end && *(const word *)(want + 1) == *(const word *)(have + 1)) {
                want += 4;
                have += 4;
            }
        }
    }
    return (unsigned)(want - runs->want);
}

/* Looks as far ahead as a gap may reach, and only then nearer, so most bytes of a long run are never read. */
static unsigned last_difference(const struct lcd_runs *runs, unsigned last)
{
    const uint8_t *want = runs->want, *have = runs->have;
    unsigned stride = runs->max_gap + 1, size = runs->size;
    for (unsigned probe = last + stride; probe != last;) {
        if (probe < size && want[probe] != have[probe]) {
            last = probe;
            probe += stride;
        } else {
            probe--;
        }
    }
    return last;
}

bool lcd_next_run(struct lcd_runs *runs)
{
    /* The bytes just after a run are known to be equal. */
    unsigned from = runs->end ? runs->end + runs->max_gap : 0;
    if (from >= runs->size || (runs->start = first_difference(runs, from)) >= runs->size)
        return false;
    runs->end = last_difference(runs, runs->start) + 1;
    return true;
}
