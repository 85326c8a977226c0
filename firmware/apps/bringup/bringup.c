/* bringup: the first power-up of a real module. It says on the UART what is on the bus, then shows test pages
 * and prints the panel file's line for each. */
#include "board/board_lcd.h"
#include "lcd/scan.h"
#include "pages.h"
#include "soc.h"
#include "tell.h"

enum { RED_LED = 1 << 0, GREEN_LED = 1 << 1, POLL_MS = 20 };

static struct lcd lcd;
static struct lcd_panel facts;
static const struct page *page = pages;
static enum lcd_status reported_link;

static void report_addresses(const struct lcd_scan *scan)
{
    for (int i = 0; i < scan->count; i++) {
        uint8_t address = scan->addresses[i];
        if (address >= board_panel.address_first && address <= board_panel.address_last &&
            (address - board_panel.address_first) % (board_panel.address_gap + 1) == 0)
            tell("address = 0x%02X\n", address);
        else
            tell("0x%02X answers, and is left alone. If it is the panel, put that address in its file, or in "
                 "ADDRESS=.\n",
                 address);
    }
}

static void scan_bus(void)
{
    static struct lcd_scan scan;
    enum lcd_status status = lcd_scan(board_lcd_host(), &board_panel, &scan);
    if (status == LCD_UNSUPPORTED)
        tell("%d-bit bus, %s.\n", board_panel.bus_width,
             board_panel.reads ? "with reads" : "write-only: a missing panel cannot be noticed");
    if (scan.scl_low)
        tell("SCL is stuck low: check its pull-up, the module's supply, and for a short.\n");
    if (scan.sda_low)
        tell("SDA is stuck low: check its pull-up, the module's supply, and for a short.\n");
    if (status == LCD_NO_ANSWER)
        tell("Both lines are high, but nothing answers: check the supply and RST, that SDA and SCL are not\n"
             "swapped, and try pull-ups of 4.7 kOhm: with under 3.3 kOhm the ACK is not guaranteed.\n");
    report_addresses(&scan);
}

/* A page may claim other facts, so the display is opened afresh, with what the owner has settled so far. */
static void open_page(void)
{
    static const enum lcd_setting kept[] = {LCD_CONTRAST, LCD_BIAS, LCD_COLUMN_OFFSET, LCD_MIRROR_X,
                                            LCD_MIRROR_Y};
    enum { KEPT = sizeof kept / sizeof *kept };
    int values[KEPT];

    for (int i = 0; i < KEPT; i++)
        values[i] = lcd_panel_of(&lcd) ? lcd_get(&lcd, kept[i]) : -1;
    lcd_close(&lcd);
    for (facts = board_panel; !page->applies(&lcd, &facts); facts = board_panel)
        page++; /* the last page always applies */
    lcd_open(&lcd, board_lcd_host(), &facts);
    for (int i = 0; i < KEPT; i++)
        lcd_set(&lcd, kept[i], values[i]); /* -1 is refused */
    tell("\n== %s ==\n%s\n", page->title, page->advice);
    page->show(&lcd, 0);
}

static void watch_link(void)
{
    struct lcd_link link = lcd_link(&lcd);
    if (link.status == reported_link || link.status == LCD_STARTING)
        return;
    reported_link = link.status;
    leds_set(link.status == LCD_OK ? GREEN_LED : RED_LED);
    tell("Link: %s\n", lcd_status_text(link.status));
}

/* A board with no reset button has said all this before a terminal can be open, so a key repeats it. */
static void introduce(void)
{
    tell("bringup: %s\n"
         "n or BTN1: next page. +, the user button or BTN3: step up. - or BTN2: step down.\n"
         "Any other key scans the bus again.\n",
         board_panel.name);
    lcd_close(&lcd);
    scan_bus();
    reported_link = LCD_STARTING;
    open_page();
}

/* Nobody holds one of BTN1 to BTN3 from the start, or presses two at once. Pins that float do. */
static uint32_t trusted_presses(void)
{
    static bool started, floating;
    uint32_t down = buttons_down() & (BTN1 | BTN2 | BTN3);
    if (!floating && (started ? down & (down - 1) : down)) {
        floating = true;
        tell("BTN1 to BTN3 seem to float, as they do without the snap-off part. They are ignored from now "
             "on.\n");
    }
    started = true;
    return buttons_pressed() & (floating ? USER_BUTTON : ~page->barred_buttons);
}

/* Leaves out the line end that some terminals send after a key. */
static int read_key(void)
{
    static bool follows_key;
    int key = uart_read(POLL_MS);
    bool is_line_end = follows_key && (key == '\r' || key == '\n');
    follows_key = key >= 0;
    return is_line_end ? -1 : key;
}

int main(void)
{
    introduce();
    for (;;) {
        int key = read_key();
        uint32_t pressed = trusted_presses();
        if (key == 'n' || pressed & BTN1) {
            page = page + 1 == pages + page_count ? pages : page + 1;
            open_page();
        } else if (key == '+' || pressed & (USER_BUTTON | BTN3)) {
            page->show(&lcd, 1);
        } else if (key == '-' || pressed & BTN2) {
            page->show(&lcd, -1);
        } else if (key >= 0) {
            introduce();
        }
        watch_link();
    }
}
