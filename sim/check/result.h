/* result.h: all that a check found. The reports read nothing else. */
#ifndef CHECK_RESULT_H
#define CHECK_RESULT_H
#include "bus/bus.h"
#include "infer/knowledge.h"
#include "model/glass.h"
#include "spec/panel.h"

enum severity {
    SEVERITY_ERROR,      /* certain */
    SEVERITY_WARNING,    /* fails only on a slow part, or legal but probably a mistake */
    SEVERITY_UNRESOLVED, /* the capture is too coarse or too short to tell */
};

/* What a finding tells the reader, which decides its place in the list. */
enum bearing {
    BEARING_GLASS,  /* why the glass is not as it was meant to be */
    BEARING_INPUT,  /* that the input cannot be judged as it is; these lead */
    BEARING_MARGIN, /* a breach of the datasheet that leaves no mark on the glass as it is drawn */
};

/* Tells the causes under one rule or topic apart. */
struct cause {
    const void *site; /* any address that only this cause uses */
    int variant;
};

/* The calls that led to a place in the firmware, innermost first. */
struct source_trace {
    size_t count;
    bool cut; /* outer frames are left out */
    struct source_frame {
        const char *function, *file; /* each may be NULL */
        int line;
        uint32_t address;
        uint32_t repeats; /* how many frames in a row stood there */
        bool interrupted; /* the frame before is a trap handler */
    } frames[48];
};

/* One cause, however often it happened. */
struct finding {
    const char *rule;
    enum severity severity;
    enum bearing bearing;
    struct cause cause;
    ps_t time; /* of the first */
    uint64_t count;
    char message[640];                    /* what happened and what to change */
    bool waived;                          /* by --ignore: it does not count */
    const struct source_trace *backtrace; /* or NULL */
};

/* A remark that blames nobody and never changes the verdict: what was assumed, or is worth knowing. */
struct note {
    const char *topic;
    char message[400];
    const void *site; /* as in a cause */
};

enum row_status {
    ROW_NOT_MEASURED,   /* the traffic never exercised it */
    ROW_NOT_MEASURABLE, /* this kind of input cannot show it; `remark` says why */
    ROW_PASS_MAX_ONLY,  /* the row's minimum could not be judged */
    ROW_PASS,
    ROW_UNRESOLVED,
    ROW_WARNING,
    ROW_FAIL,
};

struct timing_row {
    enum parameter parameter;
    const struct limit *spec; /* bounds, source and whether it is assumed */
    enum row_status status;
    uint64_t count;
    const char *remark; /* or NULL */

    /* The measurement with the least margin, in parameter_unit(). Only `limit` and `limit_is_max` are
     * valid when count is 0. */
    bool limit_is_max;
    int64_t limit, worst, margin; /* a negative margin breaks the limit */
    ps_t from, to;
    pins_t pins; /* those that the measurement is between */
    struct waveform waveform;

    bool waived; /* it does not pass, and --ignore names its rule */
};

struct result {
    const struct panel *panel;
    enum oscillator oscillator;
    enum bus_kind bus; /* of the pins seen: BUS_I2C for a backpack */
    pins_t wired;
    bool partial; /* the input lacks pins that the bus needs */
    bool timed;   /* false if the capture has no time base: every time is then meaningless */
    ps_t sample_period;
    ps_t end_time;

    struct glass glass;
    struct knowledge knowledge;
    struct bus_counts counts;
    size_t row_count, finding_count, note_count;
    const struct timing_row *rows;
    const struct finding *findings; /* as findings_sort() leaves them */
    const struct note *notes;
};

/* No error; with strict, no warning either. */
bool result_passes(const struct result *result, bool strict);
#endif
