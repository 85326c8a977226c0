/* pin_names.h: what people call a panel's pins. The names themselves are in each bus's table of wires. */
#ifndef CAPTURE_CHANNELS_PIN_NAMES_H
#define CAPTURE_CHANNELS_PIN_NAMES_H
#include "bus/pins.h"

enum { NAME_MEANS_NOTHING = -1, NAME_MEANS_CLOCK = -2 };

struct name_meaning {
    int pin;        /* PIN_D0 for any data line; or one of the above */
    int number;     /* the 4 of "DB4", or -1 */
    int doubt;      /* the lower, the likelier that this is the panel's own pin */
    bool marked;    /* the name says "lcd" or the like */
    bool generic;   /* its word for the pin, such as "data" or "en", is used for much else */
    bool loose;     /* it has words that we do not know, which may make it something else */
    int start, end; /* where in the name the pin's own word is */
};

struct name_meaning name_meaning(const char *name);

/* The meaning of a name that differs from a known pin's in the pin's own word alone: beside "my_rs_3v3",
 * "my_e_3v3" is E. Nothing for any other name. */
struct name_meaning name_meaning_beside(const char *name, const char *known);

/* The pin as --map spells it: "e", "d4". */
const char *pin_map_key(int pin);
#endif
