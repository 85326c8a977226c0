#include "lcd/ports/i2c.h"

#include "lcd/core/clocks.h"
#include "lcd/core/start.h"
#include "lcd/core/upkeep.h"
#include "lcd/ports/phases.h"

enum { CLOCKS_PER_BYTE = 9 };

static bool find_counts(const struct lcd *lcd, int khz, struct lcd_i2c_counts *counts)
{
    return lcd_i2c_counts(&lcd->panel->i2c, lcd->host->clock_hz, (uint32_t)khz * 1000, counts);
}

bool lcd_i2c_takes_khz(const struct lcd *lcd, int khz)
{
    struct lcd_i2c_counts counts;
    return find_counts(lcd, khz, &counts);
}

bool lcd_i2c_open(struct lcd *lcd)
{
    return lcd_i2c_takes_khz(lcd, lcd->want.settings[LCD_I2C_KHZ]);
}

void lcd_i2c_set_clock(struct lcd *lcd)
{
    struct lcd_i2c_counts counts;
    find_counts(lcd, lcd->want.settings[LCD_I2C_KHZ], &counts);
    lcd->bus.clock = lcd_i2c_clock_register(&counts);
    lcd->bus.framing = lcd_i2c_framing_register(&counts);
    lcd_io_write(lcd->host->base + LCDC_REG_I2C_CLOCK, lcd->bus.clock);
    lcd_io_write(lcd->host->base + LCDC_REG_I2C_FRAMING, lcd->bus.framing);
    lcd->bus.low_clocks = counts.low;
    lcd->bus.byte_clocks = CLOCKS_PER_BYTE * (counts.low + counts.high + 1);
    lcd_set_pace(lcd, lcd->bus.pace);
}

void lcd_i2c_end_transfer(struct lcd *lcd)
{
    lcd_i2c_stop(lcd);
}

void lcd_i2c_wait(struct lcd *lcd, uint32_t clocks)
{
    if (lcd->bus.in_transfer)
        lcd_i2c_stop(lcd);
    lcd_queue_wait(lcd, clocks);
}

/* A panel that has only just appeared may have had its supply for no time at all, so it is reset again. */
static void answered(struct lcd *lcd)
{
    lcd->link.address = lcd->bus.address;
    lcd->then = lcd->trusted ? lcd_initialise : lcd_start;
    lcd->trusted = true;
}

/* An empty write, as these chips cannot be read. */
void lcd_i2c_probe(struct lcd *lcd)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_START, 0) | (uint32_t)lcd->bus.address << 1);
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_STOP, 0));
}

static void probe(struct lcd *lcd)
{
    lcd_i2c_probe(lcd);
    lcd->then = answered;
}

void lcd_i2c_pulse_reset(struct lcd *lcd)
{
    const struct lcd_waits *waits = &lcd->panel->waits;
    uint32_t cautious = lcd->chip->cautious_reset_ms * (uint32_t)LCD_NS_PER_MS;

    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_RESET, 0) | 0);
    lcd_send_wait_ns(lcd, lcd_larger(waits->reset_pulse, cautious));
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_RESET, 0) | 1);
    lcd_send_wait_ns(lcd, lcd_larger(lcd_larger(waits->reset, waits->power_on), cautious));
}

static void first_probe(struct lcd *lcd)
{
    if (lcd->changed & JOB_PORT) /* set just after lcd_open() */
        lcd->port->configure(lcd);
    /* Once the panel is known, whatever answers at another address is some other device. */
    lcd->bus.address = lcd->link.address ? lcd->link.address : lcd->panel->address_first;
    probe(lcd);
}

void lcd_i2c_start(struct lcd *lcd)
{
    lcd_i2c_pulse_reset(lcd);
    lcd->then = first_probe;
}

/* A step of its own, so that lcd_i2c_on_error() can tell that it was the bus clear that failed. */
static void after_bus_clear(struct lcd *lcd)
{
    lcd_retry(lcd);
}

static void clear_bus(struct lcd *lcd)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_CLEAR, 0));
    lcd->then = after_bus_clear;
}

/* One NACK may be noise, and a reset would darken the glass. What the panel took of the dropped commands is
 * not known, so all is sent again, once a Clear among them has had its time. */
static void repaint(struct lcd *lcd)
{
    lcd->port->configure(lcd);
    lcd_i2c_probe(lcd);
    lcd_send_wait(lcd, lcd->bus.clear);
    lcd_distrust(lcd, lcd_upkeep_jobs(lcd));
    lcd->initialising = true;
}

void lcd_i2c_on_error(struct lcd *lcd, uint32_t errors, lcd_step_fn *interrupted)
{
    if (interrupted == after_bus_clear)
        return; /* the same fault again; only the reset can free the line now */
    if (errors & LCDC_EVENT_I2C_SCL_STUCK) {
        lcd->link.status = LCD_SCL_STUCK;
        lcd->link.scl_stuck++;
    } else if (errors & LCDC_EVENT_I2C_SDA_STUCK) {
        lcd->link.status = LCD_SDA_STUCK;
        lcd->link.sda_stuck++;
        lcd->then = clear_bus;
    } else if (interrupted == answered && !lcd->link.address && lcd->bus.address < lcd->panel->address_last) {
        lcd->bus.address += 1 + lcd->panel->address_gap;
        lcd->then = probe;
        return;
    } else if (lcd->link.status == LCD_OK && !lcd->retrying && !lcd->restart) {
        lcd->retrying = true;
        lcd->link.retries++;
        lcd->then = repaint;
        return;
    } else {
        lcd->link.status = LCD_NO_ANSWER;
        lcd->link.no_answers++;
    }
    lcd->trusted = false;
}
