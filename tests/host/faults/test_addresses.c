/* An I2C address that the chip cannot have, from a panel file or an option. */
#include "host/faults/cases.h"
#include "model/catalog.h"

static const struct result *check_at(const char *keys, int address, bool live, const char *script)
{
    static struct panel panel;
    struct error error;
    cr_assert(panel_parse("own.panel", text_of("format = 1\n%s", keys), &panel, &error), "%s", error.message);
    struct traffic traffic = traffic_new(panel.expander ? TRAFFIC_BACKPACK : TRAFFIC_I2C);
    traffic.address = address;
    traffic_add(&traffic, script);
    return check_traffic(&panel, &traffic,
                         &(struct run_options){.oscillator = OSC_TYP,
                                               .live = live,
                                               .address = strstr(keys, "address") ? 0 : address});
}

#define ST7032_KEYS "controller = ST7032i\nsize = 16x2\n"
#define TEXT        "+50ms " INIT_ST703X "\"Hi\""

Test(addresses, a_simulated_chip_is_not_put_where_no_real_one_can_be)
{
    const struct result *result = check_at(ST7032_KEYS "address = 0x3C", 0x3c, true, TEXT);
    expect_findings(result, "warning:address");
    expect_contains(all_messages(result), "ST7032i cannot be at 0x3C, only at 0x3E");
    expect_findings(check_at(ST7032_KEYS, 0x3f, true, TEXT), "warning:address");
    expect_findings(check_at(ST7032_KEYS, 0x3e, true, TEXT), "");
    expect_findings(check_at(ST7032_KEYS "address = 0x3C to 0x3F", 0x3c, true, TEXT), "");

    result = check_at("controller = HD44780U\nsize = 16x2\nbus = pcf8574\naddress = 0x4E", 0x4e, true,
                      "+50ms " INIT_4_BIT "\"Hi\"");
    expect_findings(result, "warning:address");
    expect_contains(all_messages(result), "without its R/W bit that is 0x27");
}

Test(addresses, one_that_a_recording_shows_answering_is_no_fault)
{
    const struct result *result = check_at(ST7032_KEYS "address = 0x3C", 0x3c, false, TEXT);
    expect_findings(result, "");
    expect_contains(all_messages(result), "cannot be at 0x3C");
}

Test(addresses, a_range_that_is_only_assumed_rules_nothing_out)
{
    const struct result *result =
        check_at("controller = ST7548i\nsize = 98x64\naddress = 0x38", 0x38, true, "+50ms " INIT_ST7548);
    cr_expect_null(strstr(all_messages(result), "cannot be at"));
}
