/* wiring.h: joins the panel to the board as the options say, or else as the firmware expects. */
#ifndef CLI_LCDSIM_WIRING_H
#define CLI_LCDSIM_WIRING_H
#include "cli/lcdsim/options.h"

bool lcdsim_wire_panel(struct lcdsim_options *options, struct error *error);

/* Makes the demo that was built for that wiring the firmware. */
bool lcdsim_find_demo(struct lcdsim_options *options, struct error *error);
#endif
