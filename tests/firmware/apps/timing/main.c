/* Traffic for `make timing`: it exercises every row of every timing table. Prints "ok" if all went well. */
#include <stdio.h>
#include <string.h>

#include "board/board_lcd.h"
#include "lcd_regs.h"
#include "soc.h"

enum { PATIENCE_MS = 4000 };

static const uint8_t pulse_glyph[LCD_GLYPH_ROWS] = {0x00, 0x0e, 0x0a, 0x0a, 0x0a, 0x0a, 0x1b, 0x00};

static bool went_well(const char *step, enum lcd_status status)
{
    if (status != LCD_OK)
        printf("%s: %s\n", step, lcd_status_text(status));
    return status == LCD_OK;
}

/* Whole frames at full speed, of bytes that move every data line both ways. */
static bool send_frames(struct lcd *lcd)
{
    static const uint8_t fills[] = {0x55, 0xaa, 0xff};
    for (size_t i = 0; i < sizeof fills; i++) {
        if (board_panel.graphic)
            lcd_fill_bytes(lcd, fills[i]);
        else
            lcd_fill(lcd, fills[i]);
        if (!went_well("frame", lcd_wait(lcd)))
            return false;
    }
    return true;
}

static bool draw_last_screen(struct lcd *lcd)
{
    static const char title[] = "Timing check";
    lcd_clear(lcd);
    lcd_set_cells(lcd, 0, 0, title, strlen(title));
    lcd_set_cells(lcd, 0, 1, board_panel.name, strlen(board_panel.name));
    lcd_set_glyph(lcd, 0, pulse_glyph);
    for (int column = strlen(title) + 1; column < lcd_columns(lcd); column++)
        lcd_set_cell(lcd, column, 0, 0);
    return went_well("text", lcd_wait(lcd));
}

/* Return Home, which undoes the shift, takes the long execution time. */
static bool shift_and_return(struct lcd *lcd)
{
    if (lcd_shift(lcd, 1) != LCD_OK)
        return true;
    bool ok = went_well("shift", lcd_wait(lcd));
    lcd_home(lcd);
    return ok && went_well("home", lcd_wait(lcd));
}

static bool read_back(struct lcd *lcd)
{
    uint8_t address, code, rows[LCD_GLYPH_ROWS];
    if (!went_well("read address", lcd_read_address(lcd, &address)) ||
        !went_well("read cell", lcd_read_cell(lcd, 0, 0, &code)) ||
        !went_well("read glyph", lcd_read_glyph(lcd, 0, rows)))
        return false;
    bool same = code == lcd_cell(lcd, 0, 0) && memcmp(rows, pulse_glyph, sizeof rows) == 0;
    if (!same)
        puts("what was read is not what was written");
    return same;
}

static bool wait_for_upkeep(struct lcd *lcd)
{
    uint32_t before = lcd_link(lcd).upkeeps, start = timer_ms();
    while (lcd_link(lcd).upkeeps == before && timer_ms() - start < PATIENCE_MS)
        sleep_ms(20);
    return went_well("upkeep", lcd_link(lcd).upkeeps == before ? LCD_TIMEOUT : LCD_OK);
}

static void queue_i2c(uint32_t operation, uint8_t data)
{
    *(volatile uint32_t *)(SOC_LCD_BASE + LCDC_REG_I2C_COMMAND) = operation << LCDC_COMMAND_OP_SHIFT | data;
}

/* The library never sends a repeated START. These empty writes use the counts that it has programmed;
 * the second pair follows the first as closely as the bus allows. */
static void send_repeated_starts(uint8_t address)
{
    for (int pair = 0; pair < 2; pair++) {
        queue_i2c(LCDC_I2C_START, (uint8_t)(address << 1));
        queue_i2c(LCDC_I2C_START, (uint8_t)(address << 1));
        queue_i2c(LCDC_I2C_STOP, 0);
    }
    sleep_ms(1);
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    if (!send_frames(lcd) || !draw_last_screen(lcd) || !shift_and_return(lcd) ||
        (board_panel.reads && !read_back(lcd)) || !wait_for_upkeep(lcd))
        return 1;
    lcd_set(lcd, LCD_UPKEEP, 0);
    if (!went_well("rest", lcd_wait(lcd)))
        return 1;
    if (lcd_link(lcd).address)
        send_repeated_starts(lcd_link(lcd).address);
    puts("ok");
    return 0;
}
