#include "page.h"

#include <string.h>

static struct page_line *line_at(struct page *page, int row)
{
    return &page->lines[(page->top + row) % PAGE_MAX_ROWS];
}

void page_start(struct page *page, const struct lcd *lcd)
{
    memset(page, 0, sizeof *page);
    page->flow.columns = lcd_columns(lcd) < PAGE_MAX_COLUMNS ? lcd_columns(lcd) : PAGE_MAX_COLUMNS;
    page->flow.rows = lcd_rows(lcd) < PAGE_MAX_ROWS ? lcd_rows(lcd) : PAGE_MAX_ROWS;
    page->flow.scrolls = true;
}

static void draw(struct page_line *line, int column, uint32_t unicode)
{
    while (line->length <= column)
        line->characters[line->length++] = ' ';
    line->characters[column] = unicode;
}

static void take_char(struct page *page, uint32_t unicode)
{
    unsigned actions = lcd_flow_step(&page->flow, unicode);
    if (actions & LCD_FLOW_CLEAR)
        for (int i = 0; i < PAGE_MAX_ROWS; i++)
            page->lines[i].length = 0;
    if (actions & LCD_FLOW_SCROLL) {
        page->top++;
        line_at(page, page->flow.row)->length = 0;
    }
    if (actions & LCD_FLOW_DRAW)
        draw(line_at(page, page->flow.row), page->flow.column - 1, unicode);
}

void page_take(struct page *page, uint8_t byte)
{
    uint32_t characters[2];
    int count = lcd_utf8_feed(&page->decoder, byte, characters);
    for (int i = 0; i < count; i++)
        take_char(page, characters[i]);
}

void page_read_row(struct page *page, int row, uint32_t characters[PAGE_MAX_COLUMNS])
{
    const struct page_line *line = line_at(page, row);
    for (int column = 0; column < page->flow.columns; column++)
        characters[column] = column < line->length ? line->characters[column] : ' ';
}
