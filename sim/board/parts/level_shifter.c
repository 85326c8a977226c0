#include "board/parts/level_shifter.h"

#include "base/minmax.h"
#include "board/board_rules.h"
#include "board/fault.h"
#include "board/fpga/clock.h"
#include "board/fpga/fpga.h"
#include "lcd_regs.h"

#define LINES                                                                                                \
    (0xff * FPGA_BIT(OUT_DATA) | FPGA_BIT(OUT_RS) | FPGA_BIT(OUT_RW) | FPGA_BIT(OUT_READ_DIR) |              \
     FPGA_BIT(OUT_DATA_OE))

static void delay_feed(struct delay_line *line, uint64_t value, ps_t due, ps_t now)
{
    if (value != line->in && line->count < COUNT_OF(line->waiting)) {
        unsigned tail = (line->head + line->count++) % COUNT_OF(line->waiting);
        line->waiting[tail].time = due;
        line->waiting[tail].value = line->in = value;
    }
    for (; line->count && line->waiting[line->head].time <= now; line->count--) {
        line->out = line->waiting[line->head].value;
        line->head = (line->head + 1) % COUNT_OF(line->waiting);
    }
}

static ps_t delay_next(const struct delay_line *line)
{
    return line->count ? line->waiting[line->head].time : NEVER;
}

void level_shifter_init(struct level_shifter *shifter, struct connector *connector, const struct panel *panel,
                        bool reads, ps_t delay, ps_t skew)
{
    *shifter = (struct level_shifter){
        .connector = connector,
        .reads = reads,
        .e_delay = delay,
        .line_delay = delay + skew,
    };
    answer_init(&shifter->answer, &panel->timing);
}

/* The FPGA has just lowered E after a read: how well did its sample sit in the panel's valid window? */
static void measure_read(const struct level_shifter *shifter, ps_t now)
{
    ps_t sampled = now - clock_time(LCDC_SYNC_CLOCKS) - shifter->line_delay; /* as at the panel */
    ps_t e_rose = shifter->answer.began, e_falls = now + shifter->e_delay;
    checker_measure(shifter->connector->checker, PARAM_TDDR, sampled - e_rose, e_rose, sampled);
    checker_measure(shifter->connector->checker, PARAM_TDHR, sampled - e_falls, sampled, e_falls);
}

static bool towards_fpga(const struct level_shifter *shifter)
{
    return shifter->reads && (shifter->lines.out & FPGA_BIT(OUT_READ_DIR));
}

static pins_t data_at_panel(const struct level_shifter *shifter, ps_t now)
{
    uint64_t lines = shifter->lines.out;
    if (!towards_fpga(shifter))
        return lines & FPGA_BIT(OUT_DATA_OE) ? (pins_t)FPGA_FIELD(lines, OUT_DATA, 8) : PINS_DATA;
    struct panel_drive drive = answer_at(&shifter->answer, now);
    return (drive.data | ~drive.data_enable) & PINS_DATA; /* the panel has pull-ups */
}

static void check_contention(const struct level_shifter *shifter, ps_t now, uint64_t fpga_outputs)
{
    if (answer_at(&shifter->answer, now).data_enable && !towards_fpga(shifter))
        checker_report(
            shifter->connector->checker, &contention_rule, SEVERITY_ERROR, now,
            "The panel and the level shifter drove the data lines at once. Turn the shifter towards the FPGA "
            "before a read, and back only after the panel has let go: lengthen set-up and hold.");
    if (towards_fpga(shifter) && (fpga_outputs & FPGA_BIT(OUT_DATA_OE)))
        checker_report(shifter->connector->checker, &contention_rule, SEVERITY_ERROR, now,
                       "The FPGA drove the data lines while the level shifter still drove them too. The "
                       "controller allows one clock for the shifter to turn: use a faster shifter.");
}

void level_shifter_update(struct level_shifter *shifter, ps_t now, uint64_t fpga_outputs, unsigned faults)
{
    uint64_t e = fpga_outputs & FPGA_BIT(OUT_E);
    if (shifter->e.in && !e && answer_is_reading(&shifter->answer))
        measure_read(shifter, now);
    delay_feed(&shifter->e, e, now + shifter->e_delay, now);
    delay_feed(&shifter->lines, fpga_outputs & LINES, now + shifter->line_delay, now);

    pins_t control = 0;
    if (shifter->e.out || (faults & 1u << FAULT_E_GLITCH))
        control |= PIN_BIT(PIN_E);
    if (shifter->lines.out & FPGA_BIT(OUT_RS))
        control |= PIN_BIT(PIN_RS);
    if (shifter->reads && (shifter->lines.out & FPGA_BIT(OUT_RW)))
        control |= PIN_BIT(PIN_RW);
    connector_set(shifter->connector, PINS_DATA | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PIN_BIT(PIN_RW),
                  control | data_at_panel(shifter, now), now);

    answer_follow(&shifter->answer, checker_drive(shifter->connector->checker), now);
    pins_t data = data_at_panel(shifter, now);
    connector_set(shifter->connector, PINS_DATA, data, now);
    delay_feed(&shifter->back, data | (PINS_DATA & ~shifter->connector->wired), now + shifter->line_delay,
               now);
    check_contention(shifter, now, fpga_outputs);
}

ps_t level_shifter_next(const struct level_shifter *shifter, ps_t now)
{
    ps_t next =
        smaller(smaller(delay_next(&shifter->e), delay_next(&shifter->lines)), delay_next(&shifter->back));
    return smaller(next, answer_next(&shifter->answer, now));
}

uint32_t level_shifter_fpga_inputs(const struct level_shifter *shifter)
{
    return (uint32_t)shifter->back.out << FPGA_IN_DATA;
}
