/* state.h: what the text layer keeps in each struct lcd. Private. It starts as all zeros. */
#ifndef LCD_TEXT_STATE_H
#define LCD_TEXT_STATE_H
#include <stdbool.h>
#include <stdio.h>

#include "lcd/text/utf8.h"

struct lcd_text_state {
    FILE file;
    struct lcd_utf8 decoder;
    bool scrolls;
    bool row_is_full;  /* the cursor waits on a row's last cell; the core clears this at every move */
    uint8_t next_slot; /* where the search for a free one starts */
};
#endif
