/* Seeded random traffic on both ports at once. The reference models must find it legal, and show its text. */
#include <string.h>

#include "rtl/session.h"
#include "support/traffic_check.h"

enum { CLOCK_HZ = 2000000, ROUNDS = 40, LONGEST_TEXT = 9 };

struct screen {
    struct session session;
    char cells[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
};

static void go_to(struct screen *screen, int row, int column)
{
    int address = row % 2 * 0x40 + row / 2 * screen->session.panel.columns + column;
    session_instruction(&screen->session, 0x80 | address, SHORT);
}

static void write_somewhere(struct screen *screen)
{
    const struct panel *panel = &screen->session.panel;
    int length = random_in(1, LONGEST_TEXT), row = random_in(0, panel->rows - 1);
    int column = random_in(0, panel->columns - length);
    char text[LONGEST_TEXT + 1] = "";
    for (int i = 0; i < length; i++)
        screen->cells[row][column + i] = text[i] =
            random_in(0, 1) ? random_in('0', 'Z') : random_in('a', 'z');
    go_to(screen, row, column);
    session_text(&screen->session, text);
}

static void clear(struct screen *screen)
{
    bool poll = screen->session.panel.bus == BUS_PARALLEL && random_in(0, 1);
    session_instruction(&screen->session, 0x01, poll ? BEFORE_POLL : LONG);
    if (poll)
        session_poll(&screen->session);
    memset(screen->cells, ' ', sizeof screen->cells);
}

static void read_somewhere(struct screen *screen)
{
    struct session *session = &screen->session;
    int row = random_in(0, session->panel.rows - 1), column = random_in(0, session->panel.columns - 1);
    go_to(screen, row, column);
    parallel(LCDC_PAR_READ | LCDC_PAR_FLAG_RS | (session->nibbles ? LCDC_PAR_FLAG_NIBBLES : 0), 0,
             session->waits[SHORT]);
    cr_assert_eq(finish_parallel(), 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_PAR_STATUS) & LCDC_STATUS_DATA,
                 (uint8_t)screen->cells[row][column]);
}

static void expect_glass(struct screen *screen)
{
    const struct result *result = session_finish(&screen->session);
    cr_expect(result_passes(result, false), "%s", all_messages(result));
    for (int row = 0; row < result->panel->rows; row++)
        for (int column = 0; column < result->panel->columns; column++)
            cr_assert_eq(result->glass.text[row][column], (uint8_t)screen->cells[row][column],
                         "row %d, column %d of %s", row, column, screen_text(&result->glass));
    session_close(&screen->session);
}

static void run_seed(unsigned seed, const char *i2c_panel, const char *parallel_panel, bool nibbles)
{
    static struct screen screens[2];
    seed_random(seed);
    rig_open_bare(CLOCK_HZ);
    patience = LONG_PATIENCE;
    session_open(&screens[0].session, i2c_panel, false, true);
    session_open(&screens[1].session, parallel_panel, nibbles, true);
    for (enum count count = 0; count < COUNTS; count++)
        counts[count] += count == DATA_HOLD ? 0 : random_in(0, 5);
    program_counts();
    for (int i = 0; i < 2; i++) {
        session_start_panel(&screens[i].session);
        clear(&screens[i]);
    }

    for (int round = 0; round < ROUNDS; round++) {
        await_event(LCDC_EVENT_I2C_ROOM);
        for (int i = 0; i < 2; i++) {
            if (round < ROUNDS / 2 && random_in(0, 5) == 0)
                clear(&screens[i]);
            write_somewhere(&screens[i]);
        }
        read_somewhere(&screens[1]);
        bench_run(&bench, random_in(0, 3000));
    }
    cr_assert_eq(finish_i2c(), 0);
    expect_glass(&screens[0]);
    expect_glass(&screens[1]);
    rig_close();
}

Test(slow_models, st7036i_and_four_bits)
{
    run_seed(1, "bo2002a", "bc2004b", true);
}

Test(slow_models, st7032i_and_eight_bits)
{
    run_seed(2, "bo1602d", "hd44780", false);
}
