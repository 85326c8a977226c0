/* The HD44780 and the ST7066U: getting into step on a bus with no reset pin, and reading. */
#include "lcd/chips/character.h"
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"

enum { PACE_MARGIN_PERCENT = 6 }; /* over the measured oscillator, for its drift until the next measurement */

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

/* Every execution time is a fixed number of the oscillator's cycles, so Home's gives the others. */
static void learn_pace(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    struct lcd_answer answer = lcd->port->answer(lcd);
    uint32_t took = answer.busy_clocks;
    uint32_t hz = lcd_scale(lcd_clocks(lcd->host->clock_hz, panel->waits.clear), panel->slowest_hz, took);

    /* After Home the address reads 0. Anything else, or an impossible speed, is not the chip's answer. */
    if (answer.value || hz > panel->fastest_hz + panel->fastest_hz / 16)
        return;
    lcd->link.oscillator_hz = hz;
    if (!lcd->want.settings[LCD_UPKEEP])
        return;
    uint32_t clear = lcd_scale(took, 100u + PACE_MARGIN_PERCENT + panel->margin_percent, 100);
    lcd->bus.clear = lcd_larger(clear, lcd->bus.rated_clear);
    lcd_set_pace(lcd, lcd_scale(clear, panel->waits.instruction, panel->waits.clear));
}

static void send_home(struct lcd *lcd)
{
    if (!lcd_has_reads(lcd)) {
        lcd_send_home(lcd);
        return;
    }
    lcd->port->time_instruction(lcd, HOME);
    lcd->then = learn_pace;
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
        .usual_port = port, .settings = CHARACTER_SETTINGS, .max_layout = LCD_ONE_LINE,                      \
        .start_jobs = CHARACTER_START_JOBS, .upkeep_jobs = {JOB_HOME, JOB_GLYPHS, JOB_CELLS},                \
        .send = lcd_send_character_job, .send_registers = send_registers, .send_home = send_home,            \
        .send_read = send_read,                                                                              \
    }

const struct lcd_chip lcd_hd44780 = HD44780(NULL); /* so that another port need not link the parallel one */
const struct lcd_chip lcd_hd44780u = HD44780(&lcd_parallel_port);

/* The two differ only in their timing, which is in the panel's facts. */
extern const struct lcd_chip lcd_st7066u __attribute__((alias("lcd_hd44780u")));
