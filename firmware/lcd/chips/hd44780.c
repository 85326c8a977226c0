/* The HD44780 and the ST7066U: getting into step on a bus with no reset pin, and reading. */
#include "lcd/chips/character.h"
#include "lcd/chips/pace.h"
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

/* Hitachi's flow, which works from any mode and nibble phase. On a healthy panel it changes no dot for
 * longer than five instructions. */
static void wake(struct lcd *lcd, uint8_t function)
{
    uint8_t eight_bits = function | FUNCTION_8_BITS;
    /* A chip that is out of step may have taken the last byte for a Clear, and would miss a strobe. */
    lcd_send_wait(lcd, lcd->bus.clear);
    lcd->port->strobe(lcd, eight_bits, lcd_larger(lcd->bus.wake_1, lcd->bus.clear));
    lcd->port->strobe(lcd, eight_bits, lcd->bus.wake_2);
    lcd->port->strobe(lcd, eight_bits, 0);
    if (!(function & FUNCTION_8_BITS))
        lcd->port->strobe(lcd, function, 0);
}

static void send_registers(struct lcd *lcd)
{
    uint8_t function = FUNCTION_SET | (lcd->panel->bus_width == 4 ? 0 : FUNCTION_8_BITS) |
                       (lcd_has_two_lines(lcd->panel, lcd->have.layout) ? FUNCTION_2_LINES : 0);

    /* The measured pace holds only while it is measured again, and only for the chip that it came from. */
    if (lcd->have.function != function || !lcd->want.settings[LCD_UPKEEP]) {
        if (lcd->bus.pace < lcd->bus.rated_pace)
            lcd_set_pace(lcd, lcd->bus.rated_pace);
    }
    if (lcd->have.function != function) {
        wake(lcd, function); /* the HD44780U takes a new number of lines only here */
        lcd_send_register(lcd, &lcd->have.function, function);
        if (lcd_has_reads(lcd))
            lcd->pending |= JOB_HOME; /* to measure */
    }
}

static void send_slow(struct lcd *lcd, uint8_t instruction)
{
    if (lcd_has_reads(lcd))
        lcd_time_instruction(lcd, instruction);
    else
        lcd_send_slow(lcd, instruction);
}

static void send_job(struct lcd *lcd)
{
    lcd_send_character_job(lcd);
    if (lcd->learnt.expected && !(lcd->pending & ~(uint32_t)JOB_READ))
        lcd->then = lcd_judge_address;
}

static void collect_read(struct lcd *lcd)
{
    lcd->read.value = lcd->port->answer(lcd).value;
    lcd->read.ready = true;
}

static void send_read(struct lcd *lcd)
{
    lcd_take(lcd, JOB_READ);
    if (lcd->read.address) {
        /* Setting the address is what loads the chip's data register. */
        lcd_send_instruction(lcd, lcd->read.address);
        lcd->port->read_data(lcd);
        lcd->have.address = UNKNOWN_ADDRESS;
        lcd->pending |= JOB_VIEW;
    } else {
        lcd->port->read_status(lcd);
    }
    lcd->then = collect_read;
}

#define HD44780(port)                                                                                        \
    {                                                                                                        \
        PLAIN_CHARACTER_CHIP,   .usual_port = port,     .send = send_job, .send_registers = send_registers,  \
        .send_slow = send_slow, .send_read = send_read,                                                      \
    }

const struct lcd_chip lcd_hd44780 = HD44780(NULL); /* so that another port need not link the parallel one */
const struct lcd_chip lcd_hd44780u = HD44780(&lcd_parallel_port);

/* The two differ only in their timing, which is in the panel's facts. */
extern const struct lcd_chip lcd_st7066u __attribute__((alias("lcd_hd44780u")));

const struct lcd_chip lcd_write_only_hd44780 = {
    PLAIN_CHARACTER_CHIP,
    .send = lcd_send_character_job,
    .send_registers = send_registers,
    .send_slow = lcd_send_slow,
};
