#include "capture/formats/volts/edges.h"

#include <math.h>

#include "base/minmax.h"

/* Shares of the high level. A level is valid outside 30 % to 70 %, and changes with hysteresis. */
#define VALID_LOW  0.3
#define TURNS_LOW  0.4
#define MIDDLE     0.5
#define TURNS_HIGH 0.6
#define VALID_HIGH 0.7

#define STEADY_HIGH_VOLTS 1.4

enum { QUEUE_SIZE = 64, I2C_CLOCKS = 9, LEAST_SAMPLES_IN_PULSE = 3, PLATEAU_RATIO = 4 };

/* Time spent between the valid levels, below and above the middle. Noise lengthens it as much as it shortens
 * it, which is not so of the time from one crossing to another. */
struct passage {
    double lower, upper;
    int64_t samples;
};

struct transition {
    int pin;
    bool rising, from_valid, arrived;
    ps_t time;
    int64_t sample; /* the first after the middle */
    struct passage passage;
    double peak, sda_level; /* in a fall: the volts of the pulse that it ends, and of SDA under it; or NAN */
};

struct trace {
    double ground, span; /* volts at 0 % and from there to 100 % */
    double noise;        /* as a share */
    double at;           /* the last sample, as a share */
    bool high, valid, has_fallen;
    bool in_transit; /* `transition` may still grow */
    struct transition transition;
    struct passage passage; /* not yet part of one */
    ps_t crossed, last_inside;
    int64_t crossing_sample;
    double peak;
    int64_t high_samples;
};

struct edge_finder {
    struct source *source;
    pins_t wired, in_volts, moving;
    struct trace traces[PIN_COUNT];
    ps_t time;
    int64_t sample;
    double sda_level; /* its mean while SCL is high, in which late samples weigh most */
    int64_t sda_samples;

    struct transition queue[QUEUE_SIZE + 2 * PIN_COUNT]; /* in order of time */
    int count;
    struct pin_change last;
    ps_t clock_low; /* when SCL's last fall arrived */
    int clocks;     /* since a START, or -1 */
    bool reading, stopped;
};

struct edge_finder *edge_finder_new(struct source *source, pins_t wired, pins_t in_volts,
                                    const struct swing *swings)
{
    struct edge_finder *finder = allocate(1, sizeof *finder);
    *finder = (struct edge_finder){.source = source, .wired = wired, .in_volts = in_volts, .clocks = -1};
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        struct swing swing = in_volts & PIN_BIT(pin) ? swings[pin] : (struct swing){0, 1, 0};
        bool offset = fabs(swing.low) > swing.high / 4; /* as with AC coupling */
        struct trace *trace = &finder->traces[pin];
        trace->ground = offset && swing.low < swing.high ? swing.low : 0;
        trace->span = swing.high - trace->ground;
        trace->noise = swing.noise ? swing.noise / trace->span : 0;
        finder->moving |= swing.low < swing.high ? PIN_BIT(pin) & wired : 0;
    }
    return finder;
}

static bool is_inside(double share)
{
    return share > VALID_LOW && share < VALID_HIGH;
}

/* How much of the way from one sample to the next lies between two levels. */
static double share_between(double from, double to, double bottom, double top)
{
    double low = fmin(from, to), high = fmax(from, to);
    if (low == high)
        return low >= bottom && low < top;
    return fmax(fmin(high, top) - fmax(low, bottom), 0) / (high - low);
}

static void end_transit(struct edge_finder *finder, struct trace *trace)
{
    if (!trace->in_transit)
        return;
    trace->in_transit = false;
    int at = finder->count++;
    for (; at > 0 && finder->queue[at - 1].time > trace->transition.time; at--)
        finder->queue[at] = finder->queue[at - 1];
    finder->queue[at] = trace->transition;
}

