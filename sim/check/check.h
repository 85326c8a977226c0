/* check.h: what every part of a checker shares. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H
#include "bus/meter.h"
#include "check/checker.h"
#include "check/findings.h"
#include "model/model.h"

/* Drivers pause for up to this long between the nibbles 3, 3, 3, 2, so an input may well end there. */
#define LONGEST_WAKE_WAIT MS(10)

#define NO_TRAFFIC_FROM_FIRMWARE "the firmware did not drive it. Call board_lcd(), or run for longer."

/* How much the input says about the controller's state before the first instruction. */
enum origin {
    ORIGIN_RESET,          /* it shows a power-on or a reset */
    ORIGIN_INITIALISATION, /* it opens with an initialisation, so the reset state is assumed */
    ORIGIN_REFRESH,        /* the same, but with no Clear: perhaps a running panel being set up again */
    ORIGIN_RUNNING,        /* it opens after the initialisation */
};

struct check {
    const struct panel *panel;
    struct checker_options options;
    enum origin origin;
    struct model model;
    struct findings findings;
    struct meter meter;
    bool too_fast_for_slow_part; /* some byte came in time only for a faster oscillator */
};

void check_decode(const struct check *check, ps_t time, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A line of --decode. The arguments are not evaluated unless someone is listening. */
#define DECODE(check, time, ...)                                                                             \
    do {                                                                                                     \
        if ((check)->options.on_decode)                                                                      \
            check_decode(check, time, __VA_ARGS__);                                                          \
    } while (0)
#endif
