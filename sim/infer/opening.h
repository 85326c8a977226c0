/* opening.h: what the first traffic of a capture says about the controller's state before it. */
#ifndef INFER_OPENING_H
#define INFER_OPENING_H
#include "bus/parallel/monitor.h"
#include "infer/page_opening.h"
#include "infer/survey.h"
#include "model/device.h"

/* The nibble phase shows where RS changes, so the opening outlasts a whole DDRAM or CGRAM. */
enum { OPENING_MAX_BYTES = 256, WAKE_UP_STROBES = 4 };

/* Drivers pause for up to this long between the nibbles 3, 3, 3, 2, so an input may well end there. */
#define LONGEST_WAKE_WAIT MS(10)

struct opening {
    ps_t time; /* of the first write to a backpack */
    enum origin origin;
    bool four_bit;
    bool phase_guessed; /* the nibbles pair up as well the other way, to the end of the input */
    int strays;         /* strobes to pass over: the end of a byte, or glitches before a start-up */
    int table;
    bool skips_wake_up;        /* it initialises a 4-bit bus in a way that works from only one mode */
    bool first_wake_up_unseen; /* it may open after the first of an 8-bit start-up's four Function Sets */
    bool drive_unseen;         /* it may open in the wait after the LCD voltage was set */
    size_t probe_writes;       /* to a backpack, to pass over */
    int address;               /* of the panel, where another device in its range was written first; or 0 */
    struct misfit misfit;
};

/* `quiet` is the time from the start of the input to the first byte. */
struct opening opening_of_bytes(const struct panel *panel, const struct opening_byte *bytes, size_t count,
                                ps_t quiet);

/* At most OPENING_MAX_BYTES strobes. `start` is that of the input. */
struct opening opening_of_strobes(const struct panel *panel, const struct run_options *options,
                                  const struct strobe *strobes, size_t count, ps_t start);

/* Whether these are the nibbles 3, 3, 3, 2 with their waits, and the 2 of a Function Set, however the wires
 * may be crossed. */
bool has_wake_up_shape(const struct strobe strobes[WAKE_UP_STROBES + 1]);
#endif
