#include "capture/channels/pin_names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "bus/bus.h"
#include "capture/words.h"
#include "model/catalog.h"

enum { MAX_WORDS = 8, WORD_SIZE = 20 };

/* "lcd_en" beats "e", but "e" beats "lcd_enable", which is more often a driver's input. */
enum { DOUBT_MARKED = -4, DOUBT_DECORATED = 1, DOUBT_OUTPUT = 2, DOUBT_INPUT = 3, DOUBT_PREFIXED = 10 };

static const char marks[] = " lcd clcd charlcd disp display panel ";
static const char decorations[] = " i2c iic twi io inout pad pin line wire net reg sig tb dut top r w s q ";
static const char outputs[] = " o out ", inputs[] = " i in ";
static const char clocks[] = " clk clock sysclk aclk hclk pclk mclk ";
static const char analyser_labels[] = " ch channel chan d dio gpio probe pin "; /* before a number */

struct words {
    int count;
    char list[MAX_WORDS][WORD_SIZE];
};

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
        if (hump || after_mark)
            length = 0;
        if ((length == 0 && words->count++ == MAX_WORDS) || length == WORD_SIZE - 1)
            return false;
        words->list[words->count - 1][length++] = (char)tolower(*at);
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
    return is_among(word, marks) || is_numbered(word, marks) || names_a_chip(word);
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
    meaning->number = take_number(joined);
    const struct wire *wire;
    for (size_t i = 0; (wire = wire_at(i)); i++) {
        meaning->pin = __builtin_ctz(wire->pins);
        for (const struct spelling *spelling = wire->spellings;
             spelling < wire->spellings + MOST_SPELLINGS && spelling->names; spelling++)
            if (is_among(joined, spelling->names) &&
                (meaning->number < 0 || meaning->pin == PIN_D0 || spelling->distinctive))
                return spelling;
    }
    return NULL;
}

/* The meaning if words `first` to `last` name the pin and the rest are trimmings. */
static struct name_meaning meaning_of_span(const struct words *words, int first, int last, bool marked)
{
    struct name_meaning nothing = {.pin = NAME_MEANS_NOTHING}, meaning = {.marked = marked};
    const struct spelling *spelling = find_spelling(words, first, last, &meaning);
    if (!spelling)
        return nothing;
    meaning.doubt = spelling->doubt + (marked ? DOUBT_MARKED : 0);
    for (int i = 0; i < words->count; i++) {
        const char *word = words->list[i];
        if ((i >= first && i <= last) || is_mark(word))
            continue;
        bool label_number = isdigit((unsigned char)word[0]) && i != last + 1;
        int doubt = label_number ? DOUBT_DECORATED : decoration_doubt(word, PIN_BIT(meaning.pin) & PINS_I2C);
        if (!doubt && (i > last || !(marked || spelling->distinctive)))
            return nothing;
        meaning.doubt += doubt ? doubt : DOUBT_PREFIXED;
    }
    return meaning;
}

struct name_meaning name_meaning(const char *name)
{
    struct name_meaning best = {.pin = NAME_MEANS_NOTHING};
    struct words words;
    if (!split_words(name, &words))
        return best;
    bool marked = false;
    int last_strange = 0; /* only trimmings may follow the pin's own name */
    for (int i = 0; i < words.count; i++) {
        const char *word = words.list[i];
        marked |= is_mark(word);
        if (is_among(word, clocks) || is_numbered(word, clocks))
            best.pin = NAME_MEANS_CLOCK;
        if (!isdigit((unsigned char)word[0]) && !is_mark(word) && !decoration_doubt(word, false))
            last_strange = i;
    }
    for (int first = 0; first < words.count; first++) {
        for (int last = larger(first, last_strange); last < words.count && last < first + 3; last++) {
            struct name_meaning meaning = meaning_of_span(&words, first, last, marked);
            if (meaning.pin != NAME_MEANS_NOTHING && (best.pin < 0 || meaning.doubt < best.doubt))
                best = meaning;
        }
    }
    return best;
}

const char *pin_map_key(int pin)
{
    static const char *const data_keys[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    const struct wire *wire = wire_with(PIN_BIT(pin));
    return pin <= PIN_D7 ? data_keys[pin] : wire ? wire->name : "";
}
