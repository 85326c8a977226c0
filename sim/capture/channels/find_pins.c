#include "capture/channels/find_pins.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "capture/channels/map_option.h"
#include "capture/channels/pin_names.h"

enum { DATA_NUMBERS = 16, SAME_SCOPE_BONUS = 2, MAX_DATA_FAMILIES = 16, NO_COST = INT_MAX };
enum { MOST_SPI_PINS = 6 }; /* with the reset and the backlight */
enum { DOUBT_IDLE = 40, DOUBT_IDLE_ENABLE = 4, DOUBT_OTHER_BUS = 6 };

struct search {
    const struct channels *channels;
    struct name_meaning *meanings; /* one for each channel */
    bool has_clock;                /* a dump of a whole design, full of signals that are not the panel's */
    struct pin_map *map;
    pins_t absent;
    const struct channel *anchor; /* E or SCL: the other pins are likely beside it */
    bool in_doubt;
    const struct channel *doubted; /* by the first choice that could not be made */
    struct error doubt;
};

static int shared_prefix(const char *a, const char *b)
{
    int length = 0;
    while (length < 63 && a[length] && a[length] == b[length])
        length++;
    return length < 4 ? 0 : length;
}

static bool is_beside_anchor(const struct search *search, const struct channel *channel)
{
    return search->anchor && !search->anchor->idle && strcmp(channel->scope, search->anchor->scope) == 0;
}

/* A pin that is stuck is a fault to report, so a clear name among the other pins hardly loses by being idle.
 */
static int idle_doubt(const struct search *search, size_t index)
{
    const struct name_meaning *meaning = &search->meanings[index];
    if (meaning->generic || !is_beside_anchor(search, &search->channels->list[index]))
        return DOUBT_IDLE;
    return meaning->pin == PIN_E ? DOUBT_IDLE_ENABLE : 0;
}

/* By the name first, then by a prefix shared with the anchor, then the outermost, then one that is not idle.
 */
static int cost_of(const struct search *search, size_t index)
{
    const struct channel *channel = &search->channels->list[index], *anchor = search->anchor;
    int doubt = search->meanings[index].doubt + (channel->idle ? idle_doubt(search, index) : 0), prefix = 0;
    if (anchor) {
        doubt -= is_beside_anchor(search, channel) ? SAME_SCOPE_BONUS : 0;
        prefix = shared_prefix(channel->name, anchor->name);
    }
    return ((doubt * 64 - prefix) * 4096 + channel->depth) * 2 + channel->idle;
}

/* What goes on inside a design must not hide that a pin outside it is stuck. */
static int32_t deepest_allowed(const struct search *search, int pin)
{
    for (size_t i = 0; i < search->channels->count; i++) {
        const struct channel *channel = &search->channels->list[i];
        const struct name_meaning *meaning = &search->meanings[i];
        if (meaning->pin == pin && channel->idle && is_beside_anchor(search, channel) &&
            (meaning->marked || !meaning->generic))
            return channel->depth;
    }
    return INT32_MAX;
}

static struct choice choose_line(const struct search *search, int pin, bool must_be_marked)
{
    struct choice choice = {0};
    int32_t deepest = deepest_allowed(search, pin);
    bool optional =
        pin == PIN_RW || pin == PIN_CS_N || pin == PIN_RST_N || pin == PIN_BACKLIGHT || pin == PIN_POWER;
    for (size_t i = 0; i < search->channels->count; i++) {
        const struct channel *channel = &search->channels->list[i];
        const struct name_meaning *meaning = &search->meanings[i];
        if (meaning->pin == pin && channel->width == 1 && channel->depth <= deepest &&
            (meaning->marked || !must_be_marked) && !(meaning->loose && optional) &&
            pin_map_find(search->map, (struct tap){channel, 0}) < 0)
            choice_offer(&choice, channel, cost_of(search, i));
    }
    return choice;
}

static void note_doubt(struct search *search, const struct choice *choice, const char *what)
{
    if (!search->in_doubt && (search->in_doubt = choice_is_ambiguous(choice, what, &search->doubt)))
        search->doubted = choice->best;
}

