#include "bus/parallel/monitor.h"

#define E PIN_BIT(PIN_E)

static pins_t levels_of(const struct parallel_monitor *monitor, const struct pin_change *change)
{
    pins_t known = monitor->wired & ~change->unknown;
    return (change->levels & known) | (PINS_DATA & ~known);
}

static void begin_strobe(struct parallel_monitor *monitor, bool whole, ps_t time)
{
    monitor->strobe = (struct strobe){.whole = whole,
                                      .rise = time,
                                      .rs = monitor->levels & PIN_BIT(PIN_RS),
                                      .read = monitor->levels & PIN_BIT(PIN_RW),
                                      .unknown = monitor->unknown & PINS_SELECT};
}

void parallel_monitor_start(struct parallel_monitor *monitor, struct meter *meter, pins_t wired,
                            const struct pin_change *first)
{
    *monitor = (struct parallel_monitor){.meter = meter, .wired = wired & PINS_PARALLEL};
    monitor->data_pins = wired & PINS_DATA;
    monitor->levels = levels_of(monitor, first);
    monitor->unknown = first->unknown & monitor->wired;
    begin_strobe(monitor, false, first->time);
}

static void enable_rises(struct parallel_monitor *monitor, const struct pin_change *change)
{
    if (monitor->rise.seen)
        meter_span(monitor->meter, PARAM_TCYCE, monitor->rise.time, change->time, E);
    if (monitor->select.seen)
        meter_span(monitor->meter, PARAM_TAS, monitor->select.arrive, change->leave,
                   E | monitor->select_moved);
    monitor->rise = edge_of(change);
    monitor->select.seen = monitor->late_select.seen = false;
    monitor->holding_select = monitor->holding_data = false;
    begin_strobe(monitor, true, change->time);
}

/* RS or R/W moved under E: an early release if that was just before the fall, and otherwise a late set-up. */
static void measure_late_select(struct parallel_monitor *monitor, const struct pin_change *fall)
{
    const struct edge *late = &monitor->late_select;
    pins_t pins = E | monitor->select_moved;
    ps_t since_rise = late->time - monitor->rise.time, to_fall = fall->time - late->time;
    if (to_fall < since_rise && to_fall < monitor->meter->gauges[PARAM_PWEH].min) {
        meter_span(monitor->meter, PARAM_TAH, fall->arrive, late->leave, pins);
        return;
    }
    /* An E that idles high from the host's own reset to its first write is no strobe of its making. */
    if (monitor->strobes || since_rise < MS(1))
        meter_span(monitor->meter, PARAM_TAS, late->arrive, monitor->rise.leave, pins);
    monitor->strobe.rs = monitor->levels & PIN_BIT(PIN_RS);
    monitor->strobe.read = monitor->levels & PIN_BIT(PIN_RW);
}

/* Pins that leave their reset state take E low with the data all low or all high, or while R/W is high. */
static bool carries_a_write(const struct parallel_monitor *monitor)
{
    pins_t data = monitor->levels & monitor->data_pins & ~monitor->unknown;
    return !(monitor->unknown & (PINS_SELECT | PINS_NIBBLE)) && !(monitor->levels & PIN_BIT(PIN_RW)) &&
           data && (data & PINS_NIBBLE) != PINS_NIBBLE;
}

static void enable_falls(struct parallel_monitor *monitor, const struct pin_change *change)
{
    struct strobe *strobe = &monitor->strobe;
    if (strobe->whole) {
        meter_span(monitor->meter, PARAM_PWEH, monitor->rise.arrive, change->leave, E);
        monitor->brief_strobes += meter_is_brief(monitor->meter, change->time - strobe->rise);
        if (monitor->late_select.seen)
            measure_late_select(monitor, change);
        if (monitor->data.seen && !strobe->read)
            meter_span(monitor->meter, PARAM_TDSW, monitor->data.arrive, change->leave,
                       E | monitor->data_moved);
    } else {
        begin_strobe(monitor, false, strobe->rise);
    }
    strobe->counts = strobe->whole || carries_a_write(monitor);
    strobe->fall = change->time;
    strobe->data = (uint8_t)(monitor->levels & PINS_DATA);
    strobe->unknown |= monitor->unknown & monitor->data_pins;
    monitor->fall = edge_of(change);
    monitor->data.seen = false;
    /* A library that tests its expander sets every output high, and cares nothing for that read. */
    bool is_probe =
        monitor->meter->behind_expander && strobe->read && monitor->levels == (monitor->wired | PINS_DATA);
    monitor->holding_select = strobe->counts && !is_probe;
    monitor->holding_data = strobe->counts && !strobe->read;
    monitor->strobes++;
}

static void select_moves(struct parallel_monitor *monitor, const struct pin_change *change, pins_t moved,
                         bool under_enable)
{
    if (monitor->holding_select)
        meter_span(monitor->meter, PARAM_TAH, monitor->fall.arrive, change->leave, E | moved);
    monitor->holding_select = false;
    monitor->select_moved = moved;
    if (!under_enable)
        monitor->select = edge_of(change);
    else if (!monitor->late_select.seen)
        monitor->late_select = edge_of(change);
}

/* Not lines that are set one by one, nor a bus that idles or is released. */
static bool byte_went_unstrobed(const struct parallel_monitor *monitor, ps_t now)
{
    pins_t data = monitor->levels & PINS_DATA;
    return monitor->data.seen && now - monitor->data.time >= US(25) && data && data != PINS_DATA &&
           !monitor->strobe.read && !(monitor->levels & (E | PIN_BIT(PIN_RW)));
}

static void data_moves(struct parallel_monitor *monitor, const struct pin_change *change, pins_t moved)
{
    monitor->unstrobed_bytes += byte_went_unstrobed(monitor, change->time);
    if (monitor->holding_data)
        meter_span(monitor->meter, PARAM_TH, monitor->fall.arrive, change->leave, E | moved);
    monitor->holding_data = false;
    monitor->data = edge_of(change);
    monitor->data_moved = moved;
}

static void start_afresh(struct parallel_monitor *monitor, const struct pin_change *change)
{
    struct parallel_monitor before = *monitor;
    parallel_monitor_start(monitor, before.meter, before.wired, change);
    monitor->data_pins = before.data_pins;
    monitor->strobes = before.strobes;
}

enum parallel_event parallel_monitor_step(struct parallel_monitor *monitor, const struct pin_change *change)
{
    if ((monitor->unknown | change->unknown) & E) {
        start_afresh(monitor, change);
        return PARALLEL_NOTHING;
    }
    pins_t levels = levels_of(monitor, change), unknown = change->unknown & monitor->wired;
    pins_t moved = (levels ^ monitor->levels) | (unknown ^ monitor->unknown);

    if (moved & E & ~levels)
        enable_falls(monitor, change);
    if (moved & PINS_SELECT)
        select_moves(monitor, change, moved & PINS_SELECT, levels & E & ~moved);
    if (moved & monitor->data_pins)
        data_moves(monitor, change, moved & monitor->data_pins);
    monitor->levels = levels;
    monitor->unknown = unknown;
    if (moved & E & levels)
        enable_rises(monitor, change);
    return !(moved & E) ? PARALLEL_NOTHING : levels & E ? PARALLEL_E_ROSE : PARALLEL_E_FELL;
}
