#include "bus/answer.h"

#include "base/minmax.h"

#define LONG_AGO INT64_MIN

void answer_init(struct answer *answer, const struct timing_table *timing)
{
    *answer = (struct answer){.data_delay = timing->limits[PARAM_TDDR].max,
                              .data_hold = timing->limits[PARAM_TDHR].min,
                              .sda_moves = LONG_AGO,
                              .valid_from = LONG_AGO,
                              .held_until = LONG_AGO};
}

static bool pulls_sda(const struct answer *answer, ps_t time)
{
    return time >= answer->sda_moves ? answer->sda_low : answer->sda_was_low;
}

void answer_follow(struct answer *answer, struct panel_drive meant, ps_t now)
{
    if (meant.sda_low != answer->sda_low) {
        answer->sda_was_low = pulls_sda(answer, now);
        answer->sda_low = meant.sda_low;
        answer->sda_moves = meant.sda_low == answer->sda_was_low ? now : now + SDA_REACTION;
    }
    if (meant.data_enable) {
        if (!answer_is_reading(answer)) {
            answer->began = now;
            answer->valid_from = now + answer->data_delay;
        }
        answer->data_enable = meant.data_enable;
        answer->data = meant.data;
        answer->held_until = NEVER;
    } else if (answer_is_reading(answer)) {
        answer->held_until = now + answer->data_hold;
    }
}

struct panel_drive answer_at(const struct answer *answer, ps_t time)
{
    pins_t enable = time < answer->held_until ? answer->data_enable : 0;
    return (struct panel_drive){.sda_low = pulls_sda(answer, time),
                                .data_enable = enable,
                                .data = (time >= answer->valid_from ? answer->data : ~answer->data) & enable};
}

static ps_t if_after(ps_t now, ps_t time)
{
    return time > now ? time : NEVER;
}

ps_t answer_next(const struct answer *answer, ps_t now)
{
    return smaller(if_after(now, answer->sda_moves),
                   smaller(if_after(now, answer->valid_from), if_after(now, answer->held_until)));
}
