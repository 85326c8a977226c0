#include "board/fpga/skip.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"

/* A try costs as much as a few clocks, so none is made where it cannot pay. */
enum { CLOCKS_BETWEEN_TRIES = 40 };

void skipper_init(struct skipper *skipper, struct fpga *fpga)
{
    *skipper = (struct skipper){.fpga = fpga, .state = fpga_state(fpga)};
    for (size_t i = 0; i < COUNT_OF(skipper->copies); i++)
        skipper->copies[i] = allocate(skipper->state.blocks[i].size, 1);
}

void skipper_free(struct skipper *skipper)
{
    for (size_t i = 0; i < COUNT_OF(skipper->copies); i++)
        free(skipper->copies[i]);
}

static uint64_t counter_read(const struct fpga_counter *counter)
{
    switch (counter->size) {
    case sizeof(uint8_t):
        return *(uint8_t *)counter->value;
    case sizeof(uint16_t):
        return *(uint16_t *)counter->value;
    case sizeof(uint32_t):
        return *(uint32_t *)counter->value;
    default:
        return *(uint64_t *)counter->value;
    }
}

static void counter_write(const struct fpga_counter *counter, uint64_t value)
{
    switch (counter->size) {
    case sizeof(uint8_t):
        *(uint8_t *)counter->value = (uint8_t)value;
        break;
    case sizeof(uint16_t):
        *(uint16_t *)counter->value = (uint16_t)value;
        break;
    case sizeof(uint32_t):
        *(uint32_t *)counter->value = (uint32_t)value;
        break;
    default:
        *(uint64_t *)counter->value = value;
    }
}

/* How far a counter that went from `before` to `after` in one clock can go on without being noticed. */
static uint64_t counter_room(const struct fpga_counter *counter, uint64_t before, uint64_t after)
{
    if (after == before)
        return UINT64_MAX;
    if (counter->counts_up)
        return after == before + 1 && after < counter->stop ? counter->stop - after - 1 : 0;
    return after == before - 1 && after > counter->stop ? after - counter->stop - 1 : 0;
}

static bool same_as_copies(const struct skipper *skipper)
{
    for (size_t i = 0; i < COUNT_OF(skipper->copies); i++)
        if (memcmp(skipper->copies[i], skipper->state.blocks[i].bytes, skipper->state.blocks[i].size) != 0)
            return false;
    return true;
}

/* Runs one clock, and then skips as many of the next `most` as it safely can. Gives the number skipped. */
static uint64_t try_to_skip(struct skipper *skipper, uint64_t clock, uint64_t most)
{
    const struct fpga_state *state = &skipper->state;
    uint64_t before[COUNT_OF(state->counters)] = {0}, step[COUNT_OF(state->counters)] = {0};
    for (size_t i = 0; i < COUNT_OF(skipper->copies); i++)
        memcpy(skipper->copies[i], state->blocks[i].bytes, state->blocks[i].size);
    for (size_t i = 0; i < state->counter_count; i++)
        before[i] = counter_read(&state->counters[i]);

    fpga_run(skipper->fpga, clock, 1);

    /* With the counters put back, everything must be as it was. */
    for (size_t i = 0; i < state->counter_count; i++) {
        uint64_t after = counter_read(&state->counters[i]);
        uint64_t room = counter_room(&state->counters[i], before[i], after);
        most = room < most ? room : most;
        step[i] = after - before[i];
        counter_write(&state->counters[i], before[i]);
    }
    uint64_t skipped = most && same_as_copies(skipper) ? most : 0;
    for (size_t i = 0; i < state->counter_count; i++)
        counter_write(&state->counters[i], before[i] + step[i] * (1 + skipped));
    return skipped;
}

uint64_t skipper_run(struct skipper *skipper, uint64_t first, uint64_t most)
{
    uint64_t outputs = fpga_outputs(skipper->fpga), done = 0, plain = CLOCKS_BETWEEN_TRIES;
    for (;;) {
        done += fpga_run(skipper->fpga, first + done, most - done < plain ? most - done : plain);
        if (done == most || fpga_outputs(skipper->fpga) != outputs)
            return done;
        uint64_t skipped = try_to_skip(skipper, first + done, most - done - 1);
        skipper->skipped += skipped;
        done += 1 + skipped;
        if (done == most || fpga_outputs(skipper->fpga) != outputs)
            return done;
        plain = skipped ? 4 : CLOCKS_BETWEEN_TRIES; /* a counter that merely wraps is soon done with it */
    }
}
