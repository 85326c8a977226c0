#include "check/timing/limits.h"

const struct limit_words start_up_limits[] = {
    {PARAM_POWER_ON_WAIT,
     "Power-on, if the input shows it, to the first write. Bytes before the limit are dropped",
     "The controller is still resetting itself and ignores what it is sent. Wait longer before the first "
     "instruction."},
    {PARAM_RESET_DELAY, "Power-on to the start of the reset pulse, on a chip that may be damaged without one",
     "Hold the reset pin low from power-on."},
    {PARAM_RESET_WAIT, "The end of the reset pulse to the first write. A warning while the limit is assumed",
     "Wait longer between releasing the reset pin and the first instruction."},
    {PARAM_WAKE_WAIT_1, "The first of three 8-bit Function Sets that open a start-up, to the next strobe",
     "Wait longer after the first of the three Function Sets, or start-up will fail now and then."},
    {PARAM_WAKE_WAIT_2, "The second of them to the next strobe",
     "Wait longer after the second of the three Function Sets."},
    {PARAM_DRIVE_WAIT,
     "The follower's first switching on to the display's, or to the first data if it is on already",
     "Wait longer after Follower Control, for the LCD voltage to settle, before switching the display on."},
    {0},
};

static const char *cure_among(const struct limit_words *limits, enum parameter parameter)
{
    while (limits->measures && limits->parameter != parameter)
        limits++;
    return limits->cure;
}

static const char *cure_for(enum parameter parameter)
{
    const char *cure = parameter == PARAM_RESET_PULSE ? "Hold the reset pin low for longer."
                                                      : cure_among(start_up_limits, parameter);
    for (enum bus_kind kind = 0; kind < BUS_COUNT && !cure; kind++)
        cure = cure_among(bus_type_of(kind)->limits, parameter);
    return cure;
}

static bool is_startup_wait(enum parameter parameter)
{
    return cure_among(start_up_limits, parameter);
}

/* The two waits rest on other people's practice, which many working drivers do not follow. */
static bool is_only_advice(const struct run *run, enum parameter parameter)
{
    const struct limit *limit = &run->panel->timing.limits[parameter];
    return limit->lenient || ((parameter == PARAM_POLL_WAIT || parameter == PARAM_RESET_WAIT ||
                               parameter == PARAM_HIGH_LEVEL) &&
                              limit->assumed);
}

/* A clock that is too fast for a part that often takes it breaks most of its rows, for one cause. */
static bool follows_from_clock(const struct run *run, enum parameter parameter)
{
    const struct limit *limits = run->panel->timing.limits;
    const struct gauge *clock = &run->meter->gauges[PARAM_FSCL];
    return parameter != PARAM_FSCL && limits[parameter].lenient && limits[PARAM_FSCL].lenient &&
           (!clock->measured || clock->verdict == VERDICT_BROKEN);
}

/* The meter keeps fSCL as a period. */
static struct measurement as_in_datasheet(const struct run *run, struct measurement measurement)
{
    if (measurement.parameter != PARAM_FSCL)
        return measurement;
    bool at_limit = measurement.margin == 0;
    measurement.limit_is_max = true;
    measurement.limit = run->panel->timing.limits[PARAM_FSCL].max;
    measurement.value = at_limit ? measurement.limit : reciprocal(measurement.value);
    measurement.margin = measurement.limit - measurement.value;
    return measurement;
}

/* The nearest of the E12 series at or below, or at or above, a resistance. */
static int64_t standard_resistor(double ohm, bool at_least)
{
    static const int series[] = {10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82};
    int64_t below = series[0];
    for (int64_t decade = 1; decade <= 1000000; decade *= 10) {
        for (size_t i = 0; i < COUNT_OF(series); i++) {
            int64_t value = series[i] * decade;
            if ((double)value >= ohm)
                return at_least || (double)value == ohm ? value : below;
            below = value;
        }
    }
    return below;
}

