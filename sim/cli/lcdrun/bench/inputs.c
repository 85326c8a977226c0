/* The design's clocks, resets and other inputs. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "base/minmax.h"
#include "capture/channels/pin_names.h"
#include "cli/lcdrun/bench/literals.h"
#include "cli/lcdrun/bench/plan.h"
#include "cli/lcdrun/text.h"

/* Longer than any panel's own reset pulse, since a design may pass its reset straight on. */
#define SHORTEST_RESET US(200)
enum { RESET_CLOCKS = 10 };

#define RESET_NAME      "(^|_)(n|a|an|s|sys|h|p)?(rst|reset)(n|b|l)?(_(n|ni|b|l|i|in|p|btn|button|key|sw))*$"
#define ACTIVE_LOW_NAME "_(n|ni|b|l)(_(i|in))?$|(^|_)(n_?(rst|reset)|[a-z]*(rst|reset)[nbl])(_|$)"

const char *snake_name(const char *name)
{
    char *snake = allocate(2 * strlen(name) + 1, 1), *end = snake;
    for (const unsigned char *next = (const unsigned char *)name; *next; next++) {
        if (end > snake && islower(next[-1]) && isupper(*next))
            *end++ = '_';
        *end++ = (char)tolower(*next);
    }
    return snake;
}

const struct port *plan_free_port(const struct plan *plan, const char *option, const char *name,
                                  bool is_input, struct error *error)
{
    const struct port *port = design_port(plan->design, name);
    if (!port)
        fail(error, "%s: there is no port '%s'. The ports are: %s", option, name,
             design_list_ports(plan->design));
    else if (is_input ? port->direction == PORT_OUT : port->direction == PORT_IN)
        fail(error, "%s: '%s' is an %s", option, name, is_input ? "output" : "input");
    else if (use_of(plan, port)->role)
        fail(error, "%s: '%s' is named twice", option, name);
    else
        return port;
    return NULL;
}

static bool is_one_bit(const struct port *port, const char *option, struct error *error)
{
    return port->width == 1 || fail(error, "%s: '%s' is not a single bit", option, port->name);
}

static bool use_as_clock(struct plan *plan, const struct port *port, const char *rate, struct error *error)
{
    int64_t hz;
    if (!parse_quantity(rate, UNIT_HZ, &hz, error))
        return fail(error, "--clock: %s", error->message);
    if (hz < 1 || hz > 10000000000)
        return fail(error, "--clock: %s is not from 1 Hz to 10 GHz", rate);
    /* Rounded up, so that a wait that is just long enough stays so. */
    ps_t half = (MS(500) + hz - 1) / hz;
    *use_of(plan, port) = (struct use){
        .role = ROLE_CLOCK, .half_period = half, .words = text_printf("a clock of %s", HERTZ(hz))};
    plan->first_edge = larger(plan->first_edge, half);
    return is_one_bit(port, "--clock", error);
}

static bool use_as_reset(struct plan *plan, const struct port *port, const char *level, struct error *error)
{
    bool active = text_matches(level, "^(1|high)$", NULL, 0);
    if (!active && !text_matches(level, "^(0|low)$", NULL, 0))
        return fail(error, "--reset: the active level '%s' is not 0 or 1", level);
    *use_of(plan, port) = (struct use){
        .role = ROLE_RESET, .active = active, .words = text_printf("a reset, active at %d", active)};
    return is_one_bit(port, "--reset", error);
}

static bool tie(struct plan *plan, const struct port *port, const char *value, struct error *error)
{
    struct use *use = use_of(plan, port);
    *use = (struct use){.role = ROLE_TIED, .words = text_printf("tied to %s", value)};
    if (!port->width) {
        use->literal = (plan->design->is_vhdl ? vhdl_literal : verilog_literal)(value);
        return true;
    }
    return (use->bits = bits_of_value(value, port->width)) ||
           fail(error, "--set: '%s' does not fit the %d bit%s of %s", value, port->width, PLURAL(port->width),
                port->name);
}

bool plan_given_inputs(struct plan *plan, const struct lcdrun_options *options, struct error *error)
{
    const struct {
        const char *option;
        const struct settings *settings;
        bool (*use)(struct plan *, const struct port *, const char *, struct error *);
    } kinds[] = {
        {"--clock", &options->clocks, use_as_clock},
        {"--reset", &options->resets, use_as_reset},
        {"--set", &options->ties, tie},
    };
    plan->uses = allocate(plan->design->port_count, sizeof *plan->uses);
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        for (size_t i = 0; i < kinds[kind].settings->count; i++) {
            const struct setting *setting = &kinds[kind].settings->list[i];
            const struct port *port = plan_free_port(plan, kinds[kind].option, setting->name, true, error);
            if (!port || !kinds[kind].use(plan, port, setting->value, error))
                return false;
        }
    }
    /* It ends as the slowest clock falls. */
    ps_t period = larger(2 * plan->first_edge, 1);
    plan->reset_ends = larger((SHORTEST_RESET + period - 1) / period, RESET_CLOCKS) * period;
    return true;
}

/* A VHDL input keeps its default, if it has one. */
static void tie_off(const struct port *port, bool level, struct use *use)
{
    bool has_default = port->initial && port->logic_type != LOGIC_BIT && !strstr(port->initial, "'U'") &&
                       !strstr(port->initial, "\"U");
    if (port->width && !has_default) {
        use->bits = memset(allocate((size_t)port->width + 1, 1), '0' + level, (size_t)port->width);
        use->words = level && port->width > 1 ? "tied to all ones" : level ? "tied to 1" : "tied to 0";
    } else if (port->initial) {
        char *literal = text_printf("%s", port->initial);
        for (char *unset; (unset = strstr(literal, "'U'"));)
            unset[1] = '0';
        for (char *unset; (unset = strstr(literal, "\"U"));)
            memset(unset + 1, '0', strspn(unset + 1, "U"));
        use->literal = strcmp(literal, "-2147483648") == 0 ? "0" : literal;
        use->words = text_printf("tied to %s", use->literal);
    } else {
        use->words = "left open";
    }
    use->role = use->bits || use->literal ? ROLE_TIED : ROLE_NONE;
}

bool plan_other_inputs(struct plan *plan, struct error *error)
{
    for (const struct port *port = plan->design->ports; port < plan->design->ports + plan->design->port_count;
         port++) {
        struct use *use = use_of(plan, port);
        const char *name = snake_name(port->name);
        bool active_low = text_matches(name, ACTIVE_LOW_NAME, NULL, 0);
        if (use->role)
            continue;
        if (port->direction != PORT_IN)
            use->words = port->direction == PORT_INOUT && port->width ? "pulled up" : "not connected";
        else if (!plan->first_edge && name_meaning(port->name).pin == NAME_MEANS_CLOCK)
            return fail(error, "the design has a clock, so give its rate: --clock %s=50MHz", port->name);
        else if (port->width == 1 && text_matches(name, RESET_NAME, NULL, 0))
            use_as_reset(plan, port, active_low ? "0" : "1", error);
        else
            tie_off(port, active_low, use);
        use->is_assumed = port->direction == PORT_IN;
    }
    return true;
}
