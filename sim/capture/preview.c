#include "capture/preview.h"

#include "capture/map_option.h"
#include "capture/sample_grid.h"

enum { PREVIEW_CHANGES = 1 << 16, STRAY_EDGES = 4 };

/* Changes on pins that turned out not to be wired are dropped. */
static void pass_on(struct preview *preview, const struct pin_change *change, bool first)
{
    struct pin_change masked = *change;
    masked.levels &= preview->map.wired;
    masked.unknown &= preview->map.wired;
    if (first || masked.levels != preview->last.levels || masked.unknown != preview->last.unknown)
        preview->listener->change(preview->listener->context, &masked);
    preview->last = masked;
}

static pins_t pins_not_wired(const struct preview *preview)
{
    pins_t driven = 0, high = 0;
    for (size_t i = 0; i < preview->count; i++) {
        driven |= ~preview->held[i].unknown;
        high |= preview->held[i].levels;
    }
    pins_t optional = PIN_BIT(PIN_RW) | PIN_BIT(PIN_RST_N) | PIN_BIT(PIN_BACKLIGHT);
    pins_t unwired = preview->stray | (optional & ~driven);
    if (!(driven & PINS_LOW_NIBBLE) && preview->source->options->bus_width != 8)
        unwired |= PINS_LOW_NIBBLE;

    /* A supply that is already up says nothing of when it rose. */
    const struct pin_change *first = &preview->held[0];
    bool rises = !((first->levels | first->unknown) & PIN_BIT(PIN_POWER)) && high & PIN_BIT(PIN_POWER);
    if (!rises && !preview->source->starts_at_power_on)
        unwired |= PIN_BIT(PIN_POWER);
    return unwired;
}

static void settle_time_base(const struct preview *preview, struct capture_summary *summary)
{
    if (summary->time_base == TIME_ON_GRID) /* the first entry is the start of the recording, not an edge */
        summary->sample_period = infer_sample_period(preview->held + 1, preview->count - 1);
    if (summary->time_base != TIME_UNKNOWN && preview->source->options->exact) {
        summary->time_base = TIME_EXACT;
        summary->sample_period = 0;
    }
}

void preview_release(struct preview *preview)
{
    if (preview->released || !preview->count)
        return;
    preview->released = true;
    int stray_edges = 0;
    for (size_t i = 1; i < preview->count; i++)
        stray_edges += ((preview->held[i].levels ^ preview->held[i - 1].levels) & preview->stray) != 0;
    preview->stray_moved = stray_edges >= STRAY_EDGES;
    if (preview->stray_moved)
        return;

    struct capture_summary *summary = preview->source->summary;
    summary->wired = preview->map.wired &= ~pins_not_wired(preview);
    settle_time_base(preview, summary);
    FILE *stream = text_buffer(summary->channels, sizeof summary->channels);
    map_option_write(stream, &preview->source->channels, &preview->map, summary->wired);
    fclose(stream);

    preview->listener->begin(preview->listener->context, summary);
    for (size_t i = 0; i < preview->count; i++)
        pass_on(preview, &preview->held[i], i == 0);
}

bool preview_take(void *context, const struct pin_change *change)
{
    struct preview *preview = context;
    if (preview->released) {
        if (!preview->stray_moved)
            pass_on(preview, change, false);
    } else {
        if (!preview->held)
            preview->held = reallocate(NULL, PREVIEW_CHANGES, sizeof *preview->held);
        preview->held[preview->count++] = *change;
        if (preview->count == PREVIEW_CHANGES)
            preview_release(preview);
    }
    return !preview->stray_moved;
}
