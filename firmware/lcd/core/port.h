/* port.h: the table of a port: one way in which instructions and RAM data reach a chip, as commands in one of
 * the controller's two queues. Nothing here waits, or checks for room. */
#ifndef LCD_CORE_PORT_H
#define LCD_CORE_PORT_H
#include "lcd/core/chip.h"
#include "lcd/io.h"

#define LCD_COMMAND(op, wait)                                                                                \
    ((uint32_t)(op) << LCDC_COMMAND_OP_SHIFT | (uint32_t)(wait) << LCDC_COMMAND_WAIT_SHIFT)

enum { LCD_MAX_WAIT = (1 << LCDC_COMMAND_WAIT_BITS) - 1 };

/* Four counts in one register. */
#define LCD_BYTES(first, second, third, fourth) ((first) | (second) << 8 | (third) << 16 | (fourth) << 24)

enum lcd_queue { LCD_PARALLEL_QUEUE, LCD_I2C_QUEUE, LCD_QUEUES }; /* each serves one display */

typedef void lcd_step_fn(struct lcd *lcd);

struct lcd_answer {
    uint8_t value;
    uint32_t busy_clocks; /* after time_instruction() */
};

struct lcd_port {
    uint8_t queue; /* enum lcd_queue */
    uint8_t queue_register;
    uint8_t idle, room, errors; /* the queue's events */
    uint8_t max_gap;            /* so many unchanged bytes are cheaper to send again than a new address */
    uint32_t settings;          /* a bit for each that configure() applies */

    bool (*open)(struct lcd *lcd); /* false if the panel's timing does not fit the registers */
    bool (*takes_khz)(const struct lcd *lcd, int khz);  /* if it has LCD_I2C_KHZ */
    void (*configure)(struct lcd *lcd);                 /* the queue is idle */
    void (*set_pace)(struct lcd *lcd, uint32_t clocks); /* from now on a byte takes this long to execute */

    /* Resets and finds the panel, in steps, of which the last is lcd_initialise(). */
    void (*start)(struct lcd *lcd);
    /* Notes errors in the link's status. It may put another step in the place of lcd_retry(). */
    void (*on_error)(struct lcd *lcd, uint32_t errors, lcd_step_fn *interrupted);

    void (*instruction)(struct lcd *lcd, uint8_t instruction);
    void (*data)(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count);
    void (*wait)(struct lcd *lcd, uint32_t clocks);
    void (*end_transfer)(struct lcd *lcd); /* if it ever sets bus.in_transfer */

    /* Ports with an E line: one pulse, even on four data lines, and then a wait of at least the pace. */
    void (*strobe)(struct lcd *lcd, uint8_t byte, uint32_t clocks);

    /* Ports that read. Once the queue is idle, answer() tells what one of the first three found. */
    void (*read_data)(struct lcd *lcd);
    void (*read_status)(struct lcd *lcd);
    void (*time_instruction)(struct lcd *lcd, uint8_t instruction); /* sends it, and polls the busy flag */
    struct lcd_answer (*answer)(const struct lcd *lcd);
};

static inline const struct lcd_port *lcd_port_of(const struct lcd_panel *panel)
{
    return panel->port ? panel->port : panel->chip->usual_port;
}

bool lcd_open_port(struct lcd *lcd); /* false if the panel's timing does not fit the registers */

/* For chips. */

__attribute__((always_inline)) static inline void lcd_send_instruction(struct lcd *lcd, uint8_t instruction)
{
    lcd->port->instruction(lcd, instruction);
}

/* Copies what it sends. */
__attribute__((always_inline)) static inline void lcd_send_data(struct lcd *lcd, const uint8_t *bytes,
                                                                uint8_t *copy, size_t count)
{
    lcd->bus.send_data(lcd, bytes, copy, count);
}

/* Sends the instruction unless *sent says that the chip has it. */
void lcd_send_register(struct lcd *lcd, uint8_t *sent, uint8_t instruction);

static inline void lcd_send_wait(struct lcd *lcd, uint32_t clocks)
{
    lcd->port->wait(lcd, clocks);
}

void lcd_send_wait_ns(struct lcd *lcd, uint32_t ns);

static inline void lcd_set_pace(struct lcd *lcd, uint32_t clocks)
{
    lcd->port->set_pace(lcd, clocks);
}

static inline bool lcd_has_reads(const struct lcd *lcd)
{
    return lcd->panel->reads && lcd->port->answer;
}

/* For ports. */

__attribute__((always_inline)) static inline void lcd_queue_push(const struct lcd *lcd, uint32_t command)
{
    lcd_io_write(lcd->bus.queue, command);
}

/* The command with each byte in turn, which it also copies. */
__attribute__((always_inline)) static inline void
lcd_queue_bytes(const struct lcd *lcd, uint32_t command, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    uintptr_t queue = lcd->bus.queue;
    const uint8_t *end = bytes + count;

    /* Four at a time, as a taken branch costs this CPU as much as the rest of a byte. */
    for (const uint8_t *fours_end = end - count % 4; bytes != fours_end; bytes += 4, copy += 4) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++)
            lcd_io_write(queue, command | (copy[i] = bytes[i]));
    }
    while (bytes != end)
        lcd_io_write(queue, command | (*copy++ = *bytes++));
}

void lcd_queue_wait(struct lcd *lcd, uint32_t clocks);
#endif
