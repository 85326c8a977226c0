/* When changes leave by themselves, and when they wait for the end of their frame. */
#include <criterion/criterion.h>
#include <string.h>

#include "lcd/io.h"
#include "support/driver/rig.h"

TestSuite(frames, .fini = rig_close);

static struct lcd *const lcd = &rig.lcd;
static volatile bool asleep;

/* The rig's clock is slow, so its ticks are long. */
static ps_t ticks(int count)
{
    return MS(1000) / rig.host.clock_hz * (count << LCDC_TICK_SHIFT) + MS(3);
}

static void end_a_frame(const char *text)
{
    lcd_set_cells(lcd, 0, 0, text, strlen(text));
    rig_settled();
}

static char shown(void)
{
    return (char)rig_glass()->text[0][0];
}

static void open_with_the_habit(void)
{
    rig_open("bc2004b-8");
    rig.host.asleep = &asleep;
    end_a_frame("1");
    end_a_frame("2");
}

Test(frames, one_wait_does_not_delay_later_changes)
{
    rig_power((struct rig_options){.wiring = "bc2004b-8"});
    rig_start();
    rig_settled();
    end_a_frame("1");
    rig_settled();
    lcd_set_cell(lcd, 0, 0, '2');
    rig_run(ticks(2));
    cr_expect_eq(shown(), '2');
}

Test(frames, a_sleep_ends_a_frame)
{
    open_with_the_habit();
    lcd_fill(lcd, '3');
    rig_run(ticks(3));
    cr_expect_eq(shown(), '2');
    asleep = true;
    rig_run(ticks(2));
    cr_expect_eq(shown(), '3');
}

Test(frames, a_frame_that_is_never_ended_is_late_only_once)
{
    open_with_the_habit();
    lcd_set_cell(lcd, 0, 0, '3');
    rig_run(MS(125) + ticks(2));
    cr_expect_eq(shown(), '3');
    lcd_set_cell(lcd, 0, 0, '4');
    rig_run(ticks(2));
    cr_expect_eq(shown(), '4');
}

Test(frames, endless_drawing_is_shown_after_two_seconds)
{
    open_with_the_habit();
    ps_t start = rig_now();
    while (shown() == '2' && rig_now() - start < MS(3000)) {
        lcd_set_cell(lcd, 0, 0, '3');
        rig_run(ticks(1));
    }
    cr_expect(rig_now() - start > MS(1900) && rig_now() - start < MS(2300));
}

static void sleep_for(ps_t span)
{
    asleep = true;
    rig_run(span);
    asleep = false;
}

static void open_and_sleep(void)
{
    rig_power((struct rig_options){.wiring = "bc2004b-8"});
    rig_start();
    rig_settled();
    rig.host.asleep = &asleep;
    sleep_for(ticks(2));
}

Test(frames, a_redrawing_after_a_sleep_waits_while_it_goes_on)
{
    open_and_sleep();
    for (int frame = 0; frame < 2; frame++) {
        char before = shown();
        for (int i = 0; i < 6; i++) {
            lcd_fill(lcd, (uint8_t)('1' + frame));
            rig_run(ticks(1) / 2);
        }
        cr_expect_eq(shown(), before);
        sleep_for(ticks(1));
        cr_expect_eq(shown(), '1' + frame);
    }
}

Test(frames, a_redrawing_that_no_sleep_ends_leaves_after_a_lull)
{
    open_and_sleep();
    lcd_fill(lcd, '1');
    rig_run(MS(125) + ticks(2));
    cr_expect_eq(shown(), '1');
}

Test(frames, a_sleep_while_the_panel_starts_counts_for_the_second_frame)
{
    rig_power((struct rig_options){.wiring = "bo1602d"});
    rig_start();
    rig.host.asleep = &asleep;
    lcd_fill(lcd, '1');
    sleep_for(ticks(2));
    cr_assert_eq(lcd_link(lcd).status, LCD_STARTING);
    rig_run(MS(600));
    lcd_clear(lcd);
    rig_run(ticks(2));
    cr_expect_eq(shown(), '1');
}

/* The pause is what printf takes for a float. */
Test(frames, a_loop_that_pauses_in_each_frame_and_sleeps_briefly_shows_no_half)
{
    for (int pause = 0; pause <= 100; pause += 50) {
        open_and_sleep();
        for (int frame = 0; frame < 12; frame++) {
            lcd_clear(lcd);
            rig_run(MS(pause + 7));
            cr_assert(frame < 2 || shown() == '1', "frame %d, with a pause of %d ms", frame, pause);
            lcd_set_cell(lcd, 0, 0, '1');
            sleep_for(ticks(1));
        }
        rig_close();
    }
}

Test(frames, holds_nest_and_outlast_sleep)
{
    open_with_the_habit();
    asleep = true;
    lcd_release(lcd); /* one too many does nothing */
    lcd_hold(lcd);
    lcd_hold(lcd);
    lcd_set_cell(lcd, 0, 0, '3');
    lcd_release(lcd);
    rig_run(ticks(4));
    cr_expect_eq(shown(), '2');
    lcd_release(lcd);
    rig_run(MS(1));
    cr_expect_eq(shown(), '3');
}

static bool all_dots_are_dark(void)
{
    const struct glass *glass = rig_glass();
    for (int y = 0; y < glass->height; y++)
        if (memchr(glass->dots[y], 0, (size_t)glass->width))
            return false;
    return true;
}

/* Upkeep queues one page and then has to wait for room, so the clearing falls between two of its pages. */
Test(frames, upkeep_that_is_under_way_does_not_show_the_erased_glass)
{
    rig_open("bo9864b");
    lcd_fill_bytes(lcd, 0xff);
    rig_settled();
    lcd->stale = lcd->pending = 0xff;
    lcd_service(&rig.host);
    lcd_clear(lcd);
    rig_run(ticks(3));
    cr_expect(all_dots_are_dark());
    lcd_fill_bytes(lcd, 0xff);
    rig_settled();
    cr_expect(all_dots_are_dark());
    rig_expect_no_findings();
}

Test(frames, a_hold_lets_the_last_frame_leave_whole)
{
    rig_open("bo9864b");
    lcd_hold(lcd);
    lcd_fill_bytes(lcd, 0xff);
    lcd_release(lcd);
    lcd_hold(lcd);
    lcd_clear(lcd);
    rig_run(ticks(2));
    cr_expect(all_dots_are_dark());
}
