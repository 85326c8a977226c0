/* Running each display's jobs in the background. */
#include "lcd/core/service.h"

#include "lcd/core/frames.h"
#include "lcd/core/start.h"
#include "lcd/core/upkeep.h"

static void on_tick(struct lcd *lcd)
{
    lcd_frames_tick(lcd);
    if (lcd->patience)
        lcd->patience--;
    if (lcd->chip->tick)
        lcd->chip->tick(lcd);
    if (lcd->link.status == LCD_OK)
        lcd_upkeep_tick(lcd);
}

static void take_due(struct lcd *lcd)
{
    lcd_distrust(lcd, lcd->due);
    lcd->due = 0;
}

/* Only between updates, so that an application that never pauses cannot starve the later jobs. */
static void take_changes(struct lcd *lcd)
{
    uint32_t jobs = lcd->changed;
    lcd->changed = 0;
    lcd->go = lcd->seen = lcd->held = false;
    lcd->pending = jobs & ~(uint32_t)(JOB_PORT | JOB_ERASED | JOB_BEGUN | JOB_DRAWN);
    take_due(lcd); /* after a flush they wait for this update, which may send the same bytes anyway */
    if (lcd->restart)
        lcd->then = lcd_start;
    else if (jobs & JOB_PORT)
        lcd->then = lcd->port->configure;
}

/* Does what can be done now. Returns the event that it stopped for, or 0 if nothing is left. */
static uint32_t advance(struct lcd *lcd)
{
    const struct lcd_bus *bus = &lcd->bus;
    for (;;) {
        if (!lcd->then && !lcd->pending) {
            if (lcd->initialising) {
                lcd->then = lcd_come_up;
            } else if (lcd->due && !lcd->held && lcd->goal != GOAL_QUEUED) {
                take_due(lcd);
            } else if (lcd->go) {
                take_changes(lcd);
            }
        }
        if (lcd->then && bus->in_transfer)
            lcd->port->end_transfer(lcd);

        uint32_t events = lcd_io_read(bus->events);
        if (events & bus->errors) {
            lcd_io_write(bus->events, events & bus->errors);
            lcd_fail(lcd, events & bus->errors);
        } else if (lcd->then) {
            lcd_step_fn *step = lcd->then;
            if (!(events & bus->idle))
                return bus->idle;
            lcd->then = NULL;
            step(lcd);
        } else if (!lcd->pending || (lcd->stale && lcd_frame_is_open(lcd))) {
            return 0; /* upkeep and start-up paint from the application's copy, so they wait for a frame too
                       */
        } else if (events & bus->room) {
            lcd->send(lcd);
        } else {
            return bus->room;
        }
    }
}

/* Returns the events that should bring it back. */
static uint32_t serve(struct lcd *lcd, bool tick)
{
    if (tick)
        on_tick(lcd);
    if (lcd->bus.lent)
        return LCDC_EVENT_TICK;
    uint32_t awaited = advance(lcd);
    if (lcd->bus.in_transfer)
        lcd->port->end_transfer(lcd);

    if (lcd->goal != GOAL_NONE) {
        /* An error that came just now is left for the next call, which must not find the wait over. */
        if (!awaited && lcd->goal == GOAL_SHOWN &&
            (lcd_io_read(lcd->bus.events) & (lcd->bus.idle | lcd->bus.errors)) != lcd->bus.idle)
            awaited = lcd->bus.idle;
        /* A check of what was queued is no reason to keep the next frame from being drawn. */
        bool reached = !awaited || (lcd->goal == GOAL_QUEUED && lcd->learnt.expected && !lcd->pending);
        if ((reached && !lcd->go) || !lcd->patience || lcd_is_down(lcd->link.status)) {
            lcd->goal = GOAL_NONE;
            lcd->done = true;
        }
    }
    return awaited | lcd->bus.errors | LCDC_EVENT_TICK;
}

void lcd_service(struct lcd_host *host)
{
    bool tick = lcd_io_read(host->base + LCDC_REG_EVENTS) & LCDC_EVENT_TICK;
    if (tick)
        lcd_io_write(host->base + LCDC_REG_EVENTS, LCDC_EVENT_TICK);

    struct lcd *parallel = host->displays[LCD_PARALLEL_QUEUE], *i2c = host->displays[LCD_I2C_QUEUE];
    host->enabled = (parallel ? serve(parallel, tick) : 0) | (i2c ? serve(i2c, tick) : 0);
    lcd_io_write(host->base + LCDC_REG_IRQ_ENABLE, host->enabled);
}
