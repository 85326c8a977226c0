/* endings.h: how and where a transfer ended, for the rules on transfers that go wrong. */
#ifndef CHECK_I2C_ENDINGS_H
#define CHECK_I2C_ENDINGS_H
#include "check/rule.h"

/* No master pauses this long on purpose. It is SMBus's limit, as I2C has none. */
#define STUCK_TIME MS(25)

struct place {
    char text[96];
};

/* "after 3 bits of byte 2 of a transfer to 0x3C"; and the same for where the monitor is now. */
struct place place_of(const struct i2c_monitor *monitor, bool open, int index, int bits);
struct place present_place(const struct i2c_monitor *monitor);

enum ending {
    ENDING_WHOLE,
    ENDING_RECOVERY,     /* clocks freed a held SDA, and cut a byte */
    ENDING_LONG_STALL,   /* SDA was held, but no byte was cut */
    ENDING_CUT,          /* inside a byte */
    ENDING_LOOSE_CLOCKS, /* outside any transfer */
};

/* During EVENT_I2C_END. */
enum ending ending_of(const struct run *run);

/* During EVENT_I2C_END: whether it ends, between bytes, a Co=0 stream to a character chip. */
bool ends_text_stream(const struct run *run);

/* When the lines last moved in a way that matters, and for how long they have been still. */
struct stillness {
    ps_t since, span;
    bool sda_held; /* low, under a high SCL, for too long */
};

struct stillness stillness_at(const struct run *run, ps_t end);
#endif
