/* terminal: shows the UTF-8 text that arrives on the UART. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"
#include "page.h"
#include "soc.h"

enum { RED_LED = 1 };

static struct page page;

/* The page at one moment, so that a picture is whole and earlier text has the first claim on the slots. */
static uint32_t wanted[PAGE_MAX_ROWS][PAGE_MAX_COLUMNS];
static uint32_t painted[PAGE_MAX_ROWS][PAGE_MAX_COLUMNS]; /* 0 for a stand-in */

/* Only once, since sending takes time from receiving. */
static void report_loss(void)
{
    static bool reported;
    if (reported)
        return;
    reported = true;
    leds_set(RED_LED);
    puts("terminal: input was lost");
}

/* Takes all that has arrived, and says whether there was any. */
static bool take_input(uint32_t timeout_ms)
{
    bool any = false;
    for (int byte; (byte = uart_read(any ? 0 : timeout_ms)) >= 0; any = true)
        page_take(&page, byte);
    if (uart_overran())
        report_loss();
    return any;
}

/* The codes of user glyphs would show whichever letter has borrowed the slot. */
static uint32_t printable(uint32_t unicode)
{
    return unicode - LCD_USER_GLYPH < LCD_MAX_GLYPHS ? '?' : unicode;
}

/* False if the row shows a stand-in. */
static bool paint_row(struct lcd *lcd, int row)
{
    bool exact = true;
    for (int column = 0; column < page.flow.columns; column++) {
        uint32_t unicode = wanted[row][column], *cell = &painted[row][column];
        if (*cell != unicode)
            *cell = lcd_set_char(lcd, column, row, printable(unicode)) ? unicode : 0;
        exact &= *cell != 0;
    }
    return exact;
}

/* Input comes first: the UART's FIFO lasts 44 ms, which is several rows but not a whole graphic panel.
 * Paints until a pass has seen no input. If that left stand-ins, the next may find slots that it freed. */
static void paint(struct lcd *lcd)
{
    for (int quiet_passes = 0; quiet_passes < 2;) {
        for (int row = 0; row < page.flow.rows; row++)
            page_read_row(&page, row, wanted[row]);
        bool quiet = true, exact = true;
        for (int row = 0; row < page.flow.rows; row++) {
            exact &= paint_row(lcd, row);
            quiet &= !take_input(0);
        }
        lcd_update(lcd);
        if (quiet && exact)
            return;
        quiet_passes = quiet ? quiet_passes + 1 : 0;
    }
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    page_start(&page, lcd);
    for (;;)
        if (take_input(UINT32_MAX))
            paint(lcd);
}
