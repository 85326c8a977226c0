#include "capture/lookahead.h"

#include "base/message.h"
#include "capture/channels/map_option.h"
#include "capture/survey.h"
#include "infer/byte_phase.h"
#include "infer/sample_period.h"
#include "infer/wired_pins.h"

enum { BATCH_CHANGES = 256 };

/* Changes on pins that turned out not to be wired are dropped. */
static void drop_unwired(struct lookahead *lookahead)
{
    size_t kept = 0;
    for (size_t i = 0; i < lookahead->sink.count; i++) {
        struct pin_change change = lookahead->held[i];
        change.levels &= ~lookahead->dropped;
        change.unknown &= ~lookahead->dropped;
        uint64_t state = (uint64_t)change.unknown << PIN_COUNT | change.levels;
        if (state != lookahead->last)
            lookahead->held[kept++] = change;
        lookahead->last = state;
    }
    lookahead->sink.count = kept;
}

static void pass_on(struct lookahead *lookahead)
{
    if (lookahead->dropped)
        drop_unwired(lookahead);
    if (lookahead->sink.count)
        lookahead->listener->changes(lookahead->listener->context, lookahead->held, lookahead->sink.count);
    lookahead->sink.count = 0;
}

static void settle_time_base(const struct lookahead *lookahead, struct capture_summary *summary)
{
    if (lookahead->source->looks_simulated && summary->time_base == TIME_ON_GRID) {
        summary->time_base = TIME_EXACT;
        summary->simulated = true;
    }
    if (summary->time_base == TIME_ON_GRID) /* the first entry is the start of the recording, not an edge */
        summary->sample_period = infer_sample_period(lookahead->held + 1, lookahead->sink.count - 1);
    if (summary->time_base != TIME_UNKNOWN && lookahead->source->options->exact) {
        summary->time_base = TIME_EXACT;
        summary->sample_period = 0;
    }
}

static void begin(struct lookahead *lookahead)
{
    struct capture_summary *summary = lookahead->source->summary;
    pins_t unwired =
        infer_unwired_pins(lookahead->held, lookahead->sink.count, lookahead->source->options->bus_width == 8,
                           lookahead->source->starts_at_power_on);
    lookahead->dropped = lookahead->found.map.wired & (unwired | lookahead->found.stray);
    summary->wired = lookahead->found.map.wired &= ~lookahead->dropped;
    summary->missing = lookahead->found.needed & ~summary->wired;
    settle_time_base(lookahead, summary);
    if (summary->wired & PIN_BIT(PIN_SCK) && !(summary->wired & PIN_BIT(PIN_POWER)))
        summary->stray_clocks = infer_stray_clocks(lookahead->held, lookahead->sink.count, summary->wired);
    FILE *stream = text_buffer(summary->channels, sizeof summary->channels);
    map_option_write(stream, &lookahead->source->channels, &lookahead->found.map, summary->wired);
    fclose(stream);
    APPEND(summary->remark, "%s", lookahead->remark);
    lookahead->listener->begin(lookahead->listener->context, summary);
    lookahead->begun = true;
    lookahead->sink.room = BATCH_CHANGES;
    input_stop_keeping(lookahead->source->input);
    lookahead->last = UINT64_MAX; /* no bus has every pin */
}

static bool has_wrong_channels(struct lookahead *lookahead)
{
    const struct found_pins *found = &lookahead->found;
    pins_t idle = idle_pins((struct traffic){lookahead->held, lookahead->sink.count}, found->map.wired);
    if (idle && !lookahead->is_final && has_stand_ins(lookahead->source, found, idle))
        lookahead->idle = idle;
    return lookahead->idle || infer_pins_are_busy(lookahead->held, lookahead->sink.count, found->stray);
}

bool lookahead_flush(struct lookahead *lookahead)
{
    if (!lookahead->begun && lookahead->sink.count) {
        if (has_wrong_channels(lookahead))
            return false;
        begin(lookahead);
    }
    pass_on(lookahead);
    const bool *has_enough = lookahead->source->options->has_enough;
    return !has_enough || !*has_enough;
}

static bool drain(struct sink *sink)
{
    return lookahead_flush((struct lookahead *)sink);
}

/* Volts have had a first reading of their own, so nothing is lost by beginning early. */
static bool measure(struct sink *sink, const struct volt_reading *reading)
{
    struct lookahead *lookahead = (struct lookahead *)sink;
    lookahead->is_final = true;
    if (!lookahead_flush(lookahead))
        return false;
    lookahead->listener->volts(lookahead->listener->context, reading);
    return true;
}

struct lookahead *lookahead_new(struct source *source, const struct found_pins *found,
                                const struct capture_listener *listener)
{
    struct lookahead *lookahead = allocate(1, sizeof *lookahead);
    lookahead->sink = (struct sink){.changes = lookahead->held, .room = LOOKAHEAD_CHANGES, .drain = drain};
    lookahead->sink.measure = listener->volts ? measure : NULL;
    lookahead->source = source;
    lookahead->listener = listener;
    lookahead->found = *found;
    return lookahead;
}
