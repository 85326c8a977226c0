#include "check/rule.h"

struct state {
    bool e_matters; /* E is x or z now, and that may cost a strobe */
    ps_t since;
};

/* E may be unknown before the design is reset, after it has let go, and with RS while a dump is off. */
static ON_EVENT(follow_e)
{
    struct state *state = run->state;
    const struct parallel_monitor *monitor = &parallel_of(run)->monitor;
    pins_t unknown = event->change->unknown;
    if (!(unknown & PIN_BIT(PIN_E))) {
        if (state->e_matters)
            FIND_ERROR(run, state->since,
                       "E was unknown (x or z) for %s, so a strobe may be gained or lost. Drive it at all "
                       "times, from one driver.",
                       SPAN(event->time - state->since));
        state->e_matters = false;
    } else if (!(unknown & PIN_BIT(PIN_RS)) && (monitor->strobes || monitor->levels & PIN_BIT(PIN_E))) {
        *state = (struct state){true, event->time};
    }
}

static ON_EVENT(judge_strobe)
{
    const struct strobe *strobe = event->strobe;
    pins_t data = strobe->read ? 0 : run->inference->rhythm.low_lines_move ? PINS_DATA : PINS_NIBBLE;
    pins_t unknown = strobe->unknown & (PINS_SELECT | data);
    if (unknown)
        FIND_EACH(run, unknown & PINS_SELECT, SEVERITY_ERROR, strobe->fall,
                  "%s unknown (x or z) during a strobe. Give every output a reset value, and drive the data "
                  "lines for a write.",
                  unknown & PIN_BIT(PIN_RS)   ? "RS is"
                  : unknown & PIN_BIT(PIN_RW) ? "R/W is"
                                              : "A data line is");
}

const struct rule parallel_unknown_level_rule = {
    .name = "unknown-level",
    .meaning = "A simulator shows x or z on a pin as it is latched, or on E in mid-traffic",
    .cure = "Give outputs a reset value",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on = {[EVENT_E_UNKNOWN] = follow_e, [EVENT_STROBE] = judge_strobe},
};
