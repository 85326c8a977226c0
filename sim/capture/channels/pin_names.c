#include "capture/channels/pin_names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "bus/bus.h"
#include "capture/words.h"
#include "model/catalog.h"

enum { MAX_WORDS = 8, WORD_SIZE = 20 };

/* "lcd_en" beats "e", but "e" beats "lcd_enable", which is more often a driver's input. */
enum {
    DOUBT_MARKED = -4,
    DOUBT_DECORATED = 1,
    DOUBT_OUTPUT = 2,
    DOUBT_INPUT = 3,
    DOUBT_PREFIXED = 10,
    DOUBT_SUFFIXED = 12,
};
enum { DOUBT_GENERIC = 2, DOUBT_NO_WORD = 9 }; /* of a spelling */

static const char marks[] = " lcd clcd tlcd charlcd textlcd lcm vfd oled glcd disp display panel ";
static const char decorations[] =
    " spi i2c iic twi io inout pad pin pins port line lines wire net reg sig signal "
    "tb dut top r w s q obuf iobuf ibuf ";
static const char outputs[] = " o out output ", inputs[] = " i in input ";
static const char clocks[] = " clk clock sysclk aclk hclk pclk mclk ";
static const char analyser_labels[] = " ch channel chan d dio gpio probe pin "; /* before a number */

/* After a pin's name, these make it a signal that is only about the pin. */
static const char qualifiers[] =
    " oe oen en ena enable t tri dir n b cnt count counter ctr state next nxt prev "
    "last delay dly time timer width len valid ready req ack done busy edge rise "
    "fall posedge negedge period div low high sel addr index idx ";

struct words {
    int count;
    char list[MAX_WORDS][WORD_SIZE];
    int starts[MAX_WORDS], ends[MAX_WORDS];
};

/* Whether a trimming that people glue on, as in "rslcd" or "dataout", starts here and ends the word. */
static bool is_glued(const char *word, const char *rest)
{
    bool trimming =
        (!strncasecmp(rest, "lcd", 3) || !strncasecmp(rest, "out", 3) || !strncasecmp(rest, "pin", 3)) &&
        !isalpha((unsigned char)rest[3]);
    return trimming && !is_among(word, " c t char text d in ");
}

/* Splits "oLcdData_4" into o, lcd, data and 4. Fails if the name is too involved to be a pin's. */
static bool split_words(const char *name, struct words *words)
{
    *words = (struct words){0};
    size_t length = 0;
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        if (*at >= 0x80 || !isalnum(*at)) {
            length = 0;
            continue;
        }
        const char *word = words->list[words->count ? words->count - 1 : 0];
        bool hump = length && islower(at[-1]) && isupper(*at);
        bool after_mark = length == 3 && strcmp(word, "lcd") == 0 && isalpha(*at);
        if (hump || after_mark || (length && is_glued(word, (const char *)at)))
            length = 0;
        if ((length == 0 && words->count++ == MAX_WORDS) || length == WORD_SIZE - 1)
            return false;
        int last = words->count - 1;
        words->list[last][length++] = (char)tolower(*at);
        words->ends[last] = (int)((const char *)at - name) + 1;
        words->starts[last] = words->ends[last] - (int)length;
    }
    return words->count > 0;
}

/* Takes the digits off the end of a word, and gives their value or -1. */
static int take_number(char *word)
{
    char *digits = word + strlen(word);
    while (digits > word && isdigit((unsigned char)digits[-1]))
        digits--;
    int number = *digits && strlen(digits) < 6 ? atoi(digits) : -1;
    if (number >= 0)
        *digits = '\0';
    return number;
}

static bool is_numbered(const char *word, const char *list)
{
    char stem[WORD_SIZE];
    return take_number(strcpy(stem, word)) >= 0 && is_among(stem, list);
}

static bool is_mark(const char *word)
{
    bool sized = strncmp(word, "lcd", 3) == 0 && isdigit((unsigned char)word[3]); /* "lcd16x2" */
    return sized || is_among(word, marks) || is_numbered(word, marks) || names_a_chip(word);
}

/* What a word beside the pin's own name adds to the doubt; 0 if it is not one that we know. A design's
 * input shows an open-drain line as it is, but a parallel bus is its outputs. */
static int decoration_doubt(const char *word, bool open_drain)
{
    if (is_among(word, inputs))
        return open_drain ? DOUBT_DECORATED : DOUBT_INPUT;
    if (is_among(word, outputs))
        return DOUBT_OUTPUT;
    bool known = is_among(word, decorations) || is_numbered(word, decorations) ||
                 is_among(word, analyser_labels) || is_numbered(word, analyser_labels);
    return known ? DOUBT_DECORATED : 0;
}

