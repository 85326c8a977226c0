/* Wires that are stuck or crossed. Such traffic is often legal, so it is told by the start-up that every
 * driver sends, and by lines that text would have moved. */
#include "check/parallel/wiring.h"

#define CHECK_THE_WIRES "Check the wiring, the pins that the program drives, and --map or --backpack."

enum { WAKE_UP_BYTE = 0x30, FEW_VALUES = 4, MANY_NIBBLES = 8, MANY_BYTES = 12 };

enum { START_UP_STROBES = 24 };

struct state {
    int count; /* of the writes; it stops at START_UP_STROBES */
    struct strobe first[START_UP_STROBES];
    uint8_t ever_high, ever_low; /* data lines, in writes */
    bool sent_instruction, sent_data;
    bool data_values[256];

    uint8_t last_status; /* 0 after a write */
    int senseless_reads; /* of the status: it changed with no write, or nobody looked */
};

static ON_EVENT(follow_strobe)
{
    struct state *state = run->state;
    const struct strobe *strobe = event->strobe;
    if (!may_show_wiring(run, event))
        return;
    state->last_status = 0;
    state->ever_high |= strobe->data;
    state->ever_low |= (uint8_t)~strobe->data;
    state->sent_instruction |= !strobe->rs;
    state->sent_data |= strobe->rs;
    state->data_values[strobe->data] |= strobe->rs;
    if (state->count < START_UP_STROBES)
        state->first[state->count++] = *strobe;
}

static ON_EVENT(follow_status)
{
    struct state *state = run->state;
    uint8_t status = event->status->byte, letter = status >= ' ' && status <= '~' ? status : 0;
    bool senseless = event->status->known ? letter && state->last_status && letter != state->last_status
                                          : run->options->backpack.present; /* the host never fetched it */
    state->senseless_reads += senseless && state->senseless_reads < COUNT_CAP;
    if (event->status->known)
        state->last_status = letter;
}

static uint8_t moving_lines(const struct state *state)
{
    return state->ever_high & state->ever_low;
}

static bool is_narrow(const struct state *state)
{
    return !(moving_lines(state) & PINS_LOW_NIBBLE);
}

static int count_data_values(const struct state *state, int from)
{
    int count = 0;
    for (size_t value = (size_t)from; value < COUNT_OF(state->data_values); value++)
        count += state->data_values[value];
    return count;
}

/* Three equal instructions, with a wake-up's wait after the first. */
static bool opens_in_threes(const struct state *state)
{
    const struct strobe *first = state->first;
    if (state->count < 3 || first[0].rs || first[1].rs || first[2].rs)
        return false;
    ps_t wait = first[1].fall - first[0].fall;
    return first[0].data == first[1].data && first[0].data == first[2].data && wait >= MS(4) &&
           wait < MS(100);
}

/* A start-up moves every line but an 8-bit bus's top two. Varied text moves its codes' lowest three bits. */
static bool should_have_moved(const struct state *state, int line)
{
    bool narrow = is_narrow(state), high = state->ever_high >> line & 1;
    int bit = narrow ? line - PIN_D4 : line;
    bool wakes_up =
        opens_in_threes(state) && !((state->first[0].data ^ WAKE_UP_BYTE) & PINS_NIBBLE & ~PIN_BIT(line));
    if (bit < 0)
        return false;
    if (wakes_up && (bit < 6 || high) && count_data_values(state, 0) >= FEW_VALUES)
        return true;
    return bit < 3 && count_data_values(state, narrow ? 0 : ' ') >= (narrow ? MANY_NIBBLES : MANY_BYTES);
}

static void check_still_lines(const struct state *state, const struct run *run)
{
    uint8_t moving = moving_lines(state);
    if (!(moving & PINS_NIBBLE) && state->sent_instruction && state->sent_data &&
        (moving ? opens_in_threes(state) : state->count >= 2 * WAKE_UP_STROBES)) {
        FIND_WARNING(run, state->first[0].rise,
                     "D7 to D4 never change. A 4-bit bus uses those, and not D3 to D0. " CHECK_THE_WIRES);
        return;
    }
    for (int line = PIN_D0; line <= PIN_D7; line++)
        if (!(moving >> line & 1) && should_have_moved(state, line))
            FIND_WARNING(run, state->first[0].rise,
                         "D%d is %s in every write, though this traffic should move it, so it is probably "
                         "stuck or loose. " CHECK_THE_WIRES,
                         line, state->ever_high >> line & 1 ? "high" : "low");
}

static uint8_t as_sent(const struct strobe *strobe)
{
    return strobe->data;
}

static uint8_t bits_reversed(const struct strobe *strobe)
{
    uint8_t byte = 0;
    for (int bit = 0; bit < 8; bit++)
        byte = (uint8_t)(byte << 1 | (strobe->data >> bit & 1));
    return byte;
}

static uint8_t low_nibble_first(const struct strobe *pair)
{
    return (pair[1].data & PINS_NIBBLE) | pair[0].data >> 4;
}

/* Whether the strobes from `start`, read in some way, hold a Function Set, then Display On and Clear. */
static bool reads_as_start_up(const struct state *state, int start, int stride,
                              uint8_t (*read)(const struct strobe *))
{
    bool switches_on = false, clears = false;
    for (int i = start; i + stride <= state->count && state->first[i].rs == state->first[0].rs; i += stride) {
        uint8_t byte = read(&state->first[i]);
        if (i == start && (byte & 0xe0) != 0x20)
            return false;
        switches_on |= (byte & 0xfc) == 0x0c;
        clears |= byte == 0x01;
    }
    return switches_on && clears;
}

static const char *how_start_up_is_scrambled(const struct state *state)
{
    if (is_narrow(state))
        return state->count > WAKE_UP_STROBES && has_wake_up_shape(state->first) &&
                       reads_as_start_up(state, WAKE_UP_STROBES, 2, low_nibble_first)
                   ? "with each byte's halves swapped. Send the upper half first."
                   : NULL;
    if (state->first[0].rs && reads_as_start_up(state, 0, 1, as_sent))
        return "with RS high, as data: RS is inverted, stuck high or on the wrong pin.";
    return reads_as_start_up(state, 0, 1, bits_reversed) ? "with D0 to D7 in reverse order. " CHECK_THE_WIRES
                                                         : NULL;
}

static AT_END(judge)
{
    const struct state *state = run->state;
    const char *scrambled = how_start_up_is_scrambled(state);
    if (scrambled)
        FIND_WARNING(run, state->first[0].rise, "What looks like the initialisation arrives %s", scrambled);
    if (state->count && !state->sent_data && state->senseless_reads >= 2)
        FIND_WARNING(run, state->first[0].rise,
                     "No data is written, and the reads of the busy flag make no sense, so probably RS and "
                     "R/W are swapped. " CHECK_THE_WIRES);
    check_still_lines(state, run);
}

const struct rule parallel_wiring_rule = {
    .name = "wiring",
    .meaning = "The start-up arrives reversed, as data or with its nibbles swapped; a data line that the "
               "traffic should move never does; or RS and R/W seem swapped",
    .cure = "Mend the wires, or correct `--map`",
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on = {[EVENT_STROBE] = follow_strobe, [EVENT_STRAY] = follow_strobe, [EVENT_STATUS] = follow_status},
    .at_end = judge,
};
