/* Wires that are crossed as a whole. Such traffic is often legal, so it is told by the start-up that every
 * driver sends. */
#include "check/parallel/wiring.h"

enum { START_UP_STROBES = 24 };

struct state {
    uint8_t last_status;
    uint64_t writes;     /* until then */
    int senseless_reads; /* of the status: it changed with no write, or nobody looked */
};

static ON_EVENT(follow_status)
{
    struct state *state = run->state;
    const struct rhythm *rhythm = &run->inference->rhythm;
    if (state->writes != rhythm->strobes - rhythm->reads)
        state->last_status = 0;
    state->writes = rhythm->strobes - rhythm->reads;
    uint8_t status = event->status->byte, letter = status >= ' ' && status <= '~' ? status : 0;
    bool senseless = event->status->known ? letter && state->last_status && letter != state->last_status
                                          : run->options->backpack.present; /* the host never fetched it */
    state->senseless_reads += senseless && state->senseless_reads < COUNT_CAP;
    if (event->status->known)
        state->last_status = letter;
}

/* Three equal writes, with a wake-up's wait after the first. */
static bool opens_in_threes(const struct transcript *strobes)
{
    const struct write *first = strobes->writes;
    if (strobes->count < 3 || first[0].rs || first[1].rs || first[2].rs)
        return false;
    ps_t wait = first[1].time - first[0].time;
    return first[0].data == first[1].data && first[0].data == first[2].data && wait >= MS(4) &&
           wait < MS(100);
}

static bool upper_lines_are_idle(const struct transcript *strobes)
{
    uint8_t moving = 0;
    bool rs_moves = false;
    for (size_t i = 0; i < strobes->count; i++) {
        moving |= strobes->writes[i].data ^ strobes->writes[0].data;
        rs_moves |= strobes->writes[i].rs != strobes->writes[0].rs;
    }
    return !(moving & PINS_NIBBLE) && rs_moves &&
           (moving ? opens_in_threes(strobes) : strobes->count >= 2 * WAKE_UP_STROBES);
}

static uint8_t as_sent(const struct write *strobe)
{
    return strobe->data;
}

static uint8_t bits_reversed(const struct write *strobe)
{
    uint8_t byte = 0;
    for (int bit = 0; bit < 8; bit++)
        byte = (uint8_t)(byte << 1 | (strobe->data >> bit & 1));
    return byte;
}

static uint8_t low_nibble_first(const struct write *pair)
{
    return (pair[1].data & PINS_NIBBLE) | pair[0].data >> 4;
}

/* Whether the strobes from `start`, read in some way, hold a Function Set, then Display On and Clear. */
static bool reads_as_start_up(const struct transcript *strobes, size_t start, size_t stride,
                              uint8_t (*read)(const struct write *))
{
    const struct write *first = strobes->writes;
    bool switches_on = false, clears = false;
    for (size_t i = start; i + stride <= strobes->count && i < START_UP_STROBES && first[i].rs == first[0].rs;
         i += stride) {
        uint8_t byte = read(&first[i]);
        if (i == start && (byte & 0xe0) != 0x20)
            return false;
        switches_on |= (byte & 0xfc) == 0x0c;
        clears |= byte == 0x01;
    }
    return switches_on && clears;
}

static const char *how_start_up_is_scrambled(const struct transcript *strobes)
{
    if (transcript_is_narrow(strobes))
        return opens_in_threes(strobes) && reads_as_start_up(strobes, WAKE_UP_STROBES, 2, low_nibble_first)
                   ? "with each byte's halves swapped. Send the upper half first."
                   : NULL;
    if (strobes->writes[0].rs && reads_as_start_up(strobes, 0, 1, as_sent))
        return "with RS high, as data: RS is inverted, stuck high or on the wrong pin.";
    return reads_as_start_up(strobes, 0, 1, bits_reversed) ? "with D0 to D7 in reverse order." : NULL;
}

static AT_END(judge)
{
    const struct state *state = run->state;
    const struct transcript *strobes = &run->inference->transcript;
    if (!strobes->count)
        return;
    const char *scrambled = how_start_up_is_scrambled(strobes);
    if (scrambled)
        FIND_WARNING(run, wiring_time(run), "What looks like the initialisation arrives %s %s", scrambled,
                     wiring_advice(run));
    if (!(run->established->seen & OP_BIT(OP_WRITE)) && state->senseless_reads >= 2)
        FIND_WARNING(run, wiring_time(run),
                     "No data is written, and the reads of the busy flag make no sense, so probably RS and "
                     "R/W are swapped. %s",
                     wiring_advice(run));
    if (upper_lines_are_idle(strobes))
        FIND_WARNING(run, wiring_time(run),
                     "D7 to D4 never change. A 4-bit bus uses those, and not D3 to D0. %s",
                     wiring_advice(run));
}

const struct rule parallel_wiring_rule = {
    .name = "wiring",
    .meaning =
        "The start-up arrives reversed, as data or with its nibbles swapped; D7 to D4 never move; or RS "
        "and R/W seem swapped",
    .cure = "Mend the wires, or correct `--map`",
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on[EVENT_STATUS] = follow_status,
    .at_end = judge,
};
