/* dump.h: what VCD and FST have in common: nested scopes, and times that count ticks. */
#ifndef CAPTURE_FORMATS_DUMP_H
#define CAPTURE_FORMATS_DUMP_H
#include "capture/formats/source.h"

enum { MAX_SCOPE_DEPTH = 256, MAX_SCOPE_BYTES = 4096 };

struct scopes {
    char path[MAX_SCOPE_BYTES + 1]; /* "tb.dut" */
    size_t lengths[MAX_SCOPE_DEPTH];
    int depth;
};

/* Fails past a limit, with a message that names no file. */
bool scopes_enter(struct scopes *scopes, const char *name, struct error *error);
void scopes_leave(struct scopes *scopes);

/* Takes the name of the program that wrote the file, and gives whether that is a simulator. */
bool dump_take_writer(struct source *source, const char *writer);

struct tick {
    uint64_t ps, per_ps; /* it lasts ps / per_ps, and one of them is 1 */
    uint64_t most;       /* more ticks than this are out of range */
};

/* `tick_fs` and `stated_hz` are 0 if the file has none. */
struct tick dump_settle_time_base(struct source *source, int64_t tick_fs, bool sampled, int64_t stated_hz);

static inline ps_t time_of_ticks(const struct tick *tick, uint64_t ticks)
{
    if (tick->per_ps == 1)
        return (ps_t)(ticks * tick->ps);
    return (ps_t)(ticks / tick->per_ps + (ticks % tick->per_ps * 2 >= tick->per_ps));
}
#endif