/* Sets the meaning's pin and number. */
static const struct spelling *find_spelling(const struct words *words, int first, int last,
                                            struct name_meaning *meaning)
{
    char joined[MAX_WORDS * WORD_SIZE] = "", *end = joined;
    for (int i = first; i <= last; i++)
        end = stpcpy(end, words->list[i]);
    meaning->number = strcmp(joined, "a0") == 0 ? -1 : take_number(joined);
    const struct wire *wire;
    for (size_t i = 0; (wire = wire_at(i)); i++) {
        meaning->pin = __builtin_ctz(wire->pins);
        for (const struct spelling *spelling = wire->spellings;
             spelling < wire->spellings + MOST_SPELLINGS && spelling->names; spelling++)
            if (is_among(joined, spelling->names) &&
                (meaning->number < 0 || meaning->pin == PIN_D0 || spelling->distinctive ||
                 (meaning->pin == PIN_E && (meaning->number == 1 || meaning->number == 2)))) {
                meaning->pin = meaning->pin == PIN_E && meaning->number == 2 ? PIN_E2 : meaning->pin;
                return spelling;
            }
    }
    return NULL;
}

/* The meaning if words `first` to `last` name the pin and the rest are trimmings. */
static struct name_meaning meaning_of_span(const struct words *words, int first, int last, bool marked)
{
    struct name_meaning nothing = {.pin = NAME_MEANS_NOTHING};
    struct name_meaning meaning = {.marked = marked, .start = words->starts[first], .end = words->ends[last]};
    const struct spelling *spelling = find_spelling(words, first, last, &meaning);
    if (!spelling)
        return nothing;
    meaning.doubt = spelling->doubt + (marked ? DOUBT_MARKED : 0);
    meaning.generic = spelling->doubt >= DOUBT_GENERIC;
    meaning.doubt += meaning.pin == PIN_E && meaning.number > 0; /* "e" beats "e1" */
    for (int i = 0; i < words->count; i++) {
        const char *word = words->list[i];
        if ((i >= first && i <= last) || is_mark(word))
            continue;
        bool label_number = isdigit((unsigned char)word[0]) && i != last + 1;
        int doubt = label_number ? DOUBT_DECORATED : decoration_doubt(word, PIN_BIT(meaning.pin) & PINS_I2C);
        if (!doubt && (!(marked || spelling->distinctive) || (i > last && is_among(word, qualifiers))))
            return nothing;
        meaning.loose |= !doubt && (i > last || !marked);
        meaning.doubt += doubt ? doubt : i > last ? DOUBT_SUFFIXED : DOUBT_PREFIXED;
    }
    return meaning;
}

/* With no word for a pin, "lcd_out" and "lcd_4" are data lines. */
static struct name_meaning meaning_of_mark(const struct words *words)
{
    struct name_meaning meaning = {
        .pin = PIN_D0, .number = -1, .doubt = DOUBT_NO_WORD + DOUBT_MARKED, .marked = true, .generic = true};
    for (int i = 0; i < words->count; i++) {
        char stem[WORD_SIZE];
        int number = take_number(strcpy(stem, words->list[i])), doubt = decoration_doubt(stem, false);
        if (*stem && !doubt && !is_mark(words->list[i]))
            return (struct name_meaning){.pin = NAME_MEANS_NOTHING};
        meaning.doubt += doubt;
        meaning.number = number >= 0 && number <= PIN_D7 ? number : meaning.number;
    }
    return meaning;
}

struct name_meaning name_meaning(const char *name)
{
    struct name_meaning best = {.pin = NAME_MEANS_NOTHING};
    struct words words;
    if (!split_words(name, &words))
        return best;
    bool marked = false, clock = false;
    for (int i = 0; i < words.count; i++) {
        marked |= is_mark(words.list[i]);
        clock |= is_among(words.list[i], clocks) || is_numbered(words.list[i], clocks);
    }
    for (int first = 0; first < words.count; first++) {
        for (int last = first; last < words.count && last < first + 3; last++) {
            struct name_meaning meaning = meaning_of_span(&words, first, last, marked);
            if (meaning.pin != NAME_MEANS_NOTHING && (best.pin < 0 || meaning.doubt < best.doubt))
                best = meaning;
        }
    }
    if (clock && (best.pin < 0 || best.loose))
        return (struct name_meaning){.pin = NAME_MEANS_CLOCK, .marked = marked};
    return best.pin < 0 && marked ? meaning_of_mark(&words) : best;
}

struct name_meaning name_meaning_beside(const char *name, const char *known)
{
    struct name_meaning pattern = name_meaning(known), nothing = {.pin = NAME_MEANS_NOTHING};
    const char *suffix = known + pattern.end;
    int length = (int)strlen(name) - pattern.start - (int)strlen(suffix);
    char own[2 * WORD_SIZE];
    if (pattern.pin < 0 || length <= 0 || length >= (int)sizeof own ||
        strncasecmp(name, known, (size_t)pattern.start) != 0 ||
        strcasecmp(name + pattern.start + length, suffix) != 0)
        return nothing;
    snprintf(own, sizeof own, "%.*s", length, name + pattern.start);
    struct name_meaning meaning = name_meaning(own);
    meaning.marked |= pattern.marked;
    meaning.doubt += DOUBT_MARKED;
    return meaning.pin < 0 ? nothing : meaning;
}

const char *pin_map_key(int pin)
{
    static const char *const data_keys[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    const struct wire *wire = wire_with(PIN_BIT(pin));
    return pin <= PIN_D7 ? data_keys[pin] : wire ? wire->name : "";
}
