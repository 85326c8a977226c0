/* The display lends its queue between two of its steps, once that is idle and holds none of its errors. So
 * neither side ever sees the other's faults. */
#include "board/board_i2c.h"

#include "board/board_lcd.h"
#include "lcd/ports/i2c.h"
#include "registers.h"
#include "soc.h"

#define LCDC(name) (*(volatile uint32_t *)(SOC_LCD_BASE + LCDC_REG_##name))

enum {
    IDLE = LCDC_EVENT_I2C_IDLE,
    STUCK = LCDC_EVENT_I2C_SCL_STUCK | LCDC_EVENT_I2C_SDA_STUCK,
    ERRORS = LCDC_EVENT_I2C_NACK | STUCK,
    TIMED_OUT = LCDC_EVENT_OVERFLOW, /* an event that is not otherwise looked at */
    WAIT_BOUND_MS = 2000,
    SLOWEST_KHZ = 25,
    LAST_ADDRESS = 0x7f,
    READ_BIT = 1,
};

/* NXP UM10204, table 10. */
static const struct lcd_i2c_limits standard_mode = {100000, 4700, 4000, 250, 4700, 4000, 4000, 4700, 1000, 0};
static const struct lcd_i2c_limits fast_mode = {400000, 1300, 600, 100, 600, 600, 600, 1300, 300, 0};

static uint32_t own_clock, own_framing; /* the two registers, for the chosen rate */

static uint32_t longer_counts(uint32_t a, uint32_t b)
{
    uint32_t counts = 0;
    for (uint32_t mask = 0xff; mask; mask <<= 8)
        counts |= (a & mask) > (b & mask) ? a & mask : b & mask;
    return counts;
}

static void slow_down_for(const struct lcd_i2c_limits *limits, uint32_t hz)
{
    struct lcd_i2c_counts counts;
    if (!limits->max_hz || !lcd_i2c_counts(limits, SOC_CLOCK_HZ, hz, &counts))
        return;
    own_clock = longer_counts(own_clock, lcd_i2c_clock_register(&counts));
    own_framing = longer_counts(own_framing, lcd_i2c_framing_register(&counts));
}

/* The panel hears these transfers too, even before it is opened, so its limits bind them. */
enum lcd_status board_i2c_set_khz(int khz)
{
    if (khz < SLOWEST_KHZ || khz > (int)fast_mode.max_hz / 1000)
        return LCD_OUT_OF_RANGE;
    uint32_t hz = (uint32_t)khz * 1000;
    own_clock = own_framing = 0;
    slow_down_for(hz > standard_mode.max_hz ? &fast_mode : &standard_mode, hz);
    slow_down_for(&board_panel.i2c, hz);
    return LCD_OK;
}

/* False if the queue never became free. */
static bool borrow(struct lcd_host *host, struct lcd *display)
{
    bool is_free = false;
    for (uint32_t start = timer_ms(); !is_free && timer_ms() - start < WAIT_BOUND_MS;) {
        bool were_on = irq_disable();
        uint32_t events = LCDC(EVENTS);
        if (display) {
            display->bus.lent = !(events & ERRORS);
        } else {
            LCDC(EVENTS) = events & ERRORS;
        }
        is_free = (events & (IDLE | ERRORS)) == IDLE;
        if (!is_free) {
            LCDC(IRQ_ENABLE) = host->enabled | IDLE | ERRORS | LCDC_EVENT_TICK;
            if (!(events & ERRORS))
                (void)IO(SLEEP); /* not soc_sleep(), which would end the frame that is being drawn */
            lcd_service(host);
        }
        irq_restore(were_on);
    }
    return is_free;
}

/* The display gets to fill the queue at once, so that transfers back to back cannot starve it. */
static void give_back(struct lcd_host *host, struct lcd *display)
{
    bool were_on = irq_disable();
    display->bus.lent = false;
    lcd_service(host);
    irq_restore(were_on);
}

/* Gives the errors that stand by then. */
static uint32_t await(uint32_t wanted)
{
    for (uint32_t start = timer_ms(); timer_ms() - start < WAIT_BOUND_MS;) {
        uint32_t events = LCDC(EVENTS);
        if (events & wanted)
            return events & ERRORS;
    }
    return TIMED_OUT;
}

static void push(unsigned operation, unsigned byte)
{
    LCDC(I2C_COMMAND) = LCD_COMMAND(operation, 0) | byte;
}

static uint32_t finish(void)
{
    uint32_t errors = await(IDLE);
    LCDC(EVENTS) = errors & ERRORS;
    return errors;
}

static uint32_t clear_bus(void)
{
    push(LCDC_I2C_CLEAR, 0);
    return finish();
}

/* After an error the queue ignores commands, until finish() has cleared it. */
static uint32_t exchange(unsigned address, const uint8_t *out, size_t out_size, uint8_t *in, size_t in_size)
{
    uint32_t errors = 0;
    if (out_size || !in_size)
        push(LCDC_I2C_START, address << 1);
    for (; out_size && !(errors = await(LCDC_EVENT_I2C_ROOM)); out_size--)
        push(LCDC_I2C_WRITE, *out++);
    if (in_size)
        push(LCDC_I2C_START, address << 1 | READ_BIT);
    while (in_size && !errors) {
        push(--in_size ? LCDC_I2C_READ : LCDC_I2C_READ_LAST, 0);
        if (!(errors = await(IDLE)))
            *in++ = (uint8_t)LCDC(I2C_STATUS);
    }
    push(LCDC_I2C_STOP, 0);
    return errors | finish();
}

static enum lcd_status status_of(uint32_t errors)
{
    return errors & LCDC_EVENT_I2C_SCL_STUCK   ? LCD_SCL_STUCK
           : errors & LCDC_EVENT_I2C_SDA_STUCK ? LCD_SDA_STUCK
           : errors & LCDC_EVENT_I2C_NACK      ? LCD_NO_ANSWER
           : errors                            ? LCD_TIMEOUT
                                               : LCD_OK;
}

static void set_counts(uint32_t clock, uint32_t framing)
{
    LCDC(I2C_CLOCK) = clock;
    LCDC(I2C_FRAMING) = framing;
}

enum lcd_status board_i2c_transfer(uint8_t address, const void *out, size_t out_size, void *in,
                                   size_t in_size)
{
    struct lcd_host *host = board_lcd_host();
    struct lcd *display = host->displays[LCD_I2C_QUEUE];
    if (address > LAST_ADDRESS || (out_size && !out) || (in_size && !in))
        return LCD_OUT_OF_RANGE;
    if (display && address && address == display->link.address && (out_size || in_size))
        return LCD_IN_USE;
    if (!own_clock)
        board_i2c_set_khz((int)standard_mode.max_hz / 1000);

    uint32_t errors = TIMED_OUT;
    if (borrow(host, display)) {
        uint32_t clock = display ? display->bus.clock : 0, framing = display ? display->bus.framing : 0;
        set_counts(longer_counts(own_clock, clock), longer_counts(own_framing, framing));
        /* A chip that was in a read when the CPU was reset still holds SDA. */
        errors = LCDC(I2C_STATUS) & LCDC_STATUS_SDA ? 0 : clear_bus();
        if (!errors && (errors = exchange(address, out, out_size, in, in_size)) & STUCK)
            clear_bus();
        if (display)
            set_counts(clock, framing);
    }
    if (display)
        give_back(host, display);
    return status_of(errors);
}

const char *board_i2c_status_text(enum lcd_status status)
{
    return status == LCD_NO_ANSWER ? "the chip does not answer"
           : status == LCD_IN_USE  ? "that is the display's address"
                                   : lcd_status_text(status);
}
