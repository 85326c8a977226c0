/* reader.c: a VCD's value changes. Only the last value at each time counts. */
#include <endian.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "capture/formats/format.h"
#include "capture/formats/levels.h"
#include "capture/formats/vcd/header.h"

#define DECLARED PIN_BIT(PIN_COUNT)

enum { GAP = 2, NEW_LINE = 1 };

struct vcd {
    struct source *source;
    struct vcd_header header;
    const struct pin_map *map;
    pins_t short_names[1 << 15]; /* by short_index(): the pins that a signal feeds, and DECLARED */
    pins_t
        in_order; /* those that lie in their vectors as D7 does in its own, so that one shift places them */
    int place_of_d7;

    uint64_t ticks;
    ps_t time;
    struct pin_levels levels;
    bool has_values, enough;
};

static bool read_header(void *state, struct source *source)
{
    struct vcd *vcd = state;
    vcd->source = source;
    return vcd_read_header(&vcd->header, source);
}

static void release(void *state)
{
    vcd_header_free(&((struct vcd *)state)->header);
}

static bool expected(const struct vcd *vcd, const char *what, struct word found)
{
    const struct text_window *text = vcd->source->text;
    return !text->failed &&
           source_fail(vcd->source, text->line, "expected %s, found '%.*s'", what, QUOTED(found));
}

static inline void finish_moment(struct vcd *vcd)
{
    if (vcd->has_values)
        vcd->enough = !source_emit(vcd->source, vcd->time, vcd->levels.high, vcd->levels.unknown);
}

static inline bool advance_to(struct vcd *vcd, uint64_t ticks, struct word word)
{
    if (ticks > vcd->header.tick.most)
        return source_fail(vcd->source, vcd->source->text->line,
                           "time overflows at '%.*s': expected " TIME_RANGE, QUOTED(word));
    if (ticks < vcd->ticks)
        return source_fail(vcd->source, vcd->source->text->line,
                           "time runs backwards: expected #%" PRIu64 " or later, found #%" PRIu64, vcd->ticks,
                           ticks);
    ps_t time = time_of_ticks(&vcd->header.tick, ticks);
    if (time > vcd->time)
        finish_moment(vcd);
    vcd->ticks = ticks;
    vcd->time = time;
    return true;
}

static bool take_time(struct vcd *vcd, struct word word)
{
    if (word.length == 1 || strspn(word.text + 1, "0123456789") != word.length - 1)
        return expected(vcd, "a whole number after #", word);
    return advance_to(vcd, strtoull(word.text + 1, NULL, 10), word);
}

/* At the very end of the file, "!" may be what is left of "!a". */
static bool may_be_cut(const struct vcd_header *header, struct word identifier)
{
    for (uint32_t i = 0; i < header->signal_count; i++) {
        const char *other = header->signals[i].identifier;
        if (strlen(other) > identifier.length && memcmp(other, identifier.text, identifier.length) == 0)
            return true;
    }
    return false;
}

static const struct vcd_signal *find_signal(struct vcd *vcd, struct word identifier)
{
    const struct vcd_signal *signal = vcd_find_signal(&vcd->header, identifier);
    if (!signal || (!*vcd->source->text->next && may_be_cut(&vcd->header, identifier))) {
        expected(vcd, "an identifier that a $var declares", identifier);
        return NULL;
    }
    vcd->has_values = true;
    return signal;
}

static bool take_scalar(struct vcd *vcd, struct word word)
{
    enum level level = level_of(word.text[0]);
    if (level == NOT_A_LEVEL)
        return expected(vcd, "a time such as #100 or a value change such as 1!", word);
    struct word identifier = {word.text + 1, word.length - 1};
    if (!identifier.length)
        identifier = window_word(vcd->source->text); /* some writers put a space between */
    const struct vcd_signal *signal = find_signal(vcd, identifier);
    if (signal)
        set_level(&vcd->levels, signal->pins, level);
    return signal != NULL;
}

static bool take_vector(struct vcd *vcd, struct word word)
{
    const char *bits = word.text + 1;
    size_t count = 0;
    while (level_of(bits[count]) != NOT_A_LEVEL)
        count++;
    if (!count || count != word.length - 1)
        return expected(vcd, "binary digits after b", word);

    /* Reading the identifier may move the text, so pick out every bit that could be wanted first. */
    enum level levels[PIN_COUNT], padding = level_of(bits[0]) == LEVEL_HIGH ? LEVEL_LOW : level_of(bits[0]);
    for (unsigned pins = vcd->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        size_t position = (size_t)vcd->map->taps[pin].position;
        levels[pin] = position < count ? level_of(bits[count - 1 - position]) : padding;
    }
    const struct vcd_signal *signal = find_signal(vcd, window_word(vcd->source->text));
    for (unsigned pins = signal ? signal->pins : 0; pins; pins &= pins - 1)
        set_level(&vcd->levels, PIN_BIT(__builtin_ctz(pins)), levels[__builtin_ctz(pins)]);
    return signal != NULL;
}

