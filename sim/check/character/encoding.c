/* Text that was sent as UTF-8 or a PC's code page. Codes that suit the ROM can look like those
 * by chance, so it is called a mistake only if most bytes beyond ASCII do. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "check/rule.h"

enum {
    DEGREE_SIGN = 0xb0,
    MICRO_SIGN = 0xb5,
    GREEK_OMEGA = 0x3a9,
    GREEK_BETA = 0x3b2,
    ROM_DEGREE_SIGN = 0xff9f
};
enum { FIRST_LATIN_1_LETTER = 0xc0, FIRST_1251_SMALL_LETTER = 0xe0 };
enum { FIRST_KANA = 0xff61, FIRST_FULL_SIZE_KANA = 0xb1 /* as a code */ };

struct state {
    uint8_t recent[4]; /* the last characters of this run, newest first */
    int wanted;        /* bytes that a UTF-8 sequence still lacks */
    int length;        /* and those that it has */
    struct high_run {
        int bytes, kana, valid; /* how many it has; of those, katakana in this ROM; and whole UTF-8 */
        bool telling;           /* it has a sequence that few Japanese words do, or a letter beside it */
        uint8_t first[UTF8_MAX_BYTES];
        int first_length;
        uint32_t first_unicode;
        struct step first_step;
    } run;
    uint64_t high_bytes, suspect_bytes;
    struct step example; /* the first suspect */
    uint8_t example_byte;
    char example_words[160];
    bool beyond_ascii;
};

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
    uint32_t stand_in = unicode == DEGREE_SIGN  ? ROM_DEGREE_SIGN
                        : unicode == MICRO_SIGN ? 0x3bc
                        : unicode == 0xdf       ? GREEK_BETA
                                                : unicode;
    for (int code = 0xff; code >= 0x10; code--)
        if (panel->rom.unicode[code] == unicode || panel->rom.unicode[code] == stand_in)
            return code;
    return -1;
}

static void suspect(struct state *state, const struct run *run, const struct step *step,
                    const uint8_t *newest, int length, uint32_t unicode)
{
    bool is_first = !state->suspect_bytes;
    state->suspect_bytes += (uint64_t)length;
    if (!is_first)
        return;
    state->example = *step;
    state->example_byte = newest[0];
    for (int i = length - 1; i >= 0; i--)
        APPEND(state->example_words, "0x%02X ", newest[i]);
    APPEND(state->example_words, "looks like %s for U+%04X, ", length > 1 ? "UTF-8" : "Latin-1",
           (unsigned)unicode);
    int code = rom_code_for(run->panel, unicode);
    if (code >= 0)
        APPEND(state->example_words, "which this ROM has at 0x%02X", code);
    else
        APPEND(state->example_words, "which this ROM lacks, so it needs a user glyph or a look-alike");
}

static void follow_utf_8(struct state *state, const struct run *run, const struct step *step)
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
        reads_as_a_word &= is_cyrillic(run->panel->rom.unicode[recent[i + 1]]) &&
                           is_small_cyrillic(run->panel->rom.unicode[recent[i]]);
    }
    struct high_run *high = &state->run;
    if (reads_as_a_word)
        return;
    if (!high->valid) {
        memcpy(high->first, recent, sizeof high->first);
        high->first_length = state->length;
        high->first_unicode = unicode;
        high->first_step = *step;
    }
    high->valid += high->valid < COUNT_CAP ? state->length : 0;
    high->telling |= recent[0] < FIRST_FULL_SIZE_KANA && (unicode < 0x100 || is_cyrillic(unicode));
}

/* Two katakana are often UTF-8 by chance. A whole word of them seldom is, and it stands apart from ASCII. */
static void end_high_run(struct state *state, const struct run *run, bool beside_letter)
{
    enum { LONG_WORD = 6 };
    struct high_run *high = &state->run;
    bool is_kana =
        high->kana == high->bytes &&
        (high->valid < high->bytes || !(high->telling || beside_letter || high->bytes >= LONG_WORD));
    if (high->valid && !is_kana) {
        suspect(state, run, &high->first_step, high->first, high->first_length, high->first_unicode);
        state->suspect_bytes += (uint64_t)(high->valid - high->first_length);
    }
    *high = (struct high_run){0};
}

static void follow_high_run(struct state *state, const struct run *run)
{
    struct high_run *high = &state->run;
    uint32_t unicode = run->panel->rom.unicode[state->recent[0]];
    if (state->recent[0] < 0x80) {
        if (high->bytes)
            end_high_run(state, run, is_ascii_letter(state->recent[0]));
    } else if (high->bytes < COUNT_CAP) {
        high->telling |= !high->bytes && is_ascii_letter(state->recent[1]);
        high->bytes++;
        high->kana += unicode >= FIRST_KANA && unicode <= ROM_DEGREE_SIGN;
    }
}

static bool is_small_letter(uint8_t byte)
{
    return byte >= 'a' && byte <= 'z';
}

/* At a word's edge, or before a capital as in "Temp°C", the ROM's own degree and micro signs are likelier. */
static bool is_misplaced_letter(const struct panel *panel, uint8_t byte, bool at_edge)
{
    return byte >= FIRST_LATIN_1_LETTER && byte < 0xff && !belongs_in_a_word(panel->rom.unicode[byte]) &&
           !(at_edge &&
             (byte == rom_code_for(panel, DEGREE_SIGN) || byte == rom_code_for(panel, MICRO_SIGN) ||
              byte == rom_code_for(panel, GREEK_OMEGA)));
}