static void find_line(struct search *search, int pin, bool must_be_marked)
{
    if ((search->map->wired | search->absent) & PIN_BIT(pin))
        return;
    struct choice choice = choose_line(search, pin, must_be_marked);
    bool dispensable = pin == PIN_BACKLIGHT || pin == PIN_POWER;
    if (!choice.best || (choice.rival && dispensable))
        return;
    pin_map_set(search->map, pin, (struct tap){choice.best, 0});
    note_doubt(search, &choice, pin_map_key(pin));
}

/* Words that we do not know are a habit of the designer's if the other pins have them too. */
static void learn_trimmings(struct search *search, const struct channel *known)
{
    if (!known || !name_meaning(known->name).loose)
        return;
    for (size_t i = 0; i < search->channels->count; i++) {
        struct name_meaning meaning = name_meaning_beside(search->channels->list[i].name, known->name);
        if (meaning.pin >= 0)
            search->meanings[i] = meaning;
    }
}

/* Data lines that are named alike, by their numbers. */
struct family {
    unsigned numbers;
    struct tap taps[DATA_NUMBERS];
    struct choice clash; /* two signals with one number */
};

static bool is_data(const struct search *search, size_t index)
{
    int32_t width = search->channels->list[index].width;
    return search->meanings[index].pin == PIN_D0 && (width == 1 || width == 4 || width == 8);
}

static void join_family(const struct search *search, size_t index, struct family *family)
{
    const struct channel *channel = &search->channels->list[index];
    for (struct tap tap = {channel, 0}; tap.position < channel->width; tap.position++) {
        bool by_name = channel->width == 1 && !channel->indexed;
        int number = by_name ? search->meanings[index].number : channel_bit_number(channel, tap.position);
        if (number < 0 || number >= DATA_NUMBERS || pin_map_find(search->map, tap) >= 0)
            continue;
        if (!(family->numbers >> number & 1)) {
            family->numbers |= 1u << number;
            family->taps[number] = tap;
        } else if (family->taps[number].channel->source != channel->source) {
            family->clash = (struct choice){.best = family->taps[number].channel, .rival = channel};
        }
    }
}

/* Gathers the likeliest family that is left, and strikes its members from `costs`. */
static bool next_family(const struct search *search, int *costs, struct family *family)
{
    int least = NO_COST;
    for (size_t i = 0; i < search->channels->count; i++)
        least = smaller(costs[i], least);
    *family = (struct family){0};
    for (size_t i = 0; i < search->channels->count && least != NO_COST; i++) {
        if (costs[i] == least) {
            join_family(search, i, family);
            costs[i] = NO_COST;
        }
    }
    return least != NO_COST;
}

/* Four or eight lines in a row are a whole bus, whatever they are numbered from. */
static bool take_family(struct search *search, const struct family *family)
{
    pins_t given = search->map->wired & PINS_DATA;
    int shift = 0;
    if (family->numbers && !given) {
        int lowest = __builtin_ctz(family->numbers);
        unsigned run = family->numbers >> lowest;
        shift = run == 0x0f ? lowest - PIN_D4 : run == 0xff ? lowest : 0;
    }
    pins_t pins = (shift < 0 ? family->numbers << -shift : family->numbers >> shift) & PINS_DATA;
    pins &= ~(given | search->absent);
    if (given && !(given & PINS_LOW_NIBBLE))
        pins &= PINS_NIBBLE;
    if (((pins | given) & PINS_NIBBLE) != PINS_NIBBLE)
        return false;
    for (int pin = PIN_D0; pin <= PIN_D7; pin++)
        if (pins & PIN_BIT(pin))
            pin_map_set(search->map, pin, family->taps[pin + shift]);
    if (pins)
        note_doubt(search, &family->clash, "the data bus");
    return true;
}

/* An oscilloscope may have been on only some of the lines. */
static void take_single_lines(struct search *search)
{
    for (size_t i = 0; i < search->channels->count; i++) {
        struct tap tap = {&search->channels->list[i], 0};
        int number = search->meanings[i].number;
        if (search->meanings[i].pin == PIN_D0 && tap.channel->width == 1 && number >= 0 && number <= PIN_D7 &&
            !((search->map->wired | search->absent) & PIN_BIT(number)) && pin_map_find(search->map, tap) < 0)
            pin_map_set(search->map, number, tap);
    }
}

