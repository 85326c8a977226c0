/* Brings such a chip's RAM and registers into line with the frame. A page of it is more than the queue's
 * room, so each is swept in parts. */
#include "lcd/chips/page_chip.h"

#include <string.h>

#include "lcd/core/drive_wait.h"
#include "lcd/core/port.h"

/* A job has so many columns, in up to two parts. Each part may take 15 commands to address. */
enum { JOB_COLUMNS = 96, MOST_ARGUMENTS = 2 };

void lcd_send_pair(struct lcd *lcd, uint8_t instruction, uint8_t argument)
{
    lcd_send_instruction(lcd, instruction);
    lcd_send_instruction(lcd, argument);
}

void lcd_set_pair(struct lcd *lcd, unsigned which, uint8_t instruction, uint8_t argument)
{
    if (lcd_registers_are_stale(lcd) || lcd->have.registers[which] != argument)
        lcd_send_pair(lcd, instruction, argument);
    lcd->have.registers[which] = argument;
}

/* The chips disagree on where the column goes after the last. That one is never asked for. */
void lcd_send_run_in_page(struct lcd *lcd, int column, int page, const uint8_t *bytes, uint8_t *copy,
                          size_t count)
{
    if (lcd->have.page != page)
        lcd_send_instruction(lcd, (uint8_t)(SET_PAGE | page));
    if (lcd->have.address != (int8_t)column)
        lcd_send_pair(lcd, (uint8_t)(COLUMN_HIGH | column >> 4), COLUMN_LOW | (column & 0x0f));
    lcd_send_data(lcd, bytes, copy, count);
    lcd->have.page = (int8_t)page;
    lcd->have.address = (int8_t)(column + (int)count);
}

/* A fault or a reset of the CPU may have cut an instruction off from its arguments, and most modules have no
 * reset pin. What the chip takes the first bytes for is set again behind them. */
static void get_into_step(struct lcd *lcd)
{
    struct lcd_have *have = &lcd->have;
    have->function = 0;
    have->address = have->page = UNKNOWN;
    memset(have->registers, 0, sizeof have->registers);
    for (int i = 0; i < MOST_ARGUMENTS; i++)
        lcd_send_instruction(lcd, NO_OPERATION);
    if (lcd_is_starting(lcd))
        lcd_send_register(lcd, &have->display, DISPLAY_OFF);
}

static void repaint_ram(struct lcd *lcd)
{
    lcd->frame->uncovered = JOB_PAGES;
    lcd_distrust(lcd, JOB_PAGES);
}

static void send_registers(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    struct lcd_have *have = &lcd->have;
    uint8_t segment_order = SEGMENT_ORDER | (settings[LCD_MIRROR_X] != lcd->panel->mirror_x);
    bool powered = !settings[LCD_POWER_DOWN];

    /* The order of the segments may act only on what is written afterwards. */
    if (have->registers[SENT_SEGMENT_ORDER] != segment_order || have->column_offset != lcd_first_column(lcd))
        repaint_ram(lcd);
    have->column_offset = lcd_first_column(lcd);
    if (lcd_take(lcd, JOB_REGISTERS))
        get_into_step(lcd);
    if (!powered)
        lcd_send_register(lcd, &have->display, DISPLAY_OFF);
    lcd_note_voltage(lcd, powered, DISPLAY_OFF);

    lcd->chip->send_registers(lcd);
    lcd_send_register(lcd, &have->registers[SENT_SEGMENT_ORDER], segment_order);
    lcd_send_register(lcd, &have->registers[SENT_SCAN_ORDER],
                      SCAN_ORDER | (settings[LCD_MIRROR_Y] != lcd->panel->mirror_y ? SCAN_BACKWARDS : 0));
    lcd_send_register(lcd, &have->registers[SENT_INVERT], (uint8_t)(INVERT | settings[LCD_INVERT]));
    have->function = true;
    lcd->pending |= JOB_VIEW;
}

/* `whole` takes in the RAM on both sides of the picture. */
static void begin_sweep(struct lcd *lcd, int page, bool whole, bool stale)
{
    struct lcd_frame *frame = lcd->frame;
    frame->sweep_pages = (uint8_t)page;
    frame->sweep_x = whole ? 0 : lcd->have.column_offset;
    frame->sweep_end = (uint8_t)(whole ? lcd->chip->ram_columns : frame->sweep_x + lcd->panel->columns);
    lcd->pending |= JOB_SWEEP;
    if (stale) {
        lcd->stale |= JOB_SWEEP;
        lcd->have.address = lcd->have.page = UNKNOWN;
    }
}

