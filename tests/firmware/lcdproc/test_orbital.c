#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "apps/lcdproc/shapes.h"
#include "base/error.h"
#include "support/command.h"

static struct orbital orbital;
static const struct orbital_screen *const screen = &orbital.screen;

/* `script` is hex bytes and 'quoted text', with blanks between. Returns the replies. */
static const char *feed(const char *script)
{
    static char replies[8];
    *replies = '\0';
    for (char *next = (char *)script; *next; next += strspn(next, " ")) {
        if (*next == '\'') {
            for (next++; *next != '\''; next++)
                orbital_receive(&orbital, (uint8_t)*next, 0);
            next++;
        } else {
            const char *reply = orbital_receive(&orbital, (uint8_t)strtoul(next, &next, 16), 0);
            strncat(replies, reply, sizeof replies - 1 - strlen(replies));
        }
    }
    return replies;
}

static void start(void)
{
    orbital_start(&orbital, 4, 2);
}

/* Both rows, with a glyph as its digit. */
static const char *shown(void)
{
    static char text[] = "..../....";
    for (int cell = 0; cell < 8; cell++) {
        uint8_t code = screen->cells[cell / 4][cell % 4];
        text[cell + cell / 4] = (char)(code < ORBITAL_GLYPHS ? '0' + code : code);
    }
    return text;
}

TestSuite(orbital, .init = start);

