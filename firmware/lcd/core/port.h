/* bus.h: instructions and RAM data as commands in the controller's queue, on either port. Nothing here waits,
 * or checks for room. */
#ifndef LCD_BUS_H
#define LCD_BUS_H
#include "lcd/core/chip.h"
#include "lcd/io.h"

#define LCD_COMMAND(op, wait)                                                                                \
    ((uint32_t)(op) << LCDC_COMMAND_OP_SHIFT | (uint32_t)(wait) << LCDC_COMMAND_WAIT_SHIFT)

enum { LCD_MAX_WAIT = (1 << LCDC_COMMAND_WAIT_BITS) - 1 };

/* Four counts in one register. */
#define LCD_BYTES(first, second, third, fourth) ((first) | (second) << 8 | (third) << 16 | (fourth) << 24)

struct lcd_port {
    bool i2c;
    uint8_t queue;                      /* its register */
    uint8_t idle, room, errors;         /* its events */
    bool (*open)(struct lcd *lcd);      /* false if the panel's timing does not fit the registers */
    void (*set_clock)(struct lcd *lcd); /* writes the phase counts; the port must be idle */
    void (*set_pace)(struct lcd *lcd, uint32_t clocks); /* from now on a byte takes this long to execute */
    void (*start)(struct lcd *lcd);
};

extern const struct lcd_port lcd_i2c_port, lcd_parallel_port;

bool lcd_bus_open(struct lcd *lcd);

static inline void lcd_bus_set_pace(struct lcd *lcd, uint32_t clocks)
{
    lcd->chip->port->set_pace(lcd, clocks);
}

__attribute__((always_inline)) static inline void lcd_bus_push(const struct lcd *lcd, uint32_t command)
{
    lcd_io_write(lcd->bus.queue, command);
}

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
