/* bench.h: the test bench as text. */
#ifndef CLI_LCDRUN_BENCH_BENCH_H
#define CLI_LCDRUN_BENCH_BENCH_H
#include "cli/lcdrun/bench/plan.h"

#define BENCH_NAME "icelcd_bench"

/* `end` is when the bench stops the simulation, or 0 for never. */
void write_verilog_bench(FILE *stream, const struct plan *plan, const struct lcdrun_options *options,
                         ps_t end);
void write_vhdl_bench(FILE *stream, const struct plan *plan, const struct lcdrun_options *options, ps_t end);

/* The binding's module or entity for these pins, and its ports. The last of those is NULL. */
struct binding {
    const char *name;
    const struct wire *ports[8];
};

struct binding binding_for(pins_t wired);

/* The level of a pin that the design does not have. */
bool idle_level(const struct wire *wire);

/* What lets go of a split wire that has no enable, by being 1: R/W, or else the output itself. */
struct bit split_releaser(const struct plan *plan, const struct split *split, int position);

/* The port that holds the data lines side by side with D7 on the left, or NULL. */
const struct port *data_port(const struct plan *plan);
int data_width(const struct plan *plan);
#endif
