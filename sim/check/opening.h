/* opening.h: what the first traffic of a capture says about the controller's state before it. */
#ifndef CHECK_OPENING_H
#define CHECK_OPENING_H
#include "bus/parallel_monitor.h"
#include "check/check.h"

enum { OPENING_MAX_BYTES = 128 };

enum bus_mode { MODE_8_BIT, MODE_4_BIT, MODE_MID_BYTE };

struct opening {
    enum origin origin;
    enum bus_mode mode;
    int table;
    bool skips_wake_up; /* it initialises a 4-bit bus in a way that works only from `mode` */
};

struct opening_byte {
    bool rs;
    uint8_t byte;
};

struct opening opening_of_bytes(const struct panel *panel, const struct opening_byte *bytes, size_t count);

/* At most OPENING_MAX_BYTES strobes. */
struct opening opening_of_strobes(const struct panel *panel, const struct strobe *strobes, size_t count,
                                  pins_t wired);

/* Says what was assumed. */
void opening_note(const struct opening *opening, struct check *check);
#endif
