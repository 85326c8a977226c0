#include "check/strobe_review.h"

#define RESYNC_ADVICE                                                                                        \
    "Send both nibbles as one unit, and resynchronise with the nibbles 3, 3, 3, 2 at every start. A logic "  \
    "capture cannot show levels: a 5 V panel can miss a 3.3 V strobe."

enum { RUNT_RATIO = 4, SLIP_RATIO = 4 };

void strobe_review_start(struct strobe_review *review)
{
    *review = (struct strobe_review){.low_nibble = -1, .shortest_pulse = NEVER};
}

static int nibble_of(const struct strobe *strobe)
{
    return strobe->data >> 4;
}

static bool is_instruction_nibble(const struct strobe *strobe, int nibble)
{
    return !strobe->rs && !strobe->read && nibble_of(strobe) == nibble;
}

static void report_mismatch(struct strobe_review *review, struct check *check)
{
    const struct strobe *first = &review->mismatch[0], *second = &review->mismatch[1];
    review->mismatch_waiting = false;
    if (first->read != second->read)
        FIND_ERROR(
            &check->findings, RULE_NIBBLE_PHASE, second->fall,
            "A read strobe and a write strobe make up one byte, so the nibble phase is lost: there was an "
            "odd number of %s strobes. In 4-bit mode every read, of the busy flag too, takes two.",
            first->read ? "read" : "write");
    else
        FIND_ERROR(
            &check->findings, RULE_NIBBLE_PHASE, second->fall,
            "RS differs between the halves of the byte 0x%X%X, so the nibble phase is lost: a strobe was "
            "gained or lost, two writers were mixed, or the start-up assumed 8-bit mode. " RESYNC_ADVICE,
            nibble_of(first), nibble_of(second));
}

static void follow_resynchronisation(struct strobe_review *review, struct check *check,
                                     const struct strobe *strobe)
{
    bool is_three = is_instruction_nibble(strobe, 3);
    if (review->mismatch_waiting && !is_three)
        report_mismatch(review, check);
    review->mismatch_waiting = false;
    if (review->threes == 3 && is_instruction_nibble(strobe, 2) && review->count > WAKE_UP_STROBES) {
        DECODE(check, strobe->fall, "Resynchronisation: the nibbles 3, 3, 3, 2");
        NOTE(&check->findings, TOPIC_RESYNC,
             "The nibbles 3, 3, 3, 2 that end at %s are a resynchronisation: they bring the controller to "
             "4-bit mode from any mode and nibble phase.",
             MOMENT(strobe->fall));
    }
    review->threes = is_three ? review->threes + (review->threes < 3) : 0;
}

/* A runt is far shorter than every pulse before it, and than the one after. */
static void watch_for_runt(struct strobe_review *review, struct check *check, const struct strobe *strobe)
{
    ps_t width = strobe->fall - strobe->rise, last_width = review->last.fall - review->last.rise;
    ps_t doubt = check->options.sample_period;
    bool last_is_illegal =
        meter_verdict(&check->meter, last_width - check->meter.gauges[PARAM_PWEH].min) == VERDICT_BROKEN;
    bool after_runt = review->last_was_short && (last_width + doubt) * RUNT_RATIO <= width;
    if (after_runt && !last_is_illegal)
        FIND_WARNING(&check->findings, RULE_RUNT_PULSE, review->last.rise,
                     "A runt pulse on E: %s, where the others last %s or more. The controller takes it as a "
                     "strobe. Look for noise on E: shorten the wire, and add a pull-down.",
                     SPAN(last_width), SPAN(review->shortest_pulse));
    if (review->count && !after_runt && last_width < review->shortest_pulse)
        review->shortest_pulse = last_width;
    review->last_was_short = review->count >= WAKE_UP_STROBES && width <= US(2) + doubt &&
                             (width + doubt) * RUNT_RATIO <= review->shortest_pulse;
}

static bool follow_bus_width(struct strobe_review *review, struct check *check, const struct strobe *strobe,
                             pins_t wired)
{
    int low = strobe->data & PINS_LOW_NIBBLE, nibble = nibble_of(strobe);
    bool moved = review->low_nibble >= 0 && low != review->low_nibble;
    review->low_nibble = low;
    review->low_lines_move |= moved || (low && low != PINS_LOW_NIBBLE);

    if (!check->model.character.eight_bit) {
        if (!review->half_was_data) /* stray strobes before a start-up do no harm */
            review->halves_in_8_bit_mode = 0;
        if (moved && review->low_moves_in_4_bit_mode < COUNT_CAP && ++review->low_moves_in_4_bit_mode == 3)
            FIND_WARNING(&check->findings, RULE_BUS_WIDTH, strobe->fall,
                         "D3 to D0 carry data, but the controller is in 4-bit mode and pairs the bytes' "
                         "upper halves. With eight data lines, send Function Set with DL=1 (0x38).");
        return false;
    }
    review->low_moves_in_4_bit_mode = 0;
    if (review->low_lines_move || (!strobe->rs && (nibble == 0 || nibble == 2 || nibble == 3)))
        return false;
    if (!review->halves_in_8_bit_mode)
        review->first_half_at = strobe->rise;
    review->halves_in_8_bit_mode += review->halves_in_8_bit_mode < COUNT_CAP;
    review->half_was_data |= strobe->rs;
    return !(wired & PINS_LOW_NIBBLE);
}