static void claim_passage(struct trace *trace)
{
    struct passage *whole = &trace->transition.passage;
    whole->lower += trace->passage.lower;
    whole->upper += trace->passage.upper;
    whole->samples += trace->passage.samples;
    trace->passage = (struct passage){0};
}

static void turn(struct edge_finder *finder, int pin)
{
    struct trace *trace = &finder->traces[pin];
    if (trace->in_transit && !trace->valid)
        claim_passage(trace);
    end_transit(finder, trace);
    bool pulse = trace->high && trace->high_samples >= LEAST_SAMPLES_IN_PULSE;
    trace->transition = (struct transition){
        .pin = pin,
        .rising = !trace->high,
        .from_valid = trace->valid,
        .time = trace->crossed,
        .sample = trace->crossing_sample,
        .peak = pulse ? trace->ground + trace->span * trace->peak : NAN,
        .sda_level = pin == PIN_SCL && trace->high && finder->sda_samples ? finder->sda_level : NAN,
    };
    finder->sda_samples = pin == PIN_SCL ? 0 : finder->sda_samples;
    trace->high = !trace->high;
    trace->in_transit = true;
    trace->valid = false;
    trace->peak = 0;
    trace->high_samples = 0;
}

static void rest(struct edge_finder *finder, struct trace *trace, ps_t time)
{
    double quiet = (double)(time - trace->last_inside);
    trace->valid = true;
    if (trace->in_transit) {
        claim_passage(trace);
        trace->transition.arrived = true;
        if (quiet >= (trace->transition.passage.lower + trace->transition.passage.upper) / 2)
            end_transit(finder, trace);
    } else if (quiet > trace->passage.lower + trace->passage.upper + 2 * (double)(time - finder->time)) {
        trace->passage = (struct passage){0};
    }
}

static void follow(struct edge_finder *finder, int pin, ps_t time, double share)
{
    struct trace *trace = &finder->traces[pin];
    double from = trace->at, step = (double)(time - finder->time);
    trace->at = share;
    if (fmax(from, share) > VALID_LOW && fmin(from, share) < VALID_HIGH) {
        trace->passage.lower += step * share_between(from, share, VALID_LOW, MIDDLE);
        trace->passage.upper += step * share_between(from, share, MIDDLE, VALID_HIGH);
        trace->passage.samples += is_inside(share);
        trace->last_inside = time;
    }
    if ((from < MIDDLE) != (share < MIDDLE)) {
        trace->crossed = finder->time + llround(step * (MIDDLE - from) / (share - from));
        trace->crossing_sample = finder->sample;
    }
    if (trace->high ? share < TURNS_LOW : share > TURNS_HIGH)
        turn(finder, pin);
    if (trace->high) {
        trace->peak = fmax(trace->peak, share);
        trace->high_samples++;
    }
    if (!is_inside(share))
        rest(finder, trace, time);
}

/* An edge that halts on the way, as at the level of a weak ACK, is two steps and has no rate. */
static bool has_rate(const struct edge_finder *finder, const struct transition *transition)
{
    const struct passage *passage = &transition->passage;
    double slack = 2 * (double)finder->source->summary->sample_period;
    return transition->from_valid && transition->arrived &&
           fmax(passage->lower, passage->upper) <=
               PLATEAU_RATIO * fmin(passage->lower, passage->upper) + slack;
}

static struct pin_change change_of(const struct edge_finder *finder, const struct transition *transition)
{
    ps_t time = larger(transition->time, finder->last.time);
    struct pin_change change = {time, time, time, finder->last.levels ^ PIN_BIT(transition->pin), 0};
    if (transition->passage.samples && has_rate(finder, transition)) {
        const struct passage *passage = &transition->passage;
        change.leave -= llround(transition->rising ? passage->lower : passage->upper);
        change.arrive += llround(transition->rising ? passage->upper : passage->lower);
    }
    return change;
}

