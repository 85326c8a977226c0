/* NXP's PCF8574: no registers. A 1 in its latch is a weak high, which the outside can pull low. */
#include "bus/expander/expander.h"

static void start(struct expander *expander)
{
    expander->ports[0].latch = 0xff;
}

static bool write_port(struct expander *expander, uint8_t byte, bool opens UNUSED)
{
    expander->ports[0].latch = byte;
    return true;
}

static uint8_t peek(const struct expander *expander, const uint8_t outside[EXPANDER_PORTS])
{
    return expander->ports[0].latch & outside[0];
}

static int read_port(struct expander *expander UNUSED, uint8_t *byte UNUSED)
{
    return 0;
}

const struct expander_type pcf8574_expander = {"PCF8574", 1,          0x27, {0x20, 0x38},
                                               start,     write_port, peek, read_port};
