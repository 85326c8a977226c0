/* ds3231.h: the time in a DS3231, from 2000 to 2099. */
#ifndef DS3231_H
#define DS3231_H
#include <time.h>

#include "lcd/lcd.h"

enum lcd_status ds3231_read(struct tm *time, bool *was_stopped);
enum lcd_status ds3231_write(const struct tm *time);
#endif
