/* channels.h: the signals that a capture declares. */
#ifndef CAPTURE_CHANNELS_CHANNELS_H
#define CAPTURE_CHANNELS_CHANNELS_H
#include "bus/i2c/monitor.h"

#define PINS_FOUR_BIT_BUS (PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PINS_NIBBLE) /* the least that will do */

enum { MAX_CHANNELS = 250000, MAX_NAME_BYTES = 1024, MAX_NAMES_MIB = 16 };

struct channel {
    char *name;      /* without its bit range */
    char *scope;     /* "tb.dut", or ""; neighbours share it */
    uint32_t source; /* the reader's own number; aliases share it */
    int32_t depth;   /* how many scopes enclose it */
    int32_t width;
    int32_t left, right; /* the numbers of the first and last bit of a value */
    bool indexed;        /* the file gave those numbers */
    bool idle;           /* it has been seen to carry nothing */
};

struct channels {
    struct channel *list;
    size_t count, capacity, name_bytes;
    bool in_volts; /* they are an oscilloscope's, so few and seldom named */
};

/* `name` may end in a range such as " [7:0]". Fails past a limit, with a message that names no file. */
bool channels_add(struct channels *channels, const char *scope, const char *name, int32_t width,
                  uint32_t source, struct error *error);
void channels_free(struct channels *channels);

/* Sets or clears `idle` under all the signal's names. */
void channels_set_idle(struct channels *channels, const struct channel *channel, bool idle);

/* Whether a tap into one list is as good for the other. */
bool channels_match(const struct channels *a, const struct channels *b);

/* Takes a final "[7:0]" or "[3]" off a name. */
bool split_bit_range(char *name, int32_t *left, int32_t *right);

/* The number that the file gives the bit `position` places from the right of a value. */
int32_t channel_bit_number(const struct channel *channel, int32_t position);

/* The cheapest of the channels offered, and another signal that is as cheap, if there is one. */
struct choice {
    const struct channel *best, *rival;
    int cost;
};

void choice_offer(struct choice *choice, const struct channel *channel, int cost);

/* If so, sets the message to "WHAT could be BEST or RIVAL". */
bool choice_is_ambiguous(const struct choice *choice, const char *what, struct error *error);

/* One bit of one channel. */
struct tap {
    const struct channel *channel;
    int32_t position;
};

struct pin_map {
    pins_t wired;
    struct tap taps[PIN_COUNT];
};

void pin_map_set(struct pin_map *map, int pin, struct tap tap);

/* The pin that has this bit, under any of its names, or -1. */
int pin_map_find(const struct pin_map *map, struct tap tap);
#endif
