/* Holding updates back over a stretch that the application chooses. */
#include "lcd/lcd.h"

void lcd_hold(struct lcd *lcd)
{
    if (lcd->holds == UINT8_MAX || lcd->holds++)
        return;
    /* An update reads the application's copy until all of it is queued. */
    if (lcd->go || (lcd->pending && !lcd->initialising))
        lcd_flush(lcd);
}

void lcd_release(struct lcd *lcd)
{
    if (lcd->holds && !--lcd->holds)
        lcd_update(lcd);
}
