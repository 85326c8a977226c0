/* hookup.h: how the panel is reached in a run, from its file, the options and the pins that are wired. */
#ifndef CHECK_HOOKUP_H
#define CHECK_HOOKUP_H
#include "bus/run_options.h"
#include "spec/panel.h"

/* Completes the options' backpack. Gives the panel; or `own`, made a copy of it, if the run differs from its
 * file or may turn out to. NULL on an error. */
const struct panel *hookup_settle(const struct panel *panel, struct panel *own, struct run_options *options,
                                  struct error *error);
#endif
