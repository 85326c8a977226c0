/* Opening a display, running its jobs in the background, and waiting for them. */
#include <string.h>

#include "lcd/core/chip.h"
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

enum goal { GOAL_NONE, GOAL_QUEUED, GOAL_SHOWN };

enum { WAIT_BOUND_MS = 2000, BLINK_MS = 380, MIN_CLOCK_HZ = 4000000 };

const char *lcd_status_text(enum lcd_status status)
{
    static const char *const texts[] = {
        [LCD_OK] = "ok",
        [LCD_OUT_OF_RANGE] = "out of range",
        [LCD_UNSUPPORTED] = "not on this panel",
        [LCD_IN_USE] = "the port is in use",
        [LCD_STARTING] = "starting",
        [LCD_NO_ANSWER] = "the panel does not answer",
        [LCD_SCL_STUCK] = "SCL is stuck low",
        [LCD_SDA_STUCK] = "SDA is stuck low",
        [LCD_TIMEOUT] = "timed out",
        [LCD_CLOSED] = "the display is not open",
    };
    return (unsigned)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}

static bool is_down(enum lcd_status status)
{
    return status != LCD_OK && status != LCD_STARTING;
}

static void on_tick(struct lcd *lcd)
{
    /* Waiting for a second tick keeps a frame that is half drawn off the glass. */
    if (lcd->seen)
        lcd->go = true;
    lcd->seen = lcd->changed;
    if (lcd->patience)
        lcd->patience--;
    if (lcd->chip->tick)
        lcd->chip->tick(lcd);
    if (lcd->link.status == LCD_OK)
        lcd_upkeep_tick(lcd);
}

/* Only between updates, so that an application that never pauses cannot starve the later jobs. */
static void take_changes(struct lcd *lcd)
{
    uint32_t jobs = lcd->changed;
    lcd->changed = 0;
    lcd->go = lcd->seen = lcd->held = false;
    lcd->pending = jobs & ~(uint32_t)JOB_CLOCK;
    if (lcd->restart)
        lcd->then = lcd_start;
    else if (jobs & JOB_CLOCK)
        lcd->then = lcd->chip->port->set_clock;
}