/* A lone byte: a degree sign beside a digit or its unit, or a letter in a word. */
static void follow_latin_1(struct state *state, const struct run *run, const struct step *step)
{
    const struct panel *panel = run->panel;
    const uint8_t *recent = state->recent;
    bool after_digit = recent[0] == DEGREE_SIGN && isdigit(recent[1]);
    bool before_unit = recent[1] == DEGREE_SIGN && recent[2] == ' ' && (recent[0] == 'C' || recent[0] == 'F');
    if ((after_digit || before_unit) && panel->rom.unicode[DEGREE_SIGN] != DEGREE_SIGN)
        suspect(state, run, step, recent + before_unit, 1, DEGREE_SIGN);
    else if (is_ascii_letter(recent[0]) && is_ascii_letter(recent[2]) &&
             is_misplaced_letter(panel, recent[1], !is_small_letter(recent[0])))
        suspect(state, run, step, recent + 1, 1, recent[1]);
    else if (is_small_letter(recent[0]) && is_small_letter(recent[1]) && recent[3] <= ' ' &&
             is_misplaced_letter(panel, recent[2], true))
        suspect(state, run, step, recent + 2, 1, recent[2]);
    else if (recent[0] <= ' ' && is_small_letter(recent[2]) && is_small_letter(recent[3]) &&
             is_misplaced_letter(panel, recent[1], true))
        suspect(state, run, step, recent + 1, 1, recent[1]);
}

/* Its small letters are the top 32 codes. A table of the ROM counts up through them, and a bar repeats one.
 */
static void follow_windows_1251(struct state *state, const struct run *run, const struct step *step)
{
    const uint8_t *recent = state->recent;
    int steps_of_one = 0, foreign = 0;
    for (size_t i = 0; i < sizeof state->recent; i++) {
        if (recent[i] < FIRST_1251_SMALL_LETTER || (i > 1 && recent[i] == recent[0]))
            return;
        steps_of_one += i && abs(recent[i] - recent[i - 1]) <= 1;
        foreign += !is_cyrillic(run->panel->rom.unicode[recent[i]]) && recent[i] != 0xff;
    }
    if (steps_of_one > 1 || foreign < 2)
        return;
    if (!state->suspect_bytes) {
        state->example = *step;
        APPEND(state->example_words, "0x%02X 0x%02X 0x%02X 0x%02X looks like Cyrillic in Windows-1251",
               recent[3], recent[2], recent[1], recent[0]);
    }
    state->suspect_bytes += sizeof state->recent;
}

static void follow_byte(struct state *state, const struct run *run, const struct step *step, uint8_t byte)
{
    memmove(state->recent + 1, state->recent, sizeof state->recent - 1);
    state->recent[0] = byte;
    if ((state->recent[0] | state->recent[1] | state->recent[2]) < 0x80)
        return;
    follow_high_run(state, run);
    follow_utf_8(state, run, step);
    follow_latin_1(state, run, step);
    follow_windows_1251(state, run, step);
}

static void end_word(const struct run *run)
{
    struct state *state = run->state;
    if (!run->history->cut_off)
        follow_byte(state, run, &run->history->last, '\0');
    if (state->run.bytes)
        end_high_run(state, run, false);
    memset(state->recent, 0, sizeof state->recent);
    state->wanted = 0;
}

static ON_EVENT(follow_step)
{
    struct state *state = run->state;
    uint8_t byte = event->step->instruction.byte;
    if (event->step->instruction.operation != OP_WRITE || run->model->characters.ram != RAM_DISPLAY) {
        end_word(run);
        return;
    }
    state->high_bytes += byte >= 0x80 && byte != 0xff && run->panel->rom.unicode[byte] != ROM_DEGREE_SIGN;
    state->beyond_ascii |= byte > 'z' || byte == '\\' || (byte >= 0x10 && byte < ' ');
    follow_byte(state, run, event->step, byte);
}

/* A row's address that came as data is no letter. */
static bool is_explained_by_rs(const struct run *run)
{
    enum { SET_SECOND_ROW = 0xc0 };
    const struct state *state = run->state;
    int column = state->example_byte - SET_SECOND_ROW;
    return (column == 0 || column == run->panel->columns) && state->suspect_bytes == state->high_bytes &&
           findings_of_rule(run->findings, "wrong-rs", SEVERITY_WARNING);
}

static AT_END(judge)
{
    const struct state *state = run->state;
    end_word(run);
    const char *rom = run->panel->rom.name;
    if (2 * state->suspect_bytes > state->high_bytes && !is_explained_by_rs(run))
        FIND_WARNING(run, state->example.time,
                     "%s. The controller takes one byte a cell, as a code in its ROM (%s is assumed): decode "
                     "the text and map it to that ROM.",
                     state->example_words, rom);
    if (state->beyond_ascii)
        NOTE(run, "rom",
             "Codes that differ between character ROMs are shown as in %s. That is assumed, since the bus "
             "does not reveal the ROM; --rom chooses another.",
             rom);
}

const struct rule encoding_rule = {
    .name = "encoding",
    .meaning = "Most bytes beyond ASCII look like UTF-8, Latin-1 or Windows-1251",
    .cure = "Map the text to the ROM; the message gives the code",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_STEP] = follow_step,
    .at_end = judge,
};