static int64_t least_pullup(const struct panel *panel)
{
    const struct limit *level = &panel->timing.limits[PARAM_ACK_LEVEL];
    if (!level->has_max || !level->max)
        return 0;
    return standard_resistor(
        (double)panel->timing.ack_ohm * (double)(panel->supply_mv - level->max) / (double)level->max, true);
}

#define OHMS(ohm) format_quantity(ohm, UNIT_OHM).text

static void suggest_pullup(const struct run *run, const struct measurement *rise, struct finding *finding)
{
    double exact = (double)run->options->pullup_ohm * (double)rise->limit / (double)rise->value;
    int64_t pullup = standard_resistor(exact, !rise->limit_is_max), least = least_pullup(run->panel);
    if (pullup >= least) {
        APPEND(finding->message, " Use pull-ups of %s in place of %s.", OHMS(pullup),
               OHMS(run->options->pullup_ohm));
        return;
    }
    APPEND(finding->message, " Pull-ups of %s would do for this edge, but the chip's ACK needs %s or more.",
           OHMS(pullup), OHMS(least));
    if (rise->limit_is_max)
        APPEND(finding->message, " Use that, and shorten the wires to %s or less.",
               format_quantity((int64_t)((double)run->options->bus_cap_ff * exact / (double)least), UNIT_FF)
                   .text);
}

static void add_cure(const struct run *run, const struct measurement *measurement, struct finding *finding)
{
    if (measurement->parameter == PARAM_TR && run->options->pullup_ohm && measurement->value > 0)
        suggest_pullup(run, measurement, finding);
    else if (!measurement->limit_is_max &&
             (measurement->parameter == PARAM_TR || measurement->parameter == PARAM_TF))
        APPEND(finding->message, " Slow the edges, with series resistors or the host's weakest drive.");
    else
        APPEND(finding->message, " %s", cure_for(measurement->parameter));
    if (measurement->parameter == PARAM_PWEH && !is_test_bench(run))
        APPEND(finding->message, " If the program made no such pulse, it is a runt from noise on E, which "
                                 "costs a 4-bit bus its nibble phase.");
    if (measurement->parameter == PARAM_TAS && measurement->value < 0)
        APPEND(finding->message,
               " They moved while E was high: check too that E idles low, and is not swapped with RS.");
    if (run->panel->timing.limits[measurement->parameter].lenient)
        APPEND(finding->message, " Many such parts work all the same.");
    if (measurement->parameter == PARAM_ACK_LEVEL)
        APPEND(finding->message, " Use pull-ups of %s or more.", OHMS(least_pullup(run->panel)));
}

static void describe_breach(const struct run *run, const struct measurement *raw, enum verdict verdict,
                            struct finding *finding)
{
    struct measurement shown = as_in_datasheet(run, *raw);
    enum unit unit = parameter_unit(shown.parameter);
    APPEND(finding->message, "%s (%s) was %s; it must be %s %s%s.", parameter_title(shown.parameter),
           parameter_symbol(shown.parameter), format_quantity(shown.value, unit).text,
           shown.limit_is_max ? "at most" : "at least", format_quantity(shown.limit, unit).text,
           run->panel->timing.limits[shown.parameter].assumed ? " (an assumed limit)" : "");
    if (verdict == VERDICT_BROKEN && -shown.margin < shown.limit / 100)
        APPEND(finding->message, " It misses by %s.", format_quantity(-shown.margin, unit).text);
    if (verdict == VERDICT_BROKEN)
        add_cure(run, &shown, finding);
    else if (run->options->backpack.present && !shown.value && !(shown.pins & PINS_I2C))
        APPEND(finding->message,
               " One write to the expander moves both pins, and the capture cannot tell which is first. Most "
               "panels take it. %s",
               cure_for(shown.parameter));
    else if (run->meter->blur > run->options->sample_period)
        APPEND(finding->message, " Cannot tell: noise on the slow edges blurs a time by up to %s.",
               SPAN(run->meter->blur));
    else
        APPEND(finding->message,
               " Cannot tell: the margin is under one sample of %s. Sample faster to settle it.",
               SPAN(run->options->sample_period));
}

