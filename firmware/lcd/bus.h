/* bus.h: instructions and RAM data as commands in the controller's queue, on either port. Nothing here waits,
 * or checks for room. */
#ifndef LCD_BUS_H
#define LCD_BUS_H
#include "lcd/io.h"
#include "lcd/lcd.h"

#define LCD_COMMAND(op, wait)                                                                                \
    ((uint32_t)(op) << LCDC_COMMAND_OP_SHIFT | (uint32_t)(wait) << LCDC_COMMAND_WAIT_SHIFT)

enum { LCD_MAX_WAIT = (1 << LCDC_COMMAND_WAIT_BITS) - 1 };

/* Finds the port and the panel's times. False if the clock is too fast for the counts. */
bool lcd_bus_open(struct lcd *lcd);

/* Writes the phase counts. The port must be idle. */
void lcd_bus_set_clock(struct lcd *lcd);

/* From now on a byte takes `clocks` to execute. */
void lcd_bus_set_pace(struct lcd *lcd, uint32_t clocks);

__attribute__((always_inline)) static inline void lcd_bus_push(const struct lcd *lcd, uint32_t command)
{
    lcd_io_write(lcd->bus.queue, command);
}

uint32_t lcd_bus_status(const struct lcd *lcd);

/* On I2C these open a transfer if need be, and may leave it open for the next. */
void lcd_bus_instruction(struct lcd *lcd, uint8_t instruction);
void lcd_bus_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy,
                  size_t count); /* copies what it sends */
void lcd_bus_end(struct lcd *lcd);

/* Sends the instruction unless *sent says that the chip has it. */
void lcd_bus_register(struct lcd *lcd, uint8_t *sent, uint8_t instruction);

void lcd_bus_wait(struct lcd *lcd, uint32_t clocks);
void lcd_bus_wait_ns(struct lcd *lcd, uint32_t ns);
#endif
