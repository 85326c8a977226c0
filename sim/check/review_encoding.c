/* Text that was sent as UTF-8 or Latin-1 to a ROM that is neither. Codes that suit the ROM can look like
 * either by chance, so it is called a mistake only if most bytes beyond ASCII do. */
#include <ctype.h>
#include <string.h>

#include "check/review.h"

enum { DEGREE_SIGN = 0xb0, FIRST_LATIN_1_LETTER = 0xc0, GREEK_BETA = 0x3b2 };

static bool is_cyrillic(uint32_t unicode)
{
    return unicode >= 0x400 && unicode < 0x460;
}

static bool is_small_cyrillic(uint32_t unicode)
{
    return unicode >= 0x430 && unicode < 0x460;
}

/* Cyrillic ROMs share some letters with ASCII, and beta stands in for the German sharp s. */
static bool belongs_in_a_word(uint32_t unicode)
{
    return (unicode >= FIRST_LATIN_1_LETTER && unicode < 0x250) || is_cyrillic(unicode) ||
           unicode == GREEK_BETA;
}

static bool is_ascii_letter(uint8_t byte)
{
    return byte < 0x80 && isalpha(byte);
}

static int rom_code_for(const struct panel *panel, uint32_t unicode)
{
    /* The ROMs' maps give these by their other meanings. */
    uint32_t stand_in = unicode == DEGREE_SIGN ? 0xff9f
                        : unicode == 0xb5      ? 0x3bc
                        : unicode == 0xdf      ? GREEK_BETA
                                               : unicode;
    for (int code = 0xff; code >= 0x10; code--)
        if (panel->rom.unicode[code] == unicode || panel->rom.unicode[code] == stand_in)
            return code;
    return -1;
}

static void suspect(struct encoding_review *state, const struct check *check, const struct step *step,
                    const uint8_t *newest, int length, uint32_t unicode)
{
    bool is_first = !state->suspect_bytes;
    state->suspect_bytes += (uint64_t)length;
    if (!is_first)
        return;
    state->example = *step;
    for (int i = length - 1; i >= 0; i--)
        APPEND(state->example_words, "0x%02X ", newest[i]);
    APPEND(state->example_words, "looks like %s for U+%04X, ", length > 1 ? "UTF-8" : "Latin-1",
           (unsigned)unicode);
    int code = rom_code_for(check->panel, unicode);
    if (code >= 0)
        APPEND(state->example_words, "which this ROM has at 0x%02X", code);
    else
        APPEND(state->example_words, "which this ROM lacks, so it needs a user glyph or a look-alike");
}

static void follow_utf_8(struct encoding_review *state, const struct check *check, const struct step *step)
{
    const uint8_t *recent = state->recent;
    if (!state->wanted || (recent[0] & 0xc0) != 0x80) {
        state->wanted = recent[0] >= 0xf5   ? 0
                        : recent[0] >= 0xf0 ? 3
                        : recent[0] >= 0xe0 ? 2
                                            : recent[0] >= 0xc2;
        state->length = state->wanted + 1;
        return;
    }
    if (--state->wanted)
        return;
    uint32_t unicode = recent[state->length - 1] & (0x7fu >> state->length);
    bool reads_as_a_word = true;
    for (int i = state->length - 2; i >= 0; i--) {
        unicode = unicode << 6 | (recent[i] & 0x3fu);
        reads_as_a_word &= is_cyrillic(check->panel->rom.unicode[recent[i + 1]]) &&
                           is_small_cyrillic(check->panel->rom.unicode[recent[i]]);
    }
    if (!reads_as_a_word)
        suspect(state, check, step, recent, state->length, unicode);
}

/* A lone byte: a degree sign after a digit, or a letter between letters. */
static void follow_latin_1(struct encoding_review *state, const struct check *check, const struct step *step)
{
    const uint8_t *recent = state->recent;
    const uint32_t *rom = check->panel->rom.unicode;
    uint32_t shown = rom[recent[1]];
    if (recent[0] == DEGREE_SIGN && isdigit(recent[1]) && rom[DEGREE_SIGN] != DEGREE_SIGN)
        suspect(state, check, step, recent, 1, DEGREE_SIGN);
    else if (recent[1] >= FIRST_LATIN_1_LETTER && recent[1] != 0xff && is_ascii_letter(recent[0]) &&
             is_ascii_letter(recent[2]) && !belongs_in_a_word(shown))
        suspect(state, check, step, recent + 1, 1, recent[1]);
}

static void conclude(const struct encoding_review *state, struct check *check)
{
    const char *rom = check->panel->rom.name;
    if (2 * state->suspect_bytes > state->high_bytes)
        FIND_WARNING(
            &check->findings, RULE_ENCODING, state->example.time,
            "%s. The controller takes one byte a cell, as a code in its ROM (%s is assumed): decode the "
            "text and map it to that ROM.",
            state->example_words, rom);
    if (state->beyond_ascii)
        NOTE(&check->findings, TOPIC_ROM,
             "Codes that differ between character ROMs are shown as in %s. That is assumed, since the bus "
             "does not "
             "reveal the ROM; --rom chooses another.",
             rom);
}

void review_encoding(struct review *review, struct check *check, const struct step *step)
{
    struct encoding_review *state = &review->encoding;
    if (!step) {
        conclude(state, check);
        return;
    }
    uint8_t byte = step->instruction.byte;
    if (step->instruction.operation != OP_WRITE || check->model.character.ram != RAM_DISPLAY) {
        memset(state->recent, 0, sizeof state->recent);
        state->wanted = 0;
        return;
    }
    memmove(state->recent + 1, state->recent, sizeof state->recent - 1);
    state->recent[0] = byte;
    state->high_bytes += byte >= 0x80 && byte != 0xff;
    state->beyond_ascii |= byte > 'z' || byte == '\\' || (byte >= 0x10 && byte < ' ');
    if (byte >= 0x80 || state->recent[1] >= 0x80) {
        follow_utf_8(state, check, step);
        follow_latin_1(state, check, step);
    }
}
