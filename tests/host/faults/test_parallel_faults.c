/* Faults of timing, start-up and wiring that users of the HD44780 have reported. */
#include "host/faults/cases.h"

Test(parallel_faults, text_follows_a_clear_too_soon)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT "c01 +100us \"H\" +700us \"e\" +1.5ms \"llo\"", "error:busy",
         "100 us after Clear Display (0x01), which takes 1.52 ms, so 1.42 ms too early. Lost: 0x48 0x65.",
         "llo|"},
        {LCD_8, INIT_8_BIT "c02 +100us \"0123456789\"", "error:busy", "0x37 and more", "|"},
        {LCD_8, INIT_8_BIT "\"A\" +30us \"B\"", "error:busy", "Write Data", "A|"});
}

Test(parallel_faults, a_wait_suits_only_a_typical_oscillator)
{
    static const char script[] = INIT_4_BIT "c01 +2ms \"A\" +200us \"B\"";
    const struct result *result = check_script(LCD_4, script);
    expect_findings(result, "warning:busy");
    expect_contains(all_messages(result), "(190 kHz) takes 2.16 ms");
    expect_screen(result, "AB|");
    cr_expect(result_passes(result, false) && !result_passes(result, true));
    cr_expect_eq(row_of(result, PARAM_BUSY)->status, ROW_WARNING);

    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic_add(&traffic, script);
    result =
        check_traffic(panel_for_test("hd44780"), &traffic, &(struct run_options){.oscillator = OSC_SLOW});
    expect_findings(result, "error:busy");
    expect_screen(result, "B|");
}

Test(parallel_faults, the_initialisation_runs_during_the_power_on_reset)
{
    EXPECT_CASES(
        {LCD_8, "power=1 +5ms " INIT_8_BIT "\"Hi\"", "error:init-wait", "power-on-wait", BLOCKS "|"},
        {LCD_4, "power=0 +1ms power=1 +5ms " INIT_4_BIT "+20ms \"Hi\"", "error:init-wait...", NULL,
         BLOCKS "|"},
        {LCD_8, "power=1 +15ms " INIT_8_BIT "\"Hi\"", "", NULL, "Hi|"},
        {LCD_8, "+5ms " INIT_8_BIT "\"Hi\"", "", "does not show power-on", "Hi|"},
        {LCD_8, "power=1 +15ms " INIT_8_BIT "\"Hi\" power=0 \"x\"", "error:not-ready...", "no supply", "|"});
}

Test(parallel_faults, the_wake_up_waits_are_short)
{
    EXPECT_CASES(
        {LCD_4, "n3 +1.2ms n3 +1.2ms n3 +1.2ms n2", "error:init-wait", "(wake-wait-1) was 1.2 ms", NULL},
        {LCD_4, "n3 +5ms n3 +60us n3 n2", "error:init-wait", "(wake-wait-2) was 60 us", NULL},
        {LCD_8, "c30 +60us c30 +60us c30 c38", "error:init-wait error:init-wait", "wake-wait-2", NULL},
        {BACKPACK, "n3 n3 n3 n2 c28 c0C c01 \"A\"", "error:init-wait", "wake-wait-1", "A|"});
}

Test(parallel_faults, one_port_write_changes_the_data_and_lowers_e)
{
    struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
    traffic_add(&traffic, INIT_8_BIT "rs=1 d6=1 d2=0 d1=0 d0=1 +1us e=1 +1us e=0 +0 d6=0");
    const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
    expect_findings(result, "error:tH");
    expect_contains(all_messages(result), "was 0 ns; it must be at least 10 ns");
    expect_screen(result, "A|");

    traffic = traffic_new(TRAFFIC_4_BIT);
    traffic.nibble_cycle = NS(500);
    traffic.pulse = traffic.data_setup = NS(250);
    traffic.address_setup = traffic.hold = NS(50);
    traffic_add(&traffic, INIT_4_BIT);
    expect_findings(check_traffic(panel_for_test("bc2004b"), &traffic, NULL), "error:tcycE");

    EXPECT_CASES({BACKPACK, INIT_4_BIT "S 27W 49 4D 19 1D 19 P", "error:tH", NULL, "A|"});
}

Test(parallel_faults, the_host_restarts_and_assumes_8_bit_mode)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT "n2 c28 c0C c01", "error:nibble-phase...", "got 0x22 and then 0x80", NULL},
        {LCD_4, "n2 c28 c0C c01 \"A\"", "", "fresh from power-on", "A|"},
        {LCD_4, "c28 c0C c01 \"A\"", "", "in 4-bit mode already", "A|"},
        {LCD_4, "power=1 +50ms c28 c0C c01 \"A\"", "error:nibble-phase...", NULL, "|"},
        {LCD_4, INIT_4_BIT "m4 +1ms " INIT_4_BIT "\"A\"", "", "resynchronisation", "A|"},
        {LCD_4, INIT_4_BIT "n0 +1ms n3 +200us n3 +200us n3 n2", "error:busy...", "Return Home", NULL});
    check_script(LCD_4, INIT_4_BIT "n2 c28 c0C c01");
    expect_contains(decoded_words(), "0x22 Function Set: 4-bit bus, one line, 5x8 font\n0x80 Set DDRAM");
    expect_contains(decoded_words(), "0x1? Half a byte");
}

