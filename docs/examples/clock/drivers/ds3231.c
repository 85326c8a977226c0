#include "drivers/ds3231.h"

#include "board/board_i2c.h"

enum { ADDRESS = 0x68, SECONDS = 0x00, STATUS = 0x0f, STOPPED = 0x80, TWELVE_HOURS = 0x40, PM = 0x20 };

static int from_bcd(int bcd)
{
    return (bcd >> 4) * 10 + (bcd & 15);
}

static uint8_t to_bcd(int value)
{
    return (uint8_t)(value / 10 << 4 | value % 10);
}

enum lcd_status ds3231_read(struct tm *time, bool *was_stopped)
{
    uint8_t r[STATUS + 1];
    enum lcd_status status = board_i2c_transfer(ADDRESS, (uint8_t[]){SECONDS}, 1, r, sizeof r);
    if (status != LCD_OK)
        return status;
    int hour = r[2] & TWELVE_HOURS ? from_bcd(r[2] & 0x1f) % 12 + (r[2] & PM ? 12 : 0) : from_bcd(r[2]);
    *time = (struct tm){.tm_sec = from_bcd(r[0]),
                        .tm_min = from_bcd(r[1]),
                        .tm_hour = hour,
                        .tm_wday = r[3] % 7,
                        .tm_mday = from_bcd(r[4]),
                        .tm_mon = from_bcd(r[5] & 0x1f) - 1,
                        .tm_year = from_bcd(r[6]) + 100};
    *was_stopped = r[STATUS] & STOPPED;
    return LCD_OK;
}

enum lcd_status ds3231_write(const struct tm *time)
{
    const uint8_t bytes[] = {SECONDS,
                             to_bcd(time->tm_sec),
                             to_bcd(time->tm_min),
                             to_bcd(time->tm_hour),
                             to_bcd(time->tm_wday ? time->tm_wday : 7),
                             to_bcd(time->tm_mday),
                             to_bcd(time->tm_mon + 1),
                             to_bcd(time->tm_year % 100)};
    enum lcd_status status = board_i2c_transfer(ADDRESS, bytes, sizeof bytes, NULL, 0);
    return status ? status : board_i2c_transfer(ADDRESS, (uint8_t[]){STATUS, 0}, 2, NULL, 0);
}
