/* A menu on three buttons, with a test in the folder `test`. BTN1 and BTN3 move, and BTN2 changes a value. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"
#include "soc.h"

enum { UP = 1 << 1, CHANGE = 1 << 2, DOWN = 1 << 3, ITEM_COUNT = 3 };

static struct item {
    const char *name;
    int value, most;
} items[ITEM_COUNT] = {{"Volume", 2, 3}, {"Speed", 1, 9}, {"Alarm", 0, 1}};

static void draw(struct lcd *lcd, int chosen)
{
    int first = chosen < lcd_rows(lcd) ? 0 : chosen - lcd_rows(lcd) + 1;
    for (int i = first; i < ITEM_COUNT && i - first < lcd_rows(lcd); i++) {
        lcd_move(lcd, 0, i - first);
        fprintf(lcd_file(lcd), "%c %-8s%d", i == chosen ? '>' : ' ', items[i].name, items[i].value);
    }
}

static void change(struct item *item)
{
    item->value = item->value < item->most ? item->value + 1 : 0;
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    int chosen = 0;
    draw(lcd, chosen);
    for (;;) {
        sleep_ms(10);
        uint32_t pressed = buttons_pressed();
        if (pressed & UP && chosen > 0)
            chosen--;
        if (pressed & DOWN && chosen < ITEM_COUNT - 1)
            chosen++;
        if (pressed & CHANGE)
            change(&items[chosen]);
        if (pressed)
            draw(lcd, chosen);
    }
}
