/* startup.h: the waits between power-on or reset and a working display. */
#ifndef CHECK_STARTUP_H
#define CHECK_STARTUP_H
#include "check/check.h"

enum { WAKE_WAITS = 2 };

/* A time is NEVER while its event is unseen, and again once the wait after it has been judged. */
struct startup {
    ps_t powered_at, released_at, driven_at;
    ps_t deaf_until; /* the end of the controller's own power-on reset */
    bool drive_judged;

    int wake_count; /* Function Sets in the Hitachi flow so far; -1 once anything else has come */
    ps_t wake_from[WAKE_WAITS], wake_to[WAKE_WAITS];
};

void startup_begin(struct startup *startup);
void startup_power_on(struct startup *startup, const struct check *check, ps_t time);
void startup_reset_released(struct startup *startup, ps_t time);

/* Judges a write that starts at `time`. False if the controller is not listening yet. */
bool startup_accepts(struct startup *startup, struct check *check, ps_t time, pins_t pins);

/* Follows the flow. Call it before the instruction is executed. */
void startup_follow(struct startup *startup, struct check *check, struct instruction instruction, ps_t time,
                    pins_t pins);
#endif
