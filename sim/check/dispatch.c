#include "check/dispatch.h"

#include <stdlib.h>
#include <string.h>

static bool takes_part(const struct rule *rule, const struct run *run)
{
    if (run->options->partial || (rule == rules[RULE_decode] && !run->options->on_decode))
        return false;
    switch (rule->scope) {
    case SCOPE_ANY:
        return true;
    case SCOPE_I2C:
        return run->buses[BUS_I2C];
    case SCOPE_PARALLEL:
        return run->buses[BUS_PARALLEL];
    case SCOPE_SPI:
        return run->buses[BUS_SPI];
    case SCOPE_CHARACTERS:
        return run->panel->chip->glass == GLASS_CHARACTERS;
    case SCOPE_DOTS:
        return run->panel->chip->glass == GLASS_DOTS;
    default:
        return panel_has_glass(run->panel);
    }
}

static bool follows_steps(const struct rule *rule)
{
    return rule->scope >= SCOPE_INSTRUCTIONS;
}

bool dispatch_init(struct dispatch *dispatch, struct run run)
{
    *dispatch = (struct dispatch){.run = run};
    dispatch->run.history = &dispatch->history;
    int counts[EVENT_COUNT] = {0};
    for (int i = 0; i < RULE_COUNT; i++) {
        if (!takes_part(rules[i], &run))
            continue;
        struct run *own = &dispatch->runs[i];
        *own = dispatch->run;
        own->rule = rules[i];
        if (rules[i]->state_size && !(own->state = calloc(1, rules[i]->state_size)))
            return false;
        for (enum event_kind kind = 0; kind < EVENT_COUNT; kind++)
            if (rules[i]->on[kind])
                dispatch->listeners[kind][counts[kind]++] = (struct rule_listener){rules[i]->on[kind], own};
    }
    return true;
}

void dispatch_free(struct dispatch *dispatch)
{
    for (int i = 0; i < RULE_COUNT; i++)
        free(dispatch->runs[i].state);
}

void dispatch_set_lower_half(struct dispatch *dispatch, const struct bus *lower_half)
{
    dispatch->run.lower_half = lower_half;
    for (int i = 0; i < RULE_COUNT; i++)
        dispatch->runs[i].lower_half = lower_half;
}

static inline void tell_rules(const struct dispatch *dispatch, const struct event *event)
{
    for (const struct rule_listener *listener = dispatch->listeners[event->kind]; listener->hear; listener++)
        listener->hear(listener->run, event);
}

static void forget_steps(struct dispatch *dispatch)
{
    dispatch->history = (struct history){0};
    for (int i = 0; i < RULE_COUNT; i++)
        if (dispatch->runs[i].state && follows_steps(rules[i]))
            memset(dispatch->runs[i].state, 0, rules[i]->state_size);
}

/* A write that the driver did not mean has its finding already, and would only draw false ones. */
static void follow_byte(struct dispatch *dispatch, const struct step *step)
{
    if (step->fate != FATE_TAKEN ||
        (step->instruction.operation != OP_READ && dispatch->run.inference->rhythm.accident))
        return;
    tell_rules(dispatch, &(struct event){.kind = EVENT_STEP, .time = step->time, .step = step});
    bool writes = step->instruction.operation == OP_WRITE;
    if (!writes || !dispatch->history.data_count || dispatch->run.model->characters.ram != RAM_DISPLAY)
        tell_rules(dispatch, &(struct event){.kind = EVENT_TURN, .time = step->time, .step = step});
    if (!writes)
        tell_rules(dispatch, &(struct event){.kind = EVENT_ORDER, .time = step->time, .step = step});
    history_add(&dispatch->history, dispatch->run.model, step);
}

bool dispatch_hear(void *context, const struct event *event)
{
    struct dispatch *dispatch = context;
    const struct run_options *options = dispatch->run.options;
    tell_rules(dispatch, event);
    if (event->kind == EVENT_BYTE)
        follow_byte(dispatch, event->step);
    else if (event->kind == EVENT_STROBE && event->strobe->read)
        tell_rules(dispatch,
                   &(struct event){.kind = EVENT_READ_STROBE, .time = event->time, .strobe = event->strobe});
    else if (event->kind == EVENT_RESTART)
        forget_steps(dispatch);
    else if (event->kind == EVENT_UPDATE && options->on_update)
        options->on_update(options->context, event->time);
    return true;
}

void dispatch_end(struct dispatch *dispatch, ps_t end, bool in_transfer)
{
    struct history *history = &dispatch->history;
    /* A simulation stops at a set time, whatever the driver is doing. */
    history->cut_off = in_transfer || (dispatch->run.options->live && end - history->last.time < MS(5));
    history->ends_abruptly = end - history->last.time < history->last_gap;
    for (int i = 0; i < RULE_COUNT; i++)
        if (rules[i]->at_end && takes_part(rules[i], &dispatch->run) &&
            (history->seen || !follows_steps(rules[i])))
            rules[i]->at_end(&dispatch->runs[i], end);
}
