#include "capture/survey.h"

#include <stdlib.h>

#include "base/message.h"

enum { KEPT_CHANGES = 1 << 15, BATCH_CHANGES = 256, COUNTED_CHANGES = 1 << 20, MOST_TRIALS = 4 };

struct survey {
    struct sink sink;
    struct activity activity;
    bool failed;
    struct error fault;
    pins_t levels;
    uint64_t changes, most_changes;
    struct pin_change kept[KEPT_CHANGES], batch[BATCH_CHANGES];
};

static bool count_edges(struct sink *sink)
{
    struct survey *survey = (struct survey *)sink;
    if (!survey->changes)
        survey->activity.traffic = (struct traffic){survey->kept, sink->count};
    for (size_t i = 0; i < sink->count; i++, survey->changes++) {
        pins_t moved = survey->changes ? sink->changes[i].levels ^ survey->levels : 0;
        for (; moved; moved &= moved - 1)
            survey->activity.edges[__builtin_ctz(moved)]++;
        survey->levels = sink->changes[i].levels;
    }
    *sink = (struct sink){.changes = survey->batch, .room = BATCH_CHANGES, .drain = count_edges};
    return survey->changes < survey->most_changes;
}

static struct survey *watch(struct reader *reader, const struct activity *plan, uint64_t most_changes)
{
    struct survey *survey = allocate(1, sizeof *survey);
    struct error cause = *reader->source.error;
    survey->sink = (struct sink){.changes = survey->kept, .room = KEPT_CHANGES, .drain = count_edges};
    survey->activity = *plan;
    survey->most_changes = most_changes;
    survey->failed = !reader_scan(reader, &plan->probes, &survey->sink);
    survey->fault = *reader->source.error;
    count_edges(&survey->sink);
    *reader->source.error = cause;
    return survey;
}

struct survey *survey_new(struct reader *reader, const struct activity *plan)
{
    return watch(reader, plan, COUNTED_CHANGES);
}

const struct activity *survey_activity(const struct survey *survey)
{
    return &survey->activity;
}

const struct error *survey_fault(const struct survey *survey)
{
    return survey->failed ? &survey->fault : NULL;
}

struct trial {
    bool decodes;
    pins_t idle;
    uint64_t digest;
};

static struct trial try_map(struct reader *reader, const struct found_pins *found)
{
    struct survey *survey = watch(reader, &(struct activity){.probes = found->map}, KEPT_CHANGES);
    struct traffic traffic = survey->activity.traffic;
    struct trial trial = {traffic_decodes(traffic, found->map.wired), idle_pins(traffic, found->map.wired),
                          0};
    for (size_t i = 0; i < traffic.count; i++)
        trial.digest =
            (trial.digest * 31 + (uint64_t)traffic.changes[i].time) * 31 + traffic.changes[i].levels;
    free(survey);
    return trial;
}

static void mark_idle(struct source *source, const struct found_pins *found, pins_t pins)
{
    for (; pins; pins &= pins - 1)
        channels_set_idle(&source->channels, found->map.taps[__builtin_ctz(pins)].channel, true);
}

static void forget_idle(struct source *source)
{
    for (size_t i = 0; i < source->channels.count; i++)
        source->channels.list[i].idle = false;
}

/* False if the pins are not all there. */
static bool find_again(const struct source *source, struct found_pins *found)
{
    struct error unused;
    return find_pins(&source->channels, source->options, found, &unused) || found->doubted;
}

bool settle_doubt(struct reader *reader, struct found_pins *found)
{
    struct found_pins next = *found, best = *found;
    struct trial chosen = try_map(reader, &next);
    bool differ = false, settled = true;
    for (int trials = 1; settled && next.doubted; trials++) {
        channels_set_idle(&reader->source.channels, next.doubted, true);
        if (!(settled = trials < MOST_TRIALS && find_again(&reader->source, &next)))
            break;
        struct trial trial = try_map(reader, &next);
        differ |= trial.digest != chosen.digest;
        settled = !(trial.decodes && chosen.decodes && trial.digest != chosen.digest);
        if (trial.decodes && !chosen.decodes) {
            chosen = trial;
            best = next;
        }
    }
    forget_idle(&reader->source);
    settled = settled && (chosen.decodes || (!differ && !chosen.idle));
    if (settled)
        *found = best;
    return settled;
}

/* The first of `pins` that has another signal in `after`, or -1. */
static int first_replaced(const struct found_pins *before, const struct found_pins *after, pins_t pins)
{
    for (; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        if (after->map.wired & PIN_BIT(pin) &&
            after->map.taps[pin].channel->source != before->map.taps[pin].channel->source)
            return pin;
    }
    return -1;
}

/* While the strobe moves, it stays: its scope is where the other pins must be. */
static bool find_stand_ins(struct source *source, const struct found_pins *found, pins_t idle,
                           struct found_pins *next)
{
    mark_idle(source, found, idle);
    return find_again(source, next) && first_replaced(found, next, idle) >= 0 &&
           first_replaced(found, next, found->map.wired & PINS_STROBING & ~idle) < 0;
}

bool has_stand_ins(struct source *source, const struct found_pins *found, pins_t idle)
{
    struct found_pins next;
    bool any = find_stand_ins(source, found, idle, &next);
    forget_idle(source);
    return any;
}

void replace_idle(struct reader *reader, struct found_pins *found, pins_t idle, char *remark, size_t size)
{
    struct found_pins last = *found, next;
    struct trial trial = {.idle = idle};
    for (int trials = 0; trials < MOST_TRIALS && trial.idle && !trial.decodes; trials++, last = next) {
        if (!find_stand_ins(&reader->source, &last, trial.idle, &next))
            break;
        trial = try_map(reader, &next);
    }
    forget_idle(&reader->source);
    int pin = trial.decodes ? first_replaced(found, &last, idle) : -1;
    if (pin < 0)
        return;
    const struct channel *passed = found->map.taps[pin].channel;
    append_text(remark, size, " %.80s%s%.80s was passed over, since it never moves.", passed->scope,
                *passed->scope ? "." : "", passed->name);
    *found = last;
}