static bool take_keyword(struct vcd *vcd, struct word word)
{
    static const char *const brackets[] = {"$end", "$dumpvars", "$dumpall", "$dumpon", "$dumpoff"};
    for (size_t i = 0; i < COUNT_OF(brackets); i++)
        if (word_is(word, brackets[i]))
            return true;
    if (!word_is(word, "$comment") && !word_is(word, "$vcdclose") && !word_is(word, "$attrbegin"))
        return expected(vcd, "a time, a value change, $dumpvars or $comment", word);
    while (word.length && !word_is(word, "$end"))
        word = window_word(vcd->source->text);
    return true;
}

static bool take_word(struct vcd *vcd, struct word word)
{
    switch (word.text[0]) {
    case '#':
        return take_time(vcd, word);
    case 'b':
    case 'B':
        return take_vector(vcd, word);
    case 'r':
    case 'R':
    case 's':
    case 'S':
        return find_signal(vcd, window_word(vcd->source->text)) != NULL;
    case '$':
        return take_keyword(vcd, word);
    default:
        return take_scalar(vcd, word);
    }
}

/* Of eight digits' values, the first in the lowest byte. */
static inline uint64_t number_of(uint64_t digits)
{
    digits = (digits * (10 << 8 | 1)) >> 8 & 0x00ff00ff00ff00ffu;
    digits = (digits * (100 << 16 | 1)) >> 16 & 0x0000ffff0000ffffu;
    return (digits * (UINT64_C(10000) << 32 | 1)) >> 32;
}

/* Reads up to 19 digits, which cannot overflow; the first eight at once. NULL if there is none. */
static inline const char *read_ticks(const char *at, uint64_t *ticks)
{
    const uint64_t ones = 0x0101010101010101u;
    uint64_t eight;
    memcpy(&eight, at, 8);
    eight = le64toh(eight) ^ ones * '0';
    uint64_t others = (eight | (eight + ones * 6)) & ones * 0xf0;
    if (others) {
        int count = __builtin_ctzll(others) / 8;
        if (!count)
            return NULL;
        *ticks = number_of(eight << (64 - 8 * count));
        return at + count;
    }
    const char *end = at + 8;
    *ticks = number_of(eight);
    for (unsigned digit; (digit = (unsigned char)*end - '0') <= 9 && end < at + 19; end++)
        *ticks = *ticks * 10 + digit;
    return end;
}

static const uint8_t gaps[256] = {[' '] = GAP, ['\n'] = GAP | NEW_LINE};

/* For an identifier of one or two characters and then a gap, which `end` is set to; otherwise 0. */
static inline unsigned short_index(const char *identifier, const char **end)
{
    unsigned first = (unsigned char)identifier[0], second = (unsigned char)identifier[1];
    *end = identifier + 1;
    if (__builtin_expect(gaps[second], 1))
        return first;
    *end = identifier + 2;
    return second - 1 < 127 && gaps[(unsigned char)identifier[2]] ? first | second << 8 : 0;
}

static inline const char *skip_bits(const char *at)
{
    while ((*at | 1) == '1' || *at == 'x' || *at == 'z')
        at++;
    return at;
}

/* The lowest 32 of the bits. False if one is x or z. */
static inline bool read_bits(const char *at, const char *end, uint32_t *value)
{
    char all = 0;
    for (*value = 0; at < end; at++) {
        *value = *value << 1 | (*at & 1);
        all |= *at;
    }
    return all <= '1';
}

/* Nearly all of a long file is times, one-bit changes, the data bus, and vectors that are no pins. This takes
 * them straight into the sink, as far as they go. Anything else is left to take_word(): a fault, a word that
 * the window cuts, the sink's last place. */
