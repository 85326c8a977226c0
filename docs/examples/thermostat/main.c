/* A thermostat with an LM75, on any panel. BTN1 and BTN2 move the target, a long press of the user button
 * switches it off and on, and LED1 stands for the heater. It remembers both settings. */
#include <stdio.h>

#include "board/board_i2c.h"
#include "board/board_lcd.h"
#include "buttons.h"
#include "images.h"
#include "lcd/text/widgets.h"
#include "soc.h"
#include "storage.h"

enum { LM75 = 0x48, ON_OFF = 0, WARMER, COOLER, HEATER_LED = 4, SAVE_AFTER_MS = 1000 };

/* Temperatures are in half degrees. */
static struct settings {
    int16_t target, is_on;
} settings = {.target = 2 * 20, .is_on = true};

static bool read_sensor(int *temperature)
{
    uint8_t bytes[2];
    if (board_i2c_transfer(LM75, (uint8_t[]){0}, 1, bytes, sizeof bytes) != LCD_OK)
        return false;
    *temperature = 2 * (int8_t)bytes[0] + (bytes[1] >> 7);
    return true;
}

static void obey(struct button_event event)
{
    bool steps = event.action == BUTTON_DOWN || event.action == BUTTON_REPEAT;
    if (steps && event.button == WARMER && settings.target < 2 * 30)
        settings.target++;
    if (steps && event.button == COOLER && settings.target > 2 * 5)
        settings.target--;
    if (event.action == BUTTON_LONG && event.button == ON_OFF)
        settings.is_on = !settings.is_on;
}

static void show(struct lcd *lcd, const char *reading, bool heats)
{
    char target[32];
    snprintf(target, sizeof target, "Set %.1f°C %s", settings.target / 2.0,
             !settings.is_on ? "off"
             : heats         ? "heat"
                             : "");
    lcd_clear(lcd);
    lcd_label(lcd, 0, lcd_rows(lcd) - 1, lcd_columns(lcd), target);
    if (lcd_width(lcd)) {
        const struct lcd_font *font = lcd_string_width(reading, &lcd_readout_font, 1) <= lcd_width(lcd)
                                          ? &lcd_readout_font
                                          : &lcd_small_font;
        lcd_draw_string(lcd, (lcd_width(lcd) - lcd_string_width(reading, font, 1)) / 2,
                        lcd_height(lcd) / 2 - 12, reading, font, 1, LCD_DARK);
        if (heats)
            lcd_draw_image(lcd, 0, 0, &image_flame, LCD_DARK);
    } else {
        lcd_label(lcd, 0, 0, lcd_columns(lcd), reading);
    }
    lcd_update(lcd);
}

int main(void)
{
    struct settings saved;
    if (storage_load(&saved, sizeof saved) == sizeof saved)
        settings = saved;

    bool heats = false, unsaved = false;
    for (uint32_t pressed_ms = 0;;) {
        char reading[16] = "No sensor";
        int temperature = 0;
        bool measured = read_sensor(&temperature);
        if (measured)
            snprintf(reading, sizeof reading, "%.1f°C", temperature / 2.0);
        heats = measured && settings.is_on && temperature < settings.target + (heats ? 1 : 0);
        leds_set(heats ? HEATER_LED : 0);
        show(board_lcd(), reading, heats);

        struct button_event event;
        if (button_wait(&event, 250)) {
            obey(event);
            unsaved = true;
            pressed_ms = timer_ms();
        } else if (unsaved && timer_ms() - pressed_ms >= SAVE_AFTER_MS) {
            unsaved = !storage_save(&settings, sizeof settings);
        }
    }
}
