/* A clock with a DS3231, on any panel. The user button steps through what can be set, and BTN1 and BTN2 move
 * it up and down. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "buttons.h"
#include "drivers/ds3231.h"
#include "lcd/graphics/graphics.h"
#include "lcd/text/widgets.h"

enum { NEXT, UP, DOWN };
enum field { NOTHING, YEAR, MONTH, DAY, HOUR, MINUTE, FIELDS };

static void adjust(struct tm time, enum field field, int step)
{
    int *const values[] = {NULL, &time.tm_year, &time.tm_mon, &time.tm_mday, &time.tm_hour, &time.tm_min};
    *values[field] += step;
    if (field == MINUTE)
        time.tm_sec = 0;
    if (mktime(&time) != -1 && time.tm_year >= 100 &&
        time.tm_year < 200) /* it carries, and finds the weekday */
        ds3231_write(&time);
}

static void show(struct lcd *lcd, const char *time, const char *below)
{
    lcd_clear(lcd);
    lcd_label(lcd, 0, lcd_rows(lcd) - 1, lcd_columns(lcd), below);
    if (lcd_width(lcd))
        lcd_draw_string(lcd, (lcd_width(lcd) - lcd_string_width(time, &lcd_readout_font, 1)) / 2,
                        lcd_height(lcd) / 2 - 12, time, &lcd_readout_font, 1, LCD_DARK);
    else
        lcd_label(lcd, 0, 0, lcd_columns(lcd), time);
    lcd_update(lcd);
}

int main(void)
{
    static const char *const formats[FIELDS] = {"%a %Y-%m-%d", "Year: %Y", "Month: %b",
                                                "Day: %d",     "Hour: %H", "Minute: %M"};
    for (enum field field = NOTHING;;) {
        char time[16] = "--:--:--", below[24] = "No clock chip";
        struct tm now;
        bool was_stopped, found = ds3231_read(&now, &was_stopped) == LCD_OK;
        if (found) {
            strftime(time, sizeof time, "%H:%M:%S", &now);
            strftime(below, sizeof below, was_stopped && !field ? "Set the time" : formats[field], &now);
        }
        show(board_lcd(), time, below);

        struct button_event event;
        if (!button_wait(&event, 50) || (event.action != BUTTON_DOWN && event.action != BUTTON_REPEAT))
            continue;
        if (event.button == NEXT && event.action == BUTTON_DOWN)
            field = (field + 1) % FIELDS;
        else if (found && field && (event.button == UP || event.button == DOWN))
            adjust(now, field, event.button == UP ? 1 : -1);
    }
}
