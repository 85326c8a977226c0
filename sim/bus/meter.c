#include "bus/meter.h"

int64_t reciprocal(int64_t value)
{
    return value > 0 ? (MS(1000) + value / 2) / value : MS(1000);
}

static int64_t minimum_of(enum parameter parameter, const struct limit *limit, int64_t bus_cap_ff)
{
    if (parameter == PARAM_FSCL)
        return limit->has_max ? reciprocal(limit->max) : 0;
    return limit->has_min ? limit->min + limit->min_per_pf * bus_cap_ff / 1000 : 0;
}

void meter_start(struct meter *meter, bool timed, int64_t bus_cap_ff)
{
    meter->two_samples = meter->sample_period + meter->sample_period / 2;
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++) {
        const struct limit *limit = &meter->table->limits[parameter];
        struct gauge *gauge = &meter->gauges[parameter];
        gauge->active = timed && limit->present;
        gauge->min = minimum_of(parameter, limit, bus_cap_ff);
        gauge->watch = gauge->active ? INT64_MAX : INT64_MIN;
        /* SDA that moved before SCL fell would be a START or a STOP, so a hold of zero cannot be broken. */
        gauge->doubt = parameter == PARAM_THD_DAT && gauge->min == 0 ? 0 : meter->sample_period + meter->blur;
    }
}

enum verdict meter_verdict(const struct meter *meter, ps_t margin)
{
    return span_verdict(margin, meter->sample_period, meter->rounding);
}

static bool is_behind_expander(const struct meter *meter, pins_t pins)
{
    return meter->behind_expander && !(pins & PINS_I2C);
}

static void keep_waveform(struct meter *meter, pins_t pins, struct waveform *waveform)
{
    const struct pin_history *history =
        is_behind_expander(meter, pins) ? &meter->history_behind : &meter->history;
    uint64_t count = history->count < WAVEFORM_MAX_CHANGES ? history->count : WAVEFORM_MAX_CHANGES;
    for (uint64_t i = 0; i < count; i++)
        waveform->changes[i] = history->changes[(history->count - count + i) % METER_HISTORY];
    waveform->count = (int)count;
}

static enum verdict verdict_of(const struct meter *meter, struct measurement *measurement)
{
    enum unit unit = parameter_unit(measurement->parameter);
    if (unit != UNIT_PS && unit != UNIT_HZ)
        return measurement->margin < 0 ? VERDICT_BROKEN : VERDICT_MET;
    if (measurement->margin < 0 && measurement->margin >= -meter->rounding) {
        measurement->margin = 0;
        measurement->value = measurement->limit;
    }
    /* Pins that one write moves are truly simultaneous. Many working drivers raise E so, and rely on a
     * skew between the expander's outputs that no capture of the I2C bus shows. */
    if (is_behind_expander(meter, measurement->pins) && !measurement->value && measurement->margin < 0)
        return measurement->parameter == PARAM_TAS ? VERDICT_UNRESOLVED : VERDICT_BROKEN;
    ps_t doubt = measurement->limit_is_max ? meter->sample_period + meter->blur
                                           : meter->gauges[measurement->parameter].doubt;
    return span_verdict(measurement->margin, doubt, meter->rounding);
}

enum verdict meter_judge(struct meter *meter, struct measurement measurement)
{
    struct gauge *gauge = &meter->gauges[measurement.parameter];
    if (!gauge->active)
        return VERDICT_MET;
    measurement.margin = (measurement.value - measurement.limit) * (measurement.limit_is_max ? -1 : 1);
    enum verdict verdict = verdict_of(meter, &measurement);

    if (!gauge->measured || measurement.margin < gauge->worst.margin) {
        gauge->measured = true;
        gauge->worst = measurement;
        gauge->watch = measurement.margin > gauge->doubt ? measurement.margin : gauge->doubt;
        keep_waveform(meter, measurement.pins, &meter->waveforms[measurement.parameter]);
    }
    if (verdict > gauge->verdict)
        gauge->verdict = verdict;
    if (verdict != VERDICT_MET)
        gauge->tallies[verdict] = meter->on_breach(meter->context, &measurement, verdict);
    return verdict;
}

enum verdict meter_close_span(struct meter *meter, enum parameter parameter, ps_t from, ps_t to, pins_t pins)
{
    struct gauge *gauge = &meter->gauges[parameter];
    ps_t margin = to - from - gauge->min;
    enum verdict verdict = span_verdict(margin, gauge->doubt, meter->rounding);
    if (!is_behind_expander(meter, pins) && gauge_tally(gauge, verdict, margin))
        return verdict;
    return meter_judge(meter, (struct measurement){.parameter = parameter,
                                                   .limit = gauge->min,
                                                   .value = to - from,
                                                   .from = from,
                                                   .to = to,
                                                   .pins = pins});
}

void meter_at_most(struct meter *meter, enum parameter parameter, int64_t value, ps_t from, ps_t to,
                   pins_t pins)
{
    const struct limit *limit = &meter->table->limits[parameter];
    int64_t margin = limit->max - value;
    if (!limit->has_max || (margin >= meter->gauges[parameter].watch && margin >= meter->sample_period))
        return;
    meter_judge(meter, (struct measurement){.parameter = parameter,
                                            .limit_is_max = true,
                                            .limit = limit->max,
                                            .value = value,
                                            .from = from,
                                            .to = to,
                                            .pins = pins});
}

void meter_value(struct meter *meter, enum parameter parameter, int64_t value, ps_t from, ps_t to,
                 pins_t pins)
{
    struct gauge *gauge = &meter->gauges[parameter];
    gauge->count++;
    if (meter->table->limits[parameter].has_min && value - gauge->min < gauge->watch)
        meter_judge(meter, (struct measurement){.parameter = parameter,
                                                .limit = gauge->min,
                                                .value = value,
                                                .from = from,
                                                .to = to,
                                                .pins = pins});
    meter_at_most(meter, parameter, value, from, to, pins);
}

static void widen_doubt(struct meter *meter, ps_t blur)
{
    meter->blur = blur;
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++) {
        struct gauge *gauge = &meter->gauges[parameter];
        if (!gauge->active || !gauge->doubt || parameter_unit(parameter) == UNIT_MV)
            continue;
        gauge->doubt = meter->sample_period + blur;
        gauge->watch = gauge->watch > gauge->doubt ? gauge->watch : gauge->doubt;
    }
}

void meter_volts(struct meter *meter, const struct volt_reading *reading)
{
    if (reading->blur > meter->blur)
        widen_doubt(meter, reading->blur);
    const struct gauge *gauge = &meter->gauges[reading->parameter];
    const struct pin_change *edge = &reading->edge;
    bool is_rate = parameter_unit(reading->parameter) == UNIT_PS;
    int64_t value = reading->within_sample ? meter->sample_period : reading->value;
    if (reading->within_sample && meter->table->limits[reading->parameter].max < 2 * value)
        return;
    int64_t worst = gauge->measured ? gauge->worst.margin : INT64_MAX;
    if (reading->within_sample) {
        meter->gauges[reading->parameter].count++;
        meter_at_most(meter, reading->parameter, value, edge->time - value / 2, edge->time + value / 2,
                      reading->pins);
    } else {
        meter_value(meter, reading->parameter, value, is_rate ? edge->leave : reading->before.time,
                    is_rate ? edge->arrive : edge->leave, reading->pins);
    }
    if (gauge->measured && gauge->worst.margin < worst) /* the history may lag, or be that of other pins */
        meter->waveforms[reading->parameter] = (struct waveform){2, {reading->before, *edge}};
}
