/* pin_names.h: what people call a panel's pins. */
#ifndef CAPTURE_CHANNELS_PIN_NAMES_H
#define CAPTURE_CHANNELS_PIN_NAMES_H
#include "bus/pins.h"

enum { NAME_MEANS_NOTHING = -1, NAME_MEANS_CLOCK = -2 };

struct name_meaning {
    int pin;     /* PIN_D0 for any data line; or one of the above */
    int number;  /* the 4 of "DB4", or -1 */
    int doubt;   /* the lower, the likelier that this is the panel's own pin */
    bool marked; /* the name says "lcd" or the like */
};

struct name_meaning name_meaning(const char *name);

/* The pin as --map spells it: "e", "d4". */
const char *pin_map_key(int pin);
#endif
