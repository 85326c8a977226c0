#include <criterion/criterion.h>

#include "base/units.h"
#include "support/command.h"

Test(units, quantities_are_read_exactly)
{
    static const struct {
        const char *text;
        enum unit unit;
        int64_t value;
    } cases[] = {
        {"600ms", UNIT_PS, 600000000000},
        {"2.5 us", UNIT_PS, 2500000},
        {"26.3\u00b5s", UNIT_PS, 26300000},
        {".5S", UNIT_PS, 500000000000},
        {"0", UNIT_PS, 0},
        {"300KHZ", UNIT_HZ, 300000},
        {"74pF", UNIT_FF, 74000},
        {"3.3V", UNIT_MV, 3300},
        {"4.7k", UNIT_OHM, 4700},
        {"4k7", UNIT_OHM, 4700},
        {"10000", UNIT_OHM, 10000},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        int64_t value;
        cr_assert(parse_quantity(cases[i].text, cases[i].unit, &value, &error), "%s", error.message);
        cr_expect_eq(value, cases[i].value, "%s", cases[i].text);
    }
}

Test(units, a_bad_time_is_quoted_in_the_error)
{
    static const char *const cases[] = {"", "600", "ms", "-1ms", "1e3ms", "5 kHz", "1.2.3s", "99999999999s"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        int64_t value;
        cr_assert_not(parse_quantity(cases[i], UNIT_PS, &value, &error), "%s", cases[i]);
        expect_contains(error.message, text_of("'%s'", cases[i]));
    }
}

Test(units, values_are_shown_with_a_fitting_prefix)
{
    cr_expect_str_eq(text_of("%s", format_quantity(2583333, UNIT_PS).text), "2.583 us");
    cr_expect_str_eq(text_of("%s", format_quantity(-500, UNIT_PS).text), "-0.5 ns");
    cr_expect_str_eq(text_of("%s", format_quantity(480, UNIT_MV).text), "0.48 V");
    cr_expect_str_eq(text_of("%s", format_moment(412083417000).text), "412.083417 ms");
}
