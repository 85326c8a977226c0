/* A live chart, on a graphic panel, of the whole numbers that arrive on the UART. Until the first does, it
 * shows a wave. Each frame is drawn afresh, and moves one dot to the left. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "board/board_lcd.h"
#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "soc.h"

enum { FRAMES_PER_SECOND = 40, MOST_COLUMNS = 256, TOP = 10, LARGEST = 99999, WAVE_STEPS = 40 };

/* True, and the value, once a number has ended. */
static bool take_input(int *value)
{
    static int number, sign = 1;
    static bool has_digits;
    bool any = false;
    for (int byte; (byte = uart_read(0)) >= 0;) {
        if (isdigit(byte)) {
            number = number <= LARGEST / 10 ? number * 10 + (byte - '0') : LARGEST;
            has_digits = true;
            continue;
        }
        if (has_digits)
            *value = sign * number;
        any |= has_digits;
        number = has_digits = false;
        sign = byte == '-' ? -1 : 1;
    }
    return any;
}

static void draw(struct lcd *lcd, const int *values, int count)
{
    int low = values[0], high = low, bottom = lcd_height(lcd) - 1;
    for (int x = 1; x < count; x++) {
        low = values[x] < low ? values[x] : low;
        high = values[x] > high ? values[x] : high;
    }
    char heading[40];
    snprintf(heading, sizeof heading, "%d (%d..%d)", values[count - 1], low, high);

    lcd_clear(lcd);
    lcd_draw_text(lcd, 0, 0, heading, LCD_DARK);
    lcd_line(lcd, 0, TOP - 2, count - 1, TOP - 2, LCD_DARK);
    /* One division for the frame, as the CPU has no divider. */
    uint32_t scale =
        high > low ? (((uint32_t)(bottom - TOP) << 24) + (1u << 23)) / (uint32_t)(high - low) : 0;
    for (int x = 0, last_y = 0; x < count; x++) {
        int y = bottom - (int)(scale * (uint32_t)(values[x] - low) >> 24);
        if (x)
            lcd_line(lcd, x - 1, last_y, x, y, LCD_DARK);
        last_y = y;
    }
}

int main(void)
{
    static int wave[WAVE_STEPS], values[MOST_COLUMNS];
    struct lcd *lcd = board_lcd();
    int count = lcd_width(lcd);
    if (!count) {
        lcd_print(lcd, "The chart needs\na graphic panel");
        return 0;
    }
    for (int i = 0; i < WAVE_STEPS; i++)
        wave[i] = (int)(100 * sinf(i * (float)(2 * M_PI / WAVE_STEPS)));

    bool is_live = false;
    for (int value = 0, step = 0;; step = (step + 1) % WAVE_STEPS) {
        is_live |= take_input(&value);
        memmove(values, values + 1, (size_t)(count - 1) * sizeof *values);
        values[count - 1] = is_live ? value : wave[step];
        draw(lcd, values, count);
        board_lcd_pace(lcd, FRAMES_PER_SECOND);
    }
}
