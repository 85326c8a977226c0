#include "capture/formats/decoded/waves.h"

#include "base/minmax.h"

enum { STEPS_PER_BYTE = 27, STEPS_TO_START = 4, STEPS_PER_ROW = 80, SCL_SOURCE = 0 };

struct waves waves_new(struct source *source, const struct pin_map *map, ps_t shortest)
{
    struct waves waves = {.source = source,
                          .step = shortest ? clamped(shortest / STEPS_PER_ROW, 1, NS(200)) : NS(200)};
    for (pins_t pins = map->wired; pins; pins &= pins - 1)
        *(map->taps[__builtin_ctz(pins)].channel->source == SCL_SOURCE ? &waves.scl : &waves.sda) |=
            pins & -pins;
    waves.levels = waves.scl | waves.sda;
    return waves;
}

static void set(struct waves *waves, pins_t line, bool high)
{
    waves->levels = high ? waves->levels | line : waves->levels & ~line;
    waves->stopped = waves->stopped || !source_emit(waves->source, waves->time, waves->levels, 0);
    waves->time += waves->step;
}

static void wait_until(struct waves *waves, ps_t time)
{
    waves->time = waves->source->started ? larger(waves->time, time) : time;
}

void waves_byte(struct waves *waves, ps_t time, uint8_t byte, bool acknowledged)
{
    wait_until(waves, time);
    for (int bit = 8; bit >= 0; bit--) {
        set(waves, waves->sda, (byte << 1 | !acknowledged) >> bit & 1);
        set(waves, waves->scl, true);
        set(waves, waves->scl, false);
    }
}

void waves_open(struct waves *waves, ps_t time, bool own, uint8_t address, bool acknowledged)
{
    wait_until(waves, time - (STEPS_TO_START + (own ? 0 : STEPS_PER_BYTE)) * waves->step);
    set(waves, waves->sda, true);
    set(waves, waves->scl, true);
    set(waves, waves->sda, false);
    set(waves, waves->scl, false);
    waves_byte(waves, waves->time, address, acknowledged);
    waves->open = true;
}

void waves_stop(struct waves *waves)
{
    if (!waves->open)
        return;
    set(waves, waves->sda, false);
    set(waves, waves->scl, true);
    set(waves, waves->sda, true);
    waves->open = false;
}
