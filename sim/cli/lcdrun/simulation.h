/* simulation.h: runs the bench, and follows its wires with the panel of the options. */
#ifndef CLI_LCDRUN_SIMULATION_H
#define CLI_LCDRUN_SIMULATION_H
#include "cli/lcdrun/options.h"
#include "cli/lcdrun/tools.h"

/* What the pins do up to `first_edge` counts as their state at the start, since a design that is reset by its
 * clock has none before that. False if the run did not reach its end; the panel has still seen all of it. */
bool simulate(const struct command *command, struct lcdrun_options *options, ps_t first_edge,
              struct error *error);
#endif
