/* Obeys the commands that arrive on the UART: a letter, numbers, and a semicolon. Each answer ends with a
 * bar. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/board_i2c.h"
#include "board/board_lcd.h"
#include "buttons.h"
#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "periodic.h"
#include "soc.h"
#include "storage.h"

static long numbers[32];
static size_t count;

/* ADDRESS, how many to read, and what to write. */
static void transfer(void)
{
    uint8_t out[32] = {0}, in[32];
    for (size_t i = 2; i < count; i++)
        out[i - 2] = (uint8_t)numbers[i];
    enum lcd_status status = board_i2c_transfer((uint8_t)numbers[0], out, count - 2, in, (size_t)numbers[1]);
    static const char *const names[] = {
        [LCD_OUT_OF_RANGE] = "range", [LCD_IN_USE] = "in use", [LCD_NO_ANSWER] = "nack",
        [LCD_SCL_STUCK] = "scl",      [LCD_SDA_STUCK] = "sda", [LCD_TIMEOUT] = "timeout"};
    if (status != LCD_OK)
        fputs(names[status], stdout);
    for (int i = 0; status == LCD_OK && i < numbers[1]; i++)
        printf("%02x", in[i]);
    putchar('|');
}

/* Reads an LM75 at 25 degrees without a pause for MS, and counts on the display without ever ending a frame.
 * Gives the failures. */
static void hammer(void)
{
    unsigned failures = 0;
    for (uint32_t start = timer_ms(), gone; (gone = timer_ms() - start) < (uint32_t)numbers[0];) {
        uint8_t in[2];
        failures += board_i2c_transfer(0x48, "", 1, in, 2) != LCD_OK || in[0] != 25;
        lcd_set_cell(board_lcd(), 0, 0, (uint8_t)('0' + gone / 100 % 10));
    }
    printf("%u|", failures);
}

static void write_many(void)
{
    static uint8_t bytes[1000];
    printf("%d|", board_i2c_transfer((uint8_t)numbers[0], bytes, sizeof bytes, NULL, 0));
}

static void link_counts(void)
{
    struct lcd_link link = lcd_link(board_lcd());
    printf("%u starts, %u faults|", (unsigned)link.starts,
           (unsigned)(link.no_answers + link.scl_stuck + link.sda_stuck));
}

static void count_call(void *calls)
{
    ++*(volatile unsigned *)calls;
}

static void stop_at_third(void *timer)
{
    static unsigned calls;
    if (++calls == 3)
        periodic_stop(timer);
    numbers[9] = (long)calls;
}

/* Three timers beside a sleep of MS, and beside as long a busy loop. */
static void timers(void)
{
    static struct periodic quick, slow, brief;
    static volatile unsigned quick_calls, slow_calls;
    periodic_start(&slow, 1500, count_call, (void *)&slow_calls);
    periodic_start(&brief, 3, stop_at_third, &brief);
    periodic_start(&quick, 7, count_call, (void *)&quick_calls);
    uint32_t start = timer_clocks();
    sleep_ms((uint32_t)numbers[0]);
    uint32_t slept = timer_clocks() - start;
    while (timer_clocks() - start < 2 * slept)
        ;
    periodic_stop(&quick);
    sleep_ms(20);
    printf("%u ms, %u %u %ld|", (unsigned)(slept / (SOC_CLOCK_HZ / 1000)), quick_calls, slow_calls,
           numbers[9]);
}

static void do_nothing(void)
{
}

/* Is busy for the first MS, and then lists events until none has come for the second. */
static void buttons(void)
{
    buttons_watch(0x7);
    sleep_ms((uint32_t)numbers[0]);
    for (struct button_event event; button_wait(&event, (uint32_t)numbers[1]);)
        printf("%u%c ", event.button, "dclru"[event.action]);
    putchar('|');
}

/* For ever: the same picture, with a slow transfer and a save in mid-frame. */
static void slow_frames(void)
{
    struct lcd *lcd = board_lcd();
    for (unsigned frame = 0;; frame++) {
        lcd_clear(lcd);
        lcd_circle(lcd, 31, 31, 30, LCD_DARK);
        board_i2c_transfer(0x48, NULL, 0, NULL, 0);
        static uint8_t record[STORAGE_MAX_BYTES];
        record[0] = (uint8_t)frame;
        storage_save(record, sizeof record);
        lcd_draw_text(lcd, 66, 10, "Speed", LCD_DARK);
        lcd_wait(lcd);
        sleep_ms(100);
    }
}

/* COUNT frames at RATE, in milliseconds. */
static void pace(void)
{
    board_lcd_pace(board_lcd(), (int)numbers[1]);
    uint32_t start = timer_clocks();
    for (int frame = 0; frame < numbers[0]; frame++) {
        lcd_set_cell(board_lcd(), 0, 0, (uint8_t)('a' + frame));
        sleep_us(frame % 3 * 4000u);
        board_lcd_pace(board_lcd(), (int)numbers[1]);
    }
    printf("%u|", (unsigned)((timer_clocks() - start + SOC_CLOCK_HZ / 2000) / (SOC_CLOCK_HZ / 1000)));
}

static void obey(char letter, const char *text)
{
    static char record[STORAGE_MAX_BYTES + 1];
    count = 0;
    for (char *end, *at = (char *)text; count < 32 && (numbers[count] = strtol(at, &end, 0), end != at);
         at = end)
        count++;
    switch (letter) {
    case 't':
        transfer();
        break;
    case 'h':
        hammer();
        break;
    case 'm':
        write_many();
        break;
    case 'k':
        printf("%d|", board_i2c_set_khz((int)numbers[0]));
        break;
    case 'z':
        sleep_ms((uint32_t)numbers[0]);
        break;
    case 'p':
        lcd_print(board_lcd(), text);
        break;
    case 'w':
        lcd_wait(board_lcd());
        break;
    case 'n':
        link_counts();
        break;
    case 'i':
        timers();
        break;
    case 'q':
        irq_attach(SOC_IRQ_TIMER, do_nothing);
        break;
    case 'e':
        leds_set((uint32_t)numbers[0]);
        break;
    case 'b':
        buttons();
        break;
    case 'f':
        slow_frames();
        break;
    case 'a':
        pace();
        break;
    case 's':
        printf("%d|", storage_save(text, strlen(text)));
        break;
    case 'l':
        printf("%.*s|", (int)storage_load(record, sizeof record), record);
        break;
    default:
        abort();
    }
}

int main(void)
{
    for (;;) {
        char line[200];
        size_t length = 0;
        for (int byte; (byte = getchar()) != ';';)
            if (length < sizeof line - 1)
                line[length++] = (char)byte;
        line[length] = '\0';
        obey(line[0], line + 1);
    }
}