Test(orbital, text_lands_where_the_host_means_it)
{
    static const char *const cases[][3] = {
        {"wraps", "'abcde'", "abcd/e   "},
        {"the last cell does not scroll", "'abcdefghi'", "ibcd/efgh"},
        {"unless asked to", "FE 51 'abcdefghi'", "efgh/i   "},
        {"wrap off", "FE 44 'abcdef'", "abcd/    "},
        {"move counts from 1", "FE 47 03 02 'a'", "    /  a "},
        {"move to 0", "'ab' FE 47 00 00 'c'", "cb  /    "},
        {"off the screen", "FE 47 05 01 'ab' FE 47 01 03 'c'", "    /    "},
        {"clear", "'abcde' FE 58 'f'", "f   /    "},
        {"lcd4linux's clear", "'abcde' 0C 'f'", "f   /    "},
        {"home and steps", "'ab' FE 48 FE 4D 'c' FE 4C FE 4C FE 4C 'd'", "ac  /   d"},
        {"controls", "'abc' 08 0D 'd' 0A 'e' 1B 'f'", "db  /e f "},
        {"glyph codes", "00 07", "07  /    "},
        {"a definition keeps the cursor", "'a' FE 4E 01 0A 0D 0C FE 00 08 41 FE 'b'", "ab  /    "},
        {"any byte can be a level", "'a' FE 50 FE FE 99 0C FE 42 0A FE 59 03 'b'", "ab  /    "},
        {"unnumbered outputs", "FE 56 FE 57 'a' 01", "a1  /    "},
        {"numbered outputs", "FE 56 01 FE 57 06 FE C0 01 FE FE C1 01 'a'", "a   /    "},
        {"an unknown command", "FE EE 'a'", "a   /    "},
        {"no such slot", "FE 4E 08 'xxxxxxxx' 'a'", "a   /    "},
        {"commands cut short", "FE FE 47 02 FE 4E FE 47 02 02 'a'", "    / a  "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start();
        feed(cases[i][1]);
        cr_expect_str_eq(shown(), cases[i][2], "%s: '%s'", cases[i][0], shown());
    }
}

Test(orbital, no_reply_can_be_taken_for_a_key)
{
    cr_expect_str_eq(feed("FE 37"), "\x05");
    cr_expect_eq(strlen(feed("FE 36")), 1);
    cr_expect_eq(strlen(feed("FE 35")), 2);
    for (const char *reply = feed("FE 36 FE 35"); *reply; reply++)
        cr_expect(*reply < 'A' || *reply > 'Z');
}

Test(orbital, settings)
{
    feed("FE 4A FE 53 FE 50 20 FE 99 00");
    cr_expect(screen->underline && screen->blink && screen->contrast == 0x20 && !screen->lit);
    feed("FE 4B FE 54 FE 99 01");
    cr_expect(!screen->underline && !screen->blink && screen->lit);
    feed("FE 46");
    cr_expect_not(screen->lit);
    feed("FE 42 02");
    orbital_idle(&orbital, 119999);
    cr_expect(screen->lit);
    orbital_idle(&orbital, 120000);
    cr_expect_not(screen->lit);
}

Test(orbital, a_repeated_frame_changes_nothing)
{
    const char *frame = "FE 4E 02 FF 01 02 03 04 05 06 07 FE 47 01 01 'a' 02";
    feed(frame);
    cr_expect_arr_eq(screen->glyphs[2], "\x1F\1\2\3\4\5\6\7", 8);
    orbital.screen.changed = false;
    feed(frame);
    cr_expect_not(screen->changed);
    feed("FE 4E 02 FF 01 02 03 04 05 06 00");
    cr_expect(screen->changed);
}

Test(orbital, a_stalled_command_is_dropped)
{
    feed("FE 47 02");
    orbital_idle(&orbital, ORBITAL_PATIENCE_MS - 1);
    feed("02 'a' FE 4E 01 00");
    orbital_idle(&orbital, ORBITAL_PATIENCE_MS);
    feed("'b'");
    cr_expect_str_eq(shown(), "    / ab ");
}

Test(orbital, after_any_garbage_lcdds_next_frame_is_understood)
{
    for (unsigned seed = 1; seed <= 2000; seed++) {
        unsigned state = seed;
        for (int i = 0; i < 40; i++) {
            int pick = rand_r(&state) >> 8;
            orbital_receive(&orbital,
                            (uint8_t)(pick % 3 == 0   ? 0xFE
                                      : pick % 3 == 1 ? 0x42 + pick % 24
                                                      : pick),
                            0);
        }
        feed("FE 99 FF FE 56 FE 4B FE 47 01 01 FE 52 FE 47 01 01 'abcd' FE 47 01 02 'efgh'");
        cr_assert_str_eq(shown(), "abcd/efgh", "seed %u", seed);
    }
}

/* Glyph n is a bar n rows high, as LCDd defines them. */
static void draw_bars(const char *cells)
{
    orbital_start(&orbital, 16, 2);
    for (int height = 1; height < 8; height++)
        memset(&orbital.screen.glyphs[height][8 - height], 0x1F, (size_t)height);
    feed(cells);
}

Test(shapes, glyphs_keep_their_slots_where_they_can)
{
    draw_bars("01 05 06 07 FF 'text'");
    struct shape_plan eight = shapes_plan(screen, 8, false), six = shapes_plan(screen, 6, true);
    cr_expect_arr_eq(eight.slot, ((int8_t[]){-1, 1, -1, -1, -1, 5, 6, 7, -1, -1}), SHAPE_COUNT);
    cr_expect_arr_eq(six.slot, ((int8_t[]){-1, 1, -1, -1, -1, 5, 2, 3, 4, -1}), SHAPE_COUNT);
    for (int shape = 0; shape < SHAPE_COUNT; shape++)
        cr_expect_eq(six.shown_as[shape], shape);
}

Test(shapes, the_rarest_bars_give_way_to_a_neighbour)
{
    draw_bars("01 01 02 02 03 04 04 05 05 06 06 07 FF FF");
    struct shape_plan plan = shapes_plan(screen, 6, true);
    cr_expect_arr_eq(plan.shown_as, ((int8_t[]){0, 1, 2, 2, 4, 5, 6, 6, SHAPE_BLOCK, SHAPE_BLANK}),
                     SHAPE_COUNT);
}

Test(shapes, whatever_is_shown_has_a_slot_to_itself)
{
    for (unsigned shapes = 0; shapes < 1u << SHAPE_BLANK; shapes++) {
        for (int slots = 0; slots <= 8; slots += 2) {
            draw_bars("");
            for (int shape = 0; shape < SHAPE_BLANK; shape++)
                if (shapes >> shape & 1)
                    orbital.screen.cells[0][shape] = (uint8_t)(shape == SHAPE_BLOCK ? ORBITAL_BLOCK : shape);
            struct shape_plan plan = shapes_plan(screen, slots, true);
            unsigned taken = 0;
            for (int shape = 0; shape < SHAPE_BLANK; shape++) {
                int slot = plan.slot[shape], stand_in = plan.shown_as[shape];
                if (shapes >> shape & 1 && stand_in != SHAPE_BLANK && plan.slot[stand_in] == NO_SLOT)
                    cr_assert_fail("shape %d of %X has no slot", shape, shapes);
                if (slot != NO_SLOT && (slot < 0 || slot >= slots || taken >> slot & 1))
                    cr_assert_fail("shape %d of %X has slot %d", shape, shapes, slot);
                taken |= slot == NO_SLOT ? 0 : 1u << slot;
            }
        }
    }
}
