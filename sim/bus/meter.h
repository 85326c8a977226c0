/* meter.h: judges measurements against a timing table, and keeps the worst of each with its waveform. */
#ifndef BUS_METER_H
#define BUS_METER_H
#include "bus/waveform.h"
#include "spec/timing_table.h"

enum {
    METER_HISTORY = 64,
    COUNT_CAP = 1 << 29, /* counts within a transfer stop here, so that no input can overflow them */
};

enum verdict { VERDICT_MET, VERDICT_UNRESOLVED, VERDICT_BROKEN };

/* How a span fares that is `margin` longer than it has to be, if it is only known to within `doubt`. */
static inline enum verdict span_verdict(ps_t margin, ps_t doubt, ps_t rounding)
{
    if (margin + rounding >= doubt)
        return VERDICT_MET;
    return doubt && margin - rounding > -doubt ? VERDICT_UNRESOLVED : VERDICT_BROKEN;
}

/* Values are in parameter_unit(), but fSCL is kept as a minimum period. */
struct measurement {
    enum parameter parameter;
    bool limit_is_max;
    int64_t limit, value, margin;
    ps_t from, to;
    pins_t pins;
};

/* What an oscilloscope shows of one edge, or of the pulse that it ends. */
struct volt_reading {
    enum parameter parameter;
    int64_t value;
    bool
        within_sample; /* the edge was over between two samples, so only its longest possible time is known */
    ps_t blur;         /* how far noise may have moved it, which then widens the doubt of every span */
    pins_t pins;
    struct pin_change before, edge;
};

struct gauge {
    int64_t min;   /* 0 if the table has none */
    int64_t watch; /* a margin of this or more is neither a breach nor the worst so far */
    int64_t doubt; /* a margin closer to zero than this is unresolved */
    uint64_t count;
    bool active; /* the table has the row, and the input can show it */
    bool measured;
    bool marginal;        /* some value would have broken the limit on another part */
    enum verdict verdict; /* the worst so far */
    struct measurement worst;
    uint64_t *tallies[VERDICT_BROKEN + 1]; /* from on_breach */
};

struct meter {
    const struct timing_table *table;
    ps_t sample_period;
    ps_t blur;            /* see struct volt_reading */
    ps_t rounding;        /* a shortfall up to this comes from rounded times, and counts as none */
    bool behind_expander; /* the parallel pins were not sampled, but worked out from writes */
    /* May give a counter, which then stands in for this call at further such breaches that are no worse. */
    uint64_t *(*on_breach)(void *context, const struct measurement *measurement, enum verdict verdict);
    void *context;

    ps_t two_samples; /* less half of one, for rounding */
    struct gauge gauges[PARAM_COUNT];
    uint64_t unreported; /* breaches that another finding explains */
    struct pin_history {
        uint64_t count;
        struct pin_change changes[METER_HISTORY];
    } history, history_behind;
    struct waveform waveforms[PARAM_COUNT];
};

/* Call with the first group of members set. Without `timed`, nothing is measured. */
void meter_start(struct meter *meter, bool timed, int64_t bus_cap_ff);

/* span_verdict() at this input's resolution. */
enum verdict meter_verdict(const struct meter *meter, ps_t margin);

/* Keeps a measurement if it is the worst, and reports it if it is a breach. It does not count it. */
enum verdict meter_judge(struct meter *meter, struct measurement measurement);

/* Judges a value against the table's maximum, if there is one. It does not count it. */
void meter_at_most(struct meter *meter, enum parameter parameter, int64_t value, ps_t from, ps_t to,
                   pins_t pins);

/* Counts a value, and judges it against both of the table's bounds. */
void meter_value(struct meter *meter, enum parameter parameter, int64_t value, ps_t from, ps_t to,
                 pins_t pins);

void meter_volts(struct meter *meter, const struct volt_reading *reading);

static inline void meter_remember(struct meter *meter, const struct pin_change *change)
{
    meter->history.changes[meter->history.count++ % METER_HISTORY] = *change;
}

/* The same for the pins behind an expander. */
static inline void meter_remember_behind(struct meter *meter, const struct pin_change *change)
{
    meter->history_behind.changes[meter->history_behind.count++ % METER_HISTORY] = *change;
}

enum verdict meter_close_span(struct meter *meter, enum parameter parameter, ps_t from, ps_t to, pins_t pins);

/* Whether a span is neither a breach of the table's minimum nor the worst so far. */
static inline bool meter_is_ample(const struct meter *meter, enum parameter parameter, ps_t span)
{
    return span - meter->gauges[parameter].min >= meter->gauges[parameter].watch;
}

/* Counts a span, and judges it against the table's minimum. Only a close one costs a call. */
static inline enum verdict meter_span(struct meter *meter, enum parameter parameter, ps_t from, ps_t to,
                                      pins_t pins)
{
    meter->gauges[parameter].count++;
    return meter_is_ample(meter, parameter, to - from) ? VERDICT_MET
                                                       : meter_close_span(meter, parameter, from, to, pins);
}

/* Counts a breach that is like one already reported. A capture can hold a million of those. */
static inline bool gauge_tally(struct gauge *gauge, enum verdict verdict, int64_t margin)
{
    if (!gauge->tallies[verdict] || margin < gauge->worst.margin)
        return false;
    ++*gauge->tallies[verdict];
    return true;
}

/* meter_at_most() for SDA's hold, which at usual sample rates is unresolved at every bit. */
static inline void meter_longest_hold(struct meter *meter, ps_t from, ps_t to)
{
    const struct limit *limit = &meter->table->limits[PARAM_THD_DAT];
    ps_t margin = limit->max - (to - from);
    enum verdict verdict = span_verdict(margin, meter->sample_period, meter->rounding);
    if (limit->has_max && !gauge_tally(&meter->gauges[PARAM_THD_DAT], verdict, margin))
        meter_at_most(meter, PARAM_THD_DAT, to - from, from, to, PINS_I2C);
}

/* Whether a level lasted a single sample. */
static inline bool meter_is_brief(const struct meter *meter, ps_t span)
{
    return span < meter->two_samples;
}

/* Between a rate in Hz and its period in ps, either way. */
int64_t reciprocal(int64_t value);
#endif