static void report(struct edge_finder *finder, struct volt_reading reading, const struct pin_change *change)
{
    ps_t margin = larger(change->arrive - change->leave, finder->source->summary->sample_period);
    ps_t earlier = change->leave - margin;
    reading.before = (struct pin_change){earlier, earlier, earlier, change->levels ^ reading.pins, 0};
    reading.edge = *change;
    finder->stopped |= !source_measure(finder->source, &reading);
}

static void measure_rate(struct edge_finder *finder, const struct transition *transition,
                         const struct pin_change *change)
{
    pins_t pin = PIN_BIT(transition->pin);
    bool enable = pin & (PIN_BIT(PIN_E) | PIN_BIT(PIN_E2)), rising = transition->rising;
    bool with_supply = !enable && rising && !finder->traces[transition->pin].has_fallen;
    bool fell_short = transition->pin == PIN_SCL && rising && transition->from_valid && !transition->arrived;
    if (!(enable || pin & PINS_I2C) || with_supply || !(fell_short || has_rate(finder, transition)))
        return;
    const struct passage *passage = &transition->passage;
    struct volt_reading reading = {.parameter = enable   ? (rising ? PARAM_TER : PARAM_TEF)
                                                : rising ? PARAM_TR
                                                         : PARAM_TF,
                                   .value = llround(passage->lower + passage->upper),
                                   .within_sample = !passage->samples,
                                   .pins = pin};
    /* A span has two such edges. */
    reading.blur =
        llround(2 * (double)reading.value * finder->traces[transition->pin].noise / (VALID_HIGH - VALID_LOW));
    report(finder, reading, change);
}

/* A clock's every pulse must get there. Other lines may be caught on their way. */
static void measure_high_level(struct edge_finder *finder, const struct transition *transition,
                               const struct pin_change *change)
{
    const struct trace *trace = &finder->traces[transition->pin];
    pins_t pin = PIN_BIT(transition->pin),
           clocks = PIN_BIT(PIN_E) | PIN_BIT(PIN_E2) | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SCK);
    pins_t not_inputs = PIN_BIT(PIN_BACKLIGHT) | PIN_BIT(PIN_POWER);
    if (isnan(transition->peak) || pin & not_inputs || trace->ground != 0)
        return;
    double level = pin & clocks ? fmin(transition->peak, trace->span) : trace->span;
    report(finder,
           (struct volt_reading){.parameter = PARAM_HIGH_LEVEL, .value = llround(level * 1000), .pins = pin},
           change);
}

static void measure_ack(struct edge_finder *finder, const struct transition *transition,
                        const struct pin_change *change)
{
    const struct trace *sda = &finder->traces[PIN_SDA];
    bool ack_clock = finder->clocks > 0 && finder->clocks % I2C_CLOCKS == 0;
    bool masters = finder->reading && finder->clocks > I2C_CLOCKS;
    if (ack_clock && !masters && transition->sda_level < VALID_HIGH && sda->ground == 0)
        report(finder,
               (struct volt_reading){.parameter = PARAM_ACK_LEVEL,
                                     .value = llround(fmax(transition->sda_level, 0) * sda->span * 1000),
                                     .pins = PINS_I2C},
               change);
}

static void count_clocks(struct edge_finder *finder, pins_t before, pins_t after)
{
    pins_t scl = PIN_BIT(PIN_SCL), sda = PIN_BIT(PIN_SDA);
    if (before & after & scl && (before ^ after) & sda)
        finder->clocks = after & sda ? -1 : 0;
    else if (after & ~before & scl && finder->clocks >= 0)
        finder->clocks = finder->clocks == 2 * I2C_CLOCKS ? I2C_CLOCKS + 1 : finder->clocks + 1;
    if (after & ~before & scl && finder->clocks == I2C_CLOCKS - 1)
        finder->reading = after & sda;
}

static void measure(struct edge_finder *finder, const struct transition *transition,
                    const struct pin_change *change)
{
    if (!(finder->in_volts & PIN_BIT(transition->pin)))
        return;
    measure_rate(finder, transition, change);
    measure_high_level(finder, transition, change);
    measure_ack(finder, transition, change);
    finder->traces[transition->pin].has_fallen |= !transition->rising;
}

