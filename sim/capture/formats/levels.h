/* levels.h: the characters that stand for a logic level, in Verilog and in VHDL. */
#ifndef CAPTURE_FORMATS_LEVELS_H
#define CAPTURE_FORMATS_LEVELS_H
#include "capture/channels/channels.h"

enum level { NOT_A_LEVEL, LEVEL_LOW, LEVEL_HIGH, LEVEL_FLOATING, LEVEL_UNKNOWN };

static inline enum level level_of(char character)
{
    static const uint8_t levels[256] = {
        ['0'] = LEVEL_LOW,     ['l'] = LEVEL_LOW,     ['L'] = LEVEL_LOW,      ['1'] = LEVEL_HIGH,
        ['h'] = LEVEL_HIGH,    ['H'] = LEVEL_HIGH,    ['z'] = LEVEL_FLOATING, ['Z'] = LEVEL_FLOATING,
        ['x'] = LEVEL_UNKNOWN, ['X'] = LEVEL_UNKNOWN, ['u'] = LEVEL_UNKNOWN,  ['U'] = LEVEL_UNKNOWN,
        ['w'] = LEVEL_UNKNOWN, ['W'] = LEVEL_UNKNOWN, ['-'] = LEVEL_UNKNOWN,
    };
    return levels[(unsigned char)character];
}

struct pin_levels {
    pins_t high, unknown;
};

/* A floating I2C line is high, by its pull-up. */
static inline void set_level(struct pin_levels *levels, pins_t pins, enum level level)
{
    pins_t high = level == LEVEL_HIGH ? pins : level == LEVEL_FLOATING ? pins & PINS_I2C : 0;
    pins_t unknown = level >= LEVEL_FLOATING ? pins & ~high : 0;
    levels->high = (levels->high & ~pins) | high;
    levels->unknown = (levels->unknown & ~pins) | unknown;
}
#endif
