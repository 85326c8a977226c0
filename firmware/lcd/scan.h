/* scan.h: what is on the I2C port, for finding out why a panel does not answer. */
#ifndef LCD_SCAN_H
#define LCD_SCAN_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { LCD_SCAN_FIRST = 0x08, LCD_SCAN_LAST = 0x77 };

struct lcd_scan {
    bool scl_low, sda_low; /* with the bus at rest; nothing is probed if either is */
    int count;
    uint8_t addresses[LCD_SCAN_LAST - LCD_SCAN_FIRST + 1];
};

/* Resets the module, and sends an empty write to each address with the panel's timing. It keeps the CPU busy
 * for about 50 ms. No display may be open on the port. */
enum lcd_status lcd_scan(struct lcd_host *host, const struct lcd_panel *panel, struct lcd_scan *scan);

#ifdef __cplusplus
}
#endif
#endif
