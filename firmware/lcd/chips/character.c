/* Brings a character controller's glyphs, registers and view into line with what is wanted. */
#include "lcd/chips/character.h"

#include <string.h>

#include "lcd/chips/character_jobs.h"
#include "lcd/core/clocks.h"
#include "lcd/core/drive_wait.h"
#include "lcd/core/port.h"
#include "lcd/core/turn.h"

uint8_t lcd_cell_address(const struct lcd *lcd, unsigned layout, unsigned index)
{
    if (index >= LCD_LINE_CELLS && lcd_has_two_lines(lcd->panel, layout))
        index += SECOND_LINE_ADDRESS - LCD_LINE_CELLS;
    return (uint8_t)(SET_DDRAM_ADDRESS | index);
}

void lcd_enter_rightward(struct lcd *lcd)
{
    lcd_send_register(lcd, &lcd->have.entry, RIGHTWARD);
}

void lcd_send_slow(struct lcd *lcd, uint8_t instruction)
{
    lcd_send_instruction(lcd, instruction);
    lcd_send_wait(lcd, lcd->bus.clear);
}

static unsigned wanted_shift(const struct lcd *lcd)
{
    return lcd->want.settings[LCD_UPKEEP] ? 0 : lcd->want.shift;
}

/* Whole glyphs, as a part of one looks like a stray write to anyone who reads the bus. */
static void send_glyphs(struct lcd *lcd)
{
    unsigned slots = lcd->pending & JOB_GLYPHS & ((1u << lcd->panel->glyph_slots) - 1);
    lcd_take(lcd, JOB_GLYPHS);
    for (unsigned slot = 0; slots; slot++, slots >>= 1) {
        unsigned first = slot;
        for (; slots & 1; slots >>= 1)
            slot++;
        if (slot == first)
            continue;
        uint8_t *rows = (uint8_t *)lcd->want.glyphs + first * LCD_GLYPH_ROWS;
        lcd_enter_rightward(lcd);
        lcd_send_instruction(lcd, (uint8_t)(SET_CGRAM_ADDRESS | first * LCD_GLYPH_ROWS));
        lcd_send_data(lcd, rows, rows, (slot - first) * LCD_GLYPH_ROWS);
        lcd->have.address = UNKNOWN_ADDRESS;
    }
    lcd->pending |= JOB_VIEW;
}

static bool clear_is_cheaper(const struct lcd *lcd)
{
    int saved = 0;
    for (unsigned i = 0; i < cell_count(lcd); i++)
        saved += (lcd->want.cells[i] != lcd->have.cells[i]) - (lcd->want.cells[i] != LCD_BLANK);
    uint32_t byte_time = lcd_larger(lcd->bus.pace, lcd->bus.byte_clocks);
    return saved * (int)byte_time > (int)lcd->bus.clear;
}

static void send_clear(struct lcd *lcd)
{
    bool ordered = lcd_take(lcd, JOB_CLEAR);
    if (!ordered && !clear_is_cheaper(lcd))
        return;
    if (!lcd->have.display)
        lcd_send_register(lcd, &lcd->have.display, DISPLAY_CONTROL);
    (ordered ? lcd->chip->send_slow : lcd_send_slow)(lcd, CLEAR);
    memset(lcd->have.cells, LCD_BLANK, sizeof lcd->have.cells);
    lcd->have.address = 0;
    if (lcd->have.entry)
        lcd->have.entry |= ENTRY_INCREMENT;
    if (!lcd->then) /* which times the Clear */
        lcd_enter_rightward(lcd);
    /* Sitronix only implies that Clear undoes the shift. */
    lcd->pending |= JOB_CELLS | JOB_VIEW | (lcd->have.shift ? JOB_HOME : 0);
}

static void send_home(struct lcd *lcd)
{
    lcd_take(lcd, JOB_HOME);
    lcd->chip->send_slow(lcd, HOME);
    lcd->have.address = 0;
    lcd->have.shift = 0;
    lcd->pending |= JOB_VIEW;
}

static void send_registers(struct lcd *lcd)
{
    if (lcd_take(lcd, JOB_REGISTERS)) {
        lcd->have.function = lcd->have.entry = 0;
        lcd->have.address = UNKNOWN_ADDRESS;
        memset(lcd->have.registers, 0, sizeof lcd->have.registers);
    }
    if (lcd->have.layout != lcd->want.settings[LCD_LAYOUT]) {
        lcd->have.layout = (uint8_t)lcd->want.settings[LCD_LAYOUT];
        lcd_distrust(lcd, JOB_CLEAR);
    }
    lcd->chip->send_registers(lcd);
    lcd->pending |= JOB_VIEW | (lcd->want.shift ? JOB_CELLS : 0); /* LCD_UPKEEP decides who shifts */
}

static void send_shift(struct lcd *lcd)
{
    int length = cells_per_line(lcd), left = (int)wanted_shift(lcd) - lcd->have.shift;
    lcd->have.shift = (uint8_t)(lcd->have.shift + left);
    if (2 * left > length)
        left -= length;
    else if (2 * left < -length)
        left += length;
    for (; left > 0; left--)
        lcd_send_instruction(lcd, MOVE | MOVE_DISPLAY);
    for (; left < 0; left++)
        lcd_send_instruction(lcd, MOVE | MOVE_DISPLAY | MOVE_RIGHT);
}

static void send_cursor(struct lcd *lcd)
{
    int cursor = (int)lcd_turned_index(lcd->want.cursor, lcd->have.turn, (unsigned)cells_per_line(lcd));
    int from = lcd->have.address;
    if (cursor == from + 1)
        lcd_send_instruction(lcd, MOVE | MOVE_RIGHT);
    else if (cursor == from - 1 && from != LCD_LINE_CELLS)
        lcd_send_instruction(lcd, MOVE);
    else
        point_at(lcd, (unsigned)cursor);
    lcd->have.address = (int8_t)cursor;
}

static void send_view(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    uint8_t entry = wanted_entry(lcd);
    uint8_t display = DISPLAY_CONTROL | (settings[LCD_DISPLAY] ? DISPLAY_ON : 0) |
                      (settings[LCD_CURSOR] ? DISPLAY_CURSOR : 0) | (settings[LCD_BLINK] ? DISPLAY_BLINK : 0);

    if (lcd_take(lcd, JOB_VIEW))
        lcd->have.display = 0;
    send_shift(lcd);
    lcd_send_register(lcd, &lcd->have.entry, entry);
    if (display & (DISPLAY_CURSOR | DISPLAY_BLINK) || entry != RIGHTWARD || lcd->pending & JOB_READ)
        send_cursor(lcd);
    if (display & DISPLAY_ON)
        lcd_await_voltage(lcd);
    lcd_send_register(lcd, &lcd->have.display, display);
}

void lcd_send_other_job(struct lcd *lcd)
{
    uint32_t pending = lcd->pending;
    if (pending & JOB_REGISTERS || lcd->have.layout != lcd->want.settings[LCD_LAYOUT])
        send_registers(lcd);
    else if (pending & JOB_CLEAR)
        send_clear(lcd);
    else if (pending & JOB_HOME)
        send_home(lcd);
    else if (pending & JOB_GLYPHS)
        send_glyphs(lcd);
    else if (pending & JOB_ICONS)
        lcd->chip->send_icons(lcd);
    else if (pending & JOB_VIEW)
        send_view(lcd);
    else
        lcd->chip->send_read(lcd);
}
