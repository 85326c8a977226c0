/* The ST7548i: brings its RAM and registers into line with the frame. Between jobs H is 0. No address
 * is left to wrap, as the datasheets disagree on how it does. */
#include <string.h>

#include "lcd/chips/graphic.h"
#include "lcd/chips/voltages.h"
#include "lcd/core/drive_wait.h"
#include "lcd/core/port.h"

enum {
    FUNCTION_SET = 0x20,
    FUNCTION_MIRROR_X = 0x10,
    FUNCTION_MIRROR_Y = 0x08,
    FUNCTION_POWER_DOWN = 0x04,
    FUNCTION_VERTICAL = 0x02,
    FUNCTION_EXTENDED = 0x01,
    /* H = 0 */
    SET_RANGE = 0x04,
    DISPLAY_BLANK = 0x08,
    DISPLAY_ALL_DOTS = 0x09,
    DISPLAY_NORMAL = 0x0c,
    DISPLAY_INVERSE = 0x0d,
    SET_PAGE = 0x40,
    SET_COLUMN = 0x80,
    /* H = 1 */
    MSB_ON_TOP = 0x08,
    LSB_ON_TOP = 0x0c,
    SET_BIAS = 0x10,
    SET_VOP = 0x80,
};

enum { SENT_BIAS, SENT_BIT_ORDER, SENT_VOP, SENT_RANGE };

enum {
    RAM_COLUMNS = 102,
    RAM_PAGES = 10,
    MAX_BIAS = 11,
    MAX_VOP = 0x7f,
    RUN_COST = 6,        /* bytes on the bus, besides the data, for a run at a new page and column */
    MAX_SWEEP_WIDTH = 8, /* beyond this, columns cannot be cheaper than pages */
};

_Static_assert((int)RAM_COLUMNS <= LCD_RAM_COLUMNS, "a page must fit the frame");

static void select_mode(struct lcd *lcd, uint8_t mode)
{
    uint8_t kept = lcd->have.function & (uint8_t)~(FUNCTION_VERTICAL | FUNCTION_EXTENDED);
    lcd_send_register(lcd, &lcd->have.function, kept | mode);
}

static void set_register(struct lcd *lcd, uint8_t mode, unsigned which, unsigned instruction)
{
    if (lcd->have.registers[which] != instruction)
        select_mode(lcd, mode);
    lcd_send_register(lcd, &lcd->have.registers[which], (uint8_t)instruction);
}

/* The order keeps the voltage from overshooting on its way into the other range. */
static void send_contrast(struct lcd *lcd, unsigned contrast)
{
    if (contrast <= MAX_VOP)
        set_register(lcd, 0, SENT_RANGE, SET_RANGE);
    set_register(lcd, FUNCTION_EXTENDED, SENT_VOP, SET_VOP | (contrast & MAX_VOP));
    set_register(lcd, 0, SENT_RANGE, SET_RANGE | (contrast > MAX_VOP));
}

