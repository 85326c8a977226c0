/* bench_panel.h: a panel's reference model and timing checks on a bench's wires. */
#ifndef SUPPORT_CONTROLLER_BENCH_PANEL_H
#define SUPPORT_CONTROLLER_BENCH_PANEL_H
#include "check/checker.h"
#include "support/controller/bench.h"

struct bench_panel {
    struct checker *checker; /* the caller finishes and frees it */
    pins_t wired;
};

/* The model answers on the pins in options.wired. With PIN_POWER among them, it is powered on now. */
void bench_attach_panel(struct bench *bench, struct bench_panel *attached, const struct panel *panel,
                        struct run_options options);
#endif
