/* backpack.h: an expander whose outputs drive a parallel panel's pins. */
#ifndef BUS_EXPANDER_BACKPACK_H
#define BUS_EXPANDER_BACKPACK_H
#include "bus/pins.h"
#include "spec/bus_list.h"

/* Which of the outputs 0 to 7 of an expander's port drives each LCD pin. */
struct backpack {
    bool present;
    bool detect_pins; /* work the order out from the traffic, among the common ones */
    int address;      /* 7 bits, or 0 for the first of an expander's that drives an LCD */
    int8_t rs, rw, e, backlight, d4, d5, d6, d7; /* -1 if not wired */
    bool backlight_active_low;
    enum expander_kind chip; /* none: as the traffic shows */
    bool address_is_guessed; /* so the writes to it must look like an LCD's all the same */
    int8_t port;             /* 1 for an MCP23017's B */
    uint8_t other_lights;    /* on the other port: the further colours of the backlight */
    enum half { HALF_NONE, HALF_UPPER, HALF_LOWER } half; /* of a panel with two controllers */
};

/* For one controller of two. The second one's E is on the output that R/W has otherwise. */
void backpack_take_half(struct backpack *order, enum half half);

/* Fills in one of the common pin orders, and gives its name. NULL past the last. */
const char *backpack_order(size_t index, struct backpack *order);

/* The first of them for this chip. */
void backpack_usual_order(enum expander_kind chip, struct backpack *order);

/* The name of the common order that has these pins, or NULL. */
const char *backpack_name(const struct backpack *backpack);

/* As --backpack takes it: that name, or the pins. */
struct backpack_words {
    char text[64];
};

struct backpack_words backpack_words(const struct backpack *backpack);

/* As the chip's datasheet has it: P, GP, GPA or GPB, before an output's number. */
const char *backpack_output_prefix(const struct backpack *backpack);

/* 0x20 to 0x27, or 0x38 to 0x3F for the PCF8574A. */
bool backpack_may_have_address(int address);

pins_t backpack_wired(const struct backpack *backpack);

/* The LCD's pins when the expander's port holds this byte. */
pins_t backpack_levels(const struct backpack *backpack, uint8_t port);

/* The outputs that drive these of the bus's pins. */
uint8_t backpack_port(const struct backpack *backpack, pins_t pins);
#endif
