#include "infer/hold_back.h"

#include <stdlib.h>

#include "bus/i2c/monitor.h"
#include "infer/pin_order.h"

enum {
    MOST_CHANGES = 1 << 18,
    EXPANDERS = 16,
    MOST_PORT_WRITES = 4 * OPENING_MAX_BYTES,
    MOST_READS_IN_A_ROW = 4
};

struct expander {
    int address;
    size_t count;
    uint8_t writes[MOST_PORT_WRITES];
    ps_t times[MOST_PORT_WRITES];
};

struct hold_back {
    const struct panel *panel;
    const struct run_options *options;
    struct backpack given;      /* as the user described it */
    struct pin_change *changes; /* room for MOST_CHANGES, of which only the pages in use cost memory */
    size_t count;
    bool holding;

    struct meter meter; /* measures nothing */
    struct i2c_monitor i2c;
    struct parallel_monitor parallel;
    struct bus *scout; /* a twin of the panel's bus, which hands its bytes to us */

    size_t byte_count, strobe_count;
    int reads_in_a_row;
    struct opening_byte bytes[OPENING_MAX_BYTES];
    struct strobe strobes[OPENING_MAX_BYTES];
    struct expander expanders[EXPANDERS];
};

static void keep_byte(void *context, const struct bus_byte *byte)
{
    struct hold_back *held = context;
    held->bytes[held->byte_count++] = (struct opening_byte){byte->rs, byte->byte};
    held->holding = true;
}

static bool ignore_event(void *context UNUSED, const struct event *event UNUSED)
{
    return true;
}

struct hold_back *hold_back_new(const struct bus *front)
{
    struct hold_back *held = calloc(1, sizeof *held);
    if (!held || !(held->changes = malloc(MOST_CHANGES * sizeof *held->changes)) ||
        !(held->scout = calloc(1, front->type->size))) {
        hold_back_free(held);
        return NULL;
    }
    held->panel = front->panel;
    held->options = front->options;
    held->given = front->options->backpack;
    held->meter.table = &front->panel->timing;
    meter_start(&held->meter, false, 0);
    *held->scout = (struct bus){.type = front->type,
                                .panel = front->panel,
                                .options = front->options,
                                .meter = &held->meter,
                                .target = {.take = keep_byte, .context = held},
                                .listener.hear = ignore_event};
    return held;
}

void hold_back_free(struct hold_back *held)
{
    if (held) {
        free(held->changes);
        free(held->scout);
    }
    free(held);
}

void hold_back_start(struct hold_back *held, const struct pin_change *first)
{
    if (held->given.present)
        i2c_monitor_start(&held->i2c, &held->meter, false, first);
    else if (held->panel->bus == BUS_PARALLEL)
        parallel_monitor_start(&held->parallel, &held->meter, held->options->wired, first);
    else
        held->scout->type->start(held->scout, first);
}

/* A long poll says nothing about the phase, so it is shortened by pairs to leave room for what does. */
static void keep_strobe(struct hold_back *held, const struct strobe *strobe)
{
    held->reads_in_a_row = strobe->read ? held->reads_in_a_row + 1 : 0;
    if (held->reads_in_a_row > MOST_READS_IN_A_ROW) {
        held->reads_in_a_row -= 2;
        held->strobe_count -= 2;
    }
    held->strobes[held->strobe_count++] = *strobe;
    held->holding = true;
}

/* Each watcher says whether it has seen enough. */
static bool watch_strobes(struct hold_back *held, const struct pin_change *change)
{
    if (parallel_monitor_step(&held->parallel, change) == PARALLEL_E_FELL && held->parallel.strobe.whole &&
        held->strobe_count < OPENING_MAX_BYTES)
        keep_strobe(held, &held->parallel.strobe);
    return held->strobe_count == OPENING_MAX_BYTES;
}

static bool watch_panel_bytes(struct hold_back *held, const struct pin_change *change)
{
    held->scout->type->step(held->scout, change);
    return held->byte_count == OPENING_MAX_BYTES;
}

