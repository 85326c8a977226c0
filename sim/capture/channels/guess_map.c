#include "capture/channels/guess_map.h"

#include <string.h>

#include "capture/channels/pin_names.h"

enum rank { FOUND, NEIGHBOUR, LINE, VECTOR, RANK_COUNT };

/* A simulation's clock is busier than any pin, but an analyser's "CLK" may well be SCL. */
static bool could_be_pin(const struct channel *channel)
{
    return channel->width <= PIN_COUNT &&
           (!*channel->scope || name_meaning(channel->name).pin != NAME_MEANS_CLOCK);
}

static enum rank rank_of(const struct channel *channel, const struct pin_map *found)
{
    bool beside = name_meaning(channel->name).marked;
    for (pins_t pins = found->wired; pins; pins &= pins - 1) {
        const struct channel *pin = found->taps[__builtin_ctz(pins)].channel;
        if (pin == channel)
            return FOUND;
        beside |= *pin->scope && strcmp(pin->scope, channel->scope) == 0;
    }
    bool usual_width = channel->width == 1 || channel->width == 4 || channel->width == 8;
    return beside && usual_width ? NEIGHBOUR : channel->width == 1 ? LINE : VECTOR;
}

/* Keeps the probes in the file's order. */
static void insert_probe(struct pin_map *probes, struct tap tap)
{
    int at = __builtin_popcount(probes->wired);
    probes->wired |= PIN_BIT(at);
    for (; at > 0 && probes->taps[at - 1].channel > tap.channel; at--)
        probes->taps[at] = probes->taps[at - 1];
    probes->taps[at] = tap;
}

void activity_begin(struct activity *activity, const struct channels *channels, const struct pin_map *found)
{
    *activity = (struct activity){.covers_all = true};
    struct pin_map *probes = &activity->probes;
    for (enum rank rank = 0; rank < RANK_COUNT; rank++) {
        for (const struct channel *channel = channels->list; channel < channels->list + channels->count;
             channel++) {
            int room = PIN_COUNT - __builtin_popcount(probes->wired);
            if (pin_map_find(probes, (struct tap){channel, 0}) >= 0)
                continue;
            if (channel->width > room)
                activity->covers_all = false;
            else if (could_be_pin(channel) && rank_of(channel, found) == rank)
                for (struct tap tap = {channel, 0}; tap.position < channel->width; tap.position++)
                    insert_probe(probes, tap);
        }
    }
}

struct guess {
    const struct activity *activity;
    const struct pin_map *given;
    pins_t moving, taken; /* probes */
    struct pin_map *map;
    int score;
};

/* The probes that a pin could be. */
static pins_t choices_for(const struct guess *guess, int pin)
{
    if (!(guess->given->wired & PIN_BIT(pin)))
        return guess->moving & ~guess->taken;
    int probe = pin_map_find(&guess->activity->probes, guess->given->taps[pin]);
    return probe < 0 ? 0 : PIN_BIT(probe);
}

static void try_i2c(struct guess *guess, int scl, int sda)
{
    int score = scl == sda ? 0 : i2c_score(guess->activity->traffic, scl, sda);
    if (score <= guess->score)
        return;
    guess->score = score;
    *guess->map = (struct pin_map){.wired = guess->given->wired & ~PINS_PARALLEL};
    memcpy(guess->map->taps, guess->given->taps, sizeof guess->map->taps);
    pin_map_set(guess->map, PIN_SCL, guess->activity->probes.taps[scl]);
    pin_map_set(guess->map, PIN_SDA, guess->activity->probes.taps[sda]);
}

static void try_lines(struct guess *guess, const struct strobes *strobes, int e, int rs, const int *data,
                      int width)
{
    const struct tap *taps = guess->activity->probes.taps;
    int score = parallel_score(strobes, rs, data, width);
    if (score <= guess->score)
        return;
    guess->score = score;
    *guess->map = *guess->given;
    guess->map->wired &= ~(PINS_DATA | PINS_I2C);
    pin_map_set(guess->map, PIN_E, taps[e]);
    pin_map_set(guess->map, PIN_RS, taps[rs]);
    for (int line = 0; line < width; line++)
        pin_map_set(guess->map, PIN_D7 + 1 - width + line, taps[data[line]]);
}

/* People clip the data lines on in order, one way or the other. */
static void try_data(struct guess *guess, const struct strobes *strobes, int e, int rs)
{
    int up[PIN_COUNT], down[PIN_COUNT], count = 0;
    pins_t others = guess->activity->probes.wired & ~(PIN_BIT(e) | PIN_BIT(rs) | guess->taken);
    for (; others; others &= others - 1)
        up[count++] = __builtin_ctz(others);
    for (int i = 0; i < count; i++)
        down[i] = up[count - 1 - i];
    for (int width = 4; width <= 8; width += 4) {
        for (int first = 0; first + width <= count; first++)
            try_lines(guess, strobes, e, rs, up + first, width);
        for (int first = 0; first + width <= count; first++)
            try_lines(guess, strobes, e, rs, down + first, width);
    }
}

static void guess_parallel(struct guess *guess)
{
    struct strobes strobes;
    pins_t reading = guess->given->wired & PIN_BIT(PIN_RW) ? choices_for(guess, PIN_RW) : 0;
    for (pins_t enables = choices_for(guess, PIN_E); enables; enables &= enables - 1) {
        int e = __builtin_ctz(enables);
        strobes_collect(&strobes, guess->activity->traffic, e, reading);
        for (pins_t selects = choices_for(guess, PIN_RS) & ~PIN_BIT(e); selects; selects &= selects - 1)
            try_data(guess, &strobes, e, __builtin_ctz(selects));
    }
}

static void guess_i2c(struct guess *guess)
{
    for (pins_t clocks = choices_for(guess, PIN_SCL); clocks; clocks &= clocks - 1)
        for (pins_t lines = choices_for(guess, PIN_SDA); lines; lines &= lines - 1)
            try_i2c(guess, __builtin_ctz(clocks), __builtin_ctz(lines));
}

bool guess_map(const struct activity *activity, const struct found_pins *found, enum wanted_bus bus,
               struct pin_map *map)
{
    struct guess guess = {activity, &found->map, traffic_moving(activity->traffic), 0, map, 0};
    for (pins_t pins = found->map.wired & ~PINS_DATA; pins; pins &= pins - 1)
        guess.taken |= choices_for(&guess, __builtin_ctz(pins));
    if (bus == WANT_PARALLEL_OR_I2C || bus == WANT_ANY)
        guess_parallel(&guess);
    if (!guess.score && bus != WANT_SPI)
        guess_i2c(&guess);
    return guess.score > 0;
}