/* Does what can be done now. Returns the event that it stopped for, or 0 if nothing is left. */
static uint32_t advance(struct lcd *lcd)
{
    const struct lcd_bus *bus = &lcd->bus;
    for (;;) {
        if (!lcd->then && !lcd->pending) {
            if (lcd->initialising) {
                lcd->then = lcd_come_up;
            } else if (lcd->due && !lcd->held) {
                lcd_distrust(lcd, lcd->due);
                lcd->due = 0;
            } else if (lcd->go) {
                take_changes(lcd);
            }
        }
        if (lcd->then && bus->open)
            lcd_bus_end(lcd);

        uint32_t events = lcd_io_read(bus->events);
        if (events & bus->errors) {
            lcd_io_write(bus->events, events & bus->errors);
            lcd_fail(lcd, events & bus->errors);
        } else if (lcd->then) {
            void (*step)(struct lcd *) = lcd->then;
            if (!(events & bus->idle))
                return bus->idle;
            lcd->then = NULL;
            step(lcd);
        } else if (!lcd->pending) {
            return 0;
        } else if (events & bus->room) {
            lcd->chip->send(lcd);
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
    uint32_t awaited = advance(lcd);
    if (lcd->bus.open)
        lcd_bus_end(lcd);

    if (lcd->goal != GOAL_NONE) {
        /* An error that came just now is left for the next call, which must not find the wait over. */
        if (!awaited && lcd->goal == GOAL_SHOWN &&
            (lcd_io_read(lcd->bus.events) & (lcd->bus.idle | lcd->bus.errors)) != lcd->bus.idle)
            awaited = lcd->bus.idle;
        if ((!awaited && !lcd->go) || !lcd->patience || is_down(lcd->link.status)) {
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

    struct lcd *parallel = host->displays[0], *i2c = host->displays[1];
    host->enabled = (parallel ? serve(parallel, tick) : 0) | (i2c ? serve(i2c, tick) : 0);
    lcd_io_write(host->base + LCDC_REG_IRQ_ENABLE, host->enabled);
}

/* Has the service called as soon as there is room. If it runs between the read and the write here, it is
 * merely called once more. */
static void call_service(struct lcd *lcd)
{
    struct lcd_host *host = lcd->host;
    lcd_io_write(host->base + LCDC_REG_IRQ_ENABLE, host->enabled | lcd->bus.room);
}

static bool is_open(const struct lcd *lcd)
{
    return lcd->host && lcd->host->displays[lcd->bus.i2c] == lcd;
}

static bool fits(const struct lcd_panel *panel)
{
    if (!panel->columns || !panel->rows || panel->glyph_slots > LCD_MAX_GLYPHS)
        return false;
    if (panel->graphic)
        return panel->frame && panel->columns >= LCD_CELL_WIDTH &&
               panel->columns + panel->column_offset <= LCD_RAM_COLUMNS &&
               panel->rows <= LCD_MAX_PAGES * LCD_CELL_HEIGHT && panel->rows % LCD_CELL_HEIGHT == 0;
    return panel->rows <= 4 &&
           panel->columns * ((panel->rows + 1) & ~1) <= LCD_DDRAM_CELLS * (panel->rows > 1 ? 1 : 2);
}

enum lcd_status lcd_open(struct lcd *lcd, struct lcd_host *host, const struct lcd_panel *panel)
{
    if (host->displays[panel->chip->port->i2c] || host->displays[!panel->chip->port->i2c] == lcd)
        return LCD_IN_USE;
    if (!fits(panel) || host->clock_hz < MIN_CLOCK_HZ)
        return LCD_OUT_OF_RANGE;

    memset(lcd, 0, sizeof *lcd);
    lcd->panel = panel;
    lcd->chip = panel->chip;
    lcd->host = host;
    lcd->frame = panel->frame;
    if (panel->graphic)
        memset(lcd->frame, 0, sizeof *lcd->frame);
    bool has_voltage = lcd_default_settings(lcd);
    lcd_lay_out(lcd);
    lcd_clear(lcd);
    if (!has_voltage || !lcd_bus_open(lcd))
        return LCD_OUT_OF_RANGE;
    lcd->wait_ticks = (uint16_t)lcd_ticks(host->clock_hz, WAIT_BOUND_MS * LCD_NS_PER_MS);
    lcd->blink_ticks = (uint16_t)lcd_ticks(host->clock_hz, BLINK_MS * LCD_NS_PER_MS);
    lcd_upkeep_plan(lcd);

    lcd->changed = 0;
    lcd->link.status = LCD_STARTING;
    lcd->trusted = true; /* its supply came up with ours */
    lcd->then = lcd_start;
    lcd_io_write(lcd->bus.events, lcd->bus.errors);
    atomic_signal_fence(memory_order_release);
    host->displays[lcd->bus.i2c] = lcd;
    lcd_apply_control(host);
    call_service(lcd);
    return LCD_OK;
}

void lcd_close(struct lcd *lcd)
{
    if (lcd_wait(lcd) != LCD_CLOSED)
        lcd->host->displays[lcd->bus.i2c] = NULL;
}

void lcd_restart(struct lcd *lcd)
{
    lcd->restart = true;
    lcd_update(lcd);
}

const struct lcd_panel *lcd_panel_of(const struct lcd *lcd)
{
    return lcd->panel;
}

void lcd_update(struct lcd *lcd)
{
    lcd->go = true;
    if (is_open(lcd))
        call_service(lcd);
}

static enum lcd_status wait_for(struct lcd *lcd, enum goal goal)
{
    if (!is_open(lcd))
        return LCD_CLOSED;
    struct lcd_host *host = lcd->host;
    lcd->patience = lcd->wait_ticks;
    lcd->done = false;
    lcd->go = true;
    lcd->goal = goal;
    call_service(lcd);
    while (!lcd->done) {
        if (host->sleep)
            host->sleep(&lcd->done);
        else
            lcd_service(host);
    }
    enum lcd_status status = lcd->link.status;
    return lcd->patience || is_down(status) ? status : LCD_TIMEOUT;
}

enum lcd_status lcd_flush(struct lcd *lcd)
{
    return wait_for(lcd, GOAL_QUEUED);
}

enum lcd_status lcd_wait(struct lcd *lcd)
{
    return wait_for(lcd, GOAL_SHOWN);
}

struct lcd_link lcd_link(const struct lcd *lcd)
{
    struct lcd_link link = lcd->link;
    if (!is_open(lcd))
        link.status = LCD_CLOSED;
    return link;
}
