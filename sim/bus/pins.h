/* pins.h: the levels on a panel's pins. */
#ifndef BUS_PINS_H
#define BUS_PINS_H
#include "base/units.h"

/* Bit numbers in a pins_t. A 4-bit bus uses D4 to D7. */
enum pin {
    PIN_D0,
    PIN_D4 = 4,
    PIN_D7 = 7,
    PIN_E,
    PIN_RS,
    PIN_RW,
    PIN_SCL,
    PIN_SDA,
    PIN_RST_N,
    PIN_BACKLIGHT,
    PIN_POWER, /* the panel's supply; a rise is its power-on */
    PIN_E2,    /* the lower half of a panel with two controllers */
    PIN_SCK,
    PIN_MOSI,
    PIN_CS_N,
    PIN_DC,
    PIN_COUNT
};

typedef uint32_t pins_t;

#define PIN_BIT(pin)    ((pins_t)(1u << (pin)))
#define PINS_DATA       ((pins_t)0x00ff)
#define PINS_NIBBLE     ((pins_t)0x00f0)
#define PINS_LOW_NIBBLE ((pins_t)0x000f)
#define PINS_SELECT     (PIN_BIT(PIN_RS) | PIN_BIT(PIN_RW))
#define PINS_PARALLEL   (PINS_DATA | PINS_SELECT | PIN_BIT(PIN_E))
#define PINS_I2C        (PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA))
#define PINS_SPI        (PIN_BIT(PIN_SCK) | PIN_BIT(PIN_MOSI) | PIN_BIT(PIN_CS_N) | PIN_BIT(PIN_DC))

/* The pins that changed at one moment. The three times are equal in a logic capture. */
struct pin_change {
    ps_t time;      /* half-way through the edge; never earlier than the previous change */
    ps_t leave;     /* the old level stops being valid: 70 % of the supply when falling, 30 % when rising */
    ps_t arrive;    /* the new level becomes valid */
    pins_t levels;  /* of every pin, afterwards */
    pins_t unknown; /* pins that a simulator shows as x, or as z with no pull-up */
};
#endif
