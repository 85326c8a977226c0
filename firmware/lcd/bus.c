#include "lcd/bus.h"

#include "lcd/chip.h"
#include "lcd/clocks.h"

/* I2C control bytes. After the first two comes one byte, and then another control byte. */
enum { ONE_INSTRUCTION = 0x80, ONE_DATA_BYTE = 0xc0, DATA_UNTIL_STOP = 0x40 };

enum { BITS_PER_BYTE = 9 };

_Static_assert(LCDC_I2C_WAIT == LCDC_PAR_WAIT, "lcd_bus_wait() serves both ports");
_Static_assert(LCDC_REG_I2C_STATUS - LCDC_REG_I2C_COMMAND == LCDC_REG_PAR_STATUS - LCDC_REG_PAR_COMMAND,
               "lcd_bus_status() serves both ports");

static uint32_t pack(uint32_t byte_0, uint32_t byte_1, uint32_t byte_2, uint32_t byte_3)
{
    return byte_0 | byte_1 << 8 | byte_2 << 16 | byte_3 << 24;
}

static uint32_t less(uint32_t from, uint32_t amount)
{
    return from > amount ? from - amount : 0;
}

static bool i2c_counts(const struct lcd *lcd, struct lcd_i2c_counts *counts)
{
    return lcd_i2c_counts(&lcd->panel->i2c, lcd->host->clock_hz, lcd->want.settings[LCD_I2C_KHZ] * 1000u,
                          counts);
}

static bool parallel_counts(const struct lcd *lcd, struct lcd_parallel_counts *counts)
{
    return lcd_parallel_counts(&lcd->panel->parallel, lcd->panel->reads, lcd->host->clock_hz, counts);
}

bool lcd_bus_open(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    uint32_t hz = lcd->host->clock_hz;
    struct lcd_bus *bus = &lcd->bus;

    bus->i2c = lcd->chip->i2c;
    bus->events = lcd->host->base + LCDC_REG_EVENTS;
    bus->rated_pace = lcd_with_margin(panel, lcd_clocks(hz, panel->waits.instruction));
    bus->rated_clear = lcd_with_margin(panel, lcd_clocks(hz, panel->waits.clear));
    if (bus->i2c) {
        bus->queue = lcd->host->base + LCDC_REG_I2C_COMMAND;
        bus->idle = LCDC_EVENT_I2C_IDLE;
        bus->room = LCDC_EVENT_I2C_ROOM;
        bus->errors = LCDC_EVENT_I2C_NACK | LCDC_EVENT_I2C_SCL_STUCK | LCDC_EVENT_I2C_SDA_STUCK;
        return i2c_counts(lcd, &(struct lcd_i2c_counts){0});
    }
    bus->queue = lcd->host->base + LCDC_REG_PAR_COMMAND;
    bus->idle = LCDC_EVENT_PAR_IDLE;
    bus->room = LCDC_EVENT_PAR_ROOM;
    bus->errors = LCDC_EVENT_PAR_TIMEOUT;
    bus->wake_1 = lcd_clocks(hz, panel->waits.wake_1);
    bus->wake_2 = lcd_clocks(hz, panel->waits.wake_2);
    bus->poll_wait = lcd_clocks(hz, panel->parallel.poll_wait);
    return parallel_counts(lcd, &(struct lcd_parallel_counts){0});
}

