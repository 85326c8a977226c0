/* find_pins.h: which channel is which pin, by --map and by the usual names. */
#ifndef CAPTURE_CHANNELS_FIND_PINS_H
#define CAPTURE_CHANNELS_FIND_PINS_H
#include "capture/capture.h"
#include "capture/channels/channels.h"

struct found_pins {
    struct pin_map map; /* after a failure, as far as it got */
    pins_t needed;
    pins_t absent; /* --map says that they are not wired */
    pins_t stray;  /* in the map only to be watched: if they move, D4 to D7 are just an analyser's labels */
    bool bus_is_open; /* no name speaks for any bus, so `needed` is only that of the first one tried */
    const struct channel *doubted; /* in the map, though another is as likely; this makes it a failure */
};

/* It goes by the channels' names, widths and scopes alone, but for those that are marked idle. The message
 * names no file. */
bool find_pins(const struct channels *channels, const struct capture_options *options,
               struct found_pins *found, struct error *error);

/* Always false. */
bool report_missing_pins(pins_t missing, struct error *error);
#endif
