/* bringup: the first power-up of a real module. It says on the UART what is on the bus, then shows test pages
 * and prints the panel file's line for each. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/scan.h"
#include "pages.h"
#include "soc.h"

enum { USER_BUTTON = 1 << 0, BTN1 = 1 << 1, BTN2 = 1 << 2, BTN3 = 1 << 3 };
enum { RED_LED = 1 << 0, GREEN_LED = 1 << 1, POLL_MS = 20 };

static struct lcd lcd;
static struct lcd_panel facts;
static const struct page *page = pages;

static void report_addresses(const struct lcd_scan *scan)
{
    for (int i = 0; i < scan->count; i++) {
        uint8_t address = scan->addresses[i];
        if (address >= board_panel.address_first && address <= board_panel.address_last)
            printf("address = 0x%02X\n", address);
        else
            printf("0x%02X answers, and is left alone. If it is the panel, put that address in its file.\n",
                   address);
    }
}

static void scan_bus(void)
{
    static struct lcd_scan scan;
    enum lcd_status status = lcd_scan(board_lcd_host(), &board_panel, &scan);
    if (status == LCD_UNSUPPORTED)
        printf("%d-bit bus, %s.\n", board_panel.bus_width,
               board_panel.reads ? "with reads" : "write-only: a missing panel cannot be noticed");
    if (scan.scl_low)
        printf("SCL is stuck low: check its pull-up, the module's supply, and for a short.\n");
    if (scan.sda_low)
        printf("SDA is stuck low: check its pull-up, the module's supply, and for a short.\n");
    if (status == LCD_NO_ANSWER)
        printf(
            "Both lines are high, but nothing answers: check the supply and RST, that SDA and SCL are not\n"
            "swapped, and that the pull-ups are not below 3.3 kOhm.\n");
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
    for (facts = board_panel; !page->applies(&facts); facts = board_panel)
        page++; /* the last page always applies */
    lcd_open(&lcd, board_lcd_host(), &facts);
    for (int i = 0; i < KEPT; i++)
        lcd_set(&lcd, kept[i], values[i]); /* -1 is refused */
    printf("\n== %s ==\n%s\n", page->title, page->advice);
    page->show(&lcd, 0);
}

static void watch_link(void)
{
    static enum lcd_status reported = LCD_STARTING;
    struct lcd_link link = lcd_link(&lcd);
    if (link.status == reported || link.status == LCD_STARTING)
        return;
    reported = link.status;
    leds_set(link.status == LCD_OK ? GREEN_LED : RED_LED);
    printf("Link: %s\n", lcd_status_text(link.status));
}

int main(void)
{
    printf("bringup: %s\nBTN1 or n: next page. User button, BTN3 or +: step up. BTN2 or -: step down.\n",
           board_panel.name);
    scan_bus();
    open_page();
    for (;;) {
        int key = uart_read(POLL_MS);
        uint32_t pressed = buttons_pressed();
        if (key == 'n' || pressed & BTN1) {
            page = page + 1 == pages + page_count ? pages : page + 1;
            open_page();
        } else if (key == '+' || pressed & (USER_BUTTON | BTN3)) {
            page->show(&lcd, 1);
        } else if (key == '-' || pressed & BTN2) {
            page->show(&lcd, -1);
        }
        watch_link();
    }
}