static int fit_of(const struct hold_back *held, const struct expander *expander, struct backpack *backpack)
{
    *backpack = held->given;
    backpack->address = expander->address;
    return backpack_fit(backpack, expander->writes, expander->count);
}

static bool any_expander_may_fit(const struct hold_back *held)
{
    struct backpack backpack;
    for (const struct expander *expander = held->expanders; expander < held->expanders + EXPANDERS;
         expander++)
        if (expander->count && (expander->count < MOST_PORT_WRITES || fit_of(held, expander, &backpack) > 0))
            return true;
    return false;
}

static void forget_expanders(struct hold_back *held)
{
    for (int i = 0; i < EXPANDERS; i++)
        held->expanders[i].count = 0;
    held->holding = false;
}

static bool watch_expanders(struct hold_back *held, const struct pin_change *change)
{
    const struct i2c_monitor *i2c = &held->i2c;
    enum i2c_event event = i2c_monitor_step(&held->i2c, change);
    int address = i2c->address_byte >> 1, given = held->given.address;
    if ((event != I2C_ACK_DUE && event != I2C_BYTE) ||
        !(given ? address == given : backpack_may_have_address(address)))
        return false;
    held->holding = true;

    struct expander *expander = &held->expanders[(address & 7) | (address >> 1 & 8)];
    if (event != I2C_BYTE || !i2c->index || (i2c->address_byte & 1) || !i2c->acknowledged ||
        expander->count == MOST_PORT_WRITES)
        return false;
    expander->address = address;
    expander->times[expander->count] = change->time;
    expander->writes[expander->count++] = i2c->byte;
    if (expander->count < MOST_PORT_WRITES)
        return false;

    struct backpack backpack;
    if (given || fit_of(held, expander, &backpack) >= (int)expander->count)
        return true;
    if (!any_expander_may_fit(held))
        forget_expanders(held);
    return false;
}

enum hold_state hold_back_add(struct hold_back *held, const struct pin_change *change)
{
    held->changes[held->count++] = *change;
    bool enough = held->given.present                ? watch_expanders(held, change)
                  : held->panel->bus == BUS_PARALLEL ? watch_strobes(held, change)
                                                     : watch_panel_bytes(held, change);
    if (enough || held->count == MOST_CHANGES)
        return HOLD_DECIDED;
    return held->holding ? HOLD_ON : HOLD_PASS;
}

static bool decide_backpack(struct hold_back *held, struct backpack *backpack)
{
    const struct expander *best = NULL;
    int best_fit = 0;
    for (const struct expander *expander = held->expanders; expander < held->expanders + EXPANDERS;
         expander++) {
        struct backpack candidate;
        int fit = expander->count ? fit_of(held, expander, &candidate) : 0;
        if (expander->count && (fit > best_fit || held->given.address)) {
            best = expander;
            best_fit = fit;
            *backpack = candidate;
        }
    }
    for (size_t i = 0; best && i < best->count; i++) {
        ps_t time = best->times[i];
        struct pin_change change = {time, time, time, backpack_levels(backpack, best->writes[i]), 0};
        if (i == 0)
            parallel_monitor_start(&held->parallel, &held->meter, backpack_wired(backpack), &change);
        watch_strobes(held, &change);
    }
    forget_expanders(held);
    return best != NULL;
}

bool hold_back_decide(struct hold_back *held, struct opening *opening, struct backpack *backpack)
{
    if (held->given.present && !decide_backpack(held, backpack))
        return false;
    if (held->panel->bus != BUS_PARALLEL)
        *opening = opening_of_bytes(held->panel, held->bytes, held->byte_count);
    else
        *opening = opening_of_strobes(held->panel, held->strobes, held->strobe_count, held->parallel.wired);
    return held->given.present || held->holding;
}

const struct pin_change *hold_back_take(struct hold_back *held, size_t *count)
{
    *count = held->count;
    held->count = 0;
    return held->changes;
}
