/* check_capture.h: a recording, fed to a checker. */
#ifndef CAPTURE_CHECK_CAPTURE_H
#define CAPTURE_CHECK_CAPTURE_H
#include "capture/capture.h"
#include "check/checker.h"

struct capture_check {
    const struct panel *panel;
    struct capture_options capture; /* `bus` follows from the panel and the backpack */
    struct run_options checker;     /* the capture decides the pins and the time base */
    bool bus_is_given;              /* otherwise the channels choose among the chip's buses */
    const char *choice;             /* why this panel, if the user named none; or NULL */
    bool knows_power_on;
    ps_t power_on; /* on the capture's own time axis */
    bool ends_early;
    ps_t early_end;           /* --at: later changes are left out */
    const char *needs_times;  /* an option that cannot do without a time base, or NULL */
    const char *needs_screen; /* one that cannot do with part of a bus, or NULL */

    /* Called with checker.context before the checker's own callbacks. May be NULL. */
    void (*on_begin)(void *context, const struct capture_summary *summary);

    struct capture_summary summary; /* the outcome */
};

enum wanted_bus wanted_bus_of(const struct panel *panel, bool has_backpack, bool bus_is_given);

/* Adds what the file says about the run. */
struct run_options options_for_capture(struct run_options options, const struct capture_options *capture,
                                       const struct capture_summary *summary);

/* Gives a checker that has seen it all, with notes on what was assumed, for the caller to finish at
 * summary.end and to free. NULL if the capture is unusable. */
struct checker *check_capture(struct capture_check *check, FILE *file, const char *name, struct error *error);
#endif
