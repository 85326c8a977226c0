#include "lcd/chips/pace.h"

#include "lcd/chips/character.h"
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"
#include "lcd/core/upkeep.h"

enum {
    DRIFT_PERCENT = 106, /* for the oscillator, until the next measurement */
    DOUBT_PERCENT = 120, /* for a chip whose Clear is quicker than its table, as well */
    MOST_LOSSES = 4,     /* in a row; the pace is then twice the slowest rated one */
};

/* The instruction that points at a byte of the library's copy. */
static uint8_t address_of(const struct lcd *lcd, const uint8_t *copy)
{
    uintptr_t cell = (uintptr_t)copy - (uintptr_t)lcd->have.cells;
    if (cell < LCD_DDRAM_CELLS)
        return lcd_cell_address(lcd, lcd->have.layout, (unsigned)cell);
    return (uint8_t)(SET_CGRAM_ADDRESS | (copy - (const uint8_t *)lcd->want.glyphs));
}

/* The counter is read before a run's last byte, as no datasheet says where the RAM's last leaves it. An
 * update has one check, in its first run that is long enough to lose a byte by then. */
static void send_checked(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    if (count > 2 && !lcd->learnt.expected) {
        lcd->port->data(lcd, bytes, copy, --count);
        lcd->port->read_status(lcd);
        bytes += count;
        copy += count;
        count = 1;
        lcd->learnt.expected = address_of(lcd, copy);
    }
    lcd->port->data(lcd, bytes, copy, count);
}

/* A data write cannot be timed, as it is over before the busy flag may be read. Clear and Home can, but their
 * time in the table is a maximum, and Home may take 3 % of it. So the longer of the two counts. */
static void learn_pace(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    struct lcd_answer answer = lcd->port->answer(lcd);
    uint32_t took = lcd_larger(answer.busy_clocks, lcd->learnt.clear_took);
    uint32_t hz = lcd_scale(lcd_clocks(lcd->host->clock_hz, panel->waits.clear), panel->slowest_hz, took);

    /* After either, the address reads 0. Anything else, or an impossible speed, is no measure of the chip. */
    if (answer.value || hz > panel->fastest_hz + panel->fastest_hz / 16)
        return;
    lcd->link.oscillator_hz = hz;
    lcd->bus.send_data = send_checked;
    if (!lcd->want.settings[LCD_UPKEEP])
        return;
    uint32_t clear = lcd_scale(took, DRIFT_PERCENT + panel->margin_percent, 100);
    uint32_t pace = lcd_scale(clear, panel->waits.instruction, panel->waits.clear);
    uint32_t wary = lcd_scale(pace, DOUBT_PERCENT, DRIFT_PERCENT);
    lcd->bus.clear = lcd_larger(clear, lcd->bus.rated_clear);
    pace = wary < lcd->bus.rated_pace ? wary : lcd_larger(pace, lcd->bus.rated_pace);
    lcd_set_pace(lcd, lcd_larger(pace, lcd->learnt.least_pace));
}

static void learn_from_clear(struct lcd *lcd)
{
    lcd->learnt.clear_took = lcd->port->answer(lcd).busy_clocks;
    learn_pace(lcd);
}

void lcd_time_instruction(struct lcd *lcd, uint8_t instruction)
{
    lcd->learnt.expected = 0; /* the poll overwrites that answer */
    lcd->port->time_instruction(lcd, instruction);
    lcd->then = instruction == CLEAR ? learn_from_clear : learn_pace;
}

/* One loss may be a glitch, so it costs no more than the measured pace. Only a repaint that fails too shows a
 * chip that is slower than its rating. If slowing down never helps, it is the reads that are wrong. */
void lcd_judge_address(struct lcd *lcd)
{
    struct lcd_learnt *learnt = &lcd->learnt;
    unsigned address = learnt->expected &
                       (learnt->expected & SET_DDRAM_ADDRESS ? SET_DDRAM_ADDRESS - 1 : SET_CGRAM_ADDRESS - 1);
    learnt->expected = 0;
    if (lcd->port->answer(lcd).value == address) {
        learnt->losses = 0;
        return;
    }
    lcd->link.losses++;
    if (learnt->losses < MOST_LOSSES) {
        uint32_t pace = lcd->bus.pace;
        learnt->least_pace = lcd_larger(lcd->bus.rated_pace, learnt->losses++ ? pace + pace / 4 : pace);
        lcd_schedule(lcd, lcd_upkeep_jobs(lcd));
    } else {
        learnt->least_pace = lcd->bus.rated_pace;
        lcd->bus.send_data = lcd->port->data;
    }
    lcd_set_pace(lcd, learnt->least_pace);
}