static void check_levels(const struct strobe_review *review, struct check *check, const struct strobe *strobe)
{
    pins_t data = strobe->read ? 0 : review->low_lines_move ? PINS_DATA : PINS_NIBBLE;
    pins_t unknown = strobe->unknown & (PINS_SELECT | data);
    if (unknown)
        FIND_ERROR(&check->findings, RULE_UNKNOWN_LEVEL, strobe->fall,
                   "%s unknown (x or z) during a strobe. Give every output a reset value, and drive the data "
                   "lines for a write.",
                   unknown & PIN_BIT(PIN_RS)   ? "RS is"
                   : unknown & PIN_BIT(PIN_RW) ? "R/W is"
                                               : "A data line is");
}

bool strobe_review_strobe(struct strobe_review *review, struct check *check, const struct strobe *strobe,
                          pins_t wired)
{
    if (!check->options.untimed && !check->options.backpack.present)
        watch_for_runt(review, check, strobe);
    bool by_accident = !strobe->read && follow_bus_width(review, check, strobe, wired);
    check_levels(review, check, strobe);

    review->gaps[1] = review->gaps[0];
    review->gaps[0] = review->count ? strobe->fall - review->last.fall : 0;
    review->last = *strobe;
    review->count++;
    review->reads += strobe->read;
    follow_resynchronisation(review, check, strobe);
    return by_accident;
}

enum pairing strobe_review_pair(struct strobe_review *review, const struct device *device,
                                const struct strobe *first, const struct strobe *second)
{
    struct check *check = device->check;
    if (first->rs != second->rs || first->read != second->read) {
        review->mismatch[0] = *first;
        review->mismatch[1] = *second;
        review->mismatch_waiting = true;
        if (!is_instruction_nibble(second, 3))
            report_mismatch(review, check);
        return PAIR_MIXED;
    }
    /* The driver's wait falls between the halves, and its two nibbles straddle two bytes. */
    ps_t before = review->gaps[1] + check->options.sample_period;
    if (first->read || !busy_at(&device->busy, first->fall) ||
        first->fall - review->gaps[1] != device->busy.since || review->gaps[0] / SLIP_RATIO < before)
        return PAIR_GOOD;
    FIND_ERROR(&check->findings, RULE_NIBBLE_PHASE, first->fall,
               "The nibble phase is lost: the controller got 0x%02X and then 0x%X%X, whose first half came "
               "%s after that byte and its second %s later. A strobe was gained or lost, or the start-up "
               "assumed 8-bit mode while the controller was still in 4-bit mode. " RESYNC_ADVICE,
               device->busy.instruction.byte, nibble_of(first), nibble_of(second), SPAN(review->gaps[1]),
               SPAN(review->gaps[0]));
    return PAIR_SLIPPED;
}

static void judge_last_half(const struct strobe_review *review, struct check *check,
                            const struct strobe *half, ps_t end)
{
    ps_t usual = review->gaps[1] && review->gaps[1] < review->gaps[0] ? review->gaps[1] : review->gaps[0];
    ps_t silence = end - half->fall;
    bool overdue = is_instruction_nibble(half, 3) ? silence > LONGEST_WAKE_WAIT
                                                  : silence / 2 > usual + check->options.sample_period;
    if (usual && !check->options.untimed && overdue)
        FIND_WARNING(&check->findings, RULE_NIBBLE_PHASE, half->fall,
                     "Half a byte (%s%X) is still pending %s later, at the end, so the nibble phase is lost: "
                     "%s --decode lists the bytes that the controller really got. " RESYNC_ADVICE,
                     half->read ? "a read of " : "", nibble_of(half), SPAN(silence),
                     half->read ? "there was an odd number of read strobes."
                                : "a strobe was gained or lost, or the start-up assumed 8-bit mode.");
    else if (!check->options.answers)
        NOTE(&check->findings, TOPIC_END, "The capture ends with half a byte (%X) pending.", nibble_of(half));
}

void strobe_review_finish(struct strobe_review *review, struct check *check, const struct strobe *half,
                          pins_t wired, ps_t end)
{
    if (review->mismatch_waiting && end - review->last.fall > LONGEST_WAKE_WAIT)
        report_mismatch(review, check);
    if (half)
        judge_last_half(review, check, half, end);
    bool narrow = !(wired & PINS_LOW_NIBBLE) || (!review->low_lines_move && check->origin != ORIGIN_RUNNING);
    if (narrow && review->halves_in_8_bit_mode >= 2)
        FIND_ERROR(&check->findings, RULE_BUS_WIDTH, review->first_half_at,
                   "Only D7 to D4 are in use, but the controller is in 8-bit mode and takes each nibble as a "
                   "byte: it was never switched, or was switched back, or has been reset. Send the nibbles "
                   "3, 3, 3, 2, then Function Set 0x28. If the bus has eight lines, capture them all.");
    if (review->reads)
        NOTE(&check->findings, TOPIC_READS,
             "In %llu strobe%s the panel drives the data lines, at its own supply of %s. A logic capture "
             "cannot show levels: a host that does not tolerate that needs a level shifter.",
             (unsigned long long)review->reads, PLURAL(review->reads), VOLTS(check->panel->supply_mv));
}
