/* pages.h: the test pages. Each settles one fact that a panel file can only assume. */
#ifndef BRINGUP_PAGES_H
#define BRINGUP_PAGES_H
#include "lcd/lcd.h"

struct page {
    const char *title, *advice;
    /* May claim more for the panel than its file does. Returns false if the page does not apply. */
    bool (*applies)(struct lcd_panel *facts);
    /* Moves the page's value by a step of -1, 0 or 1, then draws and reports it. */
    void (*show)(struct lcd *lcd, int step);
};

extern const struct page pages[];
extern const size_t page_count;
#endif
