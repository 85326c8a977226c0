/* Pin changes to transfers: counts, coarse and broken recordings, and backpacks. */
#include <criterion/criterion.h>

#include "support/command.h"
#include "support/traffic_check.h"

static const char *counts_of(const struct result *result)
{
    const struct bus_counts *counts = &result->counts;
    return text_of("%d %d %d %d %d", (int)counts->starts, (int)counts->repeated_starts, (int)counts->stops,
                   (int)counts->bytes, (int)counts->nacks);
}

Test(transfers, conditions_and_bytes_are_counted)
{
    static const struct {
        const char *script, *counts;
    } cases[] = {
        {"S 68W 00 Sr 68R 30 35 N P", "1 1 1 5 1"},
        {"S 1AW N P S 1AR N P", "2 0 2 2 2"},
        {"S 50W b00000001", "1 0 0 2 0"},                          /* it ends before the ACK clock */
        {"sda=0 +1us scl=0 b101000000 P S 50W 01 P", "1 0 1 2 0"}, /* the trigger cut off a START */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct result *result = check_script("i2c-standard", TRAFFIC_I2C, cases[i].script);
        cr_expect_str_eq(counts_of(result), cases[i].counts, "%s: %s", cases[i].script, counts_of(result));
        expect_findings(result, "");
    }
    cr_expect_eq(check_script("hd44780", TRAFFIC_4_BIT, "e=1 +1ms e=0 " INIT_4_BIT)->counts.strobes, 13);
}

Test(transfers, two_samples_a_clock_are_enough_to_decode)
{
    for (ps_t hold = 0; hold <= NS(4900); hold += NS(4900)) {
        struct traffic traffic = traffic_new(TRAFFIC_I2C);
        traffic.data_hold = hold;
        traffic_add(&traffic, "S 68W 55 Sr 68R AA N P");
        traffic_sample(&traffic, US(5));
        const struct result *result = check_traffic(panel_for_test("i2c-standard"), &traffic,
                                                    &(struct run_options){.sample_period = US(5)});
        expect_contains(decoded_words(),
                        "0x55 written to 0x68: ACK\nRepeated START\nAddress 0x68, read: ACK\n"
                        "0xAA read from 0x68: NACK\nSTOP\n");
        cr_expect(result_passes(result, true), "%s", all_messages(result));
        cr_expect_eq(row_of(result, PARAM_THD_DAT)->status, ROW_PASS);
        cr_expect_eq(row_of(result, PARAM_TLOW)->status, ROW_UNRESOLVED);
    }
}

Test(transfers, a_capture_with_no_time_base_is_decoded_but_not_timed)
{
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic_add(&traffic, INIT_4_BIT "\"Hi\"");
    for (size_t i = 0; i < traffic.count; i++)
        traffic.changes[i].time = traffic.changes[i].leave = traffic.changes[i].arrive = NS(i);
    const struct result *result =
        check_traffic(panel_for_test("hd44780"), &traffic, &(struct run_options){.untimed = true});
    expect_findings(result, "warning:no-time-base");
    expect_screen(result, "Hi|");
    for (size_t i = 0; i < result->row_count; i++)
        cr_expect_eq(result->rows[i].status, ROW_NOT_MEASURABLE);
}

Test(transfers, rows_say_what_was_not_measured_and_what_cannot_be)
{
    static const enum parameter unseen[] = {
        PARAM_TR, PARAM_TF, PARAM_CB, PARAM_ACK_LEVEL, PARAM_POWER_ON_WAIT, PARAM_RESET_PULSE};
    const struct result *result = check_script("bo1602d", TRAFFIC_I2C, "d41");
    cr_expect_eq(row_of(result, PARAM_TSU_STA)->status, ROW_NOT_MEASURED);
    cr_expect_eq(row_of(result, PARAM_TLOW)->count, 3 * 9 + 1);
    for (size_t i = 0; i < COUNT_OF(unseen); i++)
        cr_expect(row_of(result, unseen[i])->status == ROW_NOT_MEASURABLE &&
                  row_of(result, unseen[i])->remark);
}

Test(transfers, a_pin_that_becomes_known_makes_no_edge)
{
    const struct result *result =
        check_script("hd44780", TRAFFIC_8_BIT,
                     "e=x rs=x d7=x +1us e=1 +1ns e=0 +0 rs=0 +0 d7=0 " INIT_8_BIT "d41 e=x +1us e=0 d42");
    expect_findings(result, "error:unknown-level");
    expect_screen(result, "AB|");

    result = check_script(
        "bo1602d", TRAFFIC_I2C,
        "scl=x sda=x +1us scl=1 +1ns sda=0 +1ns sda=1 +1us S 3EW 40 b01 scl=x +1ms scl=1 c80 d41");
    expect_findings(result, "error:unknown-level");
    expect_screen(result, "A|");
}

Test(transfers, times_before_a_trigger_are_negative)
{
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic_add(&traffic, "power=1 +20ms " INIT_4_BIT "c0F \"Hi\"");
    for (size_t i = 0; i < traffic.count; i++)
        traffic.changes[i].time = traffic.changes[i].leave = traffic.changes[i].arrive -= MS(22);
    const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
    expect_findings(result, "");
    expect_screen(result, "Hi|");
}

Test(transfers, a_4_bit_design_is_dumped_with_all_eight_lines)
{
    static const char *const scripts[] = {INIT_4_BIT "\"Hi\"", "m1 c80 \"Hi\"",
                                          "d0=x d1=x d2=x d3=x " INIT_4_BIT "\"Hi\""};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
        traffic_add(&traffic, scripts[i]);
        const struct result *result =
            check_traffic(panel_for_test("hd44780"), &traffic,
                          &(struct run_options){.oscillator = OSC_TYP, .wired = PINS_DATA});
        expect_findings(result, "");
        expect_screen(result, "Hi|");
    }
}

Test(transfers, each_backpack_pin_order_is_detected_beside_another_expander)
{
    struct backpack order;
    for (size_t i = 0; backpack_order(i, &order); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
        traffic.backpack = order;
        traffic.address = order.chip == EXPANDER_PCF8574 ? 0x3f : 0x24;
        for (int count = 0; count < 300; count++)
            traffic_add(&traffic, text_of("S 20W %02X P", count & 0xff));
        traffic_add(&traffic, INIT_4_BIT
                    "\"Hello\" S 20W 00 P cC0 \"there\" d2E*40 c80 \"Hello\" d20*35 \"there\" d20*35");
        const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
        expect_findings(result, "");
        expect_screen(result, "Hello|there");
        expect_contains(note_of(result, "backpack"),
                        text_of("0x%02X drives the panel, with RS on %s%d, E on %s%d", traffic.address,
                                backpack_output_prefix(&order), order.rs, backpack_output_prefix(&order),
                                order.e));
        /* No traffic tells a light that is off from one that is wired the other way round. */
        cr_expect(result->glass.backlight || strcmp(backpack_order(i, &order), "lcm1602") == 0);
    }
}

Test(transfers, an_unusual_backpack_is_read_as_given)
{
    struct run_options options = {.oscillator = OSC_TYP,
                                  .backpack = {true, false, 0x41, .rs = 7, .rw = -1, .e = 0, .backlight = -1,
                                               .d4 = 4, .d5 = 3, .d6 = 2, .d7 = 1}};
    struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
    traffic.backpack = options.backpack;
    traffic.address = 0x41;
    traffic_add(&traffic, INIT_4_BIT "\"Hi\"");
    const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, &options);
    expect_findings(result, "");
    expect_screen(result, "Hi|");
    cr_expect_eq(result->counts.strobes, 16);
}
