#include "bus/i2c/monitor.h"

#define SCL PIN_BIT(PIN_SCL)
#define SDA PIN_BIT(PIN_SDA)

#define SHORTEST_PAUSE US(100)

enum { DATA_BITS = 8, ACK_BIT = 9, PAUSE_IN_LOW_PHASES = 20 };

void i2c_monitor_start(struct i2c_monitor *monitor, struct meter *meter, bool edge_rates,
                       const struct pin_change *first)
{
    pins_t high = first->levels | first->unknown;
    *monitor = (struct i2c_monitor){.meter = meter,
                                    .edge_rates = edge_rates,
                                    .scl = high & SCL,
                                    .sda = high & SDA,
                                    .unknown = first->unknown & PINS_I2C,
                                    .stall.clocks = -1,
                                    .scl_since = first->time,
                                    .sda_since = first->time,
                                    .hold_end = NEVER};
}

bool i2c_monitor_is_pause(const struct i2c_monitor *monitor, ps_t span)
{
    ps_t low = monitor->shortest_low ? monitor->shortest_low : monitor->last_low;
    return span >= SHORTEST_PAUSE && (low ? span / PAUSE_IN_LOW_PHASES > low : span >= MS(1));
}

static void measure_edge_rate(struct i2c_monitor *monitor, const struct pin_change *change, pins_t pin)
{
    ps_t span = change->arrive - change->leave;
    if (change->levels & pin) {
        meter_value(monitor->meter, PARAM_TR, span, change->leave, change->arrive, pin);
    } else {
        monitor->meter->gauges[PARAM_TF].count++;
        meter_at_most(monitor->meter, PARAM_TF, span, change->leave, change->arrive, pin);
    }
}

/* The addressed device's own edges are no input to it, so its hold limits do not apply to them. */
static bool device_moved_sda(const struct i2c_monitor *monitor, bool rose)
{
    bool device_sends = monitor->index > 0 && (monitor->address_byte & 1);
    if (!monitor->open)
        return false;
    if (monitor->bits == DATA_BITS)
        return device_sends == rose;
    if (monitor->bits == 0 && monitor->index > 0 && monitor->acknowledged)
        return rose || device_sends;
    return device_sends && monitor->acknowledged;
}

static void data_moves(struct i2c_monitor *monitor, const struct pin_change *change, bool level)
{
    if (monitor->holding && !device_moved_sda(monitor, level)) {
        meter_span(monitor->meter, PARAM_THD_DAT, monitor->fall.arrive, change->leave, PINS_I2C);
        monitor->hold_end = change->leave;
    }
    monitor->holding = false;
    monitor->data = edge_of(change);
}

/* The longest hold binds only where the low phase is not stretched. */
static void measure_longest_hold(struct i2c_monitor *monitor, ps_t low, ps_t from, ps_t to)
{
    ps_t usual = monitor->shortest_low;
    if (usual && low <= usual + usual / 8 + monitor->meter->sample_period)
        meter_longest_hold(monitor->meter, from, to);
}

static void measure_low_phase(struct i2c_monitor *monitor, const struct pin_change *change)
{
    struct meter *meter = monitor->meter;
    ps_t low = change->time - monitor->fall.time;
    meter_span(meter, PARAM_TLOW, monitor->fall.arrive, change->leave, SCL);
    if (monitor->data.seen)
        meter_span(meter, PARAM_TSU_DAT, monitor->data.arrive, change->leave, PINS_I2C);
    if (monitor->clocking && monitor->open)
        meter_span(meter, PARAM_FSCL, monitor->rise.time, change->time, SCL);

    if (monitor->hold_end != NEVER)
        measure_longest_hold(monitor, low, monitor->fall.arrive, monitor->hold_end);
    if (!monitor->shortest_low || low < monitor->shortest_low)
        monitor->shortest_low = low;
    if (low > monitor->longest_low[monitor->open].span)
        monitor->longest_low[monitor->open] = (struct i2c_low){monitor->fall.time, low};
    monitor->last_low = low;
}

static enum i2c_event clock_rises(struct i2c_monitor *monitor, const struct pin_change *change)
{
    if (monitor->fall.seen)
        measure_low_phase(monitor, change);
    monitor->rise = edge_of(change);
    monitor->clocking = monitor->fall.seen;
    monitor->holding = false;
    if (monitor->stall.clocks >= 0 && monitor->stall.clocks < COUNT_CAP) {
        monitor->stall.clocks++;
        monitor->stall.zeros += !monitor->sda;
    }

    if (!monitor->open) {
        monitor->bits += monitor->fall.seen && monitor->bits < COUNT_CAP;
        return I2C_NOTHING;
    }
    if (++monitor->bits == ACK_BIT) {
        monitor->acknowledged = !monitor->sda;
        monitor->counts.nacks += monitor->sda;
        return I2C_BYTE;
    }
    monitor->byte = (uint8_t)(monitor->byte << 1 | monitor->sda);
    if (monitor->bits == DATA_BITS) {
        monitor->counts.bytes++;
        if (monitor->index == 0)
            monitor->address_byte = monitor->byte;
    }
    return I2C_NOTHING;
}

