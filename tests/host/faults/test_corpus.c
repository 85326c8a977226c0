/* Right programs, whole and cut at random: no rule accuses them, and no character is drawn in a wrong place.
 */
#include <stdlib.h>

#include "host/faults/cases.h"
#include "host/faults/corpus.h"

/* CORPUS=20000 makes a longer sweep. */
static uint32_t programs(void)
{
    return getenv("CORPUS") ? (uint32_t)atoi(getenv("CORPUS")) : 400;
}

static const struct result *check_part(uint32_t seed, size_t first, size_t last)
{
    struct program program = corpus_program(seed);
    traffic_cut(&program.traffic, first, last);
    return check_traffic(panel_for_test(program.panel), &program.traffic, NULL);
}

Test(corpus, a_whole_program_is_clean)
{
    for (uint32_t seed = 0; seed < programs(); seed++) {
        const struct result *result = check_part(seed, 0, SIZE_MAX - 1);
        const char *said = all_messages(result);
        cr_expect(!result->finding_count && strstr(said, "note:clean"), "seed %u:\n%s", seed, said);
    }
}

/* Their abbreviations and numbers read a little better over faulty lines. */
Test(corpus, odd_texts_after_a_sound_start_up_blame_no_line)
{
    static const uint32_t seeds[] = {3841, 15513, 25238, 33462, 49086};
    for (size_t i = 0; i < COUNT_OF(seeds); i++) {
        const struct result *result = check_part(seeds[i], 0, SIZE_MAX - 1);
        expect_findings(result, "");
    }
}

/* Their few strobes pair up either way, and one way gives an address that does not exist. */
Test(corpus, a_guess_at_the_nibble_phase_blames_no_address)
{
    static const uint32_t cuts[][3] = {{4003, 43, 49}, {4738, 1235, 1679}};
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        const struct result *result = check_part(cuts[i][0], cuts[i][1], cuts[i][2]);
        expect_findings(result, "");
        expect_contains(all_messages(result), "Which nibbles make a byte is a guess");
    }
    EXPECT_CASES({LCD_4, "\"Hi\" cFC \"Ho\"", "warning:ram-address", NULL, NULL});
}

static bool misplaces_a_character(const struct glass *cut, const struct glass *whole)
{
    for (int row = 0; row < cut->rows; row++)
        for (int column = 0; column < cut->columns; column++)
            if (cut->text[row][column] != ' ' && cut->text[row][column] != whole->text[row][column])
                return true;
    return false;
}

/* An input without one whole byte fails, as it must. One that ends before a marquee's first shift is the very
 * traffic of a program that writes past the glass. */
static bool is_excused(const struct result *result, const struct program *program, bool ends_early)
{
    for (size_t i = 0; i < result->finding_count; i++)
        if (!strcmp(result->findings[i].rule, "no-traffic"))
            return true;
    return !result->finding_count ||
           (ends_early && program->scrolls_text_in && !strcmp(finding_names(result), "warning:hidden-text"));
}

static void expect_cuts_do_no_harm(bool ends_early)
{
    uint32_t misplaced = 0, drawn = 0;
    for (uint32_t seed = 0, state = ends_early; seed < programs(); seed++) {
        struct program program = corpus_program(seed);
        uint32_t count = (uint32_t)program.traffic.count;
        traffic_free(&program.traffic);
        size_t one = corpus_random(&state, count),
               other = ends_early ? corpus_random(&state, count) : count - 1;
        size_t first = one < other ? one : other, last = one < other ? other : one;
        struct glass whole = check_part(seed, 0, last)->glass;
        const struct result *result = check_part(seed, first, last);
        cr_expect(is_excused(result, &program, ends_early), "seed %u from %zu to %zu: %s", seed, first, last,
                  all_messages(result));
        misplaced += misplaces_a_character(&result->glass, &whole);
        drawn += screen_text(&result->glass)[strspn(screen_text(&result->glass), "|")] != '\0';
    }
    cr_log_info("of %u, %u misplace a character and %u draw one", programs(), misplaced, drawn);
    cr_expect_lt(100 * misplaced, programs(), "%u misplace a character", misplaced);
    cr_expect_gt(3 * drawn, programs(), "only %u draw anything", drawn);
}

Test(corpus, a_capture_starts_anywhere)
{
    expect_cuts_do_no_harm(false);
}

Test(corpus, a_capture_starts_and_ends_anywhere)
{
    expect_cuts_do_no_harm(true);
}
