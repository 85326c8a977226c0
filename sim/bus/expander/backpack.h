/* backpack.h: a PCF8574 whose outputs drive a parallel panel's pins. */
#ifndef BUS_EXPANDER_BACKPACK_H
#define BUS_EXPANDER_BACKPACK_H
#include "bus/pins.h"

/* Which of a PCF8574's outputs P0 to P7 drives each LCD pin. */
struct backpack {
    bool present;
    bool detect_pins; /* work the order out from the traffic, among the common ones */
    int address;      /* 7 bits, or 0 for the first PCF8574 or PCF8574A address that drives an LCD */
    int8_t rs, rw, e, backlight, d4, d5, d6, d7; /* -1 if not wired */
    bool backlight_active_low;
};

/* Fills in one of the common pin orders, and gives its name. NULL past the last. */
const char *backpack_order(size_t index, struct backpack *order);

/* The name of the common order that has these pins, or NULL. */
const char *backpack_name(const struct backpack *backpack);

/* As --backpack takes it: that name, or the pins. */
struct backpack_words {
    char text[64];
};

struct backpack_words backpack_words(const struct backpack *backpack);

/* 0x20 to 0x27, or 0x38 to 0x3F for the PCF8574A. */
bool backpack_may_have_address(int address);

pins_t backpack_wired(const struct backpack *backpack);

/* The LCD's pins when the expander's port holds this byte. */
pins_t backpack_levels(const struct backpack *backpack, uint8_t port);
#endif
