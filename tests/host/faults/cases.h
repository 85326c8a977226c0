/* cases.h: a script, and what a check of it must say. */
#ifndef FAULTS_CASES_H
#define FAULTS_CASES_H
#include <criterion/criterion.h>

#include "support/command.h"
#include "support/traffic_check.h"

struct script_case {
    const char *panel;
    enum traffic_bus bus;
    const char *script;
    const char *findings; /* all of them, in order; or the first, if this ends in "..." */
    const char *words;    /* part of a message or a note; or NULL */
    const char *screen;   /* or NULL */
};

#define LCD_4    "hd44780", TRAFFIC_4_BIT
#define LCD_8    "hd44780", TRAFFIC_8_BIT
#define BACKPACK "hd44780", TRAFFIC_BACKPACK
#define ST7032   "bo1602d", TRAFFIC_I2C
#define ST7036   "bo2002a", TRAFFIC_I2C
#define ST7548   "bo9864b", TRAFFIC_I2C
#define SSD1306  "ssd1306", TRAFFIC_I2C
#define SH1106   "sh1106", TRAFFIC_I2C
#define DOGM128  "dogm128", TRAFFIC_SPI
#define PCD8544  "pcd8544", TRAFFIC_SPI

#define BLOCKS "████████████████"
#define HEART  "[00 0A 1F 1F 1F 0E 04 00] "

void expect_cases(const struct script_case *cases, size_t count);

#define EXPECT_CASES(...)                                                                                    \
    do {                                                                                                     \
        static const struct script_case listed[] = {__VA_ARGS__};                                            \
        expect_cases(listed, COUNT_OF(listed));                                                              \
    } while (0)
#endif
