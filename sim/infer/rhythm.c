#include "infer/rhythm.h"

enum { SLIP_RATIO = 4 };

static void follow_width(struct rhythm *rhythm, const struct strobe *strobe, bool eight_bit, pins_t wired)
{
    int low = strobe->data & PINS_LOW_NIBBLE, nibble = strobe_nibble(strobe);
    rhythm->low_moved = rhythm->written && low != (int)(rhythm->last_write & PINS_LOW_NIBBLE);
    rhythm->low_lines_move |= rhythm->low_moved || (low && low != PINS_LOW_NIBBLE);
    rhythm->last_write = strobe->data;
    rhythm->written = true;
    bool starts_up = !strobe->rs && (nibble == 0 || nibble == 2 || nibble == 3);
    rhythm->half_for_whole = eight_bit && !rhythm->low_lines_move && !starts_up;
    rhythm->accident = rhythm->half_for_whole && !(wired & PINS_LOW_NIBBLE);
}

void rhythm_strobe(struct rhythm *rhythm, const struct strobe *strobe, bool eight_bit, pins_t wired)
{
    if (!strobe->read)
        follow_width(rhythm, strobe, eight_bit, wired);
    rhythm->gaps[1] = rhythm->gaps[0];
    rhythm->gaps[0] = rhythm->strobes ? strobe->fall - rhythm->last.fall : 0;
    rhythm->last = *strobe;
    rhythm->strobes++;
    rhythm->reads += strobe->read;
}

void rhythm_pair(struct rhythm *rhythm, const struct device *device, const struct strobe *first,
                 const struct strobe *second)
{
    bool follows_at_once =
        device_is_busy(device, first->fall) && first->fall - rhythm->gaps[1] == device->execution.since;
    bool waits_between = rhythm->gaps[0] / SLIP_RATIO >= rhythm->gaps[1] + device->options->sample_period;
    if (first->rs != second->rs || first->read != second->read)
        rhythm->pairing = PAIR_MIXED;
    else
        rhythm->pairing = !first->read && follows_at_once && waits_between ? PAIR_SLIPPED : PAIR_GOOD;
    rhythm->accident = rhythm->pairing != PAIR_GOOD;
}
