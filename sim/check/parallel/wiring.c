#include "check/parallel/wiring.h"

#define CHECK_THE_WIRES "Check the wiring, the pins that the program drives, and --map or --backpack."

enum { WAKE_UP_BYTE = 0x30, FEW_VALUES = 4, MANY_NIBBLES = 8, MANY_BYTES = 12 };

static void check_wake_up(const struct strobe *first, struct check *check)
{
    int three = first[0].data >> 4, two = first[3].data >> 4;
    if (!has_wake_up_shape(first))
        return;
    if (!first[0].rs && (three != 3 || two != 2))
        FIND_ERROR(&check->findings, RULE_WIRING, first[0].rise,
                   "The wake-up nibbles 3, 3, 3, 2 arrive as %X, %X, %X, %X: D4 to D7 are in the wrong "
                   "order, in the wiring, in the program or in --map.",
                   three, three, three, two);
    else if (first[0].rs && three == 3 && two == 2 && !(check->options.wired & PINS_LOW_NIBBLE))
        FIND_ERROR(&check->findings, RULE_WIRING, first[0].rise,
                   "The wake-up nibbles 3, 3, 3, 2 arrive with RS high, as data: RS is inverted, stuck high "
                   "or on the wrong pin.");
}

void wiring_review_strobe(struct wiring_review *review, struct check *check, const struct strobe *strobe)
{
    if (strobe->read)
        return;
    review->last_status = 0;
    review->ever_high |= strobe->data;
    review->ever_low |= (uint8_t)~strobe->data;
    review->sent_instruction |= !strobe->rs;
    review->sent_data |= strobe->rs;
    review->data_values[strobe->data] |= strobe->rs;
    if (review->count == START_UP_STROBES)
        return;
    review->first[review->count++] = *strobe;
    if (review->count == WAKE_UP_STROBES)
        check_wake_up(review->first, check);
}

void wiring_review_status(struct wiring_review *review, uint8_t status)
{
    uint8_t letter = status >= ' ' && status <= '~' ? status : 0;
    if (letter && review->last_status && letter != review->last_status && review->senseless_reads < COUNT_CAP)
        review->senseless_reads++;
    review->last_status = letter;
}

void wiring_review_ignored_status(struct wiring_review *review)
{
    review->senseless_reads += review->senseless_reads < COUNT_CAP;
}

static uint8_t moving_lines(const struct wiring_review *review)
{
    return review->ever_high & review->ever_low;
}

static bool is_narrow(const struct wiring_review *review)
{
    return !(moving_lines(review) & PINS_LOW_NIBBLE);
}

static int count_data_values(const struct wiring_review *review, int from)
{
    int count = 0;
    for (size_t value = (size_t)from; value < COUNT_OF(review->data_values); value++)
        count += review->data_values[value];
    return count;
}

/* Three equal instructions, with a wake-up's wait after the first. */
static bool opens_in_threes(const struct wiring_review *review)
{
    const struct strobe *first = review->first;
    if (review->count < 3 || first[0].rs || first[1].rs || first[2].rs)
        return false;
    ps_t wait = first[1].fall - first[0].fall;
    return first[0].data == first[1].data && first[0].data == first[2].data && wait >= MS(4) &&
           wait < MS(100);
}

/* A start-up moves every line but an 8-bit bus's top two. Varied text moves its codes' lowest three bits. */
static bool should_have_moved(const struct wiring_review *review, int line)
{
    bool narrow = is_narrow(review), high = review->ever_high >> line & 1;
    int bit = narrow ? line - PIN_D4 : line;
    bool wakes_up =
        opens_in_threes(review) && !((review->first[0].data ^ WAKE_UP_BYTE) & PINS_NIBBLE & ~PIN_BIT(line));
    if (bit < 0)
        return false;
    if (wakes_up && (bit < 6 || high) && count_data_values(review, 0) >= FEW_VALUES)
        return true;
    return bit < 3 && count_data_values(review, narrow ? 0 : ' ') >= (narrow ? MANY_NIBBLES : MANY_BYTES);
}

static void check_still_lines(const struct wiring_review *review, struct check *check)
{
    uint8_t moving = moving_lines(review);
    if (!(moving & PINS_NIBBLE) && review->sent_instruction && review->sent_data &&
        (moving ? opens_in_threes(review) : review->count >= 2 * WAKE_UP_STROBES)) {
        FIND_WARNING(&check->findings, RULE_WIRING, review->first[0].rise,
                     "D7 to D4 never change. A 4-bit bus uses those, and not D3 to D0. " CHECK_THE_WIRES);
        return;
    }
    for (int line = PIN_D0; line <= PIN_D7; line++)
        if (!(moving >> line & 1) && should_have_moved(review, line))
            FIND_WARNING(&check->findings, RULE_WIRING, review->first[0].rise,
                         "D%d is %s in every write, though this traffic should move it, so it is probably "
                         "stuck or loose. " CHECK_THE_WIRES,
                         line, review->ever_high >> line & 1 ? "high" : "low");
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
static bool reads_as_start_up(const struct wiring_review *review, int start, int stride,
                              uint8_t (*read)(const struct strobe *))
{
    bool switches_on = false, clears = false;
    for (int i = start; i + stride <= review->count && review->first[i].rs == review->first[0].rs;
         i += stride) {
        uint8_t byte = read(&review->first[i]);
        if (i == start && (byte & 0xe0) != 0x20)
            return false;
        switches_on |= (byte & 0xfc) == 0x0c;
        clears |= byte == 0x01;
    }
    return switches_on && clears;
}

static const char *how_start_up_is_scrambled(const struct wiring_review *review)
{
    if (is_narrow(review))
        return review->count > WAKE_UP_STROBES && has_wake_up_shape(review->first) &&
                       reads_as_start_up(review, WAKE_UP_STROBES, 2, low_nibble_first)
                   ? "with each byte's halves swapped. Send the upper half first."
                   : NULL;
    if (review->first[0].rs && reads_as_start_up(review, 0, 1, as_sent))
        return "with RS high, as data: RS is inverted, stuck high or on the wrong pin.";
    return reads_as_start_up(review, 0, 1, bits_reversed) ? "with D0 to D7 in reverse order. " CHECK_THE_WIRES
                                                          : NULL;
}

void wiring_review_finish(const struct wiring_review *review, struct check *check)
{
    const char *scrambled = how_start_up_is_scrambled(review);
    if (scrambled)
        FIND_WARNING(&check->findings, RULE_WIRING, review->first[0].rise,
                     "What looks like the initialisation arrives %s", scrambled);
    if (review->count && !review->sent_data && review->senseless_reads >= 2)
        FIND_WARNING(&check->findings, RULE_WIRING, review->first[0].rise,
                     "No data is written, and the reads of the busy flag make no sense, so probably RS and "
                     "R/W are swapped. " CHECK_THE_WIRES);
    check_still_lines(review, check);
}