static void notice_stall(struct i2c_monitor *monitor, ps_t now)
{
    ps_t since = monitor->scl_since > monitor->sda_since ? monitor->scl_since : monitor->sda_since;
    if (i2c_monitor_is_pause(monitor, now - since))
        monitor->stall = (struct i2c_stall){
            .start = since, .span = now - since, .index = monitor->index, .bits = monitor->bits};
}

static enum i2c_event clock_falls(struct i2c_monitor *monitor, const struct pin_change *change)
{
    if (monitor->start.seen)
        meter_span(monitor->meter, PARAM_THD_STA, monitor->start.arrive, change->leave, PINS_I2C);
    else if (monitor->clocking)
        meter_span(monitor->meter, PARAM_THIGH, monitor->rise.arrive, change->leave, SCL);
    if (!monitor->sda)
        notice_stall(monitor, change->time);
    monitor->start.seen = monitor->data.seen = false;
    monitor->fall = edge_of(change);
    monitor->holding = true;
    monitor->hold_end = NEVER;

    if (!monitor->open || monitor->bits < DATA_BITS)
        return I2C_NOTHING;
    if (monitor->bits == DATA_BITS)
        return I2C_ACK_DUE;
    monitor->bits = 0;
    monitor->index += monitor->index < COUNT_CAP;
    return I2C_ACK_OVER;
}

static void end_transfer(struct i2c_monitor *monitor)
{
    /* The last clock is the condition's own. */
    bool whole = monitor->bits == 0 || (monitor->open && monitor->bits == ACK_BIT);
    monitor->ended = (struct i2c_ending){.was_open = monitor->open,
                                         .index = monitor->index,
                                         .loose_bits = whole ? 0 : monitor->bits - 1,
                                         .stall = monitor->stall};
    monitor->stall.clocks = -1;
    monitor->bits = monitor->index = 0;
    monitor->shortest_low = 0;
    monitor->clocking = false;
}

static enum i2c_event starts(struct i2c_monitor *monitor, const struct pin_change *change)
{
    if (monitor->clocking)
        meter_span(monitor->meter, PARAM_TSU_STA, monitor->rise.arrive, change->leave, PINS_I2C);
    else if (monitor->stop.seen)
        meter_span(monitor->meter, PARAM_TBUF, monitor->stop.arrive, change->leave, SDA);
    *(monitor->open ? &monitor->counts.repeated_starts : &monitor->counts.starts) += 1;
    end_transfer(monitor);
    monitor->open = true;
    monitor->start = edge_of(change);
    return I2C_START;
}

static enum i2c_event stops(struct i2c_monitor *monitor, const struct pin_change *change)
{
    if (monitor->clocking)
        meter_span(monitor->meter, PARAM_TSU_STO, monitor->rise.arrive, change->leave, PINS_I2C);
    notice_stall(monitor, change->time);
    monitor->counts.stops += monitor->open;
    /* Lines that merely come up with their supply leave no bus-free time to keep. */
    monitor->stop = edge_of(change);
    monitor->stop.seen = monitor->open || monitor->fall.seen;
    end_transfer(monitor);
    monitor->open = monitor->start.seen = false;
    return I2C_STOP;
}

static void follow_unknown_lines(struct i2c_monitor *monitor, const struct pin_change *change)
{
    pins_t known_again = monitor->unknown & ~change->unknown;
    monitor->unknown = change->unknown & PINS_I2C;
    if (known_again & SCL) {
        struct i2c_counts counts = monitor->counts;
        i2c_monitor_start(monitor, monitor->meter, monitor->edge_rates, change);
        monitor->counts = counts;
    } else if (known_again & SDA && monitor->scl && change->levels & SCL) {
        monitor->sda = change->levels & SDA;
        monitor->sda_since = change->time;
    }
}

static void set_sda(struct i2c_monitor *monitor, bool level, ps_t time)
{
    monitor->brief_bits += meter_is_brief(monitor->meter, time - monitor->sda_since);
    monitor->sda = level;
    monitor->sda_since = time;
}

static void set_scl(struct i2c_monitor *monitor, bool level, ps_t time)
{
    monitor->brief_phases += meter_is_brief(monitor->meter, time - monitor->scl_since);
    monitor->scl = level;
    monitor->scl_since = time;
}

enum i2c_event i2c_monitor_step(struct i2c_monitor *monitor, const struct pin_change *change)
{
    if ((monitor->unknown | change->unknown) & PINS_I2C)
        follow_unknown_lines(monitor, change);
    bool scl = change->unknown & SCL ? monitor->scl : change->levels & SCL;
    bool sda = change->unknown & SDA ? monitor->sda : change->levels & SDA;
    bool scl_moves = scl != monitor->scl;
    enum i2c_event event = I2C_NOTHING;

    if (scl_moves && !scl)
        event = clock_falls(monitor, change);
    if (sda != monitor->sda) {
        if (monitor->edge_rates)
            measure_edge_rate(monitor, change, SDA);
        if (scl && !scl_moves)
            event = sda ? stops(monitor, change) : starts(monitor, change);
        else
            data_moves(monitor, change, sda);
        set_sda(monitor, sda, change->time);
    }
    if (scl_moves) {
        if (monitor->edge_rates)
            measure_edge_rate(monitor, change, SCL);
        if (scl)
            event = clock_rises(monitor, change);
        set_scl(monitor, scl, change->time);
    }
    return event;
}

