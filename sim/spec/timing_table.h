/* timing_table.h: a controller's limits in one supply range, from constraints/timing. */
#ifndef SPEC_TIMING_TABLE_H
#define SPEC_TIMING_TABLE_H
#include "base/units.h"
#include "spec/bus_list.h"

enum parameter {
    /* I2C */
    PARAM_FSCL,
    PARAM_TLOW,
    PARAM_THIGH,
    PARAM_TSU_DAT,
    PARAM_THD_DAT,
    PARAM_TSU_STA,
    PARAM_THD_STA,
    PARAM_TSU_STO,
    PARAM_TBUF,
    PARAM_TR,
    PARAM_TF,
    PARAM_CB,
    PARAM_ACK_LEVEL,  /* "VOL": what SDA reaches while the chip pulls it low */
    PARAM_HIGH_LEVEL, /* "VIH": of any input, on any bus */
    /* Parallel */
    PARAM_TCYCE,
    PARAM_PWEH,
    PARAM_TAS,
    PARAM_TAH,
    PARAM_TDSW,
    PARAM_TH,
    PARAM_TDDR,
    PARAM_TDHR,
    PARAM_TER,
    PARAM_TEF,
    PARAM_POLL_WAIT, /* "poll-wait": from an instruction to the first read of the busy flag */
    /* SPI */
    PARAM_TSCYC,
    PARAM_TSHW,
    PARAM_TSLW,
    PARAM_TSDS,
    PARAM_TSDH,
    PARAM_TSAS,
    PARAM_TSAH,
    PARAM_TCSS,
    PARAM_TCSH,
    PARAM_TCSW,
    /* Execution: the limit depends on the instruction and the oscillator, so it has no fixed bound */
    PARAM_BUSY,
    /* Start-up */
    PARAM_POWER_ON_WAIT, /* "power-on-wait" */
    PARAM_RESET_DELAY,   /* "reset-delay": from power-on to the start of the pulse */
    PARAM_RESET_PULSE,   /* "reset-pulse" */
    PARAM_RESET_WAIT,    /* "reset-wait": from the end of the pulse to the first instruction */
    PARAM_WAKE_WAIT_1,   /* "wake-wait-1": after the first of the Hitachi flow's three Function Sets */
    PARAM_WAKE_WAIT_2,   /* "wake-wait-2": after the second */
    PARAM_DRIVE_WAIT,    /* "drive-wait": from switching the LCD voltage on to switching the display on */
    PARAM_COUNT
};

const char *parameter_symbol(enum parameter parameter); /* "tSU;DAT" */
const char *parameter_title(enum parameter parameter);  /* "Data set-up time" */
enum unit parameter_unit(enum parameter parameter);

/* Whether it is measured on that bus's own lines. */
bool parameter_is_of(enum parameter parameter, enum bus_kind bus);

struct limit {
    bool present; /* the table has this row */
    bool has_min, has_max;
    int64_t min, max;     /* in parameter_unit() */
    int64_t min_per_pf;   /* added to min for each pF on the line: tr and tf */
    bool assumed;         /* not read in this chip's own datasheet */
    bool lenient;         /* parts are known to work beyond it, so a breach is a warning */
    int64_t min_permille; /* of the supply, from which timing_table_load() sets min: VIH */
    char source[160];
};

enum oscillator { OSC_SLOW, OSC_TYP, OSC_FAST, OSC_COUNT };

struct timing_table {
    char name[40]; /* the file's name, without its ending */
    struct limit limits[PARAM_COUNT];

    /* An instruction takes short_time, or long_time for Clear and Home, at reference_hz, and time is
     * inversely proportional to the oscillator's rate. All are zero for a chip that is never busy. */
    int64_t oscillator_hz[OSC_COUNT];
    int64_t reference_hz;
    ps_t short_time, long_time;
    ps_t data_time, home_time, clear_time; /* the same, unless the part at hand is said to differ */
    ps_t copies_data_time;                 /* on the slowest chip that is sold as its equivalent; or 0 */
    int64_t frame_hz[8];    /* for each step of an oscillator that can be set; step 4 is as above */
    int64_t ack_ohm;        /* I2C: the chip's pull-down, as a resistance */
    int64_t booster_max_mv; /* the highest supply with the booster on; 0 if the chip has no such limit */
    int64_t headroom_mv;    /* by which V0 must stay under the booster's output */

    int wait_scale; /* --wait-scale, by which the waits above have been divided; or 0 */

    char controller[40];
    int64_t supply_min_mv, supply_max_mv;
};

/* The built-in table for a chip's name at a supply. Where two ranges meet, the lower one's. */
bool timing_table_load(const char *controller, int64_t supply_mv, struct timing_table *table,
                       struct error *error);

/* Describe the part at hand: "43us" for a data write, and "85%" of the table's time for Home or Clear. */
bool timing_table_set_data_time(struct timing_table *table, const char *text, struct error *error);
bool timing_table_set_long_time(struct timing_table *table, ps_t *time, const char *text,
                                struct error *error);

/* Divides the execution and start-up times, but not the timing of the pins. */
void timing_table_scale_waits(struct timing_table *table, int scale);

/* Reads the text of one table, all but its name; `path` is for messages. */
bool timing_table_parse(const char *path, const char *text, struct timing_table *table, struct error *error);
#endif
