/* board_i2c.h: other chips on the I2C pins, whether or not a panel is on them too. Not for interrupt
 * handlers. */
#ifndef BOARD_I2C_H
#define BOARD_I2C_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Writes, then reads after a repeated START; either size may be 0, and both to see whether a chip is there.
 * The address has 7 bits. It waits for what the display has queued, and returns when the transfer is over.
 *
 * LCD_NO_ANSWER: the address or a byte was refused. LCD_SCL_STUCK, LCD_SDA_STUCK: a line stayed low, and a
 * bus clear was tried. LCD_IN_USE: that is the display's address. After any failure, `in` may hold a part. */
enum lcd_status board_i2c_transfer(uint8_t address, const void *out, size_t out_size, void *in,
                                   size_t in_size);

/* As lcd_status_text(), which would blame the panel. */
const char *board_i2c_status_text(enum lcd_status status);

/* The rate of those transfers, from 25 to 400; 100 at first. They are never faster than the display's. */
enum lcd_status board_i2c_set_khz(int khz);

#ifdef __cplusplus
}
#endif
#endif
