/* busy.h: whether the controller has finished one instruction when the next arrives. */
#ifndef CHECK_BUSY_H
#define CHECK_BUSY_H
#include "check/check.h"

enum { BUSY_LISTED_BYTES = 8 };

struct busy {
    bool started; /* there has been an instruction */
    bool polled;  /* and the busy flag was read since */
    struct instruction instruction;
    ps_t since;
    ps_t chosen, slowest; /* how long it takes at each of the two oscillator rates */

    double proven_share; /* of the slowest part's time, that the busy flag has shown this part to need */
    ps_t flag_set_since; /* the first of a row of reads that found it set; NEVER if the last did not */

    struct measurement first_overrun;
    struct instruction overrun_instruction;
    uint8_t lost[BUSY_LISTED_BYTES];
};

void busy_start(struct busy *busy);

/* Takes the instruction's times from the model. Call it before and after executing: an instruction that
 * changes the oscillator's rate is given the quicker of the two. */
void busy_begin(struct busy *busy, const struct check *check, struct instruction instruction, ps_t time);

static inline bool busy_at(const struct busy *busy, ps_t time)
{
    return busy->started && time - busy->since < busy->chosen;
}

/* Judges a write that starts at `time`. False if it is certainly too early, and so lost. */
bool busy_accepts(struct busy *busy, struct check *check, uint8_t byte, ps_t time, pins_t pins);

/* A read of the busy flag from `rise` to `fall`. `known` is false if the input does not show its value. */
void busy_flag_read(struct busy *busy, struct check *check, ps_t rise, ps_t fall, bool known, bool set);

void busy_finish(const struct busy *busy, struct check *check);
#endif
