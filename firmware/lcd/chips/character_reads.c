/* Reading from the panel itself. The service does it, as a job, between updates. */
#include "lcd/chips/character.h"
#include "lcd/core/geometry.h"
#include "lcd/core/port.h"
#include "lcd/core/turn.h"

enum { STATUS_REGISTER = 0 };

static bool can_read(const struct lcd *lcd)
{
    return lcd_has_reads(lcd) && lcd->chip->send_read;
}

static enum lcd_status read_byte(struct lcd *lcd, uint8_t address, uint8_t *value)
{
    lcd_wait(lcd); /* for a start that is under way, which would drop the job */
    lcd->read.address = address;
    lcd->read.ready = false;
    lcd_mark(lcd, JOB_READ | JOB_VIEW);
    enum lcd_status status = lcd_wait(lcd);
    atomic_signal_fence(memory_order_acquire);
    if (status == LCD_OK && !lcd->read.ready)
        status = LCD_NO_ANSWER; /* a restart took the job away */
    if (status == LCD_OK)
        *value = lcd->read.value;
    return status;
}

enum lcd_status lcd_read_address(struct lcd *lcd, uint8_t *address)
{
    enum lcd_status status = can_read(lcd) ? read_byte(lcd, STATUS_REGISTER, address) : LCD_UNSUPPORTED;
    unsigned turn = lcd_wanted_turn(lcd), length = lcd_turn_length(lcd);
    if (status == LCD_OK && turn) { /* as if the chip had done the shifting */
        unsigned line = length == LCD_LINE_CELLS ? *address & SECOND_LINE_ADDRESS : 0;
        *address = (uint8_t)(line + lcd_turned_index(*address - line, length - turn, length));
    }
    return status;
}

enum lcd_status lcd_read_cell(struct lcd *lcd, int column, int row, uint8_t *code)
{
    int index = lcd_cell_index(lcd, column, row);
    if (!can_read(lcd))
        return LCD_UNSUPPORTED;
    if (index < 0)
        return LCD_OUT_OF_RANGE;
    unsigned layout = lcd->want.settings[LCD_LAYOUT];
    unsigned place = lcd_turned_index((unsigned)index, lcd_wanted_turn(lcd), lcd_turn_length(lcd));
    return read_byte(lcd, lcd_cell_address(lcd, layout, place), code);
}

enum lcd_status lcd_read_glyph(struct lcd *lcd, int slot, uint8_t rows[LCD_GLYPH_ROWS])
{
    if (!can_read(lcd))
        return LCD_UNSUPPORTED;
    if (!lcd_glyph(lcd, slot))
        return LCD_OUT_OF_RANGE;
    for (int i = 0; i < LCD_GLYPH_ROWS; i++) {
        enum lcd_status status =
            read_byte(lcd, (uint8_t)(SET_CGRAM_ADDRESS | slot * LCD_GLYPH_ROWS | i), &rows[i]);
        if (status != LCD_OK)
            return status;
        rows[i] &= LCD_GLYPH_ROW_MASK;
    }
    return LCD_OK;
}
