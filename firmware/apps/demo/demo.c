/* demo: a tour of what the panel can do. Each scene asks the library what this panel has, and a scene that
 * needs something else is skipped. */
#include <stdio.h>
#include <string.h>

#include "board/board_lcd.h"
#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"
#include "soc.h"

static struct lcd *lcd;

static void hold(uint32_t ms)
{
    lcd_update(lcd);
    sleep_ms(ms);
}

static void line(int row, const char *text)
{
    lcd_label(lcd, 0, row, lcd_columns(lcd), text);
}

static void begin(const char *title)
{
    lcd_clear(lcd);
    lcd_reserve_glyphs(lcd, 0);
    line(0, title);
}

static bool has(enum lcd_setting setting)
{
    return lcd_max(lcd, setting) > 0;
}

static void show_setting(enum lcd_setting setting, uint32_t ms)
{
    lcd_set(lcd, setting, true);
    hold(ms);
    lcd_set(lcd, setting, false);
}

static void typing(void)
{
    begin("icelcd");
    lcd_move(lcd, 0, 1);
    lcd_set(lcd, LCD_CURSOR, true);
    for (const char *letter = "Hello, iCE40!"; *letter; letter++) {
        lcd_print_byte(lcd, *letter);
        hold(50);
    }
    show_setting(LCD_BLINK, 600);
    lcd_set(lcd, LCD_CURSOR, false);
}

static void unicode(void)
{
    static const char *const lines[] = {"Grüße, 21.5 °C", "Привет! 4.7 kΩ", "10 µs → 100 kHz", "Ελλάδα, 5 €"};
    begin("");
    for (int row = 0; row < 4; row++)
        line(row, lines[row]);
    hold(1200);
}

static void bars(void)
{
    enum { STEPS = 12, METERS = 4 };
    int columns = lcd_columns(lcd), rows = lcd_rows(lcd);
    begin("Bars");
    for (int step = 0; step <= STEPS; step++) {
        lcd_hbar(lcd, 0, rows - 1, columns - METERS - 1, step, STEPS);
        for (int meter = 0; meter < METERS; meter++)
            lcd_vbar(lcd, columns - METERS + meter, 0, rows, step * (meter + 1), STEPS * METERS);
        hold(80);
    }
}

static void big_digits(void)
{
    static const char *const times[] = {"12:58", "12:59", "13:00"};
    int height = lcd_rows(lcd) < 4 ? lcd_rows(lcd) : 4;
    begin("");
    for (int i = 0; i < 3; i++) {
        int column = (lcd_columns(lcd) - lcd_big_digits_width(times[i])) / 2;
        if (lcd_big_digits(lcd, column, (lcd_rows(lcd) - height) / 2, height, times[i]) == LCD_OK)
            hold(400);
    }
}

static void marquee(void)
{
    static const uint8_t hearts[2][LCD_GLYPH_ROWS] = {{0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04},
                                                      {0x00, 0x0a, 0x15, 0x11, 0x0a, 0x04}};
    begin("Own glyphs");
    for (uint32_t step = 0; step < 12; step++) {
        if (lcd_set_glyph(lcd, 0, hearts[step / 2 % 2]) == LCD_OK)
            lcd_set_cell(lcd, lcd_columns(lcd) - 1, 0, 0);
        lcd_marquee(lcd, 0, 1, lcd_columns(lcd), "A marquee, for text that is too long", step);
        hold(110);
    }
}

static void display_shift(void)
{
    begin("Shift");
    for (int step = 0; step < 8 && lcd_shift(lcd, 1) == LCD_OK; step++)
        hold(110);
}

static void double_height(void)
{
    if (lcd_set(lcd, LCD_LAYOUT, LCD_DOUBLE_HEIGHT) != LCD_OK)
        return;
    line(0, "Double height");
    hold(800);
    lcd_set(lcd, LCD_LAYOUT, LCD_NORMAL);
}

