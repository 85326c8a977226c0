/* bus.h: what every bus does. It turns pin changes into bytes for its target, and the target's answers into
 * pin levels. On the way it measures each phase, and tells its listener what it sees. */
#ifndef BUS_BUS_H
#define BUS_BUS_H
#include "bus/event.h"
#include "bus/meter.h"
#include "bus/run_options.h"
#include "spec/panel.h"

struct bus_byte {
    bool rs, read; /* in a read, `byte` is what the bus showed */
    uint8_t byte;
    ps_t begin, time; /* of the edges that latch its first and last parts */
    pins_t pins;      /* the pin with those edges */
};

/* The chip, as a bus meets it. */
struct bus_target {
    bool (*is_awake)(const void *context);
    bool (*is_eight_bit)(const void *context);
    void (*take)(void *context, const struct bus_byte *byte);
    uint8_t (*peek)(const void *context, bool rs, ps_t time); /* what a read that starts now gives */
    void *context;
};

/* What the panel does with its pins now, with no delay. */
struct panel_drive {
    bool sda_low;
    pins_t data_enable;
    pins_t data;
};

struct bus_counts {
    uint64_t starts, repeated_starts, stops, bytes, nacks; /* I2C */
    uint64_t strobes;                                      /* parallel, also behind a backpack */
    uint64_t selects;                                      /* SPI, which counts its bytes too */
};

/* The first member of each bus's own state. */
struct bus {
    const struct bus_type *type;
    const struct panel *panel;
    const struct run_options *options;
    struct meter *meter;
    struct bus_target target;
    struct listener listener;
    struct bus *behind; /* the panel's own bus, if this one leads to it through an expander */

    pins_t levels; /* kept by whoever feeds it */
    struct panel_drive drive;
};

enum { MOST_SPELLINGS = 4, MOST_LANES = 16 };

/* A pin, or the data lines as a whole. */
struct wire {
    const char *name;  /* in --map and in dumps */
    const char *label; /* in pictures */
    int lane;          /* its place there, from the top; below MOST_LANES */
    char vcd_id;
    pins_t pins;
    struct spelling {
        const char *names; /* what people call it, each between spaces */
        int doubt;         /* the lower, the likelier that a channel of that name is the panel's own pin */
        bool distinctive;  /* means the pin after any prefix, as in "eeprom_scl" */
    } spellings[MOST_SPELLINGS];
};

/* A row of the timing tables, for the manual and for the message of a breach. */
struct limit_words {
    enum parameter parameter;
    const char *measures, *cure;
};

struct bus_type {
    const char *name;
    const struct wire *wires;         /* the last has no name */
    const struct limit_words *limits; /* the last measures nothing */
    size_t size;

    /* The state is zero but for its struct bus. `first` gives the levels, and holds no edge. */
    void (*start)(struct bus *bus, const struct pin_change *first);
    void (*step)(struct bus *bus, const struct pin_change *change);
    /* A short cut for a recording with no unknown pin; may be NULL. It takes changes for as long as they are
     * its commonest kinds, keeping `levels` and the meter's history itself, and gives how many that was. */
    size_t (*run)(struct bus *bus, const struct pin_change *changes, size_t count);
    void (*reset)(struct bus *bus); /* the chip has lost its state */
    bool (*in_transfer)(const struct bus *bus);
    void (*count)(const struct bus *bus, struct bus_counts *counts); /* fills in its own */
};

/* Of the panel's own bus. One that is not wired is always on. */
static inline bool bus_backlight_is_on(const struct bus *bus)
{
    return (bus->levels | ~panel_pins(bus->options)) & PIN_BIT(PIN_BACKLIGHT);
}

const struct bus_type *bus_type_of(enum bus_kind kind);

/* The wires of every bus, then those of any panel. NULL past the last. */
const struct wire *wire_at(size_t index);

/* The wire that has this pin, or NULL if no bus uses it. */
const struct wire *wire_with(pins_t pin);
#endif
