/* i2c.h: what every port on the controller's I2C pins shares: the clock, finding the panel, and faults. */
#ifndef LCD_PORTS_I2C_H
#define LCD_PORTS_I2C_H
#include "lcd/core/port.h"
#include "lcd/ports/phases.h"

/* The members that are the same in each such port's table. */
#define LCD_ON_I2C                                                                                           \
    .queue = LCD_I2C_QUEUE, .queue_register = LCDC_REG_I2C_COMMAND, .idle = LCDC_EVENT_I2C_IDLE,             \
    .room = LCDC_EVENT_I2C_ROOM,                                                                             \
    .errors = LCDC_EVENT_I2C_NACK | LCDC_EVENT_I2C_SCL_STUCK | LCDC_EVENT_I2C_SDA_STUCK,                     \
    .takes_khz = lcd_i2c_takes_khz, .start = lcd_i2c_start, .on_error = lcd_i2c_on_error

bool lcd_i2c_open(struct lcd *lcd);
bool lcd_i2c_takes_khz(const struct lcd *lcd, int khz);
void lcd_i2c_set_clock(struct lcd *lcd);
void lcd_i2c_start(struct lcd *lcd);
void lcd_i2c_on_error(struct lcd *lcd, uint32_t errors, lcd_step_fn *interrupted);
void lcd_i2c_wait(struct lcd *lcd, uint32_t clocks);
void lcd_i2c_end_transfer(struct lcd *lcd);

static inline uint32_t lcd_i2c_clock_register(const struct lcd_i2c_counts *counts)
{
    return LCD_BYTES(counts->low, counts->high, counts->hold, 0);
}

static inline uint32_t lcd_i2c_framing_register(const struct lcd_i2c_counts *counts)
{
    return LCD_BYTES(counts->start_hold, counts->start_setup, counts->stop_setup, counts->bus_free);
}

void lcd_i2c_pulse_reset(struct lcd *lcd);
void lcd_i2c_probe(struct lcd *lcd);

/* Addresses the panel, unless a transfer is open. It may be left open for the next bytes. */
__attribute__((always_inline)) static inline void lcd_i2c_begin_transfer(struct lcd *lcd)
{
    if (!lcd->bus.in_transfer)
        lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_START, 0) | (uint32_t)lcd->bus.address << 1);
    lcd->bus.in_transfer = true;
}

/* Ends the open transfer. */
__attribute__((always_inline)) static inline void lcd_i2c_stop(struct lcd *lcd)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_STOP, 0));
    lcd->bus.in_transfer = false;
}
#endif