static void send_registers(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    struct lcd_have *have = &lcd->have;
    uint8_t function =
        FUNCTION_SET | (settings[LCD_MIRROR_X] != lcd->panel->mirror_x ? FUNCTION_MIRROR_X : 0) |
        (lcd->panel->mirror_y ? FUNCTION_MIRROR_Y : 0) | (settings[LCD_POWER_DOWN] ? FUNCTION_POWER_DOWN : 0);
    /* MY turns 65 lines over, and would push a row off the glass. So the pages and their bits are turned over
     * instead. */
    uint8_t bit_order = settings[LCD_MSB_ON_TOP] != settings[LCD_MIRROR_Y] ? MSB_ON_TOP : LSB_ON_TOP;

    /* Whether these act on what is already in the RAM is not known. */
    if (have->function &&
        ((have->function ^ function) & FUNCTION_MIRROR_X || have->upside_down != settings[LCD_MIRROR_Y] ||
         have->registers[SENT_BIT_ORDER] != bit_order || have->column_offset != lcd_first_column(lcd)))
        lcd_distrust(lcd, JOB_PAGES);
    if (have->function &&
        (have->column_offset != lcd_first_column(lcd) || (have->function ^ function) & FUNCTION_MIRROR_X))
        lcd->frame->uncovered = JOB_PAGES;
    have->column_offset = lcd_first_column(lcd);
    have->msb_on_top = settings[LCD_MSB_ON_TOP];
    have->upside_down = settings[LCD_MIRROR_Y];
    if (lcd_take(lcd, JOB_REGISTERS)) {
        have->function = 0;
        have->address = have->page = UNKNOWN;
        memset(have->registers, 0, sizeof have->registers);
    }
    if (!have->function)
        lcd_send_register(lcd, &have->function, function);
    lcd_note_voltage(lcd, !settings[LCD_POWER_DOWN] && settings[LCD_CONTRAST], DISPLAY_BLANK);
    lcd_send_register(lcd, &have->function, function);
    set_register(lcd, FUNCTION_EXTENDED, SENT_BIAS, SET_BIAS | (unsigned)(MAX_BIAS - settings[LCD_BIAS]));
    set_register(lcd, FUNCTION_EXTENDED, SENT_BIT_ORDER, bit_order);
    send_contrast(lcd, settings[LCD_CONTRAST]);
    select_mode(lcd, 0);
    lcd->pending |= JOB_VIEW;
}

static int ram_page(const struct lcd *lcd, int page)
{
    return lcd->have.upside_down && page < lcd->rows ? lcd->rows - 1 - page : page;
}

static void send_run(struct lcd *lcd, int column, int page, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    page = ram_page(lcd, page);
    if (lcd->have.page != page)
        lcd_send_instruction(lcd, (uint8_t)(SET_PAGE | page));
    if (lcd->have.address != column)
        lcd_send_instruction(lcd, (uint8_t)(SET_COLUMN | column));
    lcd_send_data(lcd, bytes, copy, count);

    column += (int)count;
    bool known = column < RAM_COLUMNS && !(lcd->have.function & FUNCTION_VERTICAL);
    lcd->have.page = (int8_t)(known ? page : UNKNOWN);
    lcd->have.address = (int8_t)(known ? column : UNKNOWN);
}

static void send_page(struct lcd *lcd)
{
    int page = lcd_pending_page(lcd);
    if (page == UNKNOWN)
        return;
    select_mode(lcd, 0);
    lcd_send_page(lcd, page);
}

/* Columns are cheaper for a change that is tall and narrow. Sets the sweep's bounds if so. */
static bool columns_are_cheaper(struct lcd *lcd)
{
    unsigned left = RAM_COLUMNS, right = 0, page_cost = 0;
    int top = UNKNOWN, bottom = 0;
    for (int page = 0; page < LCD_MAX_PAGES; page++) {
        if (!(lcd->pending >> page & 1))
            continue;
        _Alignas(4) uint8_t spare[LCD_PAGE_BYTES];
        for (struct lcd_runs runs = lcd_page_runs(lcd, page, spare); lcd_next_run(&runs);) {
            left = runs.start < left ? runs.start : left;
            right = runs.end > right ? runs.end : right;
            if (right - left > MAX_SWEEP_WIDTH)
                return false;
            page_cost += RUN_COST + runs.end - runs.start;
            top = top == UNKNOWN ? page : top;
            bottom = page + 1;
        }
    }
    lcd->frame->sweep_x = (uint8_t)left;
    lcd->frame->sweep_end = (uint8_t)right;
    return top != UNKNOWN && RUN_COST + (right - left) * (unsigned)(RUN_COST + bottom - top) < page_cost;
}

