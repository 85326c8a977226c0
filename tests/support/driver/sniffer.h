/* sniffer.h: what was written to a panel and when, from its pins alone. It judges nothing. */
#ifndef SUPPORT_DRIVER_SNIFFER_H
#define SUPPORT_DRIVER_SNIFFER_H
#include "bus/expander/backpack.h"

/* An I2C instruction or data byte, or a parallel write strobe, also behind a backpack. */
struct write {
    ps_t start; /* I2C: the START, or else the end of the previous write. Parallel: the rise of E */
    ps_t end;   /* the fall of the last clock, or of E */
    ps_t stop;  /* I2C: the STOP, if one followed. Otherwise the same as `end` */
    bool data;
    uint8_t value;
};

struct sniffer {
    struct backpack backpack; /* set it, if there is one */
    struct write *writes;
    size_t count;
    unsigned transfers, bytes; /* I2C; addresses and control bytes too */
    unsigned reads;            /* I2C read addresses, or parallel read strobes */
    unsigned scl_pulses, resets;
    ps_t busy; /* I2C: in all, from START to STOP */
    ps_t last_change;

    size_t capacity;
    pins_t levels;
    ps_t started, since;
    unsigned bits, shift, control;
    pins_t behind;
    enum { SNIFF_IDLE, SNIFF_ADDRESS, SNIFF_CONTROL, SNIFF_PAYLOAD } expected;
};

/* Start from all zeros. */
void sniffer_pins(struct sniffer *sniffer, ps_t time, pins_t levels);
void sniffer_forget(struct sniffer *sniffer); /* empties the list and zeroes the counts */
void sniffer_free(struct sniffer *sniffer);

/* Joins each two strobes of a 4-bit bus, which must be in step from the first. */
void sniffer_join_nibbles(struct sniffer *sniffer);
#endif