/* Samples cannot order edges between the same two. Nor is SDA's edge a START or a STOP once SCL is falling.
 */
static bool comes_with(const struct edge_finder *finder, const struct transition *first,
                       const struct transition *next)
{
    return next->sample == first->sample || (first->pin == PIN_SDA && next->pin == PIN_SCL && !next->rising &&
                                             change_of(finder, next).leave <= first->time);
}

/* Hands on the edges from `first` that come together, and gives how many that was. */
static int emit_together(struct edge_finder *finder, const struct transition *first, int most)
{
    struct pin_change change = change_of(finder, first);
    pins_t before = finder->last.levels;
    int count = 1;
    for (; count < most && comes_with(finder, first, first + count) &&
           !((change.levels ^ before) & PIN_BIT(first[count].pin));
         count++) {
        change.levels ^= PIN_BIT(first[count].pin);
        change.leave = change.arrive = change.time;
    }
    bool overlaps = first->pin == PIN_SDA && change.leave < finder->clock_low;
    if (overlaps && finder->clock_low - change.leave <= finder->source->summary->sample_period)
        change.leave = finder->clock_low; /* too close to call a negative hold time */
    if (before & ~change.levels & PIN_BIT(PIN_SCL))
        finder->clock_low = change.arrive;
    for (int i = 0; i < count && !finder->stopped; i++) {
        struct pin_change own = change_of(finder, first + i);
        measure(finder, first + i, &own);
    }
    finder->stopped = finder->stopped || !source_emit_change(finder->source, change);
    count_clocks(finder, before, change.levels);
    finder->last = change;
    return count;
}

static void emit_all(struct edge_finder *finder)
{
    for (pins_t pins = finder->moving; pins; pins &= pins - 1)
        end_transit(finder, &finder->traces[__builtin_ctz(pins)]);
    for (int at = 0; at < finder->count && !finder->stopped;)
        at += emit_together(finder, finder->queue + at, finder->count - at);
    finder->count = 0;
}

static void take_first(struct edge_finder *finder, ps_t time, const double *samples)
{
    finder->last = (struct pin_change){time, time, time, 0, 0};
    finder->clock_low = time;
    for (pins_t pins = finder->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        struct trace *trace = &finder->traces[pin];
        bool moves = finder->moving & PIN_BIT(pin);
        trace->at = moves ? (samples[pin] - trace->ground) / trace->span : trace->span > STEADY_HIGH_VOLTS;
        trace->high = trace->at >= MIDDLE;
        trace->last_inside = time;
        finder->last.levels |= trace->high ? PIN_BIT(pin) : 0;
    }
    finder->stopped = !source_emit_change(finder->source, finder->last);
}

static void take_next(struct edge_finder *finder, ps_t time, const double *samples)
{
    bool settled = true;
    for (pins_t pins = finder->moving; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        const struct trace *trace = &finder->traces[pin];
        follow(finder, pin, time, (samples[pin] - trace->ground) / trace->span);
        settled &= !trace->in_transit && !is_inside(trace->at);
    }
    if (finder->in_volts & finder->moving & PIN_BIT(PIN_SDA) && finder->traces[PIN_SCL].at >= VALID_HIGH)
        finder->sda_level +=
            (finder->traces[PIN_SDA].at - finder->sda_level) * 4 / (double)(++finder->sda_samples + 3);
    if (finder->count && (settled || finder->count >= QUEUE_SIZE))
        emit_all(finder);
}

bool edge_finder_add(struct edge_finder *finder, ps_t time, const double *samples)
{
    (finder->sample ? take_next : take_first)(finder, time, samples);
    finder->time = time;
    finder->sample++;
    return !finder->stopped;
}

void edge_finder_finish(struct edge_finder *finder)
{
    emit_all(finder);
}
