/* The SSD1306 and the SH1106. What the glass does not decide is set to each chip's own reset value, as a
 * module with no reset pin may have been left otherwise. */
#include "lcd/chips/page_chip.h"
#include "lcd/core/port.h"

/* Each but the first takes a byte. */
enum {
    STOP_SCROLLING = 0x2e,
    SCANNED_ROWS = 0xa8,
    ROW_OFFSET = 0xd3,
    CLOCK = 0xd5,
    PRECHARGE = 0xd9,
    COM_PADS = 0xda,
    COM_LEVEL = 0xdb,
    /* SSD1306 */
    ADDRESSING = 0x20,
    COLUMN_WINDOW = 0x21, /* two bytes */
    PAGE_WINDOW = 0x22,   /* two bytes */
    SSD1306_PUMP = 0x8d,
    /* SH1106 */
    SH1106_PUMP = 0xad,
};

enum {
    PADS_IN_ORDER = 0x02,
    PADS_ALTERNATING = 0x12,
    USUAL_PRECHARGE = 0x22,
    HORIZONTAL = 0x00,
    SSD1306_PUMP_OFF = 0x10,
    SSD1306_PUMP_ON = 0x14,
    SSD1306_CLOCK = 0x80,
    SSD1306_COM_LEVEL = 0x20,
    SH1106_PUMP_OFF = 0x8a,
    SH1106_PUMP_ON = 0x8b,
    SH1106_CLOCK = 0x50,
    SH1106_COM_LEVEL = 0x35,
};

enum { SENT_PUMP = SENT_OWN, SENT_FIRST_COLUMN };
enum { SSD1306_COLUMNS = 128, SH1106_COLUMNS = 132, PAGES = 8 };

static void send_scan(struct lcd *lcd, uint8_t clock, uint8_t com_level)
{
    lcd_send_pair(lcd, CLOCK, clock);
    lcd_send_pair(lcd, SCANNED_ROWS, lcd->panel->rows - 1);
    lcd_send_pair(lcd, ROW_OFFSET, 0);
    lcd_send_instruction(lcd, START_LINE);
    lcd_send_pair(lcd, COM_PADS, lcd->panel->alternate_rows ? PADS_ALTERNATING : PADS_IN_ORDER);
    lcd_send_pair(lcd, PRECHARGE, USUAL_PRECHARGE);
    lcd_send_pair(lcd, COM_LEVEL, com_level);
}

static void send_contrast(struct lcd *lcd)
{
    lcd_set_pair(lcd, SENT_CONTRAST, CONTRAST, (uint8_t)lcd->want.settings[LCD_CONTRAST]);
}

static bool wants_pump(const struct lcd *lcd)
{
    return lcd->have.voltage_on && !lcd->panel->outside_voltage;
}

static void send_ssd1306_registers(struct lcd *lcd)
{
    if (lcd_is_starting(lcd))
        lcd_send_instruction(lcd, STOP_SCROLLING);
    if (lcd_registers_are_stale(lcd)) {
        send_scan(lcd, SSD1306_CLOCK, SSD1306_COM_LEVEL);
        lcd_send_pair(lcd, ADDRESSING, HORIZONTAL);
    }
    send_contrast(lcd);
    lcd_set_pair(lcd, SENT_PUMP, SSD1306_PUMP, wants_pump(lcd) ? SSD1306_PUMP_ON : SSD1306_PUMP_OFF);
}

/* Its pump may be switched only while the display is off. A brown-out leaves it on, so upkeep has no need;
 * but a NACK may have cost the instruction. */
static void send_sh1106_registers(struct lcd *lcd)
{
    if (lcd_registers_are_stale(lcd))
        send_scan(lcd, SH1106_CLOCK, SH1106_COM_LEVEL);
    send_contrast(lcd);
    if (lcd->have.display == DISPLAY_OFF || !wants_pump(lcd) || lcd->retrying)
        lcd_set_pair(lcd, SENT_PUMP, SH1106_PUMP, wants_pump(lcd) ? SH1106_PUMP_ON : SH1106_PUMP_OFF);
}

static void send_window(struct lcd *lcd, uint8_t instruction, int first, uint8_t last)
{
    lcd_send_pair(lcd, instruction, (uint8_t)first);
    lcd_send_instruction(lcd, last);
}

/* The end of one page leads into the next, so a whole frame needs one address. The window's end is not left
 * to lead back to its start, which looks like a miscount to anyone who reads the bus. */
static void send_run_in_window(struct lcd *lcd, int column, int page, const uint8_t *bytes, uint8_t *copy,
                               size_t count)
{
    struct lcd_have *have = &lcd->have;
    if (have->address != column) {
        send_window(lcd, COLUMN_WINDOW, column, SSD1306_COLUMNS - 1);
        have->registers[SENT_FIRST_COLUMN] = (uint8_t)column;
    }
    if (have->page != page)
        send_window(lcd, PAGE_WINDOW, page, PAGES - 1);
    lcd_send_data(lcd, bytes, copy, count);

    column += (int)count;
    have->page = (int8_t)(page + (column == SSD1306_COLUMNS));
    have->address = (int8_t)(column == SSD1306_COLUMNS ? have->registers[SENT_FIRST_COLUMN] : column);
}

/* No datasheet gives a wait after power-on, and modules with no reset pin have an RC on it. */
#define OLED                                                                                                 \
    LCD_PAGE_CHIP, .settings = PAGE_CHIP_SETTINGS, .max_contrast = 255, .cautious_reset_ms = 10,             \
        .ram_pages = PAGES

const struct lcd_chip lcd_ssd1306 = {
    OLED,
    .usual_contrast = 0x7f,
    .ram_columns = SSD1306_COLUMNS,
    .usual_port = &lcd_i2c_stream_port,
    .extra_gap = 5,
    .send_registers = send_ssd1306_registers,
    .send_run = send_run_in_window,
};

const struct lcd_chip lcd_sh1106 = {
    OLED,
    .usual_port = &lcd_i2c_port,
    .usual_contrast = 0x80,
    .cautious_drive_ms = 100,
    .ram_columns = SH1106_COLUMNS,
    .extra_gap = IN_PAGE_EXTRA_GAP,
    .send_registers = send_sh1106_registers,
    .send_run = lcd_send_run_in_page,
};
