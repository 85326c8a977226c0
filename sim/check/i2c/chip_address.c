/* A panel file may give any address, since a translator or a clone may be in the way. */
#include "bus/i2c/address.h"
#include "check/rule.h"

static AT_END(judge)
{
    const struct panel *panel = run->panel;
    int address = i2c_of(run)->first;
    if (!panel_has_glass(panel) || !run->device->writes || address != i2c_of(run)->last ||
        address == I2C_NOBODY)
        return;
    /* The simulated chip sits at the start of a range that the firmware probes. */
    bool is_probed = run->options->live && !run->options->address && address == panel->address_first;
    struct error why;
    if (check_chip_address(panel, address, is_probed ? panel->address_last : address, &why))
        return;
    if (run->options->live || run->options->simulated)
        FIND_WARNING(run, end,
                     "A real panel would not answer, unless through an address translator: %s. Correct the "
                     "address in the driver, and in the panel file or --address.",
                     why.message);
    else if (i2c_of(run)->at[address].answered)
        NOTE(run, "panel", "Another chip has answered, or there is an address translator: %s.", why.message);
    else
        FIND_WARNING(run, end, "Nothing answers because %s.", why.message);
}

const struct rule chip_address_rule = {
    .name = "address",
    .meaning = "The panel is taken to be at an address that its chip or expander cannot have",
    .cure = "Use one of those in the message",
    .certain = true,
    .scope = SCOPE_I2C,
    .at_end = judge,
};
