/* Where clocks or strobes last a single sample, others may have fallen between two. */
#include <string.h>

#include "base/minmax.h"
#include "check/rule.h"

enum { FEW_FRAMES = 2 };

struct state {
    uint64_t broken_frames; /* I2C: transfers that are no whole number of bytes, or that lack their START */
    uint64_t endings;
};

static ON_EVENT(follow_ending)
{
    struct state *state = run->state;
    const struct i2c_ending *ended = &i2c_of(run)->monitor.ended;
    state->broken_frames += ended->loose_bits && (ended->was_open || state->endings);
    state->endings++;
}

static bool is_one_of(const struct finding *finding, const char *rules)
{
    char name[40] = "";
    APPEND(name, " %s ", finding->rule);
    return strstr(rules, name);
}

/* A lost edge makes no phase of the clock look shorter than it was. */
static bool stands_with_a_clock(const struct finding *finding)
{
    return is_one_of(finding, " fSCL tLOW tHIGH tSCYC tSHW tSLW ") &&
           finding->severity != SEVERITY_UNRESOLVED;
}

static bool stands_on_four_lines(const struct finding *finding)
{
    return is_one_of(finding, " tcycE PWEH tAS tAH tDSW tH unknown-level ");
}

static bool stands_on_eight_lines(const struct finding *finding)
{
    return !is_one_of(finding, " no-traffic not-initialised display-off one-line-mode hidden-text cgram-data "
                               "undefined-ram stale-read entry-mode wrong-rs wiring bus-width ");
}

static bool any_falls(const struct findings *findings, bool (*stands)(const struct finding *))
{
    for (size_t i = 0; i < findings->count; i++)
        if (findings->list[i].severity != SEVERITY_UNRESOLVED && !stands(&findings->list[i]))
            return true;
    return false;
}

/* What the input says of its own sampling. */
struct sampling {
    const char *brief;    /* what lasts one sample; NULL if nothing does often */
    ps_t shortest_in_use; /* of those, on real buses */
    bool shows_loss;
    bool (*stands)(const struct finding *finding);
};

static bool is_out_of_step(const struct findings *findings)
{
    return findings_of_rule(findings, "nibble-phase", SEVERITY_WARNING) ||
           findings_of_rule(findings, "bus-width", SEVERITY_WARNING) ||
           findings_of_rule(findings, "wiring", SEVERITY_WARNING);
}

static bool are_many(uint64_t brief, uint64_t clocks)
{
    return brief > 8 && 8 * brief >= clocks;
}

/* A clock near the sample rate beats with it, and looks slow. Then SDA gives it away, and broken transfers.
 */
static struct sampling sampling_of_i2c(const struct run *run)
{
    const ps_t shortest = NS(500);
    const struct state *state = run->state;
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    uint64_t clocks = run->meter->gauges[PARAM_TLOW].count;
    bool beats = run->options->sample_period > shortest && are_many(monitor->brief_bits, clocks) &&
                 state->broken_frames > FEW_FRAMES && 8 * state->broken_frames >= state->endings;
    return (struct sampling){are_many(monitor->brief_phases, clocks) ? "phases of SCL"
                             : beats                                 ? "levels on SDA"
                                                                     : NULL,
                             shortest, state->broken_frames || is_out_of_step(run->findings),
                             stands_with_a_clock};
}

/* A host pauses between bytes, so where CS seldom frames them, pauses within them show lost clocks. A clock
 * that beats with the sample rate looks slow, and then MOSI gives it away. */
static struct sampling sampling_of_spi(const struct run *run)
{
    const struct spi_bus *spi = spi_of(run);
    bool shows_loss = spi->selects > FEW_FRAMES
                          ? findings_of_rule(run->findings, "transfer-cut", SEVERITY_WARNING)
                          : any_falls(run->findings, stands_with_a_clock);
    shows_loss |= spi->selects <= 1 && spi->pauses_in_bytes && 4 * spi->pauses_in_bytes >= spi->pauses;
    bool beats = shows_loss && are_many(spi->brief_bits / 2, spi->clocks);
    return (struct sampling){are_many(spi->brief_phases, spi->clocks) ? "phases of SCK"
                             : beats                                  ? "levels on MOSI"
                                                                      : NULL,
                             larger(run->meter->gauges[PARAM_TSHW].min, NS(50)), shows_loss,
                             stands_with_a_clock};
}

static bool has_unstrobed_bytes(const struct run *run)
{
    return !i2c_of(run) && !spi_of(run) && run->inference->rhythm.low_lines_move &&
           parallel_of(run)->monitor.unstrobed_bytes >= 2;
}

/* A lost nibble breaks the phase. A lost byte shows in what it explains, or on the data lines. */
static struct sampling sampling_of_strobes(const struct run *run)
{
    uint64_t brief = parallel_of(run)->monitor.brief_strobes;
    bool many = brief >= 2 && 2 * brief > run->inference->rhythm.strobes;
    struct sampling sampling = {many ? "pulses on E" : NULL, run->meter->gauges[PARAM_PWEH].min,
                                any_falls(run->findings, stands_on_eight_lines), stands_on_eight_lines};
    if (!run->inference->rhythm.low_lines_move) {
        sampling.stands = stands_on_four_lines;
        sampling.shows_loss = is_out_of_step(run->findings);
    }
    return sampling;
}

/* Two samples to the shortest phase, as a round number. */
static int64_t rate_needed(const struct run *run, ps_t shortest)
{
    int64_t least =
        larger(4 * reciprocal(run->options->sample_period), shortest ? 2 * reciprocal(shortest) : 0);
    int64_t decade = 1;
    while (least > 10 * decade)
        decade *= 10;
    return decade * (least <= 2 * decade ? 2 : least <= 4 * decade ? 4 : 10);
}

static AT_END(judge)
{
    if (!run->options->sample_period || run->options->untimed)
        return;
    struct sampling sampling = (i2c_of(run)   ? sampling_of_i2c
                                : spi_of(run) ? sampling_of_spi
                                              : sampling_of_strobes)(run);
    if (!sampling.brief)
        return;
    enum severity severity = SEVERITY_UNRESOLVED;
    if (sampling.shows_loss) {
        findings_withdraw(run->findings, "wrong-panel");
        findings_withdraw(run->findings, "pin-order");
        bool is_lost =
            run->inference->misfit.kind || ((const struct state *)run->state)->broken_frames > FEW_FRAMES;
        severity = smaller(findings_set_aside(run->findings, sampling.stands),
                           is_lost ? SEVERITY_ERROR : SEVERITY_WARNING);
    }
    if (has_unstrobed_bytes(run) && severity == SEVERITY_UNRESOLVED) {
        sampling.shows_loss = true;
        severity = SEVERITY_WARNING;
    }
    FIND(run, severity, run->inference->start,
         "Sample faster: at %s or more. At %s, %s last only one sample, so %s",
         HERTZ(rate_needed(run, sampling.shortest_in_use)), HERTZ(reciprocal(run->options->sample_period)),
         sampling.brief,
         sampling.shows_loss
             ? "edges were probably lost. The screen cannot be trusted, and whatever a lost edge "
               "explains is left out: it says nothing about the driver."
             : "a shorter one would be lost. Nothing in the traffic says that one was.");
}

const struct rule sample_rate_rule = {
    .name = "sample-rate",
    .meaning =
        "Clocks or strobes last one sample, so edges may be lost. Unresolved while the traffic shows no "
        "sign of that",
    .cure = "Sample at the rate that the message gives",
    .certain = true,
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .state_size = sizeof(struct state),
    .on[EVENT_I2C_END] = follow_ending,
    .at_end = judge,
};
