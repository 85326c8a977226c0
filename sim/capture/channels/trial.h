/* trial.h: whether some channels carry a panel's traffic. It serves only to choose channels, and judges
 * nothing. */
#ifndef CAPTURE_CHANNELS_TRIAL_H
#define CAPTURE_CHANNELS_TRIAL_H
#include "bus/pins.h"

#define PINS_STROBING (PIN_BIT(PIN_E) | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SCK))

enum { MOST_STROBES = 512 };

/* The first changes of some channels. A probe is a bit's number in their levels. */
struct traffic {
    const struct pin_change *changes;
    size_t count;
};

/* The probes that do more than take their first level. */
pins_t traffic_moving(struct traffic traffic);

/* Each score is 0 if the traffic does not decode, and otherwise higher for more bytes. */
int i2c_score(struct traffic traffic, int scl, int sda);

/* The levels at each fall of E. */
struct strobes {
    int count;
    pins_t levels[MOST_STROBES];
};

/* Leaves out those with a probe in `reading` high. */
void strobes_collect(struct strobes *strobes, struct traffic traffic, int e, pins_t reading);

/* `data` has `width` probes, 4 or 8, from the lowest line up. */
int parallel_score(const struct strobes *strobes, int rs, const int *data, int width);

/* For traffic whose probes are the pins themselves. Idle pins are those that a bus cannot do without. */
bool traffic_decodes(struct traffic traffic, pins_t wired);
pins_t idle_pins(struct traffic traffic, pins_t wired);

/* Whether a probe ticks at a steady rate, but for pauses between bytes. */
bool is_serial_clock(struct traffic traffic, int probe);
#endif
