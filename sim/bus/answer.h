/* answer.h: a live panel's outputs in time. A bus says what the chip means to drive; this delays it as the
 * part does. The data is as late to be right, and as quick to go, as the timing table allows. */
#ifndef BUS_ANSWER_H
#define BUS_ANSWER_H
#include "bus/bus.h"

#define SDA_REACTION NS(100) /* assumed: from a fall of SCL to the chip's own change of SDA */

struct answer {
    ps_t data_delay, data_hold;

    bool sda_low, sda_was_low; /* from `sda_moves` on, and before that */
    ps_t sda_moves;

    pins_t data_enable, data;
    ps_t began, valid_from, held_until; /* the last is NEVER while the read goes on */
};

void answer_init(struct answer *answer, const struct timing_table *timing);

/* Call after each change of the pins, with what the chip now means to drive. */
void answer_follow(struct answer *answer, struct panel_drive meant, ps_t now);

/* What the pins show then, if nothing else happens first. Data that is not yet valid is inverted, so that an
 * early sample cannot be right by luck. */
struct panel_drive answer_at(const struct answer *answer, ps_t time);

/* The first change after `now`, or NEVER. */
ps_t answer_next(const struct answer *answer, ps_t now);

static inline pins_t drive_pins(struct panel_drive drive)
{
    return drive.data_enable | (drive.sda_low ? PIN_BIT(PIN_SDA) : 0);
}

static inline bool answer_is_reading(const struct answer *answer)
{
    return answer->held_until == NEVER;
}
#endif