void lcd_bus_set_clock(struct lcd *lcd)
{
    struct lcd_bus *bus = &lcd->bus;
    uintptr_t base = lcd->host->base;
    uint32_t byte_time = bus->pace > bus->rated_pace ? bus->pace : bus->rated_pace;

    if (bus->i2c) {
        struct lcd_i2c_counts c;
        i2c_counts(lcd, &c);
        lcd_io_write(base + LCDC_REG_I2C_CLOCK, pack(c.low, c.high, c.hold, 0));
        lcd_io_write(base + LCDC_REG_I2C_FRAMING,
                     pack(c.start_hold, c.start_setup, c.stop_setup, c.bus_free));
        bus->low_clocks = (uint8_t)c.low;
        bus->byte_clocks = (uint16_t)(BITS_PER_BYTE * (c.low + c.high + 1));
    } else {
        struct lcd_parallel_counts c;
        parallel_counts(lcd, &c);
        lcd_io_write(base + LCDC_REG_PAR_TIMING, pack(c.setup, c.pulse, c.hold, c.cycle));
    }
    lcd_bus_set_pace(lcd, byte_time);
    if (bus->byte_clocks > byte_time)
        byte_time = bus->byte_clocks;
    bus->clear_cost = (uint8_t)(bus->rated_clear / byte_time);
}

void lcd_bus_set_pace(struct lcd *lcd, uint32_t clocks)
{
    struct lcd_bus *bus = &lcd->bus;
    bus->pace = clocks;
    if (bus->i2c) {
        /* The chip executes a byte while the next is clocked in, and the wait overlaps that one's first low
         * phase. After an instruction there is a control byte as well. */
        uint32_t wait = less(clocks + bus->low_clocks, bus->byte_clocks);
        bus->data = LCD_COMMAND(LCDC_I2C_WRITE, wait);
        bus->instruction = LCD_COMMAND(LCDC_I2C_WRITE, less(wait, bus->byte_clocks));
    } else {
        unsigned op = LCDC_PAR_WRITE | (lcd->panel->bus_width == 4 ? LCDC_PAR_FLAG_NIBBLES : 0);
        bus->data = LCD_COMMAND(op | LCDC_PAR_FLAG_RS, clocks);
        bus->instruction = LCD_COMMAND(op, clocks);
    }
}

uint32_t lcd_bus_status(const struct lcd *lcd)
{
    return lcd_io_read(lcd->bus.queue + LCDC_REG_I2C_STATUS - LCDC_REG_I2C_COMMAND);
}

__attribute__((always_inline)) static inline void send_control(struct lcd *lcd, uint8_t control)
{
    if (!lcd->bus.open)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_START, 0) | (uint32_t)lcd->bus.address << 1);
    lcd->bus.open = true;
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WRITE, 0) | control);
}

void lcd_bus_instruction(struct lcd *lcd, uint8_t instruction)
{
    if (lcd->bus.i2c)
        send_control(lcd, ONE_INSTRUCTION);
    lcd_bus_push(lcd, lcd->bus.instruction | instruction);
}

void lcd_bus_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    uintptr_t queue = lcd->bus.queue;
    uint32_t command = lcd->bus.data;
    const uint8_t *end = bytes + count;

    if (lcd->bus.i2c) {
        send_control(lcd, count == 1 ? ONE_DATA_BYTE : DATA_UNTIL_STOP);
        if (count == 1)
            command = lcd->bus.instruction;
    }
    do {
        uint8_t byte = *bytes++;
        *copy++ = byte;
        lcd_io_write(queue, command | byte);
    } while (bytes != end);
    if (count > 1)
        lcd_bus_end(lcd);
}

void lcd_bus_end(struct lcd *lcd)
{
    if (lcd->bus.open)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_STOP, 0));
    lcd->bus.open = false;
}

void lcd_bus_register(struct lcd *lcd, uint8_t *sent, uint8_t instruction)
{
    if (*sent != instruction)
        lcd_bus_instruction(lcd, instruction);
    *sent = instruction;
}

void lcd_bus_wait(struct lcd *lcd, uint32_t clocks)
{
    lcd_bus_end(lcd);
    for (; clocks > LCD_MAX_WAIT; clocks -= LCD_MAX_WAIT)
        lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, LCD_MAX_WAIT));
    lcd_bus_push(lcd, LCD_COMMAND(LCDC_I2C_WAIT, clocks));
}

void lcd_bus_wait_ns(struct lcd *lcd, uint32_t ns)
{
    lcd_bus_wait(lcd, lcd_clocks(lcd->host->clock_hz, ns));
}
