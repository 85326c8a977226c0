#include "capture/formats/dump.h"

#include <string.h>

#include "capture/formats/vcd/writer.h"
#include "capture/words.h"

bool scopes_enter(struct scopes *scopes, const char *name, struct error *error)
{
    size_t length = strlen(scopes->path);
    if (scopes->depth == MAX_SCOPE_DEPTH)
        return fail(error, "scopes are nested too deeply: expected at most %d", MAX_SCOPE_DEPTH);
    if (length + 1 + strlen(name) > MAX_SCOPE_BYTES)
        return fail(error, "a scope's path is too long: expected at most %d bytes", MAX_SCOPE_BYTES);
    scopes->lengths[scopes->depth++] = length;
    strcpy(stpcpy(scopes->path + length, length ? "." : ""), name);
    return true;
}

void scopes_leave(struct scopes *scopes)
{
    if (scopes->depth > 0)
        scopes->path[scopes->lengths[--scopes->depth]] = '\0';
}

bool dump_take_writer(struct source *source, const char *writer)
{
    static const char *const simulators[] = {VCD_WRITER_NAME, "Icarus", "Verilat", "GHDL", "nvc", NULL};
    source->starts_at_power_on = strncmp(writer, VCD_WRITER_NAME " ", sizeof VCD_WRITER_NAME) == 0;
    return mentions_any(writer, simulators);
}

static struct tick tick_of(ps_t ps, int64_t per_ps)
{
    uint64_t most = (uint64_t)per_ps > UINT64_MAX / MAX_CAPTURE_TIME
                        ? UINT64_MAX - 1
                        : (uint64_t)(MAX_CAPTURE_TIME / ps) * (uint64_t)per_ps;
    return (struct tick){(uint64_t)ps, (uint64_t)per_ps, most};
}

struct tick dump_settle_time_base(struct source *source, int64_t tick_fs, bool sampled, int64_t stated_hz)
{
    ps_t given = source->options->time_unit;
    bool simulator_default = tick_fs == MS(1000) * 1000 && !sampled;
    if (!given && (!tick_fs || simulator_default)) {
        source_set_untimed(source, simulator_default
                                       ? "The timescale is 1 s, which is what a simulator writes when the "
                                         "source has no `timescale. Add one, or give --time-unit"
                                       : "The file has no $timescale. Give --time-unit");
        return tick_of(UNTIMED_STEP, 1);
    }
    if (!source_set_rate(source, stated_hz))
        source->summary->time_base = sampled ? TIME_ON_GRID : TIME_EXACT;
    return given            ? tick_of(given, 1)
           : tick_fs < 1000 ? tick_of(1, 1000 / tick_fs)
                            : tick_of(tick_fs / 1000, 1);
}
