#include "board/board_lcd.h"

#include "lcd/core/port.h"
#include "registers.h"
#include "soc.h"
#include "trap.h"

static void sleep_unless(const volatile bool *done);

static struct lcd_host host = {
    .base = SOC_LCD_BASE, .clock_hz = SOC_CLOCK_HZ, .sleep = sleep_unless, .asleep = &soc_asleep};

static void serve(void)
{
    lcd_service(&host);
}

/* Serving here saves entering the handler, and ends the wait even if the caller has interrupts off. */
static void sleep_unless(const volatile bool *done)
{
    bool were_on = irq_disable();
    if (!*done) {
        (void)IO(SLEEP); /* not soc_sleep(), which says that the application has finished drawing */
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
    struct lcd *open = host.displays[board_panel.port->queue];
    if (!open)
        lcd_open(open = &lcd, board_lcd_host(), &board_panel);
    return open;
}
