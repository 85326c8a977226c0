/* Upkeep and repair on the whole board, at its real clock. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "support/board/rig.h"
#include "support/simulate.h"

#define STEP MS(1)
enum { SAMPLES = 1311 }; /* the period of upkeep, in whole ticks */

/* The bus counts as taken through any pause of up to 5 ms, which covers Home and the wake-up waits. */
struct activity {
    ps_t last, busy;
};

static void on_pins(void *context, const struct pin_change *change)
{
    struct activity *activity = context;
    if (change->time - activity->last < MS(5))
        activity->busy += change->time - activity->last;
    activity->last = change->time;
}

static struct board *boot(const char *wiring, const char *app, struct activity *activity)
{
    struct board_options options = wiring_options(wiring_named(wiring), app, OSC_SLOW);
    options.on_pins = activity ? on_pins : NULL;
    options.context = activity;
    return wiring_boot(&options);
}

static void look(struct board *board, ps_t time, struct glass *glass)
{
    cr_assert(board_run_until(board, time));
    checker_glass(board_checker(board), time, glass);
}

static void expect_clean(struct board *board)
{
    print_findings(board);
    cr_expect_eq(count_findings(board), 0, "%s", board_panel(board)->name);
    board_free(board);
}

/* Runs the far scene through one whole round's time, and gives the time that the bus was taken. */
static ps_t watch_round(const char *wiring, const char *keys,
                        void (*sample)(size_t index, const struct glass *glass))
{
    static struct glass glass;
    struct activity activity = {0};
    struct board *board = boot(wiring, "scenes", &activity);

    board_uart_send(board, keys, strlen(keys), MS(400));
    look(board, MS(600), &glass);
    cr_assert(glass.visible && (board_panel(board)->graphic || glass.cursor_column == 4));
    activity.busy = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        look(board, MS(600) + (ps_t)i * STEP, &glass);
        sample(i, &glass);
    }
    expect_clean(board);
    return activity.busy;
}

static struct glass *without_upkeep;
static size_t last_alike, longest_unlike;

static void remember(size_t index, const struct glass *glass)
{
    without_upkeep[index] = *glass;
}

static void compare(size_t index, const struct glass *glass)
{
    cr_assert_arr_eq(glass->text[0], without_upkeep[index].text[0], sizeof glass->text[0],
                     "only the cursor may move");
    if (!glass_differs(glass, &without_upkeep[index]))
        last_alike = index;
    else if (index - last_alike > longest_unlike)
        longest_unlike = index - last_alike;
}

static void expect_unseen_upkeep(const char *wiring)
{
    without_upkeep = allocate(SAMPLES, sizeof *without_upkeep);
    last_alike = longest_unlike = 0;
    ps_t quiet = watch_round(wiring, "fq", remember), busy = watch_round(wiring, "f", compare);
    free(without_upkeep);

    cr_expect_lt(quiet, strcmp(wiring, "bo9864b") == 0 ? MS(2) : 1, "only the blink of a drawn cursor");
    cr_expect_leq((ps_t)(longest_unlike + 1) * STEP, MS(10), "%s", wiring);
    cr_expect(busy > MS(3) && busy < SAMPLES * STEP / 50, "%s: the bus was taken for %s", wiring,
              format_moment(busy).text);
    if (getenv("V"))
        printf("%s: dots differ for under %zu ms; %.2f %% of the bus\n", wiring, longest_unlike + 1,
               100.0 * (double)(busy - quiet) / (double)(SAMPLES * STEP));
}

Test(repair, upkeep_cannot_be_seen_on_i2c)
{
    expect_unseen_upkeep("bo2002a");
    expect_unseen_upkeep("bo1602d");
    expect_unseen_upkeep("bo9864b");
}

Test(repair, upkeep_cannot_be_seen_on_the_parallel_bus)
{
    expect_unseen_upkeep("bc2004b-4");
    expect_unseen_upkeep("bc2004b-8");
    expect_unseen_upkeep("bc2004b-4r");
}

/* The bus is at rest then, so nothing is written too early, and there is no excuse for any finding. */
Test(repair, hello_heals_an_unseen_brown_out_and_honours_every_wait)
{
    static const char *const chosen[] = {"bo2002a", "bo9864b", "bc2004b-4"};
    static struct glass before, after;
    for (size_t i = 0; i < COUNT_OF(chosen); i++) {
        struct board *board = boot(chosen[i], "hello", NULL);
        board_inject(board, fault_at(FAULT_BROWNOUT, MS(500)));
        look(board, MS(490), &before);
        look(board, MS(600), &after);
        cr_expect(before.visible && !after.visible);
        look(board, MS(2500), &after);
        cr_expect_not(glass_differs(&before, &after), "%s", chosen[i]);
        expect_clean(board);
    }
}

/* The supply comes shortly before the first probe, which the chip answers though it is still resetting. */
Test(repair, a_supply_that_comes_during_the_start_up_gets_its_whole_wait)
{
    static const char *const chosen[] = {"bo2002b", "bo1602d", "bc2004b-pcf8574"};
    static struct glass glass;
    for (size_t i = 0; i < COUNT_OF(chosen); i++) {
        struct board *board = boot(chosen[i], "hello", NULL);
        struct fault late = fault_at(FAULT_UNPLUG, 0);
        late.span = MS(30);
        board_inject(board, late);
        look(board, MS(600), &glass);
        cr_expect(glass.visible, "%s", chosen[i]);
        expect_clean(board);
    }
}

/* The chip misses or forgets the first step of the round, and is awake for its cells. */
Test(repair, a_round_that_a_chip_joins_late_still_gives_it_its_voltage)
{
    static struct glass before, after;
    for (ps_t start = MS(1250); start <= MS(1300); start += MS(10)) {
        struct board *board = boot("bo1602d", "hello", NULL);
        struct fault dip = fault_at(FAULT_BROWNOUT, start);
        dip.span = MS(1);
        board_inject(board, dip);
        look(board, MS(1200), &before);
        look(board, MS(1700), &after);
        cr_expect(after.visible && !glass_differs(&before, &after), "at %s", format_moment(start).text);
        board_free(board);
    }
}

Test(repair, an_update_is_not_held_up_by_a_round)
{
    static struct glass glass;
    struct board *board = boot("bo1602d", "scenes", NULL);
    for (int i = 0; i < 16; i++) {
        ps_t now = MS(1200) + i * MS(31);
        uint8_t scene = (uint8_t)(i % 3 * 2); /* these put their digit in column 5 */
        board_uart_send(board, &scene, 1, now);
        look(board, now + MS(8), &glass);
        cr_expect_eq(glass.text[1][5], (uint32_t)'0' + scene, "at %s", format_moment(now).text);
    }
    expect_clean(board);
}

Test(repair, a_sample_of_the_soak)
{
    expect_contains(run_ok("build/programs/soak 12 1 2"), "all             12     12");
}

Test(repair, glyphs_icons_contrast_and_shift_come_back_after_an_unseen_brown_out)
{
    static struct glass before, after;
    struct board *board = boot("bo1602d", "scenes", NULL);
    board_uart_send(board, "\1", 1, MS(400));
    board_inject(board, fault_at(FAULT_BROWNOUT, MS(500)));
    look(board, MS(490), &before);
    cr_assert(before.icons[15] && before.cursor && before.text[0][2] == GLASS_USER_GLYPH);
    look(board, MS(2500), &after);
    cr_expect_not(glass_differs(&before, &after));
    expect_clean(board);
}
