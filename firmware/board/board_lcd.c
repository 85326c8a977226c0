#include "board/board_lcd.h"

#include "soc.h"

static void sleep_unless(const volatile bool *done);

static struct lcd_host host = {.base = SOC_LCD_BASE, .clock_hz = SOC_CLOCK_HZ, .sleep = sleep_unless};

static void serve(void)
{
    lcd_service(&host);
}

/* Serving here saves entering the handler, and ends the wait even if the caller has interrupts off. */
static void sleep_unless(const volatile bool *done)
{
    bool were_on = irq_disable();
    if (!*done) {
        soc_sleep();
        serve();
    }
    irq_restore(were_on);
}

struct lcd_host *board_lcd_host(void)
{
    irq_attach(SOC_IRQ_LCD, serve);
    return &host;
}

struct lcd *board_lcd(void)
{
    static struct lcd lcd;
    if (!lcd_panel_of(&lcd))
        lcd_open(&lcd, board_lcd_host(), &board_panel);
    return &lcd;
}
