/* The timing checks can fail: with exactly what a limit needs its row passes, and with a clock less its rule
 * is reported. Slow clocks keep the long waits short; fast ones make the shortest limits breakable. */
#include <string.h>

#include "rtl/session.h"
#include "support/traffic_check.h"

#define MHZ 1000000

struct breakable {
    const char *panel;
    int64_t clock_hz;
    enum parameter parameter;
    int setting; /* an enum count, or an enum wait */
};

static struct session session;

static bool is_start_up(enum parameter parameter)
{
    return parameter >= PARAM_POWER_ON_WAIT;
}

static void open_case(const struct breakable *limit)
{
    rig_open_bare(limit->clock_hz);
    patience = LONG_PATIENCE;
    session_open(&session, limit->panel, limit->parameter != PARAM_TH, is_start_up(limit->parameter));
}

static uint32_t send_i2c_traffic(void)
{
    /* Only its wait separates Clear from the next instruction. The text begins with a repeated START. */
    i2c(LCDC_I2C_START, session.panel.address_first << 1, 0);
    i2c(LCDC_I2C_WRITE, 0x00, 0);
    i2c(LCDC_I2C_WRITE, 0x01, session.waits[LONG]);
    i2c(LCDC_I2C_WRITE, 0x80, session.waits[SHORT]);
    session_text(&session, "Hi");
    return finish_i2c();
}

static uint32_t send_parallel_traffic(void)
{
    session_instruction(&session, 0x80, BEFORE_POLL);
    session_poll(&session);
    session_text(&session, "Hi");
    session_instruction(&session, 0xc0, SHORT);

    /* After a pause, nothing but the set-up holds E back. */
    uint32_t errors = finish_parallel();
    session_text(&session, "!");
    return errors | finish_parallel();
}

static const struct result *run_traffic(bool broken)
{
    program_counts();
    session_start_panel(&session);
    uint32_t errors = session.panel.bus == BUS_I2C ? send_i2c_traffic() : send_parallel_traffic();
    cr_expect(broken || !errors, "events 0x%x", errors);
    return session_finish(&session);
}

/* Runs and closes the case, and gives the row's margin. */
static int64_t expect_verdict(const struct breakable *limit, bool broken, bool others_hold)
{
    const struct result *result = run_traffic(broken);
    const char *symbol = parameter_symbol(limit->parameter);
    const char *rule =
        is_start_up(limit->parameter) && limit->parameter != PARAM_RESET_PULSE ? "init-wait" : symbol;
    const struct timing_row *row = row_of(result, limit->parameter);
    bool reported = false;
    for (size_t i = 0; i < result->finding_count; i++)
        reported |= strcmp(result->findings[i].rule, rule) == 0;
    cr_expect(reported == broken && row->count > 0 && (row->status != ROW_PASS) == broken,
              "%s %s, %s: margin %lld\n%s", limit->panel, symbol, broken ? "broken" : "kept",
              (long long)row->margin, all_messages(result));
    if (others_hold && !broken)
        cr_expect(result_passes(result, false), "%s %s:\n%s", limit->panel, symbol, all_messages(result));
    int64_t margin = row->margin;
    session_close(&session);
    rig_close();
    return margin;
}

/* Makes the row's span `short_by` clocks less than its limit needs, from the table of phase counts. */
static void set_count(const struct breakable *limit, int short_by)
{
    const struct limit *spec = &session.panel.timing.limits[limit->parameter];
    int clocks = clocks_for(spec->min) - short_by;
    switch (limit->parameter) {
    case PARAM_FSCL:
        counts[HIGH] = clocks_for(session.panel.timing.limits[PARAM_THIGH].min);
        counts[LOW] = (bench.clock_hz + spec->max - 1) / spec->max - short_by - counts[HIGH] - 1;
        break;
    case PARAM_TSU_DAT:
        counts[LOW] = counts[DATA_HOLD] + clocks;
        break;
    case PARAM_THD_DAT: /* a maximum: its minimum is 0 */
        counts[DATA_HOLD] = spec->max * bench.clock_hz / MS(1000) + short_by;
        break;
    case PARAM_THIGH:
    case PARAM_TSU_STA:
    case PARAM_TSU_STO: /* on ideal wires, the first clock edge with SCL high is one after its release */
        counts[limit->setting] = clocks - 1;
        break;
    case PARAM_TDSW:
        counts[CYCLE] = counts[SETUP] = 1;
        counts[PULSE] = clocks - counts[SETUP];
        break;
    default:
        counts[limit->setting] = clocks;
    }
}

