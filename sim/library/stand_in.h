/* stand_in.h: the model in a panel's place, in somebody else's bench. It turns the wires as a simulator shows
 * them, delta by delta, into pin changes for the checker, and gives back what the panel drives. */
#ifndef LIBRARY_STAND_IN_H
#define LIBRARY_STAND_IN_H
#include "bus/answer.h"
#include "capture/formats/vcd/writer.h"
#include "library/harness.h"
#include "report/wording.h"
#include "session/outputs.h"

#define LATEST_TIME MS(8000000000) /* 92 days, which leaves room to add a delay */

struct wires {
    pins_t high, unknown;
};

/* Starts zeroed. The caller parses the options into `session` and `harness`, and claims --vcd. */
struct stand_in {
    struct session session;
    struct harness harness;
    ps_t step; /* of the simulator's time; 0 if it has none */

    struct checker *checker;
    struct answer answer;
    FILE *vcd;
    struct vcd_writer vcd_writer;

    ps_t now, next;
    struct wires wires;       /* now */
    struct panel_drive shown; /* on them */
    bool may_answer;          /* a change that the checker has yet to take may draw an answer */
    ps_t sda_was_due;         /* the panel's own change of SDA in this time step, or NEVER */

    bool started, powered;
    struct pin_change taken; /* the checker's last */
    pins_t moved;            /* ever */
    size_t told_findings, told_screens;
};

extern const struct rule *const stand_in_rules[];

/* `wired` as for harness_settle(). */
bool stand_in_start(struct stand_in *panel, pins_t wired, struct error *error);
void stand_in_free(struct stand_in *panel);

bool stand_in_can_reach(const struct stand_in *panel, ps_t time, struct error *error);

/* Updates `shown` and `next`. The time must be one that it can reach. */
void stand_in_wires(struct stand_in *panel, ps_t time, struct wires wires);

/* Takes the wires as they are for final, though the time step has not ended. */
void stand_in_settle(struct stand_in *panel);

/* A line on the next finding that fails the run and has not been given yet. False if there is none. */
bool stand_in_news(struct stand_in *panel, struct phrase *line);

/* Ends the run at the present, and writes as session_write() does. */
enum exit_status stand_in_finish(struct stand_in *panel, const char *input, FILE *text, struct error *error);
#endif
