#include "infer/hold_back.h"

#include <stdlib.h>

#include "bus/i2c/control_bytes.h"
#include "check/i2c_census.h"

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

struct preview {
    const struct panel *panel;
    struct checker_options options;
    struct pin_change *changes;
    size_t count, capacity;
    bool holding;

    struct meter meter; /* measures nothing */
    struct i2c_monitor i2c;
    struct parallel_monitor parallel;
    struct i2c_census addresses;
    struct control_bytes control;

    size_t byte_count, strobe_count;
    int reads_in_a_row;
    struct opening_byte bytes[OPENING_MAX_BYTES];
    struct strobe strobes[OPENING_MAX_BYTES];
    struct expander expanders[EXPANDERS];
};

struct preview *preview_new(const struct panel *panel, const struct checker_options *options,
                            const struct pin_change *first)
{
    struct preview *preview = allocate(1, sizeof *preview);
    preview->panel = panel;
    preview->options = *options;
    preview->meter.table = &panel->timing;
    meter_start(&preview->meter, false, 0);
    i2c_monitor_start(&preview->i2c, &preview->meter, false, first);
    parallel_monitor_start(&preview->parallel, &preview->meter, options->wired, first);
    i2c_census_start(&preview->addresses, panel, options);
    return preview;
}

void preview_free(struct preview *preview)
{
    if (preview)
        free(preview->changes);
    free(preview);
}

/* A long poll says nothing about the phase, so it is shortened by pairs to leave room for what does. */
static void keep_strobe(struct preview *preview, const struct strobe *strobe)
{
    preview->reads_in_a_row = strobe->read ? preview->reads_in_a_row + 1 : 0;
    if (preview->reads_in_a_row > MOST_READS_IN_A_ROW) {
        preview->reads_in_a_row -= 2;
        preview->strobe_count -= 2;
    }
    preview->strobes[preview->strobe_count++] = *strobe;
    preview->holding = true;
}

/* Each watcher says whether it has seen enough. */
static bool watch_strobes(struct preview *preview, const struct pin_change *change)
{
    if (parallel_monitor_step(&preview->parallel, change) == PARALLEL_E_FELL &&
        preview->parallel.strobe.whole && preview->strobe_count < OPENING_MAX_BYTES)
        keep_strobe(preview, &preview->parallel.strobe);
    return preview->strobe_count == OPENING_MAX_BYTES;
}

static bool watch_panel_bytes(struct preview *preview, const struct pin_change *change)
{
    const struct i2c_monitor *i2c = &preview->i2c;
    if (i2c_monitor_step(&preview->i2c, change) != I2C_BYTE || (i2c->address_byte & 1) ||
        !i2c_census_may_be_panel(&preview->addresses, i2c->address_byte >> 1))
        return false;
    if (i2c->index == 0) {
        preview->control = (struct control_bytes){0};
    } else if (control_bytes_step(&preview->control, i2c->byte)) {
        preview->bytes[preview->byte_count++] = (struct opening_byte){preview->control.rs, i2c->byte};
        preview->holding = true;
    }
    return preview->byte_count == OPENING_MAX_BYTES;
}

static int fit_of(const struct preview *preview, const struct expander *expander, struct backpack *backpack)
{
    *backpack = preview->options.backpack;
    backpack->address = expander->address;
    return backpack_fit(backpack, expander->writes, expander->count);
}

static bool any_expander_may_fit(const struct preview *preview)
{
    struct backpack backpack;
    for (const struct expander *expander = preview->expanders; expander < preview->expanders + EXPANDERS;
         expander++)
        if (expander->count &&
            (expander->count < MOST_PORT_WRITES || fit_of(preview, expander, &backpack) > 0))
            return true;
    return false;
}

static void forget_expanders(struct preview *preview)
{
    for (int i = 0; i < EXPANDERS; i++)
        preview->expanders[i].count = 0;
    preview->holding = false;
}

static bool watch_expanders(struct preview *preview, const struct pin_change *change)
{
    const struct i2c_monitor *i2c = &preview->i2c;
    enum i2c_event event = i2c_monitor_step(&preview->i2c, change);
    int address = i2c->address_byte >> 1, given = preview->options.backpack.address;
    if ((event != I2C_ACK_DUE && event != I2C_BYTE) ||
        !(given ? address == given : backpack_may_have_address(address)))
        return false;
    preview->holding = true;

    struct expander *expander = &preview->expanders[(address & 7) | (address >> 1 & 8)];
    if (event != I2C_BYTE || !i2c->index || (i2c->address_byte & 1) || !i2c->acknowledged ||
        expander->count == MOST_PORT_WRITES)
        return false;
    expander->address = address;
    expander->times[expander->count] = change->time;
    expander->writes[expander->count++] = i2c->byte;
    if (expander->count < MOST_PORT_WRITES)
        return false;

    struct backpack backpack;
    if (given || fit_of(preview, expander, &backpack) >= (int)expander->count)
        return true;
    if (!any_expander_may_fit(preview))
        forget_expanders(preview);
    return false;
}

enum preview_state preview_add(struct preview *preview, const struct pin_change *change)
{
    if (preview->count == preview->capacity) {
        preview->capacity = preview->capacity ? 2 * preview->capacity : 1024;
        preview->changes = reallocate(preview->changes, preview->capacity, sizeof *preview->changes);
    }
    preview->changes[preview->count++] = *change;
    bool enough = preview->options.backpack.present ? watch_expanders(preview, change)
                  : preview->panel->bus == BUS_I2C  ? watch_panel_bytes(preview, change)
                                                    : watch_strobes(preview, change);
    if (enough || preview->count == MOST_CHANGES)
        return PREVIEW_DECIDED;
    return preview->holding ? PREVIEW_HOLD : PREVIEW_PASS;
}

static bool decide_backpack(struct preview *preview, struct backpack *backpack)
{
    const struct expander *best = NULL;
    int best_fit = 0;
    for (const struct expander *expander = preview->expanders; expander < preview->expanders + EXPANDERS;
         expander++) {
        struct backpack candidate;
        int fit = expander->count ? fit_of(preview, expander, &candidate) : 0;
        if (expander->count && (fit > best_fit || preview->options.backpack.address)) {
            best = expander;
            best_fit = fit;
            *backpack = candidate;
        }
    }
    for (size_t i = 0; best && i < best->count; i++) {
        ps_t time = best->times[i];
        struct pin_change change = {time, time, time, backpack_levels(backpack, best->writes[i]), 0};
        if (i == 0)
            parallel_monitor_start(&preview->parallel, &preview->meter, backpack_wired(backpack), &change);
        watch_strobes(preview, &change);
    }
    forget_expanders(preview);
    return best != NULL;
}

bool preview_decide(struct preview *preview, struct opening *opening, struct backpack *backpack)
{
    if (preview->options.backpack.present && !decide_backpack(preview, backpack))
        return false;
    if (preview->panel->bus == BUS_I2C)
        *opening = opening_of_bytes(preview->panel, preview->bytes, preview->byte_count);
    else
        *opening = opening_of_strobes(preview->panel, preview->strobes, preview->strobe_count,
                                      preview->parallel.wired);
    return preview->options.backpack.present || preview->holding;
}

const struct pin_change *preview_take(struct preview *preview, size_t *count)
{
    *count = preview->count;
    preview->count = 0;
    return preview->changes;
}
