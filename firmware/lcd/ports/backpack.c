/* A job may come to five times the queue's room, so the chip's steps go into a backlog, and from there into
 * the queue as it has room. */
#include "lcd/ports/backpack.h"

#include "lcd/core/clocks.h"

/* A step of the backlog is a byte, one of these, and a number of clocks. */
enum {
    INSTRUCTION = 0 << 8,
    DATA = 1 << 8,
    STROBE = 2 << 8,
    PAUSE = 3 << 8,
    KIND = 3 << 8,
    CLOCKS_SHIFT = 10
};

enum {
    BYTES_PER_CHARACTER = 4,
    ROOM = LCDC_QUEUE_DEPTH / 2 - 1,        /* less the service's STOP */
    LONGEST_STEP = 3 + BYTES_PER_CHARACTER, /* in commands: with a START, a register and a change of RS */
};

_Static_assert(LCD_BACKLOG_STEPS >= LCDC_QUEUE_DEPTH / 2, "a job must fit the backlog");

static struct lcd_backlog *backlog_of(const struct lcd *lcd)
{
    return lcd->panel->backpack->backlog;
}

static void add(struct lcd *lcd, uint32_t step)
{
    struct lcd_backlog *backlog = backlog_of(lcd);
    backlog->steps[backlog->end++] = step;
}

void lcd_backpack_instruction(struct lcd *lcd, uint8_t instruction)
{
    add(lcd, INSTRUCTION | instruction);
}

void lcd_backpack_data(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    struct lcd_backlog *backlog = backlog_of(lcd);
    uint32_t *step = backlog->steps + backlog->end;
    backlog->end = (uint8_t)(backlog->end + count);
    for (const uint8_t *end = bytes + count; bytes != end;)
        *step++ = DATA | (*copy++ = *bytes++);
}

void lcd_backpack_wait(struct lcd *lcd, uint32_t clocks)
{
    if (backlog_of(lcd)->filling)
        add(lcd, PAUSE | clocks << CLOCKS_SHIFT);
    else
        lcd_i2c_wait(lcd, clocks);
}

/* A wait of milliseconds is spent with the bus free. */
void lcd_backpack_strobe(struct lcd *lcd, uint8_t byte, uint32_t clocks)
{
    bool is_long = clocks >= lcd->bus.clear;
    add(lcd, STROBE | byte | (is_long ? 0 : clocks << CLOCKS_SHIFT));
    if (is_long)
        lcd_backpack_wait(lcd, clocks);
}

void lcd_backpack_set_pace(struct lcd *lcd, uint32_t clocks)
{
    lcd->bus.pace = clocks;
}

/* The command that lowers E, if it is to stay low for so long. The byte that raises it takes a part of that,
 * and the wait overlaps that byte's first low phase. */
static uint32_t lowering(const struct lcd *lcd, uint32_t clocks)
{
    uint32_t needed = clocks + backlog_of(lcd)->delay + lcd->bus.low_clocks;
    uint32_t byte = lcd->bus.byte_clocks / BYTES_PER_CHARACTER;
    return LCD_COMMAND(LCDC_I2C_WRITE, lcd_larger(needed, byte) - byte);
}

/* These give the number of commands that they have queued. */

static int begin_transfer(struct lcd *lcd)
{
    unsigned latch = backlog_of(lcd)->expander->latch;
    if (lcd->bus.in_transfer)
        return 0;
    lcd_i2c_begin_transfer(lcd);
    if (!latch)
        return 1;
    lcd_queue_push(lcd,
                   LCD_COMMAND(LCDC_I2C_WRITE, 0) | (latch + lcd->panel->backpack->port * LCD_SECOND_BANK));
    return 2;
}

/* After power-on, which may have gone unseen, RS, R/W and E are high. E must fall before the others move. */
static int set_pins_at_rest(struct lcd *lcd)
{
    const struct lcd_backpack *pins = lcd->panel->backpack;
    struct lcd_backlog *backlog = pins->backlog;
    int used = begin_transfer(lcd) + 1;
    backlog->light = pins->light & lcd_light_level(lcd);
    backlog->rs = UINT8_MAX;
    lcd_queue_push(lcd,
                   LCD_COMMAND(LCDC_I2C_WRITE, 0) | backlog->light | pins->rs | pins->rw | pins->nibbles[15]);
    return used + (backlog->expander->drive_pins ? backlog->expander->drive_pins(lcd) : 0);
}

