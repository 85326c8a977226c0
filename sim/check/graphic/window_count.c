/* Frames whose length does not suit the window that the address counts through. */
#include "check/graphic/stored_dots.h"

#define PAUSE_BETWEEN_FRAMES MS(3)

struct state {
    int since_address;     /* bytes */
    int burst, last_burst; /* those between two pauses, with no address set */
    int in_transfer;
};

static void end_burst(const struct run *run, ps_t time)
{
    struct state *state = run->state;
    int window = pages_window_size(&run->model->pages), burst = state->burst;
    if (!burst)
        return;
    if (window && burst == state->last_burst && 2 * burst > window && burst % window &&
        starts_from_reset(run))
        FIND_WARNING(run, time,
                     "Each frame has %d bytes, but the window holds %d, and the address is not set in "
                     "between. So the picture slides from frame to frame. Send exactly one window's bytes, "
                     "or set the window before each frame.",
                     burst, window);
    state->last_burst = burst;
    state->burst = 0;
}

static void end_window(const struct run *run, ps_t time)
{
    struct state *state = run->state;
    int window = pages_window_size(&run->model->pages), count = state->since_address;
    if (window && count > window && count < 2 * window && run->history->seen & OP_BIT(OP_WINDOW))
        FIND_WARNING(run, time,
                     "%d bytes were written to a window of %d, so the last %d overwrote its start. Check the "
                     "window's last column and last page, which are both included.",
                     count, window, count - window);
    *state = (struct state){0};
}

static ON_EVENT(follow)
{
    struct state *state = run->state;
    enum operation operation = event->step->instruction.operation;
    if (operation != OP_WRITE ||
        (!run->options->untimed && event->time - run->history->last.time >= PAUSE_BETWEEN_FRAMES))
        end_burst(run, event->time);
    if (operation == OP_WINDOW) {
        end_window(run, event->time);
    } else if (operation == OP_PAGE || operation == OP_COLUMN) {
        *state = (struct state){0};
    } else if (operation == OP_WRITE && state->since_address < COUNT_CAP) {
        state->since_address++;
        state->burst++;
        state->in_transfer++;
    }
}

/* A driver that sends so much at once does not send a frame in pieces. */
static ON_EVENT(end_transfer)
{
    struct state *state = run->state;
    if (2 * state->in_transfer > pages_window_size(&run->model->pages))
        end_burst(run, event->time);
    state->in_transfer = 0;
}

static AT_END(judge_last)
{
    if (!run->history->cut_off)
        end_burst(run, end);
}

const struct rule window_count_rule = {
    .name = "window",
    .meaning = "A frame has more or fewer bytes than the window that the address counts through, so the "
               "picture slides or overwrites itself",
    .cure = "Send one window's bytes, and set the window before each frame",
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on = {[EVENT_STEP] = follow, [EVENT_I2C_END] = end_transfer, [EVENT_SPI_END] = end_transfer},
    .at_end = judge_last,
};
