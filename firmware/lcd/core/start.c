/* Starting a panel, at first and after each fault that shows. Each step queues its commands and names the
 * step that follows once they have run. */
#include <string.h>

#include "lcd/core/chip.h"
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

enum { RETRY_PAUSE_NS = 50 * LCD_NS_PER_MS };

static uint32_t at_least(uint32_t ns, uint32_t least_ns)
{
    return ns > least_ns ? ns : least_ns;
}

uint32_t lcd_drive_wait_ns(const struct lcd *lcd)
{
    return at_least(lcd->panel->waits.drive, lcd->chip->cautious_drive_ms * (uint32_t)LCD_NS_PER_MS);
}

void lcd_note_drive(struct lcd *lcd, bool driven, uint8_t blank)
{
    if (driven && !lcd->have.driven) {
        if (lcd->have.display)
            lcd_bus_register(lcd, &lcd->have.display, blank);
        lcd->have.settling = true;
    }
    lcd->have.driven = driven;
}

void lcd_settle(struct lcd *lcd)
{
    if (lcd->have.settling)
        lcd_bus_wait_ns(lcd, lcd_drive_wait_ns(lcd));
    lcd->have.settling = false;
}

void lcd_come_up(struct lcd *lcd)
{
    lcd->initialising = false;
    lcd->link.status = LCD_OK;
    lcd->link.starts++;
    lcd_upkeep_rest(lcd);
}

static void initialise(struct lcd *lcd)
{
    memset(&lcd->have, 0, sizeof lcd->have);
    lcd->have.layout = (uint8_t)lcd->want.settings[LCD_LAYOUT];
    lcd->pending = lcd->stale = lcd->chip->start_jobs;
    lcd->initialising = true;
}

/* A panel that has only just appeared may have had its supply for no time at all, so it is reset again. */
static void answered(struct lcd *lcd)
{
    lcd->link.address = lcd->bus.address;
    lcd->then = lcd->trusted ? initialise : lcd_start;
    lcd->trusted = true;
}

/* An empty write, as these chips cannot be read. */
void lcd_send_probe(struct lcd *lcd)
{
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_START, 0) | (uint32_t)lcd->bus.address << 1);
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_STOP, 0));
}

static void probe(struct lcd *lcd)
{
    lcd_send_probe(lcd);
    lcd->then = answered;
}

void lcd_start(struct lcd *lcd)
{
    if (lcd->restart) {
        lcd->restart = false;
        lcd->link.status = LCD_STARTING;
        lcd->link.address = 0;
    }
    lcd->pending = 0;
    lcd->bus.pace = lcd->bus.rated_pace;
    lcd->bus.clear = lcd->bus.rated_clear;
    lcd->chip->port->set_clock(lcd);
    lcd->chip->port->start(lcd);
}

void lcd_start_parallel(struct lcd *lcd)
{
    lcd_bus_wait_ns(lcd, lcd->panel->waits.power_on);
    lcd->then = initialise;
}

void lcd_pulse_reset(struct lcd *lcd)
{
    const struct lcd_waits *waits = &lcd->panel->waits;
    uint32_t cautious = lcd->chip->cautious_reset_ms * (uint32_t)LCD_NS_PER_MS;

    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_RESET, 0) | 0);
    lcd_bus_wait_ns(lcd, at_least(waits->reset_pulse, cautious));
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_RESET, 0) | 1);
    lcd_bus_wait_ns(lcd, at_least(at_least(waits->reset, waits->power_on), cautious));
}

static void first_probe(struct lcd *lcd)
{
    if (lcd->changed & JOB_CLOCK) /* set just after lcd_open() */
        lcd->chip->port->set_clock(lcd);
    /* Once the panel is known, whatever answers at another address is some other device. */
    lcd->bus.address = lcd->link.address ? lcd->link.address : lcd->panel->address_first;
    probe(lcd);
}

void lcd_start_i2c(struct lcd *lcd)
{
    lcd_pulse_reset(lcd);
    lcd->then = first_probe;
}

static void pause_then_start(struct lcd *lcd)
{
    lcd_bus_wait_ns(lcd, RETRY_PAUSE_NS);
    lcd->then = lcd_start;
}

/* A step of its own, so that lcd_fail() can tell that it was the bus clear that failed. */
static void after_bus_clear(struct lcd *lcd)
{
    pause_then_start(lcd);
}

static void clear_bus(struct lcd *lcd)
{
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_CLEAR, 0));
    lcd->then = after_bus_clear;
}

void lcd_fail(struct lcd *lcd, uint32_t errors)
{
    bool probing = lcd->then == answered, clearing = lcd->then == after_bus_clear;

    lcd->bus.open = lcd->initialising = false;
    lcd->pending = lcd->stale = 0;
    lcd->then = pause_then_start;
    if (clearing)
        return; /* the same fault again; only the reset can free the line now */
    if (errors & LCDC_EVENT_I2C_SCL_STUCK) {
        lcd->link.status = LCD_SCL_STUCK;
        lcd->link.scl_stuck++;
    } else if (errors & LCDC_EVENT_I2C_SDA_STUCK) {
        lcd->link.status = LCD_SDA_STUCK;
        lcd->link.sda_stuck++;
        lcd->then = clear_bus;
    } else if (probing && !lcd->link.address && lcd->bus.address < lcd->panel->address_last) {
        lcd->bus.address++;
        lcd->then = probe;
        return;
    } else {
        lcd->link.status = LCD_NO_ANSWER;
        lcd->link.no_answers++;
    }
    lcd->trusted = false;
}
