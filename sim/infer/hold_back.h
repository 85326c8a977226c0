/* hold_back.h: holds back the start of the panel's traffic until it shows what the check must know first: the
 * controller's state, the nibble phase, a backpack's address and pin order, and whether it is this chip at
 * all. */
#ifndef INFER_HOLD_BACK_H
#define INFER_HOLD_BACK_H
#include "infer/opening.h"

enum hold_state {
    HOLD_PASS,    /* nothing for the panel so far: check the changes held, then carry on */
    HOLD_ON,      /* the change is held */
    HOLD_DECIDED, /* enough has been seen */
};

struct hold_back;

/* For the recording that `front` is to get. NULL if there is no memory. */
struct hold_back *hold_back_new(const struct bus *front);
void hold_back_free(struct hold_back *held);

void hold_back_start(struct hold_back *held, const struct pin_change *first);
enum hold_state hold_back_add(struct hold_back *held, const struct pin_change *change);

/* The best reading of what is held. False if that is nothing for the panel. With a backpack, this fills in
 * its address and pins. */
bool hold_back_decide(struct hold_back *held, struct opening *opening, struct backpack *backpack);

/* For an input that ends with nothing for the panel: other hardware that the traffic fits, if any. */
struct misfit hold_back_others(struct hold_back *held);

/* Hands the changes over, and forgets them. They stay valid until the next hold_back_add(). */
const struct pin_change *hold_back_take(struct hold_back *held, size_t *count);
#endif
