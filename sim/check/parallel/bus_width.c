#include "check/rule.h"

struct state {
    int low_moves_in_4_bit_mode;
    int halves_in_8_bit_mode;
    bool half_was_data;
    ps_t first_half_at;
};

static void follow_4_bit_mode(const struct run *run, const struct strobe *strobe)
{
    struct state *state = run->state;
    if (!state->half_was_data) /* stray strobes before a start-up do no harm */
        state->halves_in_8_bit_mode = 0;
    if (run->inference->rhythm.low_moved && state->low_moves_in_4_bit_mode < COUNT_CAP &&
        ++state->low_moves_in_4_bit_mode == 3)
        FIND_WARNING(run, strobe->fall,
                     "D3 to D0 carry data, but the controller is in 4-bit mode and pairs the bytes' "
                     "upper halves. With eight data lines, send Function Set with DL=1 (0x38).");
}

static void follow_8_bit_mode(const struct run *run, const struct strobe *strobe)
{
    struct state *state = run->state;
    state->low_moves_in_4_bit_mode = 0;
    if (!run->inference->rhythm.half_for_whole)
        return;
    if (!state->halves_in_8_bit_mode)
        state->first_half_at = strobe->rise;
    state->halves_in_8_bit_mode += state->halves_in_8_bit_mode < COUNT_CAP;
    state->half_was_data |= strobe->rs;
}

static ON_EVENT(follow_write)
{
    if (!event->strobe->read)
        (run->model->characters.eight_bit ? follow_8_bit_mode : follow_4_bit_mode)(run, event->strobe);
}

static AT_END(judge)
{
    const struct state *state = run->state;
    bool narrow = !(parallel_of(run)->monitor.wired & PINS_LOW_NIBBLE) ||
                  (!run->inference->rhythm.low_lines_move && run->device->origin != ORIGIN_RUNNING);
    if (narrow && run->options->bus_width != 8 && state->halves_in_8_bit_mode >= 2)
        FIND_ERROR(run, state->first_half_at,
                   "Only D7 to D4 are in use, but the controller is in 8-bit mode and takes each nibble as a "
                   "byte: it was never switched, or was switched back, or has been reset. Send the nibbles "
                   "3, 3, 3, 2, then Function Set 0x28. If the bus has eight lines, capture them all.");
}

const struct rule bus_width_rule = {
    .name = "bus-width",
    .meaning = "The controller's mode does not match the lines in use",
    .cure = "3, 3, 3, 2 and 0x28 for four lines; 0x38 for eight",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on[EVENT_STROBE] = follow_write,
    .at_end = judge,
};