__attribute__((always_inline)) static inline void take_words_in(struct vcd *vcd, struct tick tick)
{
    struct source *source = vcd->source;
    struct text_window *text = source->text;
    struct sink *sink = source->sink;
    const pins_t unknown = source->unknown;
    pins_t sent = source->levels, levels = (vcd->levels.high & ~unknown) | (sent & unknown);
    uint64_t last = vcd->ticks, line = text->line;
    struct pin_change *out = sink->changes + sink->count, *full = sink->changes + sink->room - 1;
    const char *at = text->next, *end;
    for (unsigned gap = gaps[(unsigned char)*at], next; gap; line += gap & NEW_LINE, gap = next, at = end) {
        if (at[1] == '#') {
            uint64_t ticks;
            if (!(end = read_ticks(at + 2, &ticks)) || !(next = gaps[(unsigned char)*end]) || ticks < last ||
                ticks > tick.most)
                break;
            ps_t time = time_of_ticks(&tick, last);
            if (levels != sent && (tick.per_ps == 1 ? ticks > last : time_of_ticks(&tick, ticks) > time)) {
                if (out >= full)
                    break;
                *out++ = (struct pin_change){time, time, time, levels, unknown};
                sent = levels;
            }
            last = ticks;
            /* A change comes next, so the turn of the loop is saved. */
            line += gap & NEW_LINE;
            gap = next;
            at = end;
        }
        if ((at[1] | 1) == '1') {
            pins_t pins = vcd->short_names[short_index(at + 2, &end)];
            if (!pins || pins & unknown)
                break;
            levels = at[1] & 1 ? levels | (pins ^ DECLARED) : levels & ~pins;
            next = gaps[(unsigned char)*end];
        } else if (at[1] == '#') {
            end = at;
            next = gap;
            gap = 0;
        } else {
            const char *space = at[1] == 'b' ? skip_bits(at + 2) : at;
            if (space <= at + 2 || *space != ' ')
                break;
            pins_t pins = vcd->short_names[short_index(space + 1, &end)] ^ DECLARED;
            uint32_t bits = 0;
            if (pins && (pins & (unknown | ~vcd->in_order) || !read_bits(at + 2, space, &bits)))
                break;
            levels = (levels & ~pins) | ((pins_t)((uint64_t)bits << PIN_D7 >> vcd->place_of_d7) & pins);
            next = gaps[(unsigned char)*end];
        }
    }
    text->next += at - text->next;
    text->line = line;
    sink->count = (size_t)(out - sink->changes);
    source->levels = sent;
    vcd->levels.high = levels;
    vcd->ticks = last;
    vcd->time = time_of_ticks(&tick, last);
}

/* Whole picoseconds get a copy of the loop with no division in it. */
__attribute__((noinline)) static void take_common_words(struct vcd *vcd)
{
    struct tick tick = vcd->header.tick;
    if (tick.per_ps == 1)
        take_words_in(vcd, (struct tick){tick.ps, 1, tick.most});
    else
        take_words_in(vcd, tick);
}

/* That loop leaves unknown pins as they are, and is not worth entering for a large design's long identifiers.
 */
static inline bool may_take_common_words(const struct vcd *vcd)
{
    const struct source *source = vcd->source;
    const char *gap = source->text->next, *end;
    return ((gap[1] | 1) != '1' || short_index(gap + 2, &end)) && source->started && !vcd->enough &&
           vcd->levels.unknown == source->unknown;
}

static void connect_pins(struct vcd *vcd, const struct pin_map *map)
{
    vcd->map = map;
    vcd->levels.unknown = map->wired;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (map->wired & PIN_BIT(pin))
            vcd->header.signals[map->taps[pin].channel->source].pins |= PIN_BIT(pin);
    if (map->wired & PIN_BIT(PIN_D7) && map->taps[PIN_D7].position < 32) {
        vcd->place_of_d7 = map->taps[PIN_D7].position;
        for (int pin = 0; pin < PIN_COUNT; pin++)
            if (map->wired & PIN_BIT(pin) && map->taps[pin].position < 32 &&
                map->taps[pin].position - vcd->place_of_d7 == pin - PIN_D7)
                vcd->in_order |= PIN_BIT(pin);
    }
    for (uint32_t i = 0; i < vcd->header.signal_count; i++) {
        const struct vcd_signal *signal = &vcd->header.signals[i];
        char word[MAX_IDENTIFIER_BYTES + 2];
        const char *end;
        stpcpy(stpcpy(word, signal->identifier), " ");
        if (short_index(word, &end))
            vcd->short_names[short_index(word, &end)] = signal->pins | DECLARED;
    }
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct vcd *vcd = state;
    struct text_window *text = vcd->source->text;
    connect_pins(vcd, map);
    for (struct word word; !vcd->enough && (word = window_word(text)).length;) {
        if (take_word(vcd, word)) {
            if (may_take_common_words(vcd))
                take_common_words(vcd);
            continue;
        }
        if (!text->ended || text->next != text->end)
            return false;
        vcd->source->summary->cut_line = text->line;
    }
    if (text->failed)
        return false;
    finish_moment(vcd);
    vcd->source->summary->end = vcd->time;
    return true;
}

const struct format vcd_format = {
    .name = "VCD",
    .listed_as = "a VCD",
    .container = IN_TEXT,
    .matches = vcd_matches,
    .state_size = sizeof(struct vcd),
    .read_header = read_header,
    .read_changes = read_changes,
    .release = release,
};
