/* harness.h: how a bench is joined to the panel: the options that say so, and the pins that follow. */
#ifndef LIBRARY_HARNESS_H
#define LIBRARY_HARNESS_H
#include "session/session.h"
#include "session/values.h"

#define PINS_PULLED_UP (PINS_DATA | PINS_I2C | PIN_BIT(PIN_RST_N))
#define PINS_IDLE_HIGH (PINS_PULLED_UP | PIN_BIT(PIN_CS_N))

enum {
    OPTION_BUS = FIRST_PROGRAM_OPTION,
    OPTION_BACKPACK,
    OPTION_POWER_ON,
    OPTION_VCD,
    FIRST_OPTION_AFTER_HARNESS,
};

/* Rows for a program's table of options. */
#define HARNESS_OPTION(name, id) {name, required_argument, NULL, id}
#define HARNESS_OPTIONS                                                                                      \
    HARNESS_OPTION("bus", OPTION_BUS), HARNESS_OPTION("backpack", OPTION_BACKPACK),                          \
        HARNESS_OPTION("power-on", OPTION_POWER_ON), HARNESS_OPTION("vcd", OPTION_VCD)

/* Starts zeroed. */
struct harness {
    const char *bus, *vcd_path; /* or NULL */
    struct backpack backpack;
    bool knows_power_on;
    ps_t power_on;

    int bus_width; /* 0 unless it is stated */
    pins_t wired;  /* once it is settled */
};

bool harness_take_option(struct harness *harness, int option, const char *value, struct error *error);

/* Applies --bus to the panel. It may be called again. */
bool harness_choose_bus(struct harness *harness, struct panel *panel, struct error *error);

/* Checks the bench's pins, or takes all that the panel's bus has if `wired` is 0, and fills in the options of
 * a live run. Nothing is left to be worked out from the traffic. */
bool harness_settle(struct harness *harness, struct panel *panel, pins_t wired, struct run_options *options,
                    struct error *error);
#endif