static void choose_addressing(struct lcd *lcd)
{
    unsigned pages = lcd->pending & JOB_PAGES, addressing = lcd->want.settings[LCD_ADDRESSING];
    lcd_take(lcd, JOB_PLAN);
    lcd->frame->sweep_x = 0;
    lcd->frame->sweep_end = lcd->panel->columns;
    if (addressing == LCD_HORIZONTAL || !pages || lcd->stale & JOB_PAGES ||
        (addressing == LCD_CHEAPEST && !(pages & (pages - 1) && columns_are_cheaper(lcd))))
        return;
    lcd->frame->sweep_pages = (uint8_t)pages;
    lcd_take(lcd, JOB_PAGES);
    lcd->pending |= JOB_SWEEP;
}

static void send_column(struct lcd *lcd)
{
    struct lcd_frame *frame = lcd->frame;
    int x = frame->sweep_x++, top = UNKNOWN, bottom = 0;
    uint8_t bytes[LCD_MAX_PAGES];

    if (frame->sweep_x == frame->sweep_end)
        lcd_take(lcd, JOB_SWEEP);
    for (int place = 0; place < LCD_MAX_PAGES; place++) {
        int page = ram_page(lcd, place);
        bytes[place] = frame->sweep_pages >> page & 1 ? lcd_byte_to_send(lcd, x, page) : frame->have[page][x];
        if (bytes[place] != frame->have[page][x]) {
            top = top == UNKNOWN ? place : top;
            bottom = place + 1;
        }
        frame->have[page][x] = bytes[place];
    }
    if (top == UNKNOWN)
        return;
    select_mode(lcd, FUNCTION_VERTICAL);
    send_run(lcd, lcd->have.column_offset + x, ram_page(lcd, top), bytes + top, bytes + top,
             (size_t)(bottom - top));
}

static void send_view(struct lcd *lcd)
{
    const uint16_t *settings = lcd->want.settings;
    uint8_t display = !settings[LCD_DISPLAY]   ? DISPLAY_BLANK
                      : settings[LCD_ALL_DOTS] ? DISPLAY_ALL_DOTS
                      : settings[LCD_INVERT]   ? DISPLAY_INVERSE
                                               : DISPLAY_NORMAL;
    if (lcd_take(lcd, JOB_VIEW))
        lcd->have.display = 0;
    if (display != DISPLAY_BLANK)
        lcd_await_voltage(lcd);
    lcd_send_register(lcd, &lcd->have.display, display);
}

static void send_job(struct lcd *lcd)
{
    uint32_t pending = lcd->pending;
    if (pending & JOB_REGISTERS)
        send_registers(lcd);
    else if (pending & JOB_CLEAR)
        lcd_wipe_page(lcd);
    else if (pending & JOB_SWEEP)
        send_column(lcd);
    else if (pending & JOB_PLAN)
        choose_addressing(lcd);
    else if (pending & JOB_PAGES)
        send_page(lcd);
    else if (pending & JOB_BLINK)
        lcd_send_blink(lcd);
    else
        send_view(lcd);
}

const struct lcd_chip lcd_st7548i = {
    LCD_GRAPHIC_CHIP,
    .usual_port = &lcd_i2c_port,
    .settings = SETTING_BIT(LCD_CONTRAST) | SETTING_BIT(LCD_BIAS) | SETTING_BIT(LCD_INVERT) |
                SETTING_BIT(LCD_ALL_DOTS) | SETTING_BIT(LCD_MIRROR_X) | SETTING_BIT(LCD_MIRROR_Y) |
                SETTING_BIT(LCD_POWER_DOWN) | SETTING_BIT(LCD_ADDRESSING) | SETTING_BIT(LCD_MSB_ON_TOP) |
                SETTING_BIT(LCD_COLUMN_OFFSET),
    .max_contrast = 255,
    .max_bias = MAX_BIAS,
    .voltage = &lcd_pump_voltage,
    .cautious_reset_ms = 5,
    .cautious_drive_ms = 100,
    .ram_columns = RAM_COLUMNS,
    .ram_pages = RAM_PAGES,
    .send = send_job,
    .send_run = send_run,
};
