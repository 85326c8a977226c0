#include "capture/lookahead.h"

#include "capture/channels/map_option.h"
#include "infer/sample_period.h"

enum {
    BATCH_CHANGES = 256, /* the reader and the checker are each faster in runs than in turns */
    STRAY_EDGES = 4,
};

/* Changes on pins that turned out not to be wired are dropped. */
static void pass_on(struct lookahead *lookahead)
{
    const pins_t wired = lookahead->map.wired;
    for (struct pin_change *change = lookahead->held; change < lookahead->held + lookahead->count; change++) {
        if ((change->levels | change->unknown) & ~wired) {
            change->levels &= wired;
            change->unknown &= wired;
        }
        uint32_t state = (uint32_t)change->unknown << PIN_COUNT | change->levels;
        if (state != lookahead->last)
            lookahead->listener->change(lookahead->listener->context, change);
        lookahead->last = state;
    }
    lookahead->count = 0;
}

static pins_t pins_not_wired(const struct lookahead *lookahead)
{
    pins_t driven = 0, high = 0;
    for (size_t i = 0; i < lookahead->count; i++) {
        driven |= ~lookahead->held[i].unknown;
        high |= lookahead->held[i].levels;
    }
    pins_t optional = PIN_BIT(PIN_RW) | PIN_BIT(PIN_RST_N) | PIN_BIT(PIN_BACKLIGHT);
    pins_t unwired = lookahead->stray | (optional & ~driven);
    if (!(driven & PINS_LOW_NIBBLE) && lookahead->source->options->bus_width != 8)
        unwired |= PINS_LOW_NIBBLE;

    /* A supply that is already up says nothing of when it rose. */
    const struct pin_change *first = &lookahead->held[0];
    bool rises = !((first->levels | first->unknown) & PIN_BIT(PIN_POWER)) && high & PIN_BIT(PIN_POWER);
    if (!rises && !lookahead->source->starts_at_power_on)
        unwired |= PIN_BIT(PIN_POWER);
    return unwired;
}

static void settle_time_base(const struct lookahead *lookahead, struct capture_summary *summary)
{
    if (summary->time_base == TIME_ON_GRID) /* the first entry is the start of the recording, not an edge */
        summary->sample_period = infer_sample_period(lookahead->held + 1, lookahead->count - 1);
    if (summary->time_base != TIME_UNKNOWN && lookahead->source->options->exact) {
        summary->time_base = TIME_EXACT;
        summary->sample_period = 0;
    }
}

static bool stray_moves(const struct lookahead *lookahead)
{
    int edges = 0;
    for (size_t i = 1; i < lookahead->count; i++)
        edges += ((lookahead->held[i].levels ^ lookahead->held[i - 1].levels) & lookahead->stray) != 0;
    return edges >= STRAY_EDGES;
}

static void begin(struct lookahead *lookahead)
{
    struct capture_summary *summary = lookahead->source->summary;
    summary->wired = lookahead->map.wired &= ~pins_not_wired(lookahead);
    settle_time_base(lookahead, summary);
    FILE *stream = text_buffer(summary->channels, sizeof summary->channels);
    map_option_write(stream, &lookahead->source->channels, &lookahead->map, summary->wired);
    fclose(stream);
    lookahead->listener->begin(lookahead->listener->context, summary);
    lookahead->begun = true;
    lookahead->last = UINT32_MAX; /* no bus has every pin */
}

bool lookahead_flush(struct lookahead *lookahead)
{
    if (!lookahead->begun && lookahead->count) {
        if (stray_moves(lookahead))
            return false;
        begin(lookahead);
    }
    pass_on(lookahead);
    return true;
}

bool lookahead_take(void *context, ps_t time, pins_t levels, pins_t unknown)
{
    struct lookahead *lookahead = context;
    if (lookahead->count == (lookahead->begun ? BATCH_CHANGES : LOOKAHEAD_CHANGES) &&
        !lookahead_flush(lookahead))
        return false;
    lookahead->held[lookahead->count++] = (struct pin_change){time, time, time, levels, unknown};
    return true;
}