/* RS and R/W must be steady before E rises, so a change takes a byte of its own. The data need not be. */
static void drain(struct lcd *lcd, int room)
{
    const struct lcd_backpack *pins = lcd->panel->backpack;
    struct lcd_backlog *backlog = pins->backlog;
    const uint32_t *step = backlog->steps + backlog->next, *end = backlog->steps + backlog->end;
    const uint32_t write = LCD_COMMAND(LCDC_I2C_WRITE, 0) | backlog->light, e = pins->e;
    const uint32_t paced = lowering(lcd, lcd->bus.pace);
    const uintptr_t queue = lcd->bus.queue;

    for (; step != end && room >= LONGEST_STEP; step++) {
        uint32_t kind = *step & KIND, rs = kind == DATA ? pins->rs : 0;
        if (kind == PAUSE) {
            lcd_i2c_wait(lcd, *step >> CLOCKS_SHIFT);
            room -= LONGEST_STEP;
            continue;
        }
        if (!lcd->bus.in_transfer)
            room -= begin_transfer(lcd);
        uint32_t high = write | rs | pins->nibbles[*step >> 4 & 0x0f];
        if (backlog->rs != rs) {
            backlog->rs = (uint8_t)rs;
            lcd_io_write(queue, high);
            room--;
        }
        room -= BYTES_PER_CHARACTER;
        lcd_io_write(queue, high | e);
        if (kind == STROBE) {
            lcd_io_write(queue, high | lowering(lcd, lcd_larger(*step >> CLOCKS_SHIFT, lcd->bus.pace)));
            continue;
        }
        uint32_t low = write | rs | pins->nibbles[*step & 0x0f];
        lcd_io_write(queue, high);
        lcd_io_write(queue, low | e);
        lcd_io_write(queue, low | paced);
    }
    backlog->next = (uint8_t)(step - backlog->steps);
    lcd->pending = (lcd->pending & ~(uint32_t)JOB_BACKLOG) | (step != end ? JOB_BACKLOG : 0);
}

/* A fault drops all pending jobs, and so the backlog. */
static void send_job(struct lcd *lcd)
{
    struct lcd_backlog *backlog = backlog_of(lcd);
    int room = ROOM;
    if (!(lcd->pending & JOB_BACKLOG)) {
        bool pins_are_stale = lcd->pending & (JOB_PORT | (lcd->stale & JOB_REGISTERS));
        lcd_take(lcd, JOB_PORT);
        backlog->next = backlog->end = 0;
        backlog->filling = true;
        if (lcd->pending)
            lcd->chip->send(lcd);
        backlog->filling = false;
        if (backlog->expander->hold_pointer && (backlog->end || pins_are_stale) && !lcd->bus.in_transfer)
            room -= backlog->expander->hold_pointer(lcd);
        if (pins_are_stale)
            room -= set_pins_at_rest(lcd);
    }
    drain(lcd, room);
}

void lcd_backpack_configure(struct lcd *lcd)
{
    lcd_i2c_set_clock(lcd);
    lcd->bus.byte_clocks *= BYTES_PER_CHARACTER;
    lcd->pending |= JOB_PORT; /* for the backlight */
}

bool lcd_backpack_open(struct lcd *lcd, const struct lcd_expander *expander)
{
    const struct lcd_panel *panel = lcd->panel;
    uint32_t hz = lcd->host->clock_hz;
    if (!panel->backpack || panel->bus_width != 4)
        return false;
    backlog_of(lcd)->expander = expander;
    backlog_of(lcd)->delay = (uint16_t)lcd_clocks(hz, expander->delay_ns);
    lcd->send = send_job;
    lcd->bus.wake_1 = lcd_clocks(hz, panel->waits.wake_1);
    lcd->bus.wake_2 = lcd_clocks(hz, panel->waits.wake_2);
    return lcd_i2c_open(lcd);
}
