#include "board/fpga/skip.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"

/* A try costs as much as a few clocks, so none is made where it cannot pay. */
enum { CLOCKS_BETWEEN_TRIES = 40 };

void skipper_init(struct skipper *skipper, struct rtl *rtl)
{
    *skipper = (struct skipper){.rtl = rtl, .state = rtl_state(rtl)};
    skipper->copy = allocate(state_size(&skipper->state) + 1, 1);
}

void skipper_free(struct skipper *skipper)
{
    free(skipper->copy);
}

/* How far a counter that went from `before` to `after` in one clock can go on without being noticed. */
static uint64_t room_after(const struct counter *counter, uint64_t before, uint64_t after)
{
    if (after == before)
        return UINT64_MAX;
    bool runs = after == before + (uint64_t)counter->step && counter_in_range(counter, before) &&
                counter_in_range(counter, after);
    return runs ? counter_room(counter, after) : 0;
}

static bool same_as_copy(const struct skipper *skipper)
{
    const uint8_t *copy = skipper->copy;
    for (size_t i = 0; i < skipper->state.span_count; copy += skipper->state.spans[i++].size)
        if (memcmp(copy, skipper->state.spans[i].bytes, skipper->state.spans[i].size) != 0)
            return false;
    return skipper->state.span_count > 0;
}

/* Runs one clock, and then skips as many of the next `most` as it safely can. Gives the number skipped. */
static uint64_t try_to_skip(struct skipper *skipper, uint64_t clock, uint64_t most)
{
    const struct design_state *state = &skipper->state;
    uint64_t before[MOST_COUNTERS] = {0}, after[MOST_COUNTERS] = {0};
    state_save(state, skipper->copy);
    for (size_t i = 0; i < state->counter_count; i++)
        before[i] = counter_read(&state->counters[i]);

    rtl_run(skipper->rtl, clock, 1);

    for (size_t i = 0; i < state->counter_count; i++) {
        after[i] = counter_read(&state->counters[i]);
        uint64_t room = room_after(&state->counters[i], before[i], after[i]);
        most = room < most ? room : most;
    }
    /* With the counters put back, everything must be as it was. */
    for (size_t i = 0; i < state->counter_count; i++)
        counter_write(&state->counters[i], before[i]);
    uint64_t skipped = most && same_as_copy(skipper) ? most : 0;
    for (size_t i = 0; i < state->counter_count; i++)
        counter_write(&state->counters[i], after[i] + (after[i] - before[i]) * skipped);
    return skipped;
}

uint64_t skipper_run(struct skipper *skipper, uint64_t first, uint64_t most)
{
    uint64_t outputs = rtl_outputs(skipper->rtl), done = 0, plain = CLOCKS_BETWEEN_TRIES;
    for (;;) {
        done += rtl_run(skipper->rtl, first + done, most - done < plain ? most - done : plain);
        if (done == most || rtl_outputs(skipper->rtl) != outputs)
            return done;
        uint64_t skipped = try_to_skip(skipper, first + done, most - done - 1);
        skipper->skipped += skipped;
        done += 1 + skipped;
        if (done == most || rtl_outputs(skipper->rtl) != outputs)
            return done;
        plain = skipped ? 4 : CLOCKS_BETWEEN_TRIES; /* a counter that merely wraps is soon done with it */
    }
}