Test(slow_limits, each_count)
{
    static const struct breakable cases[] = {
        {"bo2002a", 12 * MHZ, PARAM_FSCL, LOW},
        {"bo2002a", 12 * MHZ, PARAM_TLOW, LOW},
        {"bo2002a", 12 * MHZ, PARAM_THIGH, HIGH},
        {"bo2002a", 12 * MHZ, PARAM_TSU_DAT, LOW},
        {"bo1602d", 12 * MHZ, PARAM_THD_DAT, DATA_HOLD},
        {"bo2002a", 12 * MHZ, PARAM_THD_STA, START_HOLD},
        {"bo2002a", 12 * MHZ, PARAM_TSU_STA, START_SETUP},
        {"bo2002a", 12 * MHZ, PARAM_TSU_STO, STOP_SETUP},
        {"bo2002a", 12 * MHZ, PARAM_TBUF, BUS_FREE},
        {"bc2004b", 12 * MHZ, PARAM_TCYCE, CYCLE},
        {"bc2004b", 48 * MHZ, PARAM_PWEH, PULSE},
        {"hd44780", 48 * MHZ, PARAM_TAS, SETUP},
        {"hd44780", 100 * MHZ, PARAM_TDSW, PULSE},
        {"hd44780", 125 * MHZ, PARAM_TAH, HOLD},
        {"hd44780", 125 * MHZ, PARAM_TH, HOLD},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        /* The data's set-up is inside SCL low or the pulse, so that is too short before it is. */
        bool alone = cases[i].parameter != PARAM_TSU_DAT && cases[i].parameter != PARAM_TDSW;
        for (int short_by = 0; short_by <= 1; short_by++) {
            open_case(&cases[i]);
            set_count(&cases[i], short_by);
            expect_verdict(&cases[i], short_by, alone);
        }
    }
}

/* A wait is only a part of its row's span, so an ample one is trimmed until no whole clock of margin is left.
 */
static uint32_t keep_with_least_wait(const struct breakable *limit)
{
    for (uint32_t trimmed = 0;;) {
        open_case(limit);
        uint32_t wait = session.waits[limit->setting] -= trimmed;
        int64_t spare = expect_verdict(limit, false, true) * limit->clock_hz / MS(1000);
        if (spare <= 0)
            return wait;
        trimmed += spare;
        cr_assert_leq(spare, wait);
    }
}

Test(slow_limits, each_wait)
{
    static const struct breakable cases[] = {
        {"bo2002a", 2 * MHZ, PARAM_RESET_PULSE, RESET_PULSE},
        {"bo2002a", 2 * MHZ, PARAM_RESET_WAIT, AFTER_RESET},
        {"bo2002a", 2 * MHZ, PARAM_DRIVE_WAIT, DRIVE},
        {"bo2002a", 2 * MHZ, PARAM_BUSY, LONG},
        {"bc2004b", 1 * MHZ, PARAM_POWER_ON_WAIT, POWER_ON},
        {"bc2004b", 1 * MHZ, PARAM_WAKE_WAIT_1, WAKE_1},
        {"bc2004b", 1 * MHZ, PARAM_WAKE_WAIT_2, WAKE_2},
        {"bc2004b", 1 * MHZ, PARAM_POLL_WAIT, BEFORE_POLL},
        {"bc2004b", 1 * MHZ, PARAM_BUSY, SHORT},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint32_t wait = keep_with_least_wait(&cases[i]);
        open_case(&cases[i]);
        session.waits[cases[i].setting] = wait - 1;
        expect_verdict(&cases[i], true, false);
    }
}
