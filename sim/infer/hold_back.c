#include "infer/hold_back.h"

#include <stdlib.h>
#include <string.h>

#include "infer/pin_order.h"

enum { MOST_CHANGES = 1 << 18, MOST_READS_IN_A_ROW = 4 };

struct hold_back {
    const struct panel *panel;
    const struct run_options *options;
    struct pin_change *changes; /* room for MOST_CHANGES, of which only the pages in use cost memory */
    size_t count;
    bool holding;
    ps_t start; /* of the input */

    struct meter meter; /* measures nothing */
    bool on_i2c;
    struct survey survey;
    struct parallel_monitor parallel;
    struct bus *scout; /* a twin of the panel's bus, which hands its bytes to us */

    size_t byte_count, strobe_count;
    int reads_in_a_row;
    ps_t first_byte_at;
    struct opening_byte bytes[OPENING_MAX_BYTES];
    struct strobe strobes[OPENING_MAX_BYTES];
};

static void keep_byte(void *context, const struct bus_byte *byte)
{
    struct hold_back *held = context;
    if (byte->read)
        return;
    if (!held->byte_count)
        held->first_byte_at = byte->time;
    held->bytes[held->byte_count++] = (struct opening_byte){byte->rs, byte->byte};
    held->holding = true;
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
    held->on_i2c = front->type == bus_type_of(BUS_I2C);
    held->survey.panel = front->panel;
    held->survey.given = *front->options;
    held->meter.table = &front->panel->timing;
    meter_start(&held->meter, false, 0);
    *held->scout = (struct bus){.type = front->type,
                                .panel = front->panel,
                                .options = front->options,
                                .meter = &held->meter,
                                .target = {.take = keep_byte, .context = held},
                                .listener.hear = hear_nothing};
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
    held->start = first->time;
    i2c_monitor_start(&held->survey.monitor, &held->meter, false, first);
    if (held->panel->bus == BUS_PARALLEL)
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
    if (parallel_monitor_step(&held->parallel, change) == PARALLEL_E_FELL && held->parallel.strobe.counts &&
        held->strobe_count < OPENING_MAX_BYTES)
        keep_strobe(held, &held->parallel.strobe);
    return held->strobe_count == OPENING_MAX_BYTES;
}

static bool watch_panel_bytes(struct hold_back *held, const struct pin_change *change)
{
    if (held->on_i2c)
        survey_step(&held->survey, change);
    held->scout->type->step(held->scout, change);
    return held->byte_count == OPENING_MAX_BYTES;
}

static bool watch_expanders(struct hold_back *held, const struct pin_change *change)
{
    bool enough = survey_step(&held->survey, change);
    held->holding = held->survey.has_candidate;
    return enough;
}

enum hold_state hold_back_add(struct hold_back *held, const struct pin_change *change)
{
    held->changes[held->count++] = *change;
    bool enough = held->options->backpack.present    ? watch_expanders(held, change)
                  : held->panel->bus == BUS_PARALLEL ? watch_strobes(held, change)
                                                     : watch_panel_bytes(held, change);
    if (enough || held->count == MOST_CHANGES)
        return HOLD_DECIDED;
    /* Even a control byte may be another device's, and must wait until the panel's address is known. */
    bool is_addressed =
        held->on_i2c && !held->options->backpack.present && survey_first_in_range(&held->survey);
    return held->holding || is_addressed ? HOLD_ON : HOLD_PASS;
}

static bool decide_backpack(struct hold_back *held, struct opening *opening, struct backpack *backpack)
{
    const struct i2c_log *log = survey_backpack(&held->survey, backpack);
    held->holding = log;
    if (!log)
        return false;
    size_t probe = backpack->chip == EXPANDER_PCF8574 ? backpack_probe_length(backpack, log) : 0;
    for (size_t i = probe; i < log->count; i++) {
        ps_t time = log->times[i];
        struct pin_change change = {time, time, time, backpack_levels(backpack, log->bytes[i]), 0};
        if (i == probe)
            parallel_monitor_start(&held->parallel, &held->meter, backpack_wired(backpack), &change);
        watch_strobes(held, &change);
    }
    *opening = opening_of_strobes(held->panel, held->options, held->strobes, held->strobe_count, held->start);
    opening->probe_writes = probe;
    opening->time = log->times[0];
    return true;
}

/* Takes the panel's bytes afresh, from one address. */
static void scout_address(struct hold_back *held, int address)
{
    struct bus plain = *held->scout;
    memset(held->scout, 0, plain.type->size);
    *held->scout = plain;
    held->survey.given.address = address;
    held->scout->options = &held->survey.given;
    held->byte_count = 0;
    plain.type->start(held->scout, held->changes);
    for (size_t i = 1; i < held->count && held->byte_count < OPENING_MAX_BYTES; i++)
        plain.type->step(held->scout, &held->changes[i]);
}

bool hold_back_decide(struct hold_back *held, struct opening *opening, struct backpack *backpack)
{
    if (held->options->backpack.present)
        return decide_backpack(held, opening, backpack);
    if (held->panel->bus == BUS_PARALLEL) {
        *opening =
            opening_of_strobes(held->panel, held->options, held->strobes, held->strobe_count, held->start);
    } else {
        int address = held->holding && held->count ? survey_later_start_up(&held->survey) : 0;
        if (address)
            scout_address(held, address);
        ps_t quiet = held->options->simulated ? NEVER : held->first_byte_at - held->start;
        *opening = opening_of_bytes(held->panel, held->bytes, held->byte_count, quiet);
        opening->address = address;
        if (held->holding && !address && survey_panel_misfits(&held->survey))
            opening->misfit = held->survey.misfit;
    }
    return held->holding;
}

struct misfit hold_back_others(struct hold_back *held)
{
    survey_others(&held->survey);
    return held->survey.misfit;
}

const struct pin_change *hold_back_take(struct hold_back *held, size_t *count)
{
    *count = held->count;
    held->count = 0;
    return held->changes;
}
