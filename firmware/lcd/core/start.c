#include "lcd/core/start.h"

#include <string.h>

#include "lcd/core/clocks.h"
#include "lcd/core/port.h"
#include "lcd/core/upkeep.h"

enum { RETRY_PAUSE_NS = 50 * LCD_NS_PER_MS };

void lcd_start(struct lcd *lcd)
{
    if (lcd->restart) {
        lcd->restart = false;
        lcd->link.status = LCD_STARTING;
        lcd->link.address = 0;
    }
    lcd->pending = 0;
    lcd->retrying = false;
    lcd->learnt = (struct lcd_learnt){0};
    lcd->bus.send_data = lcd->port->data;
    lcd->bus.pace = lcd->bus.rated_pace;
    lcd->bus.clear = lcd->bus.rated_clear;
    lcd->port->configure(lcd);
    lcd->port->start(lcd);
}

void lcd_initialise(struct lcd *lcd)
{
    memset(&lcd->have, 0, sizeof lcd->have);
    lcd->have.layout = (uint8_t)lcd->want.settings[LCD_LAYOUT];
    lcd->pending = lcd->stale = lcd->chip->start_jobs;
    lcd->initialising = true;
}

void lcd_come_up(struct lcd *lcd)
{
    lcd->initialising = false;
    lcd->link.status = LCD_OK;
    lcd->link.starts += !lcd->retrying;
    lcd->retrying = false;
    lcd_upkeep_rest(lcd);
}

void lcd_fail(struct lcd *lcd, uint32_t errors)
{
    lcd_step_fn *interrupted = lcd->then;
    lcd->bus.in_transfer = lcd->initialising = false;
    lcd->pending = lcd->stale = 0;
    lcd->then = lcd_retry;
    lcd->port->on_error(lcd, errors, interrupted);
}

void lcd_retry(struct lcd *lcd)
{
    lcd_send_wait_ns(lcd, RETRY_PAUSE_NS);
    lcd->then = lcd_start;
}
