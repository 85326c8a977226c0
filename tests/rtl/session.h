/* session.h: a panel's reference model on the rig, and instructions for it at the datasheet's pace. */
#ifndef RTL_SESSION_H
#define RTL_SESSION_H
#include "rtl/rig.h"
#include "support/controller/bench_panel.h"

enum wait { POWER_ON, RESET_PULSE, AFTER_RESET, WAKE_1, WAKE_2, DRIVE, SHORT, LONG, BEFORE_POLL, WAITS };

struct session {
    struct panel panel;
    struct bench_panel attached;
    bool nibbles, from_power_on;
    uint32_t waits[WAITS]; /* in clocks */
};

/* The fewest clocks that last this long. */
uint32_t clocks_for(ps_t time);

/* Sets the waits and the port's counts to more than the panel needs. The caller programs the counts. */
void session_open(struct session *session, const char *panel, bool nibbles, bool from_power_on);

/* Queues the start-up flow. It switches the display on only from power-on. */
void session_start_panel(struct session *session);
void session_instruction(struct session *session, uint8_t instruction, enum wait wait);
void session_text(struct session *session, const char *text);
void session_poll(struct session *session);

/* The result lives until the session is closed. */
const struct result *session_finish(struct session *session);
void session_close(struct session *session);
#endif
