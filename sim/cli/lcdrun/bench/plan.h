/* plan.h: what the bench does with each of the design's ports, in either language. */
#ifndef CLI_LCDRUN_BENCH_PLAN_H
#define CLI_LCDRUN_BENCH_PLAN_H
#include "cli/lcdrun/design.h"

enum role { ROLE_NONE, ROLE_CLOCK, ROLE_RESET, ROLE_TIED, ROLE_PANEL };

struct use {
    enum role role;
    ps_t half_period; /* a clock's. It starts low */
    bool active;      /* a reset's level */
    const char *bits; /* a tied input's, from the left; or NULL, and then `literal` */
    const char *literal;
    const char *words; /* for the user */
    bool is_assumed;
};

/* A two-way wire that the design has as separate ports. */
struct split {
    const char *name; /* d, scl or sda */
    pins_t pins;
    const struct port *out, *enable, *in; /* each may be NULL; with no `out`, the enable pulls low */
    bool enable_is_low;
    struct port wire; /* the bench's; it has no name unless the wire is split */
};

struct bit {
    const struct port *port; /* the design's, or a split's wire */
    int position;            /* from the right */
};

struct plan {
    const struct design *design;
    struct use *uses; /* one for each port */
    struct split splits[3];
    pins_t wired;
    struct bit pins[PIN_COUNT];
    ps_t first_edge, reset_ends; /* of the slowest clock */
};

static inline struct use *use_of(const struct plan *plan, const struct port *port)
{
    return &plan->uses[port - plan->design->ports];
}

/* The three steps, in their order. */
bool plan_given_inputs(struct plan *plan, const struct lcdrun_options *options, struct error *error);
bool plan_pins(struct plan *plan, const struct lcdrun_options *options, struct error *error);
bool plan_other_inputs(struct plan *plan, struct error *error);

/* The port that an option names, which nothing else uses yet. */
const struct port *plan_free_port(const struct plan *plan, const char *option, const char *name,
                                  bool is_input, struct error *error);

/* "oLcdData_4" as "o_lcd_data_4". */
const char *snake_name(const char *name);
#endif