static void begin_page(struct lcd *lcd)
{
    int page = lcd_pending_page(lcd);
    if (page == UNKNOWN)
        return;
    unsigned job = 1u << page;
    bool stale = lcd_take(lcd, job), whole = stale && lcd->frame->uncovered & job;
    if (whole)
        lcd->frame->uncovered &= (uint8_t)~job;
    begin_sweep(lcd, page, whole, stale);
}

/* The pages below the glass. Its own are painted whole anyway. */
static void begin_wipe(struct lcd *lcd)
{
    int page = lcd->rows + lcd->have.wiped++;
    if (page < lcd->chip->ram_pages)
        begin_sweep(lcd, page, true, true);
    else
        lcd_take(lcd, JOB_CLEAR);
}

static void send_zeros(struct lcd *lcd, int page, int column, int count)
{
    uint8_t zeros[JOB_COLUMNS] = {0};
    lcd->chip->send_run(lcd, column, page, zeros, zeros, (size_t)count);
}

/* `x` counts from the picture's left edge, and is a whole number of words. */
static void send_picture(struct lcd *lcd, int page, int x, int count, bool stale)
{
    _Alignas(4) uint8_t spare[LCD_PAGE_BYTES];
    struct lcd_runs runs = lcd_page_runs(lcd, page, spare);
    uint8_t *have = lcd->frame->have[page] + x;
    int column = lcd->have.column_offset + x;

    runs.want += x;
    runs.have = have;
    runs.size = (unsigned)count;
    runs.max_gap += lcd->chip->extra_gap;
    if (stale)
        lcd->chip->send_run(lcd, column, page, runs.want, have, runs.size);
    while (!stale && lcd_next_run(&runs))
        lcd->chip->send_run(lcd, column + (int)runs.start, page, runs.want + runs.start, have + runs.start,
                            runs.end - runs.start);
}

/* Gives the number of columns, which is `most` at the most. */
static int send_part(struct lcd *lcd, int most)
{
    struct lcd_frame *frame = lcd->frame;
    int page = frame->sweep_pages, column = frame->sweep_x;
    int left = lcd->have.column_offset, right = left + lcd->panel->columns;
    int count = (column < left ? left : column < right ? right : frame->sweep_end) - column;

    count = count < most ? count : most;
    if (page < lcd->rows && column >= left && column < right)
        send_picture(lcd, page, column - left, count, lcd->stale & JOB_SWEEP);
    else
        send_zeros(lcd, page, column, count);
    frame->sweep_x = (uint8_t)(column + count);
    if (frame->sweep_x == frame->sweep_end)
        lcd_take(lcd, JOB_SWEEP);
    return count;
}

/* Going on into the next page makes for fewer transfers. */
static void send_parts(struct lcd *lcd)
{
    int rest = (JOB_COLUMNS - send_part(lcd, JOB_COLUMNS)) & -(int)sizeof(uint32_t);
    if (rest && lcd->pending & JOB_PAGES && !(lcd->pending & (JOB_SWEEP | JOB_REGISTERS | JOB_CLEAR)))
        begin_page(lcd);
    if (rest && lcd->pending & JOB_SWEEP)
        send_part(lcd, rest);
}

/* Every dot on with the display off is the ST7567's power save, so that is kept for LCD_POWER_DOWN. */
static void send_view(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    uint8_t *all_dots = &lcd->have.registers[SENT_ALL_DOTS];
    bool shown = settings[LCD_DISPLAY] && !settings[LCD_POWER_DOWN];

    if (!shown || lcd->have.settling)
        lcd_send_register(lcd, all_dots, (uint8_t)(ALL_DOTS | settings[LCD_POWER_DOWN]));
    if (lcd_take(lcd, JOB_VIEW))
        lcd->have.display = 0;
    if (shown)
        lcd_await_voltage(lcd);
    lcd_send_register(lcd, &lcd->have.display, shown ? DISPLAY_ON : DISPLAY_OFF);
    if (shown)
        lcd_send_register(lcd, all_dots, (uint8_t)(ALL_DOTS | settings[LCD_ALL_DOTS]));
}

void lcd_send_page_chip_job(struct lcd *lcd)
{
    lcd_take(lcd, JOB_PLAN);
    uint32_t pending = lcd->pending;
    if (pending & JOB_SWEEP)
        send_parts(lcd);
    else if (pending & JOB_REGISTERS)
        send_registers(lcd);
    else if (pending & JOB_CLEAR)
        begin_wipe(lcd);
    else if (pending & JOB_PAGES)
        begin_page(lcd);
    else if (pending & JOB_BLINK)
        lcd_send_blink(lcd);
    else if (pending)
        send_view(lcd);
}
