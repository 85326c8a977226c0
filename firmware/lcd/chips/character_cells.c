/* Sends a character controller's cells, which is all that most updates do. */
#include "lcd/chips/changed_runs.h"
#include "lcd/chips/character_jobs.h"
#include "lcd/core/turn.h"

static void note_shift(struct lcd *lcd, int left)
{
    int length = cells_per_line(lcd), shift = lcd->have.shift + left;
    lcd->have.shift = (uint8_t)(shift < 0 ? length - 1 : shift == length ? 0 : shift);
}

/* No datasheet says how the counter wraps, other than from the first line into the second. */
static void note_address(struct lcd *lcd, int index)
{
    lcd->have.address = (int8_t)((unsigned)index < cell_count(lcd) ? index : UNKNOWN_ADDRESS);
}

/* Whether a lone cell is one that lcd_put() wrote in the entry mode that the chip already has. If so, the
 * write itself steps the cursor and shifts the display. */
static bool follows_entry_mode(const struct lcd *lcd, unsigned index)
{
    return lcd->have.entry == wanted_entry(lcd) && lcd->have.address == (int)index &&
           index != LCD_LINE_CELLS &&
           (!(lcd->have.entry & ENTRY_SHIFT) || lcd->have.shift != lcd->want.shift);
}

static void send_run(struct lcd *lcd, const uint8_t *cells, unsigned start, unsigned end)
{
    int next = (int)end;
    if (lcd->have.entry != RIGHTWARD) {
        if (end - start == 1 && follows_entry_mode(lcd, start)) {
            int step = lcd->have.entry & ENTRY_INCREMENT ? 1 : -1;
            next = (int)start + step;
            if (lcd->have.entry & ENTRY_SHIFT)
                note_shift(lcd, step);
        } else {
            lcd_enter_rightward(lcd);
        }
        lcd->pending |= JOB_VIEW;
    }
    point_at(lcd, start);
    lcd_send_data(lcd, cells + start, lcd->have.cells + start, end - start);
    note_address(lcd, next);
}

static void send_cells(struct lcd *lcd)
{
    alignas(4) uint8_t turned[LCD_DDRAM_CELLS];
    struct lcd_runs runs = {lcd->want.cells, lcd->have.cells, cell_count(lcd), lcd->port->max_gap, 0, 0};
    if ((lcd->have.turn = (uint8_t)lcd_wanted_turn(lcd))) {
        lcd->turn_cells(lcd, turned);
        runs.want = turned;
    }
    if (lcd_take(lcd, JOB_CELLS)) {
        lcd->have.address = UNKNOWN_ADDRESS;
        send_run(lcd, runs.want, 0, runs.size);
    } else {
        while (lcd_next_run(&runs))
            send_run(lcd, runs.want, runs.start, runs.end);
    }
    if (lcd->have.display & (DISPLAY_CURSOR | DISPLAY_BLINK))
        lcd->pending |= JOB_VIEW;
}

void lcd_send_character_job(struct lcd *lcd)
{
    const uint32_t sooner = JOB_REGISTERS | JOB_CLEAR | JOB_HOME | JOB_GLYPHS;
    if ((lcd->pending & (sooner | JOB_CELLS)) == JOB_CELLS &&
        lcd->have.layout == lcd->want.settings[LCD_LAYOUT])
        send_cells(lcd);
    else
        lcd_send_other_job(lcd);
}
