/* The chart example, with a stopwatch on its frames once the wave has filled the glass: first as it is, and
 * then with no pause between frames. */
#include <stdio.h>
#include <stdlib.h>

#include "board/board_lcd.h"
#include "soc.h"

enum { FRAMES = 80 };

static void print_rate(const char *what, uint32_t clocks)
{
    unsigned tenths = 10 * SOC_CLOCK_HZ / (clocks / FRAMES);
    printf("%-10s %-36s %4u.%u frames a second\n", board_panel.name, what, tenths / 10, tenths % 10);
}

static void timed_pace(struct lcd *lcd, int frames_per_second)
{
    static int frames;
    static uint32_t times[3];
    int frame = frames++ - lcd_width(lcd);
    if ((frame <= FRAMES ? board_lcd_pace(lcd, frames_per_second) : lcd_flush(lcd)) != LCD_OK)
        exit(1);
    if (frame >= 0 && frame % FRAMES == 0)
        times[frame / FRAMES] = timer_clocks();
    if (frame == 2 * FRAMES) {
        print_rate("the chart example", times[1] - times[0]);
        print_rate("the same, not paced", times[2] - times[1]);
        exit(0);
    }
}

#define board_lcd_pace timed_pace
#include "../../../../docs/examples/chart/main.c"
