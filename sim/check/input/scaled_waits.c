/* A driver that waits in all the right places, and everywhere too briefly by a like factor. */
#include "base/minmax.h"
#include "check/rule.h"

enum wait { WAIT_BYTE, WAIT_CLEAR, WAIT_WAKE_UP, WAIT_DRIVE, WAIT_POWER_ON, WAITS };

enum {
    FAR_TOO_SHORT = 3,
    ON_PURPOSE = 3, /* times the wait after a byte */
    ALIKE = 20,
};

struct waits {
    ps_t taken[WAITS]; /* the shortest; NEVER if there was none */
    ps_t needed[WAITS];
};

static enum wait wait_after(const struct run *run, const struct write *byte)
{
    if (!byte->rs && byte->data && byte->data < 3)
        return WAIT_CLEAR;
    bool starts_follower = !byte->rs && (byte->data & 0xf8) == 0x68 && model_is_extended(run->model);
    return starts_follower ? WAIT_DRIVE : WAIT_BYTE;
}

static struct waits waits_of(const struct run *run)
{
    const struct limit *limits = run->panel->timing.limits;
    const struct transcript *writes = &run->inference->transcript;
    struct waits waits = {{NEVER, NEVER, NEVER, NEVER, NEVER},
                          {model_duration(run->model, OP_WRITE, OSC_SLOW),
                           model_duration(run->model, OP_CLEAR, OSC_SLOW), limits[PARAM_WAKE_WAIT_1].min,
                           limits[PARAM_DRIVE_WAIT].min, limits[PARAM_POWER_ON_WAIT].min}};
    struct transcript bytes;
    inference_meant_bytes(run->inference, &bytes);
    for (size_t i = 1; i < bytes.count; i++) {
        if (bytes.writes[i - 1].rs && !parallel_of(run)) /* a stream of data is quicker than any transfer */
            continue;
        ps_t *taken = &waits.taken[wait_after(run, &bytes.writes[i - 1])];
        *taken = smaller(*taken, bytes.writes[i].begin - bytes.writes[i - 1].time);
    }
    bool wakes_up = parallel_of(run) && writes->count >= 3;
    for (size_t i = 0; i < 3 && wakes_up; i++)
        wakes_up = !writes->writes[i].rs && writes->writes[i].data >> 4 == 3;
    if (wakes_up)
        waits.taken[WAIT_WAKE_UP] = writes->writes[1].time - writes->writes[0].time;
    if (writes->count && (run->options->simulated || run->options->wired & PIN_BIT(PIN_POWER)))
        waits.taken[WAIT_POWER_ON] = writes->writes[0].time - run->inference->start;
    return waits;
}

/* The factor that would make all the waits long enough, or 0 if they do not look scaled. A bus's own pace
 * may hide the wait after a byte, and then the wait after Clear. */
static double shortfall_of(const struct waits *waits)
{
    double least = 0, most = 0;
    int count = 0;
    if (waits->taken[WAIT_BYTE] == NEVER)
        return 0;
    bool outruns = waits->taken[WAIT_BYTE] * FAR_TOO_SHORT < waits->needed[WAIT_BYTE];
    for (enum wait wait = WAIT_CLEAR; wait < WAITS; wait++) {
        if (waits->taken[wait] == NEVER || !waits->needed[wait] ||
            waits->taken[wait] / ON_PURPOSE <= waits->taken[WAIT_BYTE])
            continue;
        double factor = (double)waits->needed[wait] / (double)waits->taken[wait];
        if (factor < FAR_TOO_SHORT && wait == WAIT_POWER_ON) /* it is often far longer than it has to be */
            continue;
        if (factor < FAR_TOO_SHORT)
            return 0;
        least = count++ && least < factor ? least : factor;
        most = most > factor ? most : factor;
    }
    return count && count + outruns >= 2 && most <= least * ALIKE ? most : 0;
}

static AT_END(judge)
{
    if (run->options->untimed || run->options->host || !panel_has_glass(run->panel) || run->panel->graphic ||
        !(findings_of_rule(run->findings, "busy", SEVERITY_ERROR) ||
          findings_of_rule(run->findings, "init-wait", SEVERITY_ERROR)))
        return;
    struct waits waits = waits_of(run);
    double shortfall = shortfall_of(&waits);
    if (shortfall < FAR_TOO_SHORT)
        return;
    double wanted = shortfall * (double)larger(run->panel->timing.wait_scale, 1), scale = 1;
    while (10 * scale < wanted)
        scale *= 10;
    scale *= wanted <= 2 * scale ? 2 : wanted <= 5 * scale ? 5 : 10;
    FIND_WARNING(
        run, run->inference->transcript.writes[0].time,
        "The waits look scaled: they are in the right places, but up to %.0f times too short. If they "
        "were shortened for a simulation, give the factor, such as --wait-scale %.0f. If not, the "
        "driver counts them with the wrong clock rate or unit%s.",
        shortfall, scale, is_test_bench(run) ? ", or the bench has the wrong timescale" : "");
}

const struct rule scaled_waits_rule = {
    .name = "scaled-waits",
    .meaning = "The driver waits in the right places, and everywhere too briefly by a like factor",
    .cure = "`--wait-scale` for a shortened simulation; otherwise the driver's clock rate",
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .at_end = judge,
};
