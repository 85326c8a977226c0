/* The app on the simulated board, fed from files at the full line rate. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "firmware/lcdproc/display.h"
#include "support/simulate.h"

#define BYTES(literal) scratch_bytes("in", literal, sizeof literal - 1)

static json_t *simulate(int display, const char *input, const char *options)
{
    struct outcome outcome =
        run("%s --uart-in %s --uart-out %s --json - %s", lcdsim_command(displays[display].wiring, "lcdproc"),
            input, scratch_path("out"), options);
    cr_assert(outcome.status == 0 || strstr(options, "--fault"), "%s%.3000s", outcome.err, outcome.out);
    return parse_json(outcome.out);
}

Test(app, says_what_it_is_until_the_first_byte)
{
    expect_picture(simulate(BC2004B, BYTES(""), "--strict --run 200ms"), &displays[BC2004B],
                   &(struct picture){.rows = {"Serial display", "19200 baud"}});
}

Test(app, lcd4linux_and_characters_that_a_rom_lacks)
{
    const char *input = BYTES("old\f\376B\0\376K\376T\376D\376R\376N\7\1\2\3\4\5\6\7\10"
                              "\376G\1\1a\\|{\376G\2\2\377\7\377");
    const struct picture picture = {{"a\\|{", " \377\7\377"}, {[7] = {1, 2, 3, 4, 5, 6, 7, 8}}};
    for (int display = 0; display < DISPLAY_COUNT; display++)
        expect_picture(simulate(display, input, "--strict"), &displays[display], &picture);
}

Test(app, a_redefined_glyph_changes_the_cells_that_show_it)
{
    const char *later = scratch_file("later", "\376N\6\37\21\21\21\21\21\21\37b");
    const char *input = BYTES("\376N\6\1\1\1\1\1\1\1\1a\6\6");
    const struct picture picture = {{"a\6\6b"}, {[6] = {31, 17, 17, 17, 17, 17, 17, 31}}};
    for (int display = BO1602D; display < DISPLAY_COUNT; display++)
        expect_picture(simulate(display, input, text_of("--uart-in %s@400ms", later)), &displays[display],
                       &picture);
}

/* The BC2004B's ROM has no '|', and the BO1602D's no backslash, so those borrow slots. */
Test(app, a_character_moves_out_when_the_host_wants_its_slot)
{
    const char *later = scratch_bytes("later", "\376N\0\1\2\3\4\5\6\7\10\0\1\2", 14);
    const struct picture picture = {{"|\\\10\1\2"}, {{1, 2, 3, 4, 5, 6, 7, 8}}};
    for (int display = BO1602D; display <= BC2004B; display++)
        expect_picture(simulate(display, BYTES("|\\"), text_of("--uart-in %s@400ms", later)),
                       &displays[display], &picture);
}

Test(app, a_character_gets_a_slot_that_later_cells_give_up_in_the_same_frame)
{
    const char *input = BYTES("\376N\0\1\1\1\1\1\1\1\1\376G\1\2\0\1\2\3\4\5\6\7");
    const char *options = text_of("--uart-in %s@400ms", scratch_file("later", "\f|\\"));
    for (int display = BO1602D; display <= BC2004B; display++)
        expect_picture(simulate(display, input, options), &displays[display],
                       &(struct picture){.rows = {"|\\"}});
}

Test(app, buttons_are_keys_and_queries_are_answered)
{
    simulate(BO1602D, BYTES("\3767"),
             "--press 1@100ms --press 2@250ms --press 3@400ms+300ms --press 0@500ms --run 800ms");
    cr_expect_str_eq(read_file(scratch_path("out"), NULL), "\5ABCD");
}

Test(app, a_command_cut_short_is_forgotten_after_a_pause)
{
    const char *options = text_of("--uart-in %s@200ms", scratch_file("later", "text"));
    expect_picture(simulate(BC2004B, BYTES("\376N\1\1"), options), &displays[BC2004B],
                   &(struct picture){.rows = {"text"}});
}

/* More than twice what the UART's FIFO holds. A query in each round counts the rounds, and each round shifts
 * the text, so that the whole screen is always changing. */
Test(app, no_byte_is_lost_through_clears_and_a_repair)
{
    enum { ROUNDS = 30 };
    const char *input = "";
    for (int round = 1; round <= ROUNDS; round++)
        input = text_of("%s\376X\3767%.16s\376G\1\2round %d of the test", input,
                        &"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"[round], round);
    input = scratch_file("in", text_of("\376D%s\376G\12\2       ", input));
    for (int display = BO1602D; display < DISPLAY_COUNT; display++) {
        json_t *report = simulate(display, input, "--fault unplug@300ms+100ms");
        cr_expect_eq(strspn(read_file(scratch_path("out"), NULL), "\5"), ROUNDS);
        const char *second = displays[display].columns == 16 ? "round 30" : "round 30        test";
        expect_picture(report, &displays[display], &(struct picture){.rows = {"EFGHIJKLMNOPQRST", second}});
    }
}

Test(app, cursor_and_backlight)
{
    json_t *report = simulate(BC2004B, BYTES("\376G\5\3\376J\376S\376F"), "--strict");
    int lit, underline, blink, column, row;
    cr_assert_eq(json_unpack(report, "{s:b s:{s:b s:b s:i s:i}}", "backlight", &lit, "cursor", "underline",
                             &underline, "blink", &blink, "column", &column, "row", &row),
                 0);
    cr_expect(!lit && underline && blink && column == 4 && row == 2);
}

/* The BO1602D's datasheet gives 4.5, 4.8 and 5.1 V. */
Test(app, contrast_spans_the_tolerance_of_the_glass)
{
    static const struct {
        char command[3];
        double least, most;
    } cases[] = {{"\376P\0", 4.5, 4.65}, {"\376P\x7A", 4.75, 4.85}, {"\376P\377", 4.95, 5.1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *report = simulate(BO1602D, scratch_bytes("in", cases[i].command, 3), "");
        double volts = json_number_value(json_object_get(report, "drive_v"));
        cr_expect(volts >= cases[i].least && volts <= cases[i].most, "%g V", volts);
    }
}
