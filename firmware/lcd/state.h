/* state.h: what a display holds. Private: lcd.h includes it only so that the size is known. */
#ifndef LCD_STATE_H
#define LCD_STATE_H
struct lcd {
    const struct lcd_panel *panel;
};
#endif
