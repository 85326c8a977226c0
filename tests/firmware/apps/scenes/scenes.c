/* Shows scene n when the UART brings byte n. A scene leaves most of the picture alone, so that only repair
 * can bring that back, and between them they use every kind of state that a panel can lose. 'f' shows the far
 * scene, and 'q' turns upkeep off. */
#include "board/board_lcd.h"
#include "soc.h"

static void draw_fixed_part(struct lcd *lcd)
{
    for (int slot = 0; slot < lcd_glyph_slots(lcd); slot++) {
        uint8_t rows[LCD_GLYPH_ROWS];
        for (int y = 0; y < LCD_GLYPH_ROWS; y++)
            rows[y] = (uint8_t)(slot * 7 + y * 3 + 1);
        lcd_set_glyph(lcd, slot, rows);
    }
    for (int row = 0; row < lcd_rows(lcd); row++)
        for (int column = 0; column < lcd_line_length(lcd); column++)
            lcd_set_cell(lcd, column, row,
                         (uint8_t)(row == 0 && column < lcd_glyph_slots(lcd) ? column : 'A' + column + row));
    for (int address = 0; address < LCD_ICON_ADDRESSES; address++)
        lcd_set_icons(lcd, address, (uint8_t)(address + 9));
    lcd_set(lcd, LCD_ICONS, true);
    lcd_set(lcd, LCD_CONTRAST, lcd_get(lcd, LCD_CONTRAST) + 2);
    lcd_set(lcd, LCD_INVERT, true);
    lcd_set(lcd, LCD_CURSOR, true);
}

static void draw_scene(struct lcd *lcd, int scene)
{
    uint8_t rows[LCD_GLYPH_ROWS] = {(uint8_t)scene, 0x11, (uint8_t)(scene + 8)};
    lcd_home(lcd);
    lcd_shift(lcd, 1 + scene % 2);
    lcd_set_glyph(lcd, 1, rows);
    lcd_set_icons(lcd, 3, (uint8_t)scene);
    lcd_move(lcd, 4, 1);
    for (int i = 0; i < 4; i++)
        lcd_put(lcd, (uint8_t)('0' + scene + i));
    lcd_step(lcd, scene);
}

/* The slowest view to put back: half a line of shift, with the cursor on the glass and blinking. */
static void draw_far_scene(struct lcd *lcd)
{
    lcd_home(lcd);
    lcd_move(lcd, 4, 1);
    if (lcd_shift(lcd, 20) == LCD_OK && lcd_move(lcd, 24, 1) != LCD_OK)
        lcd_move(lcd, 4, 3);
    lcd_set(lcd, LCD_BLINK, true);
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    draw_fixed_part(lcd);
    for (;;) {
        int scene = uart_read(1000);
        if (scene == 'f')
            draw_far_scene(lcd);
        else if (scene == 'q')
            lcd_set(lcd, LCD_UPKEEP, false);
        else if (scene >= 0)
            draw_scene(lcd, scene);
        lcd_update(lcd);
    }
}
