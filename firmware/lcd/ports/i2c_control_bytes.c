/* The port of chips with I2C built in, where a control byte says whether an instruction or data follows. */
#include "lcd/ports/i2c.h"

/* After the first two comes one byte, and then another control byte. */
enum { ONE_INSTRUCTION = 0x80, ONE_DATA_BYTE = 0xc0, DATA_UNTIL_STOP = 0x40 };

static uint32_t less(uint32_t from, uint32_t amount)
{
    return from > amount ? from - amount : 0;
}

/* The chip executes a byte while the next is clocked in, and the wait overlaps that one's first low phase.
 * After an instruction there is a control byte as well. */
static void set_pace(struct lcd *lcd, uint32_t clocks)
{
    struct lcd_bus *bus = &lcd->bus;
    uint32_t wait = less(clocks + bus->low_clocks, bus->byte_clocks);
    bus->pace = clocks;
    bus->data = LCD_COMMAND(LCDC_I2C_WRITE, wait);
    bus->instruction = LCD_COMMAND(LCDC_I2C_WRITE, less(wait, bus->byte_clocks));
}

__attribute__((always_inline)) static inline void send_control(struct lcd *lcd, uint8_t control)
{
    lcd_i2c_begin_transfer(lcd);
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_WRITE, 0) | control);
}

static void send_instruction(struct lcd *lcd, uint8_t instruction)
{
    send_control(lcd, ONE_INSTRUCTION);
    lcd_queue_push(lcd, lcd->bus.instruction | instruction);
}

static void send_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    if (count == 1) {
        send_control(lcd, ONE_DATA_BYTE);
        lcd_queue_push(lcd, lcd->bus.instruction | (*copy = *bytes));
    } else {
        send_control(lcd, DATA_UNTIL_STOP);
        lcd_queue_bytes(lcd, lcd->bus.data, bytes, copy, count);
        lcd_i2c_stop(lcd);
    }
}

/* A skip costs the bus address, two control bytes and the RAM address. */
#define CONTROL_BYTES                                                                                        \
    LCD_ON_I2C, .max_gap = 3, .settings = SETTING_BIT(LCD_I2C_KHZ), .open = lcd_i2c_open,                    \
        .configure = lcd_i2c_set_clock, .set_pace = set_pace, .wait = lcd_i2c_wait,                          \
        .end_transfer = lcd_i2c_end_transfer

const struct lcd_port lcd_i2c_port = {CONTROL_BYTES, .instruction = send_instruction, .data = send_data};

static void send_after_stream(struct lcd *lcd, uint8_t instruction)
{
    if (lcd->bus.in_transfer && lcd->bus.in_stream)
        lcd_i2c_stop(lcd);
    lcd->bus.in_stream = false;
    send_instruction(lcd, instruction);
}

static void send_stream(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    if (!lcd->bus.in_transfer || !lcd->bus.in_stream)
        send_control(lcd, DATA_UNTIL_STOP);
    lcd->bus.in_stream = true;
    lcd_queue_bytes(lcd, lcd->bus.data, bytes, copy, count);
}

const struct lcd_port lcd_i2c_stream_port = {CONTROL_BYTES, .instruction = send_after_stream,
                                             .data = send_stream};