static void find_data(struct search *search)
{
    int *costs = allocate(search->channels->count, sizeof *costs);
    int32_t deepest = deepest_allowed(search, PIN_D0);
    for (size_t i = 0; i < search->channels->count; i++)
        costs[i] =
            is_data(search, i) && search->channels->list[i].depth <= deepest ? cost_of(search, i) : NO_COST;
    struct family family;
    for (int tries = 0; tries < MAX_DATA_FAMILIES && next_family(search, costs, &family); tries++)
        if (take_family(search, &family))
            break;
    free(costs);
    if (search->channels->in_volts && !(search->map->wired & PINS_DATA))
        take_single_lines(search);
}

/* Many things are called "en", and few "rs", so E is first looked for beside that. */
static const struct channel *sole_rs(struct search *search)
{
    if (search->map->wired & PIN_BIT(PIN_RS))
        return search->map->taps[PIN_RS].channel;
    struct choice choice = choose_line(search, PIN_RS, false);
    learn_trimmings(search, choice.best);
    return choice.rival ? NULL : choice.best;
}

static void find_anchor(struct search *search, int pin, const struct channel *beside)
{
    search->anchor = beside;
    find_line(search, pin, false);
    if (search->map->wired & PIN_BIT(pin))
        search->anchor = search->map->taps[pin].channel;
    learn_trimmings(search, search->anchor);
}

/* One bus's name for a pin, in --map or on a channel, is taken for another's. */
static void read_as(struct search *search, int name, int pin, int doubt)
{
    struct pin_map *map = search->map;
    if (map->wired & PIN_BIT(name) && !(map->wired & PIN_BIT(pin))) {
        map->wired &= ~PIN_BIT(name);
        pin_map_set(map, pin, map->taps[name]);
    }
    for (struct name_meaning *meaning = search->meanings;
         meaning < search->meanings + search->channels->count; meaning++) {
        if (meaning->pin == name && !(meaning->loose && pin == PIN_RS)) {
            meaning->pin = pin;
            meaning->doubt += doubt;
            meaning->generic |= pin == PIN_RS;
        }
    }
}

/* The panel has none, so one is taken only if it is clear, for a rule to point out. */
static void watch_second_enable(struct search *search, bool must_be_marked)
{
    struct choice choice = choose_line(search, PIN_E2, must_be_marked);
    if (choice.best && !choice.rival && is_beside_anchor(search, choice.best))
        find_line(search, PIN_E2, must_be_marked);
}

static void find_parallel(struct search *search, const struct capture_options *options,
                          struct found_pins *found)
{
    int bus_width = options->bus_width;
    pins_t given = found->map.wired;
    read_as(search, PIN_DC, PIN_RS, DOUBT_OTHER_BUS);
    find_anchor(search, PIN_E, sole_rs(search));
    bool anchor_marked = search->anchor && name_meaning(search->anchor->name).marked;
    find_line(search, PIN_RS, false);
    find_line(search, PIN_RW, search->has_clock && anchor_marked);
    if (options->two_enables || options->bus == WANT_ANY)
        find_line(search, PIN_E2, search->has_clock && anchor_marked);
    else
        watch_second_enable(search, search->has_clock && anchor_marked);
    find_data(search);

    found->needed = PINS_FOUR_BIT_BUS | (bus_width == 8 || given & PINS_LOW_NIBBLE ? PINS_DATA : 0);
    pins_t low = found->map.wired & PINS_LOW_NIBBLE;
    if (bus_width == 4) {
        found->needed = PINS_FOUR_BIT_BUS;
        found->map.wired &= ~low;
    } else if (low && low != PINS_LOW_NIBBLE && !(found->needed & low)) {
        found->stray = low;
    }
    found->needed |= options->two_enables ? PIN_BIT(PIN_E2) & ~search->absent : 0;
}

static void find_i2c(struct search *search, enum wanted_bus bus, struct found_pins *found)
{
    find_anchor(search, PIN_SCL, NULL);
    find_line(search, PIN_SDA, false);
    if (bus != WANT_I2C && bus != WANT_PARALLEL_OR_I2C)
        find_line(search, PIN_RST_N, search->has_clock);
    found->needed = PINS_I2C;
}

