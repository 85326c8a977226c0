#include "lcd/chips/graphic.h"

#include <string.h>

#include "lcd/core/port.h"

enum { UNDERLINE = 0x80 };

/* After a reset the RAM is undefined, and we only assume which part of it reaches the glass. */
void lcd_wipe_page(struct lcd *lcd)
{
    uint8_t zeros[LCD_RAM_COLUMNS] = {0};
    lcd->chip->send_run(lcd, 0, lcd->have.wiped, zeros, zeros, lcd->chip->ram_columns);
    if (++lcd->have.wiped < lcd->chip->ram_pages)
        return;
    memset(lcd->frame->have, 0, sizeof lcd->frame->have);
    lcd_take(lcd, JOB_CLEAR | JOB_PAGES);
    lcd->pending |= JOB_PAGES;
}

/* Mirroring moves the columns that miss the glass to the other end of the RAM. */
uint8_t lcd_first_column(const struct lcd *lcd)
{
    int offset = lcd->want.settings[LCD_COLUMN_OFFSET], spare = lcd->chip->ram_columns - lcd->panel->columns;
    return (uint8_t)(lcd->want.settings[LCD_MIRROR_X] ? spare - offset : offset);
}

static uint8_t reversed(uint8_t byte)
{
    static const uint8_t nibbles[] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    return (uint8_t)(nibbles[byte & 0x0f] << 4 | nibbles[byte >> 4]);
}

/* The dots that the cursor adds to its cell's columns. */
static uint8_t cursor_dots(const struct lcd *lcd, int page)
{
    if (page != lcd->cursor_row)
        return 0;
    if (lcd->want.settings[LCD_BLINK] && lcd->frame->blink_on)
        return 0xff;
    return lcd->want.settings[LCD_CURSOR] ? UNDERLINE : 0;
}

uint8_t lcd_byte_to_send(const struct lcd *lcd, int x, int page)
{
    uint8_t byte = lcd->frame->want[page][x], cursor = cursor_dots(lcd, page);
    if (cursor && (unsigned)(x - lcd_cell_x(lcd, lcd->cursor_column)) < LCD_CELL_WIDTH - 1)
        byte |= cursor;
    return lcd->have.msb_on_top ? reversed(byte) : byte;
}

/* Most pages go out as they are. The others are composed in `spare`. */
struct lcd_runs lcd_page_runs(const struct lcd *lcd, int page, uint8_t spare[LCD_PAGE_BYTES])
{
    struct lcd_runs runs = {
        lcd->frame->want[page], lcd->frame->have[page], lcd->panel->columns, lcd->port->max_gap, 0, 0};
    int from = 0, to = (int)runs.size;
    if (!lcd->have.msb_on_top) {
        if (!cursor_dots(lcd, page))
            return runs;
        from = lcd_cell_x(lcd, lcd->cursor_column);
        to = from + LCD_CELL_WIDTH;
    }
    for (unsigned i = 0; i < LCD_PAGE_BYTES; i += 4)
        __builtin_memcpy(__builtin_assume_aligned(spare + i, 4), __builtin_assume_aligned(runs.want + i, 4),
                         4);
    for (int x = from; x < to; x++)
        spare[x] = lcd_byte_to_send(lcd, x, page);
    runs.want = spare;
    return runs;
}

int lcd_pending_page(struct lcd *lcd)
{
    int page = 0;
    uint32_t job = 1;
    for (; !(lcd->pending & job); job <<= 1)
        page++;
    if (page * LCD_CELL_HEIGHT < lcd->panel->rows)
        return page;
    lcd_take(lcd, job);
    return UNKNOWN;
}

/* Zeroes the RAM on both sides of a picture that has moved. */
static void wipe_margins(struct lcd *lcd, int page)
{
    int left = lcd->have.column_offset, right = left + lcd->panel->columns;
    uint8_t zeros[LCD_RAM_COLUMNS] = {0};
    lcd->frame->uncovered &= (uint8_t)~(1u << page);
    if (left)
        lcd->chip->send_run(lcd, 0, page, zeros, zeros, (size_t)left);
    if (right < lcd->chip->ram_columns)
        lcd->chip->send_run(lcd, right, page, zeros, zeros, (size_t)(lcd->chip->ram_columns - right));
}

void lcd_send_page(struct lcd *lcd, int page)
{
    _Alignas(4) uint8_t spare[LCD_PAGE_BYTES];
    struct lcd_runs runs = lcd_page_runs(lcd, page, spare);
    uint8_t *have = lcd->frame->have[page];
    int offset = lcd->have.column_offset;
    if (lcd_take(lcd, 1u << page)) {
        lcd->have.address = lcd->have.page = UNKNOWN;
        if (lcd->frame->uncovered >> page & 1)
            wipe_margins(lcd, page);
        lcd->chip->send_run(lcd, offset, page, runs.want, have, runs.size);
    } else {
        while (lcd_next_run(&runs))
            lcd->chip->send_run(lcd, offset + (int)runs.start, page, runs.want + runs.start,
                                have + runs.start, runs.end - runs.start);
    }
}

void lcd_send_blink(struct lcd *lcd)
{
    lcd_take(lcd, JOB_BLINK);
    lcd->pending |= 1u << lcd->cursor_row;
}

void lcd_blink_tick(struct lcd *lcd)
{
    if (lcd->frame->blink_left--)
        return;
    lcd->frame->blink_left = lcd->blink_ticks;
    lcd->frame->blink_on = !lcd->frame->blink_on;
    if (lcd->want.settings[LCD_BLINK])
        lcd_schedule(lcd, JOB_BLINK);
}