Test(parallel_faults, a_strobe_is_gained_or_lost)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "m4 +2us \"AB\"", "error:nibble-phase warning:nibble-phase",
                  "0x44 and then 0x14", "D|"},
                 {LCD_4, INIT_4_BIT "m4 m4 m1 m4 m2 +1ms", "warning:nibble-phase", "Half a byte (2)", "D|"},
                 {LCD_4, INIT_4_BIT "m4 nC n0", "error:nibble-phase", "RS differs", NULL},
                 {LCD_4, INIT_4_BIT "m4 n3 +20ms", "error:nibble-phase", "RS differs", NULL},
                 {LCD_4, INIT_4_BIT "e=1 +50ns e=0 \"AB\"", "error:PWEH...", "runt", NULL});

    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic.pulse = US(10);
    traffic_add(&traffic, INIT_4_BIT "\"A\" e=1 +500ns e=0 +100us \"B\"");
    const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
    cr_expect_str_eq(result->findings[0].rule, "runt-pulse", "%s", all_messages(result));
}

Test(parallel_faults, polling_goes_wrong)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "rFF*50", "error:busy-stuck", "time limit", NULL},
                 {LCD_8, "r80*100", "error:no-traffic", NULL, NULL},
                 {LCD_8, "r80*200", "error:busy-stuck error:no-traffic", NULL, NULL},
                 {LCD_4, INIT_4_BIT "cFF", "warning:rw-grounded", "R/W is grounded", NULL},
                 {LCD_4, INIT_4_BIT "h0 \"A\"", "error:nibble-phase...", "odd number of read strobes", NULL},
                 {LCD_4, INIT_4_BIT "h0", "warning:nibble-phase", "odd number of read strobes", NULL},
                 {"bc2004b", TRAFFIC_8_BIT, INIT_8_BIT "+70us r00", "warning:poll-wait", "80 us", NULL},
                 {LCD_8, INIT_8_BIT "\"A\" R20", "warning:stale-read", NULL, NULL},
                 {LCD_8, INIT_8_BIT "c80 +5us R20", "warning:read-while-busy", NULL, NULL});
}

Test(parallel_faults, a_logic_capture_cannot_show_supply_or_levels)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "\"Hi\"", "", "the supply (this panel wants 5 V), the contrast", "Hi|"},
                 {LCD_4, INIT_4_BIT "m4 \"B\" c80", "error:nibble-phase...", "can miss a 3.3 V strobe", NULL},
                 {LCD_4, INIT_4_BIT "r00", "", "In 2 strobes the panel drives the data lines", NULL},
                 {BACKPACK, INIT_4_BIT "\"Hi\" S 27W 00 P", "", "backlight is off", "Hi|"});
}

Test(parallel_faults, the_bus_is_wired_or_set_up_wrongly)
{
    EXPECT_CASES({LCD_4, "power=1 +50ms c38 c0C c01 \"Hi\"", "error:bus-width...", "8-bit mode", NULL},
                 {LCD_4, INIT_4_BIT "c38 \"Hi\"", "error:bus-width...", NULL, NULL},
                 {LCD_8, "c28 c0C c01 c06 \"Hello\"", "warning:bus-width...", "DL=1", NULL},
                 {LCD_4, "nC +5ms nC +200us nC n4 c41 c03", "error:wiring...", "C, C, C, 4", NULL},
                 {LCD_4, "m3 +5ms m3 +200us m3 m2 d28 d0C", "error:wiring...", "RS is inverted", NULL},
                 {LCD_4, INIT_4_BIT "c48 c65 c6C c6C c6F", "warning:text-as-instructions", "\"Hello\"", "|"},
                 {LCD_8, INIT_8_BIT "d7=x +1us e=1 +1us e=0", "error:unknown-level", NULL, NULL});
}

#define SHORT_WAKE_UP "+200us n3 +200us n3 n2 c28 c0C c01 \"A\""

Test(parallel_faults, the_first_strobe_counts_though_its_rise_is_not_seen)
{
    EXPECT_CASES(
        {LCD_8, "power=1 e=x +50ms d3=1 d4=1 d5=1 +1us e=1 +1us e=0 +100us c0C c01 \"A\" cC0 \"B\"", "",
         "E was unknown", "A|B"},
        {LCD_8, "power=1 e=1 +50ms d3=1 d4=1 d5=1 +1us e=0 +100us c0C c01 \"A\" cC0 \"B\"", "", NULL, "A|B"},
        {LCD_4, "power=1 e=x +50ms d4=1 d5=1 +1us e=1 +1us e=0 " SHORT_WAKE_UP, "error:init-wait",
         "wake-wait-1", "A|"},
        {BACKPACK, "S 27W 3C 38 P " SHORT_WAKE_UP, "error:init-wait", "wake-wait-1", "A|"},
        {LCD_8, "power=1 e=x +1us e=1 +1us e=0 +50ms " INIT_8_BIT "\"A\"", "", NULL, "A|"});
}
