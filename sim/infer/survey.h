/* survey.h: who is on an I2C bus, from the first writes to each address that a display may have. */
#ifndef INFER_SURVEY_H
#define INFER_SURVEY_H
#include "bus/i2c/monitor.h"
#include "bus/run_options.h"
#include "infer/signatures.h"

enum { SURVEY_ADDRESSES = 16 };

/* Traffic by which the panel, as it was described, cannot be judged. */
struct misfit {
    enum { MISFIT_NONE, MISFIT_CHIP, MISFIT_PIN_ORDER } kind;
    int address;
    ps_t time;
    const struct signature *signature; /* with MISFIT_CHIP */
    struct backpack order;             /* with MISFIT_PIN_ORDER: the one that the traffic fits */
    bool starts_up;                    /* in that order */
};

/* Starts zeroed, but for the first two. */
struct survey {
    const struct panel *panel;
    struct run_options given; /* as the user described the run */

    struct i2c_monitor monitor;
    struct i2c_log logs[SURVEY_ADDRESSES];
    struct i2c_log outputs; /* of the port that was last looked at */
    bool ruled_out[SURVEY_ADDRESSES];
    bool has_candidate;   /* an address that may be the backpack's has been called */
    struct misfit misfit; /* the first, which counts if nothing fits better */
};

/* True if it has just seen enough of a backpack. */
bool survey_step(struct survey *survey, const struct pin_change *change);

/* The outputs of the likeliest backpack, whose chip, address and pins are filled in; or NULL, and then the
 * survey starts afresh. */
const struct i2c_log *survey_backpack(struct survey *survey, struct backpack *backpack);

/* These three are for a panel with I2C of its own. The address in its range that was written first; or NULL.
 */
const struct i2c_log *survey_first_in_range(const struct survey *survey);

/* If that one gets no start-up of this panel's, another in the range that does; or 0. */
int survey_later_start_up(const struct survey *survey);

/* Whether the first writes in its range are meant for something else. */
bool survey_panel_misfits(struct survey *survey);

/* For an input that ends with nothing for the panel: what else there was. */
void survey_others(struct survey *survey);
#endif
