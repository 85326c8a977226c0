/* The port on the controller's parallel pins, with four or eight data lines. */
#include "lcd/core/clocks.h"
#include "lcd/core/port.h"
#include "lcd/core/start.h"
#include "lcd/ports/phases.h"

enum { POLL_BOUND_CLEARS = 2 };

static void set_pace(struct lcd *lcd, uint32_t clocks)
{
    unsigned op = LCDC_PAR_WRITE | lcd->bus.width_flag;
    lcd->bus.pace = clocks;
    lcd->bus.data = LCD_COMMAND(op | LCDC_PAR_FLAG_RS, clocks);
    lcd->bus.instruction = LCD_COMMAND(op, clocks);
}

static bool open_port(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    uint32_t hz = lcd->host->clock_hz;
    struct lcd_parallel_counts counts;

    lcd->bus.width_flag = panel->bus_width == 4 ? LCDC_PAR_FLAG_NIBBLES : 0;
    lcd->bus.wake_1 = lcd_clocks(hz, panel->waits.wake_1);
    lcd->bus.wake_2 = lcd_clocks(hz, panel->waits.wake_2);
    lcd->bus.poll_wait = lcd_clocks(hz, panel->parallel.poll_wait);
    if (!lcd_parallel_counts(&panel->parallel, panel->reads, hz, &counts))
        return false;
    lcd->bus.strobe = LCD_BYTES(counts.setup, counts.pulse, counts.hold, counts.cycle);
    return panel->bus_width == 4 || panel->bus_width == 8;
}

static void set_clock(struct lcd *lcd)
{
    lcd_io_write(lcd->host->base + LCDC_REG_PAR_TIMING, lcd->bus.strobe);
    set_pace(lcd, lcd->bus.pace);
}

static void start(struct lcd *lcd)
{
    lcd_send_wait_ns(lcd, lcd->panel->waits.power_on);
    lcd->then = lcd_initialise;
}

/* The only error is a busy flag that never clears. */
static void on_error(struct lcd *lcd, uint32_t errors, lcd_step_fn *interrupted)
{
    (void)errors;
    (void)interrupted;
    lcd->link.status = LCD_NO_ANSWER;
    lcd->link.no_answers++;
}

static void send_instruction(struct lcd *lcd, uint8_t instruction)
{
    lcd_queue_push(lcd, lcd->bus.instruction | instruction);
}

static void send_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    lcd_queue_bytes(lcd, lcd->bus.data, bytes, copy, count);
}

static void strobe(struct lcd *lcd, uint8_t byte, uint32_t clocks)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_PAR_WRITE, lcd_larger(clocks, lcd->bus.pace)) | byte);
}

static uint32_t poll_bound(const struct lcd *lcd)
{
    uint32_t bound = POLL_BOUND_CLEARS * lcd->bus.rated_clear;
    return bound < LCD_MAX_WAIT ? bound : LCD_MAX_WAIT;
}

static void poll_busy_flag(struct lcd *lcd)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_PAR_POLL | lcd->bus.width_flag, poll_bound(lcd)));
}

static void read_data(struct lcd *lcd)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_PAR_READ | LCDC_PAR_FLAG_RS | lcd->bus.width_flag, lcd->bus.pace));
}

static void read_status(struct lcd *lcd)
{
    lcd_queue_wait(lcd, lcd->bus.poll_wait);
    poll_busy_flag(lcd);
}

static void time_instruction(struct lcd *lcd, uint8_t instruction)
{
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_PAR_WRITE | lcd->bus.width_flag, lcd->bus.poll_wait) | instruction);
    poll_busy_flag(lcd);
}

static struct lcd_answer answer(const struct lcd *lcd)
{
    uint32_t status = lcd_io_read(lcd->host->base + LCDC_REG_PAR_STATUS);
    return (struct lcd_answer){(uint8_t)(status & LCDC_STATUS_DATA),
                               lcd->bus.poll_wait + poll_bound(lcd) - (status >> LCDC_STATUS_LEFT_SHIFT)};
}

const struct lcd_port lcd_parallel_port = {
    .queue = LCD_PARALLEL_QUEUE,
    .queue_register = LCDC_REG_PAR_COMMAND,
    .idle = LCDC_EVENT_PAR_IDLE,
    .room = LCDC_EVENT_PAR_ROOM,
    .errors = LCDC_EVENT_PAR_TIMEOUT,
    .max_gap = 0, /* a skip costs as much as one byte */
    .open = open_port,
    .configure = set_clock,
    .set_pace = set_pace,
    .start = start,
    .on_error = on_error,
    .instruction = send_instruction,
    .data = send_data,
    .wait = lcd_queue_wait,
    .strobe = strobe,
    .read_data = read_data,
    .read_status = read_status,
    .time_instruction = time_instruction,
    .answer = answer,
};
