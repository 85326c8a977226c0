/* pages.h: the test pages. Each settles one fact that a panel file can only assume. */
#ifndef BRINGUP_PAGES_H
#define BRINGUP_PAGES_H
#include "lcd/lcd.h"

enum { USER_BUTTON = 1 << 0, BTN1 = 1 << 1, BTN2 = 1 << 2, BTN3 = 1 << 3 };

struct page {
    const char *title, *advice;
    /* May claim more for the panel than its file does. Returns false if the page does not apply. The display
     * is the one of the page before. */
    bool (*applies)(const struct lcd *lcd, struct lcd_panel *facts);
    /* Moves the page's value by a step of -1, 0 or 1, then draws and reports it. */
    void (*show)(struct lcd *lcd, int step);
    /* Without the snap-off part its buttons float, so none of them may drive the glass harder. */
    uint32_t barred_buttons;
};

extern const struct page pages[];
extern const size_t page_count;
#endif