static uint64_t *report_breach(void *context, const struct measurement *measurement, enum verdict verdict)
{
    const struct run *run = context;
    enum parameter parameter = measurement->parameter;
    if (parameter == PARAM_BUSY)
        return NULL; /* busy.c knows which instruction it was */
    if (follows_from_clock(run, parameter) && !run->meter->gauges[PARAM_FSCL].measured)
        return NULL;
    if (follows_from_clock(run, parameter) ||
        (verdict == VERDICT_UNRESOLVED && run->panel->timing.limits[parameter].lenient))
        return &run->meter->unreported;
    enum severity severity = verdict == VERDICT_UNRESOLVED    ? SEVERITY_UNRESOLVED
                             : is_only_advice(run, parameter) ? SEVERITY_WARNING
                                                              : SEVERITY_ERROR;
    /* The model takes every byte but those that come during its power-on reset. */
    struct finding *finding =
        findings_count(run->findings, is_startup_wait(parameter) ? "init-wait" : parameter_symbol(parameter),
                       (struct cause){&run->meter->gauges[parameter], measurement->limit_is_max}, severity,
                       parameter == PARAM_POWER_ON_WAIT ? BEARING_GLASS : BEARING_MARGIN,
                       measurement->to > measurement->from ? measurement->to : measurement->from);
    if (finding->count == 1)
        describe_breach(run, measurement, verdict, finding);
    return &finding->count;
}

void limits_start(struct run *run)
{
    struct meter *meter = run->meter;
    meter->table = &run->panel->timing;
    meter->sample_period = run->options->sample_period;
    meter->rounding = rounding_of(run->options);
    meter->behind_expander = run->options->backpack.present;
    meter->on_breach = report_breach;
    meter->context = run;
    meter_start(meter, !run->options->untimed, run->options->bus_cap_ff);
    for (enum parameter parameter = PARAM_FSCL; parameter <= PARAM_TBUF && run->options->bytes_only;
         parameter++)
        meter->gauges[parameter] = (struct gauge){.watch = INT64_MIN};
}

#define EDGES_TOO_FAST "no edge lasted from one sample to the next, and the samples are too far apart to tell"

static const char *why_not_measurable(const struct run *run, enum parameter parameter)
{
    const struct run_options *options = run->options;
    if (run->findings->not_judged)
        return run->findings->not_judged;
    if (options->untimed)
        return "the capture has no time base";
    if (options->bytes_only && parameter <= PARAM_HIGH_LEVEL)
        return "a table of decoded bytes shows no bits";
    if (options->in_volts & PINS_I2C && (parameter == PARAM_TR || parameter == PARAM_TF))
        return EDGES_TOO_FAST;
    if (options->in_volts & PIN_BIT(PIN_E) && (parameter == PARAM_TER || parameter == PARAM_TEF))
        return EDGES_TOO_FAST;
    if (options->partial && parameter != PARAM_HIGH_LEVEL)
        return "the capture shows only part of the bus";
    if (run->findings->untested[parameter])
        return run->findings->untested[parameter];
    static const char other_pins[] = "the capture has only other pins in volts";
    const char *no_edges = options->in_volts ? other_pins : "a logic capture shows no edge rates",
               *no_volts = options->in_volts ? other_pins : "a logic capture shows no voltages";
    switch (parameter) {
    case PARAM_TR:
    case PARAM_TF:
        return options->edge_rates ? NULL : no_edges;
    case PARAM_TER:
    case PARAM_TEF:
        return options->host ? options->host->e_edges_remark : no_edges;
    case PARAM_CB:
        return options->bus_cap_ff ? NULL : "a capture shows no capacitance";
    case PARAM_ACK_LEVEL:
        return options->pullup_ohm || options->in_volts & PIN_BIT(PIN_SDA) ? NULL : no_volts;
    case PARAM_TDDR:
    case PARAM_TDHR:
        return options->host ? NULL : "a capture does not show when the host samples";
    case PARAM_RESET_DELAY:
        return (options->wired & PINS_SUPPLY) == PINS_SUPPLY
                   ? NULL
                   : "the input does not show both power-on and the reset pin";
    case PARAM_POWER_ON_WAIT:
        return options->wired & PIN_BIT(PIN_POWER) ? NULL : "the capture does not show power-on";
    case PARAM_RESET_PULSE:
    case PARAM_RESET_WAIT:
        return options->wired & PIN_BIT(PIN_RST_N) ? NULL : "the input does not show the reset pin";
    default:
        return NULL;
    }
}

