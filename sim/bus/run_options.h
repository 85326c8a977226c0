/* run_options.h: what is known about a run before its first pin change. */
#ifndef BUS_RUN_OPTIONS_H
#define BUS_RUN_OPTIONS_H
#include "bus/expander/backpack.h"
#include "spec/timing_table.h"

/* From a caller that simulates the host and its wires too. It vouches for the wiring, and reports when the
 * host samples a read. */
struct host_facts {
    const char *idle_advice;    /* ends "Nothing was written to the panel: " */
    const char *e_edges_remark; /* why tEr and tEf are not measured */
};

struct checker;

struct run_options {
    enum oscillator oscillator;

    /* The pins that the input shows. Without D0 to D3 the bus is 4 bits wide; without R/W it is
     * write-only; without PIN_POWER the moment of power-on is unknown. */
    pins_t wired;
    int bus_width; /* 4 or 8 if the user states it, and otherwise 0 */
    int address;   /* I2C: the panel's, or 0 for any in its range (its first, in a live run) */
    struct backpack backpack;
    int stray_clocks;   /* SPI: those that end a byte which began before the recording did */
    bool is_lower_half; /* of a panel with two controllers: its E and E2 are exchanged */

    /* The model is the panel: it starts from reset, the caller puts its answers on the wires, and nothing is
     * guessed. Otherwise the pins are a recording, which holds another panel's answers. */
    bool live;
    const struct host_facts *host; /* or NULL */

    bool simulated;     /* a test bench made the pins: there is no supply or noise, and time 0 is its start */
    bool untimed;       /* the times only give the order */
    ps_t sample_period; /* 0 if the times are exact */
    bool fine_times;    /* they are rounded to 1 ps, not to as much as 1 ns */

    bool bytes_only; /* the I2C edges were made up from a table of bytes */
    bool partial;    /* the input lacks pins that the bus needs, so it is only timed */
    pins_t in_volts; /* pins that an oscilloscope recorded: see checker_volts() */

    bool edge_rates;    /* `leave` and `arrive` are known */
    int64_t pullup_ohm; /* 0 if unknown */
    int64_t bus_cap_ff;

    /* Called with each instruction, data byte or bus event in words. May be NULL. */
    void (*on_decode)(void *context, ps_t time, const char *words);
    /* Called after the chip has acted on a byte or a reset, so the glass may differ. May be NULL. */
    void (*on_update)(void *context, ps_t time);
    /* Called before each change is taken, so the glass is still the one before `time`. May be NULL. */
    void (*on_time)(void *context, const struct checker *checker, ps_t time);
    void *context;
};

/* The panel's own pins that are wired: behind a backpack, they are not those of the input. */
static inline pins_t panel_pins(const struct run_options *options)
{
    return options->backpack.present ? backpack_wired(&options->backpack) : options->wired;
}

/* A shortfall up to this comes from rounded times, and counts as none. */
static inline ps_t rounding_of(const struct run_options *options)
{
    return options->fine_times ? 10 : 999;
}
#endif