/* Whether a clock breaks no limit and sets no record, so that it only has to be counted. It begins with the
 * fall `before`; `data` is NULL if SDA stays as it is. */
static bool is_plain_clock(const struct i2c_monitor *monitor, ps_t last_rise, const struct pin_change *before,
                           const struct pin_change *data, const struct pin_change *rise)
{
    const struct meter *meter = monitor->meter;
    const struct pin_change *fall = rise + 1;
    pins_t levels = rise[-1].levels;
    ps_t low = rise->time - before->time;
    return rise->levels == (levels | SCL) && fall->levels == levels && !(rise->unknown | fall->unknown) &&
           low >= monitor->shortest_low && low <= monitor->longest_low[true].span &&
           fall->time - rise->time < SHORTEST_PAUSE &&
           meter_is_ample(meter, PARAM_TLOW, rise->leave - before->arrive) &&
           meter_is_ample(meter, PARAM_THIGH, fall->leave - rise->arrive) &&
           meter_is_ample(meter, PARAM_FSCL, rise->time - last_rise) &&
           (!data || (meter_is_ample(meter, PARAM_THD_DAT, data->leave - before->arrive) &&
                      meter_is_ample(meter, PARAM_TSU_DAT, rise->leave - data->arrive)));
}

/* Most of a capture is the second to seventh clocks of a byte that the host sends. This does for them all
 * that the functions above would. It takes the fall that ends the first, and gives the last fall that it
 * took. */
__attribute__((noinline)) static const struct pin_change *
take_plain_clocks(struct i2c_monitor *monitor, const struct pin_change *first, const struct pin_change *end)
{
    struct meter *meter = monitor->meter;
    const struct pin_change *fall = first, *last_low = NULL;
    ps_t last_rise = monitor->rise.time;
    int bits = monitor->bits;
    for (; bits < DATA_BITS - 1 && end - fall > 3; bits++) {
        const struct pin_change *data =
            fall[1].levels == (fall->levels ^ SDA) && !fall[1].unknown ? fall + 1 : NULL;
        const struct pin_change *rise = data ? data + 1 : fall + 1;
        if (!is_plain_clock(monitor, last_rise, fall, data, rise))
            break;
        if (data) {
            meter_remember(meter, data);
            set_sda(monitor, data->levels & SDA, data->time);
            meter->gauges[PARAM_THD_DAT].count++;
            meter->gauges[PARAM_TSU_DAT].count++;
        }
        meter_remember(meter, rise);
        if (data)
            measure_longest_hold(monitor, rise->time - fall->time, fall->arrive, data->leave);
        meter_remember(meter, rise + 1);
        monitor->brief_phases +=
            meter_is_brief(meter, rise->time - fall->time) + meter_is_brief(meter, rise[1].time - rise->time);
        monitor->byte = (uint8_t)(monitor->byte << 1 | monitor->sda);
        last_rise = rise->time;
        last_low = fall;
        fall = rise + 1;
    }
    if (!last_low)
        return first;
    uint64_t clocks = (uint64_t)(bits - monitor->bits);
    meter->gauges[PARAM_TLOW].count += clocks;
    meter->gauges[PARAM_THIGH].count += clocks;
    meter->gauges[PARAM_FSCL].count += clocks;
    monitor->bits = bits;
    monitor->last_low = last_rise - last_low->time;
    monitor->rise = edge_of(fall - 1);
    monitor->fall = edge_of(fall);
    monitor->scl_since = fall->time;
    return fall;
}

static bool may_take_plain_clocks(const struct i2c_monitor *monitor)
{
    return monitor->bits == 1 && !monitor->scl && monitor->open && monitor->clocking &&
           monitor->shortest_low && monitor->stall.clocks < 0 &&
           !(monitor->index > 0 && (monitor->address_byte & 1));
}

__attribute__((flatten)) enum i2c_event i2c_monitor_run(struct i2c_monitor *monitor, pins_t levels,
                                                        const struct pin_change **next,
                                                        const struct pin_change *end)
{
    enum i2c_event event = I2C_NOTHING;
    const struct pin_change *change = *next;
    for (; change < end && event == I2C_NOTHING && !change->unknown; levels = change++->levels) {
        pins_t moved = change->levels ^ levels;
        if (moved == SCL) {
            meter_remember(monitor->meter, change);
            event = levels & SCL ? clock_falls(monitor, change) : clock_rises(monitor, change);
            set_scl(monitor, !(levels & SCL), change->time);
            if (may_take_plain_clocks(monitor))
                change = take_plain_clocks(monitor, change, end);
        } else if (moved == SDA && !(levels & SCL)) {
            meter_remember(monitor->meter, change);
            data_moves(monitor, change, !(levels & SDA));
            set_sda(monitor, !(levels & SDA), change->time);
        } else {
            break;
        }
    }
    *next = change;
    return event;
}
