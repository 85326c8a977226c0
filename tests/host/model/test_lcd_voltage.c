/* What the dots get from V0, bias and duty. */
#include <criterion/criterion.h>
#include <string.h>

#include "host/model/models.h"
#include "model/lcd_voltage.h"

Test(lcd_voltage, a_glass_is_readable_only_where_its_dots_get_what_they_should)
{
    static const struct {
        const char *panel, *script;
        enum lcd_level level;
        int percent;
    } cases[] = {
        /* 66 rows at 1/9: dark dots get 0.165 of V0 and clear ones 0.146, so 88 % to 113 % of 8.67 V. */
        {"bo9864b", "31 12 C0 30 05 0C", LCD_LEVEL_RIGHT, 100},
        {"bo9864b", "31 12 FF 30 04 0C", LCD_LEVEL_FAR_TOO_LOW, 78},   /* 6.75 V */
        {"bo9864b", "31 12 9D 30 05 0C", LCD_LEVEL_FAR_TOO_LOW, 88},   /* 7.62 V */
        {"bo9864b", "31 12 A8 30 05 0C", LCD_LEVEL_LOW, 92},           /* 7.95 V */
        {"bo9864b", "31 12 E2 30 05 0C", LCD_LEVEL_HIGH, 112},         /* 9.69 V */
        {"bo9864b", "31 12 E8 30 05 0C", LCD_LEVEL_FAR_TOO_HIGH, 114}, /* 9.87 V */
        {"bo9864b", "31 12 FF 30 05 0C", LCD_LEVEL_FAR_TOO_HIGH, 122}, /* 10.56 V */
        {"bo9864b", "31 17 C0 30 05 0C", LCD_LEVEL_FAR_TOO_HIGH, 171}, /* at 1/4: 0.277 and 0.256 */
        /* Two lines: 0.311 and 0.243. One line: 0.383 and 0.275. */
        {"bo1602d", "39 14 75 56 6C 0C", LCD_LEVEL_RIGHT, 100},
        {"bo1602d", "31 14 75 56 6C 0C", LCD_LEVEL_HIGH, 118},
        {"bo1602d", "31 14 7A 55 6C 0C", LCD_LEVEL_RIGHT, 101},
        {"bo1602d", "35 14 75 56 6C 0C", LCD_LEVEL_RIGHT, 100}, /* double height scans as two lines */
        {"bo1602d", "39 14 7A 5F 6A 0C", LCD_LEVEL_RIGHT, 97},  /* a driver for real glass */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct model *model = model_after(cases[i].panel, cases[i].script);
        const struct glass *glass = glass_at(model, 0);
        cr_expect_eq(model_lcd_level(model), cases[i].level, "%s", cases[i].script);
        cr_expect_leq(abs(glass->contrast_percent - cases[i].percent), 1, "%s: %d", cases[i].script,
                      glass->contrast_percent);
        if (cases[i].level == LCD_LEVEL_FAR_TOO_HIGH)
            cr_expect_null(memchr(glass->dots[0], 0, 98), "%s", cases[i].script);
        cr_expect_eq(glass->visible, cases[i].level != LCD_LEVEL_FAR_TOO_LOW, "%s", cases[i].script);
    }
}
