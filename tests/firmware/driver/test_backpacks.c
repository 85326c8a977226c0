/* An HD44780 behind an expander. */
#include <criterion/criterion.h>

#include "spec/panel.h"
#include "support/driver/rig.h"
#include "support/simulate.h"

TestSuite(backpacks, .fini = rig_close);

static const char *const kinds[] = {"bc2004b-pcf8574", "bc2004b-mcp23008", "bc2004b-mcp23017"};

Test(backpacks, every_known_pin_order_shows_text_and_switches_its_light)
{
    struct backpack order;
    const char *name;
    for (size_t i = 0; (name = backpack_order(i, &order)); i++) {
        struct lcd *lcd = rig_open(text_of("hd44780-%s-%s", expander_word(order.chip), name));
        lcd_set_cells(lcd, 0, 1, "Az09", 4);
        expect_text("|Az09");
        for (int lit = 0; lit <= 1 && order.backlight >= 0; lit++) {
            lcd_set(lcd, LCD_BACKLIGHT, lit);
            cr_expect_eq(rig_settled()->backlight, lit, "%s", name);
        }
        rig_expect_no_findings();
    }
}

/* The address byte, and for each of the two an RS byte and two pulses. */
Test(backpacks, one_cell_is_eleven_bytes_through_a_pcf8574)
{
    struct lcd *lcd = rig_open("bc2004b-pcf8574");
    lcd_set_cell(lcd, 0, 0, 'a');
    rig_traffic();
    lcd_set_cell(lcd, 3, 1, 'b');
    rig_settled();
    cr_expect_eq(rig.sniffer.bytes, 11);
    expect_traffic("cc3 d62");
    lcd_set_cell(lcd, 3, 1, 'b');
    rig_settled();
    cr_expect_eq(rig.sniffer.bytes, 0);
}

/* Each gap gives another number of runs. */
Test(backpacks, no_pattern_overflows_the_queue_or_the_backlog)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        struct lcd *lcd = rig_open(kinds[i]);
        for (int pitch = 1; pitch <= 4; pitch++) {
            for (int cell = 0; cell < 80; cell += pitch)
                lcd_set_cell(lcd, cell % 20, cell / 20, (uint8_t)('0' + pitch));
            lcd_set(lcd, LCD_BACKLIGHT, pitch % 2);
            cr_assert_eq(lcd_flush(lcd), LCD_OK);
        }
        const struct glass *glass = rig_settled();
        for (int cell = 0; cell < 80; cell++)
            cr_assert_eq(glass->text[cell / 20][cell % 20], cell % 4 == 0   ? U'4'
                                                            : cell % 3 == 0 ? U'3'
                                                            : cell % 2 == 0 ? U'2'
                                                                            : U'1');
        rig_expect_no_findings();
    }
}

Test(backpacks, a_nack_in_mid_character_is_mended_with_no_restart)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        struct lcd *lcd = rig_open(kinds[i]);
        for (unsigned nacks = 1; nacks <= 4; nacks++) {
            const char *word = nacks % 2 ? "mended" : "HEALED";
            sniffer_forget(&rig.sniffer);
            rig_spoil_ack(20 + nacks);
            lcd_set_cells(lcd, 0, 3, word, 6);
            expect_text(text_of("|||%s", word));
            cr_expect(lcd_link(lcd).retries == nacks && lcd_link(lcd).starts == 1, "%s", kinds[i]);
        }
    }
}

static json_t *make_sim(int status, const char *choices, const char *options)
{
    struct outcome outcome = run("make -s sim APP=hello %s ARGS='%s --json -'", choices, options);
    cr_assert_eq(outcome.status != 0, status, "%s: %s", choices, outcome.err);
    return parse_json(outcome.out);
}

Test(backpacks, make_takes_the_size_the_pin_order_and_the_address)
{
    json_t *report =
        make_sim(0, "PANEL=hd44780 SIZE=20x4 BACKPACK=rs=6,rw=5,e=4,d4=3,d5=2,d6=1,d7=0 ADDRESS=0x24", "");
    cr_expect_str_eq(screen_row(report, 0), "Hello, iCE40!");
    cr_expect_str_eq(screen_row(report, 3), "");
    expect_contains(note_message(report, "level-shifter"), "5 V");
    report = make_sim(0, "PANEL=hd44780 BUS=mcp23008 BACKPACK=elecfreaks", "");
    cr_expect_str_eq(screen_row(report, 1), "HD44780");
}

Test(backpacks, only_the_two_usual_addresses_are_tried)
{
    const char *hello = lcdsim_command("bc2004b-pcf8574", "hello");
    cr_expect_str_eq(screen_row(report_of(0, text_of("%s --address 0x3F", hello)), 1), "BC2004B");
    json_t *report = report_of(1, text_of("%s --address 0x38 --run 300ms", hello));
    cr_expect_str_eq(screen_row(report, 1), "");
}

Test(backpacks, a_panel_file_may_name_the_expander_and_its_address)
{
    const char *panel =
        scratch_file("own.panel", "format = 1\ncontroller = HD44780U\nsize = 16x2\nsupply = 3.3 V\n"
                                  "bus = pcf8574\naddress = 0x21\n");
    cr_expect_str_eq(screen_row(make_sim(0, text_of("PANEL=%s", panel), ""), 0), "Hello, iCE40!");
}

Test(backpacks, firmware_for_another_pin_order_is_pointed_out)
{
    json_t *report = report_of(1, text_of("%s --backpack mjkdz", lcdsim_command("bc2004b-pcf8574", "hello")));
    expect_contains(note_message(report, "bus-width"), "mjkdz");
}

Test(backpacks, lcdcheck_works_out_each_expander_from_the_boards_traffic)
{
    static const char *const choices[] = {"BUS=mcp23008", "BUS=mcp23017", "BACKPACK=adafruit-a"};
    const char *vcd = scratch_path("board.vcd");
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        make_sim(0, text_of("PANEL=hd44780 %s", choices[i]), text_of("--vcd %s", vcd));
        cr_expect_str_eq(screen_row(report_of(0, text_of("build/bin/lcdcheck --panel hd44780 %s", vcd)), 1),
                         "HD44780");
    }
}
