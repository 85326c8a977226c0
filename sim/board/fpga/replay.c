#include "board/fpga/replay.h"

#include <stdlib.h>

#include "base/error.h"
#include "board/hash.h"
#include "fpga_pins.h"

enum { MOST_NODES = 1 << 15, MOST_STEPS = MOST_NODES / 2, SLOT_COUNT = 2 * MOST_NODES };

#define FOR_EACH_COUNTER(i, counter, replay)                                                                 \
    const struct counter *counter = (replay)->block.state.counters;                                          \
    for (size_t i = 0; i < (replay)->block.state.counter_count; i++, counter++)

void replay_init(struct replay *replay, const struct block *block)
{
    size_t key_size =
        (state_size(&block->state) + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);
    *replay = (struct replay){
        .outputs = block->first_outputs,
        .block = *block,
        .key_size = key_size,
        .nodes = allocate(MOST_NODES, sizeof *replay->nodes),
        .steps = allocate(MOST_STEPS, sizeof *replay->steps),
        .keys = allocate(MOST_NODES + 1, key_size),
        .slots = allocate(SLOT_COUNT, sizeof *replay->slots),
    };
}

void replay_free(struct replay *replay)
{
    free(replay->nodes);
    free(replay->steps);
    free(replay->keys);
    free(replay->slots);
}

static uint8_t *key_of(const struct replay *replay, const struct node *node)
{
    return replay->keys + (size_t)(node - replay->nodes) * replay->key_size;
}

/* Moves the counters out of the model, and copies the rest of its state to the first free key. */
static const uint8_t *take_apart(struct replay *replay, uint64_t values[MOST_COUNTERS])
{
    FOR_EACH_COUNTER(i, counter, replay)
    {
        values[i] = counter_read(counter);
        if (counter_in_range(counter, values[i]))
            counter_write(counter, counter->low);
    }
    uint8_t *key = key_of(replay, replay->nodes + replay->node_count);
    state_save(&replay->block.state, key);
    return key;
}

static void put_together(struct replay *replay, const struct node *node, const uint64_t values[MOST_COUNTERS])
{
    state_restore(&replay->block.state, key_of(replay, node));
    FOR_EACH_COUNTER(i, counter, replay)
    {
        if (counter_in_range(counter, values[i]))
            counter_write(counter, values[i]);
    }
}

/* The key must be the first free one. */
static struct node *node_for(struct replay *replay, const uint8_t *key)
{
    for (size_t slot = hash_words(key, replay->key_size);; slot++) {
        uint32_t *number = &replay->slots[slot % SLOT_COUNT];
        if (!*number) {
            replay->nodes[replay->node_count] = (struct node){.outputs = replay->outputs};
            *number = (uint32_t)++replay->node_count;
        }
        struct node *node = &replay->nodes[*number - 1];
        if (memcmp(key_of(replay, node), key, replay->key_size) == 0)
            return node;
    }
}

/* Brings the counters' values up to date, and has those in `running` run from now on. */
static void set_running(struct replay *replay, uint32_t running)
{
    uint64_t gone = replay->room_then - replay->room, room = UINT64_MAX;
    for (uint32_t left = replay->running | running; left; left &= left - 1) {
        int i = __builtin_ctz(left);
        const struct counter *counter = &replay->block.state.counters[i];
        if (replay->running >> i & 1)
            replay->values[i] += (uint64_t)counter->step * gone;
        if (running >> i & 1 && counter_room(counter, replay->values[i]) < room)
            room = counter_room(counter, replay->values[i]);
    }
    replay->running = running;
    replay->room = replay->room_then = room;
}

/* False if a counter entered or left its range, or did anything in it but run or stand. */
static bool find_running(const struct replay *replay, const uint64_t *before, const uint64_t *after,
                         uint32_t *running)
{
    *running = 0;
    FOR_EACH_COUNTER(i, counter, replay)
    {
        if (before[i] == after[i])
            continue;
        int in_range = counter_in_range(counter, before[i]) + counter_in_range(counter, after[i]);
        if (in_range == 1 || (in_range == 2 && after[i] != before[i] + (uint64_t)counter->step))
            return false;
        *running |= (uint32_t)(in_range == 2) << i;
    }
    return true;
}

/* A counter may have been loaded with the very value to which it would have run. Other values show that. */
static bool holds_for_other_values(struct replay *replay, const struct node *from, const uint64_t *values,
                                   const struct step *step)
{
    uint64_t before[MOST_COUNTERS], after[MOST_COUNTERS];
    FOR_EACH_COUNTER(i, counter, replay)
    {
        uint64_t middle = counter->low + (counter->high - counter->low) / 2;
        before[i] = counter_in_range(counter, values[i]) ? middle + (middle == values[i]) : values[i];
    }
    put_together(replay, from, before);
    replay->block.clock(replay->block.model, step->inputs);
    if (memcmp(take_apart(replay, after), key_of(replay, step->to), replay->key_size) != 0)
        return false;
    counter = replay->block.state.counters;
    for (size_t i = 0; i < replay->block.state.counter_count; i++, counter++)
        if (counter_in_range(counter, values[i]) &&
            after[i] != before[i] + (step->running >> i & 1) * (uint64_t)counter->step)
            return false;
    return true;
}

static void add_step(struct replay *replay, struct node *from, struct step step)
{
    if (from->first.to) {
        replay->steps[replay->step_count] = from->first;
        step.other = &replay->steps[replay->step_count++];
    }
    from->first = step;
}

static void evaluate(struct replay *replay, uint64_t inputs, bool known)
{
    struct node *from = replay->at;
    uint64_t before[MOST_COUNTERS];
    if (from) {
        memcpy(before, replay->values, sizeof before);
        put_together(replay, from, before);
    }
    replay->outputs = replay->block.clock(replay->block.model, inputs);
    replay->evaluated++;
    replay->at = NULL;
    replay->room = replay->room_then = replay->running = 0;
    if (replay->outputs >> FPGA_OUT_UNIQUE & 1)
        return;

    if (replay->node_count == MOST_NODES || replay->step_count == MOST_STEPS) {
        memset(replay->slots, 0, SLOT_COUNT * sizeof *replay->slots);
        replay->node_count = replay->step_count = 0;
        from = NULL;
    }
    struct step step = {.inputs = inputs, .to = node_for(replay, take_apart(replay, replay->values))};
    replay->at = step.to;
    if (from && !known && find_running(replay, before, replay->values, &step.running) &&
        holds_for_other_values(replay, from, before, &step))
        add_step(replay, from, step);
}

void replay_clock(struct replay *replay, uint64_t inputs)
{
    const struct step *step = replay->at ? node_step(replay->at, inputs) : NULL;
    set_running(replay, step ? step->running : 0);
    if (!step || replay->room == 0) {
        evaluate(replay, inputs, step);
        return;
    }
    replay->at = step->to;
    replay->outputs = step->to->outputs;
    replay->room--;
}