static bool is_complete(const struct found_pins *found)
{
    return (found->map.wired & found->needed) == found->needed;
}

/* Modules print SCL and SDA, CLK and DIN, or D0 and D1 beside their SPI pins, and RS or A0 for D/C. */
static void learn_spi_names(struct search *search)
{
    for (size_t i = 0; i < search->channels->count; i++) {
        struct name_meaning *meaning = &search->meanings[i];
        const char *scope = search->channels->list[i].scope;
        bool is_analysers =
            !*scope || strcmp(scope, "libsigrok") == 0 || search->channels->count <= MOST_SPI_PINS;
        bool numbered =
            meaning->pin == PIN_D0 && meaning->marked && meaning->number >= 0 && meaning->number <= 1;
        if ((meaning->pin == NAME_MEANS_CLOCK && (meaning->marked || is_analysers)) ||
            (numbered && !meaning->number))
            *meaning = (struct name_meaning){
                .pin = PIN_SCK, .doubt = 2 * DOUBT_OTHER_BUS, .marked = meaning->marked};
        else if (numbered || (meaning->pin == PIN_D0 && meaning->number < 0))
            *meaning = (struct name_meaning){
                .pin = PIN_MOSI, .doubt = 2 * DOUBT_OTHER_BUS, .marked = meaning->marked};
    }
    read_as(search, PIN_SCL, PIN_SCK, DOUBT_OTHER_BUS);
    read_as(search, PIN_SDA, PIN_MOSI, DOUBT_OTHER_BUS);
    read_as(search, PIN_RS, PIN_DC, DOUBT_OTHER_BUS);
}

/* A design may have other SPI devices, but only a display has D/C, so the rest are looked for beside that. */
static void find_spi(struct search *search, struct found_pins *found)
{
    learn_spi_names(search);
    find_anchor(search, PIN_DC, NULL);
    find_anchor(search, PIN_SCK, search->anchor);
    bool anchor_marked = search->anchor && name_meaning(search->anchor->name).marked;
    search->has_clock &= !search->anchor || name_meaning(search->anchor->name).pin != NAME_MEANS_CLOCK;
    find_line(search, PIN_MOSI, false);
    find_line(search, PIN_CS_N, search->has_clock && anchor_marked);
    find_line(search, PIN_RST_N, search->has_clock);
    found->needed = PINS_SPI & ~PIN_BIT(PIN_CS_N);
}

/* Lines that are called SCL and SDA are SPI's only beside a D/C that moves, or an RS and a CS. */
static bool spi_is_likelier(const struct found_pins *spi, const struct found_pins *i2c, enum wanted_bus bus)
{
    const struct channel *dc = spi->map.taps[PIN_DC].channel;
    if (is_complete(spi) && is_complete(i2c))
        return !dc->idle && (name_meaning(dc->name).pin == PIN_DC ||
                             (spi->map.wired & PIN_BIT(PIN_CS_N) &&
                              spi->map.taps[PIN_SCK].channel == i2c->map.taps[PIN_SCL].channel));
    if (is_complete(spi) || is_complete(i2c))
        return is_complete(spi);
    return !(i2c->map.wired & PINS_I2C) && (bus == WANT_SPI_OR_I2C || spi->map.wired & PINS_SPI);
}

static void find_i2c_or_spi(struct search *search, enum wanted_bus bus, struct found_pins *found)
{
    struct found_pins spi = *found;
    struct search other = *search;
    size_t size = search->channels->count * sizeof *other.meanings;
    other.map = &spi.map;
    other.meanings = memcpy(allocate(size, 1), search->meanings, size);
    bool insists = found->map.wired & (PINS_SPI | PIN_BIT(PIN_RS)),
         refuses = !insists && (found->map.wired & PINS_I2C) == PINS_I2C;
    find_spi(&other, &spi);
    free(other.meanings);
    find_i2c(search, bus, found);
    if (insists || (!refuses && spi_is_likelier(&spi, found, bus))) {
        other.map = search->map;
        other.meanings = search->meanings;
        *search = other;
        *found = spi;
    }
}

