#include "board/cpu/shortcuts.h"

#include "base/error.h"
#include "board/hash.h"

void shortcuts_forget(struct shortcuts *shortcuts)
{
    if (shortcuts->point_count > 0) {
        memset(shortcuts->slots, 0, sizeof shortcuts->slots);
        memset(shortcuts->is_code, 0, sizeof shortcuts->is_code);
    }
    shortcuts->point_count = shortcuts->other_count = 0;
    shortcuts->last = NULL;
}

static struct cpu_point *point_for(struct shortcuts *shortcuts, const struct cpu_timing *timing)
{
    for (size_t slot = hash_words(timing, sizeof *timing);; slot++) {
        uint16_t *number = &shortcuts->slots[slot % COUNT_OF(shortcuts->slots)];
        if (!*number) {
            memcpy(&shortcuts->timings[shortcuts->point_count], timing, sizeof *timing);
            shortcuts->points[shortcuts->point_count] = (struct cpu_point){0};
            *number = (uint16_t)++shortcuts->point_count;
        }
        if (memcmp(&shortcuts->timings[*number - 1], timing, sizeof *timing) == 0)
            return &shortcuts->points[*number - 1];
    }
}

void shortcuts_arrive(struct shortcuts *shortcuts, const struct cpu_timing *timing, uint64_t clock,
                      const struct instruction *instruction, uint32_t outcome)
{
    if (shortcuts->point_count == MOST_POINTS_KEPT || shortcuts->other_count == MOST_POINTS_KEPT)
        shortcuts_forget(shortcuts);
    struct cpu_point *from = shortcuts->last, *to = point_for(shortcuts, timing);
    if (from && !shortcut_for(from, outcome)) {
        struct shortcut shortcut = {outcome, (uint32_t)(clock - shortcuts->last_clock), to, NULL};
        if (from->first.to) {
            shortcut.other = &shortcuts->others[shortcuts->other_count++];
            *shortcut.other = from->first;
        }
        from->first = shortcut;
        from->next = *instruction;
    }
    shortcuts->last = to;
    shortcuts->last_clock = clock;
}
