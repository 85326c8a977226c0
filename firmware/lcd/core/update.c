/* Asking the service for an update, and waiting for it. */
#include "lcd/core/frames.h"
#include "lcd/core/service.h"

void lcd_update(struct lcd *lcd)
{
    lcd_note_frame_end(lcd);
    lcd->go = true;
    if (lcd_is_open(lcd))
        lcd_call_service(lcd);
}

void lcd_restart(struct lcd *lcd)
{
    lcd->restart = true;
    lcd_update(lcd);
}

static enum lcd_status wait_for(struct lcd *lcd, enum lcd_goal goal)
{
    if (!lcd_is_open(lcd))
        return LCD_CLOSED;
    struct lcd_host *host = lcd->host;
    lcd_note_frame_end(lcd);
    lcd->patience = lcd->wait_ticks;
    lcd->done = false;
    lcd->go = true;
    lcd->goal = goal;
    lcd_call_service(lcd);
    while (!lcd->done) {
        if (host->sleep)
            host->sleep(&lcd->done);
        else
            lcd_service(host);
    }
    enum lcd_status status = lcd->link.status;
    return lcd->patience || lcd_is_down(status) ? status : LCD_TIMEOUT;
}

enum lcd_status lcd_flush(struct lcd *lcd)
{
    return wait_for(lcd, GOAL_QUEUED);
}

enum lcd_status lcd_wait(struct lcd *lcd)
{
    return wait_for(lcd, GOAL_SHOWN);
}