static const char *remark_on(const struct run *run, const struct timing_row *row)
{
    bool is_edge = row->parameter == PARAM_TR || row->parameter == PARAM_TF || row->parameter == PARAM_TER ||
                   row->parameter == PARAM_TEF;
    if (run->options->in_volts && is_edge)
        return run->meter->gauges[row->parameter].worst.value == run->options->sample_period
                   ? "at most this: the edge was over within one sample"
                   : "from 30 % to 70 % of the high level";
    switch (row->parameter) {
    case PARAM_TF:
        return "the model bounds the fall time only from above, so the minimum is not judged";
    case PARAM_TDDR:
        return "the time that the host allows before it samples";
    case PARAM_TDHR:
        return "the time that the host needs the data held";
    case PARAM_BUSY:
        return row->status == ROW_WARNING ? "met at this oscillator rate, but not at the slowest" : NULL;
    default:
        return NULL;
    }
}

static enum row_status status_of(const struct run *run, enum parameter parameter)
{
    enum verdict verdict = run->meter->gauges[parameter].verdict;
    if (verdict == VERDICT_BROKEN)
        return is_only_advice(run, parameter) ? ROW_WARNING : ROW_FAIL;
    if (run->meter->gauges[parameter].marginal)
        return ROW_WARNING;
    if (verdict == VERDICT_UNRESOLVED)
        return ROW_UNRESOLVED;
    return parameter == PARAM_TF && run->panel->timing.limits[parameter].has_min ? ROW_PASS_MAX_ONLY
                                                                                 : ROW_PASS;
}

static void fill_row(const struct run *run, enum parameter parameter, struct timing_row *row)
{
    const struct gauge *gauge = &run->meter->gauges[parameter];
    const struct limit *spec = &run->panel->timing.limits[parameter];
    *row = (struct timing_row){.parameter = parameter,
                               .spec = spec,
                               .limit_is_max = spec->has_max,
                               .limit = spec->has_max ? spec->max : spec->min};
    bool untested = run->findings->untested[parameter] && status_of(run, parameter) == ROW_PASS;
    if (!gauge->measured || run->findings->not_judged || untested) {
        if (parameter == PARAM_BUSY)
            row->limit = model_duration(run->model, OP_WRITE, run->options->oscillator);
        row->remark = why_not_measurable(run, parameter);
        row->status = row->remark ? ROW_NOT_MEASURABLE : ROW_NOT_MEASURED;
        return;
    }
    struct measurement worst = as_in_datasheet(run, gauge->worst);
    row->status = status_of(run, parameter);
    row->count = gauge->count;
    row->remark = remark_on(run, row);
    row->limit_is_max = worst.limit_is_max;
    row->limit = worst.limit;
    row->worst = worst.value;
    row->margin = worst.margin;
    row->from = worst.from;
    row->to = worst.to;
    row->pins = worst.pins;
    row->waveform = run->meter->waveforms[parameter];
}

static bool does_not_apply(const struct run *run, enum parameter parameter)
{
    if (parameter == PARAM_HIGH_LEVEL)
        return !run->options->in_volts;
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++)
        if (parameter_is_of(parameter, kind) && !run->buses[kind])
            return true;
    return false;
}

size_t limits_rows(const struct run *run, struct timing_row rows[PARAM_COUNT])
{
    size_t count = 0;
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++)
        if (run->panel->timing.limits[parameter].present && !does_not_apply(run, parameter))
            fill_row(run, parameter, &rows[count++]);
    return count;
}