static void learn_names(struct search *search)
{
    for (size_t i = 0; i < search->channels->count; i++) {
        const struct channel *channel = &search->channels->list[i];
        search->meanings[i] = name_meaning(channel->name);
        search->has_clock |= search->meanings[i].pin == NAME_MEANS_CLOCK && *channel->scope;
    }
}

static void find_bus(struct search *search, const struct capture_options *options, struct found_pins *found)
{
    const struct found_pins given = *found;
    if (options->bus == WANT_SPI) {
        find_spi(search, found);
        return;
    }
    if (options->bus == WANT_I2C_OR_SPI || options->bus == WANT_SPI_OR_I2C) {
        find_i2c_or_spi(search, options->bus, found);
        return;
    }
    bool any = options->bus == WANT_ANY;
    if (any && given.map.wired & (PINS_I2C | PINS_SPI)) {
        find_i2c_or_spi(search, WANT_I2C_OR_SPI, found);
        return;
    }
    if (!any && (options->bus != WANT_PARALLEL_OR_I2C || given.map.wired & PINS_I2C)) {
        find_i2c(search, options->bus, found);
        return;
    }
    find_parallel(search, options, found);
    bool insists = given.map.wired & (PINS_FOUR_BIT_BUS | PINS_DATA) || options->bus_width == 8;
    if (is_complete(found) || insists)
        return;

    const struct found_pins parallel = *found;
    *found = given;
    search->in_doubt = false;
    if (any) {
        learn_names(search);
        find_i2c_or_spi(search, WANT_I2C_OR_SPI, found);
    } else {
        find_i2c(search, options->bus, found);
    }
    if (!(found->map.wired & (PINS_I2C | PIN_BIT(PIN_SCK))))
        *found = parallel;
    found->bus_is_open = !(found->map.wired & (found->needed | PINS_I2C | PINS_SPI)) && !found->absent;
}

bool report_missing_pins(pins_t missing, struct error *error)
{
    fail(error, "found no channel for");
    const char *comma = "";
    for (int i = 0; i < PIN_COUNT; i++) {
        int pin = (i + PIN_E) % PIN_COUNT;
        if (missing & PIN_BIT(pin)) {
            fail(error, "%s%s %s", error->message, comma, pin_map_key(pin));
            comma = ",";
        }
    }
    return false;
}

bool find_pins(const struct channels *channels, const struct capture_options *options,
               struct found_pins *found, struct error *error)
{
    *found = (struct found_pins){0};
    struct search search = {.channels = channels, .map = &found->map};
    if (options->map && !map_option_read(options->map, channels, &found->map, &search.absent, error))
        return false;
    pins_t given = found->map.wired;
    found->absent = search.absent;

    search.meanings = allocate(channels->count, sizeof *search.meanings);
    learn_names(&search);
    find_bus(&search, options, found);
    find_line(&search, PIN_BACKLIGHT, search.has_clock);
    find_line(&search, PIN_POWER, search.has_clock);
    free(search.meanings);

    bool i2c = found->needed == PINS_I2C, spi = found->needed & PINS_SPI;
    pins_t own = i2c   ? PINS_I2C | PIN_BIT(PIN_RST_N)
                 : spi ? PINS_SPI | PIN_BIT(PIN_RST_N)
                       : PINS_PARALLEL | PINS_I2C | PIN_BIT(PIN_E2);
    pins_t foreign = given & found->map.wired & ~(own | PIN_BIT(PIN_BACKLIGHT) | PIN_BIT(PIN_POWER));
    if (foreign) {
        found->needed = 0;
        return fail(error, "--map names %s, which %s bus does not have", pin_map_key(__builtin_ctz(foreign)),
                    i2c   ? "an I2C"
                    : spi ? "an SPI"
                          : "a parallel");
    }
    if (given & PIN_BIT(PIN_E2) && !options->two_enables && options->bus != WANT_ANY) {
        found->needed = 0;
        return fail(error, "--map names e2, which only a panel of two controllers has: give --size 40x4");
    }
    if (!is_complete(found))
        return report_missing_pins(found->needed & ~found->map.wired, error);
    found->doubted = search.in_doubt ? search.doubted : NULL;
    return !search.in_doubt || fail(error, "%s", search.doubt.message);
}