static void icons(void)
{
    if (!has(LCD_ICONS))
        return;
    begin("Icons");
    lcd_set(lcd, LCD_ICONS, true);
    for (int address = 0; address < LCD_ICON_ADDRESSES; address++) {
        lcd_set_icons(lcd, address, 0x1f);
        hold(40);
    }
    lcd_set(lcd, LCD_ICONS, false);
}

static void contrast(void)
{
    static const int8_t steps[] = {-2, -4, -2, 0};
    int normal = lcd_get(lcd, LCD_CONTRAST);
    if (!has(LCD_CONTRAST))
        return;
    begin("Contrast");
    for (size_t i = 0; i < sizeof steps; i++) {
        char text[16];
        lcd_set(lcd, LCD_CONTRAST, normal + steps[i]);
        if (lcd_millivolts(lcd))
            snprintf(text, sizeof text, "%d mV", lcd_millivolts(lcd));
        else
            snprintf(text, sizeof text, "%d", lcd_get(lcd, LCD_CONTRAST));
        line(1, text);
        hold(200);
    }
}

static void read_back(void)
{
    uint8_t code;
    char text[24];
    begin("Reads");
    if (lcd_read_cell(lcd, 0, 0, &code) != LCD_OK)
        return;
    snprintf(text, sizeof text, "'%c' at %u kHz", code, (unsigned)(lcd_link(lcd).oscillator_hz / 1000));
    line(1, text);
    hold(900);
}

static void shapes(void)
{
    int width = lcd_width(lcd), height = lcd_height(lcd);
    if (!width)
        return;
    begin("");
    lcd_rect(lcd, 0, 0, width, height, LCD_DARK);
    for (int x = 0; x < width / 2; x += 12)
        lcd_line(lcd, 0, 0, x + 12, height - 1, LCD_DARK);
    lcd_circle(lcd, width * 3 / 4, height / 2 + 6, 18, LCD_DARK);
    lcd_fill_circle(lcd, width * 3 / 4, height / 2 + 6, 9, LCD_DARK);
    lcd_draw_text(lcd, width - 44, 4, "Shapes", LCD_DARK);
    hold(700);
    show_setting(LCD_INVERT, 400);
    show_setting(LCD_MIRROR_X, 400);
    show_setting(LCD_MIRROR_Y, 400);
}

static void chart(int top)
{
    static const uint8_t samples[] = {4, 7, 13, 18, 19, 15, 10, 8, 11, 16, 21, 23};
    int bottom = lcd_height(lcd) - 1;
    lcd_rect(lcd, 0, top, lcd_width(lcd), lcd_height(lcd) - top, LCD_DARK);
    for (int i = 1; i < (int)sizeof samples; i++)
        lcd_line(lcd, 8 * i - 4, bottom - samples[i - 1], 8 * i + 4, bottom - samples[i], LCD_DARK);
    lcd_fill_circle(lcd, 8 * (int)sizeof samples - 4, bottom - samples[sizeof samples - 1], 2, LCD_DARK);
}

static void last_screen(void)
{
    int columns = lcd_columns(lcd), name_length = (int)strlen(board_panel.name);
    int bar_row = lcd_rows(lcd) > 2 ? 3 : 1, bar_start = 8;

    begin("icelcd");
    if (name_length < columns - 6)
        lcd_label(lcd, columns - name_length, 0, name_length, board_panel.name);
    if (lcd_rows(lcd) > 2) {
        line(1, "Grüße! Привет!");
        line(2, "4.7 kΩ → 0.3 µs");
    }
    line(bar_row, "21.5 °C");
    lcd_hbar(lcd, bar_start, bar_row, columns - bar_start, 72, 100);
    if (lcd_width(lcd))
        chart(4 * LCD_CELL_HEIGHT + 2);
}

int main(void)
{
    static void (*const scenes[])(void) = {typing,   unicode,       bars,          big_digits,
                                           marquee,  display_shift, double_height, icons,
                                           contrast, read_back,     shapes,        last_screen};
    lcd = board_lcd();
    printf("%s: %s\n", board_panel.name, lcd_status_text(lcd_wait(lcd)));
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++)
        scenes[i]();
    lcd_wait(lcd);
    return 0;
}
