/* page.h: the terminal's text, kept as characters. Taking a byte never touches the display, so it is quick
 * even when it scrolls, and text that scrolls away before it is painted costs nothing more. */
#ifndef TERMINAL_PAGE_H
#define TERMINAL_PAGE_H
#include "lcd/lcd.h"
#include "lcd/text/flow.h"
#include "lcd/text/utf8.h"

enum { PAGE_MAX_COLUMNS = 40, PAGE_MAX_ROWS = 8 };

struct page_line {
    uint32_t characters[PAGE_MAX_COLUMNS];
    int length; /* the rest is blank */
};

struct page {
    struct lcd_utf8 decoder;
    struct lcd_flow flow;
    unsigned top; /* the lines are a ring, and this one is the first row */
    struct page_line lines[PAGE_MAX_ROWS];
};

void page_start(struct page *page, const struct lcd *lcd);
void page_take(struct page *page, uint8_t byte);
void page_read_row(struct page *page, int row, uint32_t characters[PAGE_MAX_COLUMNS]);
#endif
