/* replay.h: runs a Verilated peripheral, but evaluates each pair of a state and its inputs only once.
 *
 * A peripheral goes through the same states for every byte that it sends. What a clock made of a state is
 * kept as a step in a graph, and from then on that clock costs one look-up. A step from a state to itself is
 * a wait, of any length at once.
 *
 * Counters would make all states differ, so a counter that is in its range is kept beside the state, and a
 * step says which of them run. A clock is not kept if it does anything else to such a counter, if its result
 * changes with their values, or if it ends with OUT_UNIQUE. */
#ifndef BOARD_FPGA_REPLAY_H
#define BOARD_FPGA_REPLAY_H
#include <stdbool.h>

#include "board/fpga/blocks.h"

struct step {
    uint64_t inputs;
    struct node *to;    /* NULL in a node's empty first step */
    struct step *other; /* from the same node */
    uint32_t running;   /* a bit for each counter */
};

struct node {
    uint64_t outputs;
    struct step first;
};

struct replay {
    uint64_t outputs;
    struct node *at; /* NULL while the Verilated model itself holds the state */

    uint32_t running;         /* the counters that have run since `values` was brought up to date */
    uint64_t room, room_then; /* for how many more clocks they may; and what that was at the time */
    uint64_t values[MOST_COUNTERS];

    struct node *ahead; /* where replay_look_ahead() got to */
    uint64_t clocks_ahead;

    struct block block;
    uint64_t evaluated; /* clocks, so far */

    /* The graph has a fixed size, and starts afresh when it is full. */
    size_t key_size, node_count, step_count;
    struct node *nodes;
    struct step *steps;
    uint8_t *keys;   /* each node's state, with the counters in range set to their `low`; then a spare */
    uint32_t *slots; /* a hash table of node numbers, from 1 */
};

void replay_init(struct replay *replay, const struct block *block);
void replay_free(struct replay *replay);

/* One clock, by whatever means. */
void replay_clock(struct replay *replay, uint64_t inputs);

static inline const struct step *node_step(const struct node *node, uint64_t inputs)
{
    const struct step *step = &node->first;
    while (step && step->inputs != inputs)
        step = step->other;
    return step && step->to ? step : NULL;
}

/* Gives a number of clocks from 1 to `most`, of which only the last may change an output. */
static inline uint64_t replay_look_ahead(struct replay *replay, uint64_t inputs, uint64_t most)
{
    struct node *node = replay->at;
    uint64_t clocks = 0, limit = most < replay->room ? most : replay->room;
    while (clocks < limit && node->outputs == replay->outputs) {
        const struct step *step = node_step(node, inputs);
        if (!step || step->running != replay->running)
            break;
        clocks = step->to == node ? limit : clocks + 1;
        node = step->to;
    }
    replay->ahead = node;
    replay->clocks_ahead = clocks;
    return clocks ? clocks : 1;
}

/* Runs from 1 to as many clocks as replay_look_ahead() has just given for the same inputs. */
static inline void replay_run(struct replay *replay, uint64_t inputs, uint64_t clocks)
{
    if (!replay->clocks_ahead) {
        replay_clock(replay, inputs);
        return;
    }
    if (clocks < replay->clocks_ahead)
        replay_look_ahead(replay, inputs, clocks);
    replay->at = replay->ahead;
    replay->outputs = replay->at->outputs;
    replay->room -= clocks;
}
#endif
