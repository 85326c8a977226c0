#include <criterion/criterion.h>

#include "capture/channels/pin_names.h"
#include "host/capture/outline.h"
#include "host/capture/reading.h"
#include "support/command.h"

Test(channels, usual_names)
{
    static const struct {
        const char *pin, *names;
    } cases[] = {
        {"e",
         "E|EN|Enable|lcd_e|LCD-EN|LCDE|oLCD_EN|lcdEnable|lcd_e_o|CH3 E|E (D5)|D5 EN|u_my_lcd_en|LCD1_E"},
        {"rs", "RS|lcd_rs|LCD.RS|o_rs|Channel 0 RS|RS (D0)|Register Select|r_rs"},
        {"rw", "RW|R/W|R_W|RnW|lcd_rw|R/~W"},
        {"d4", "D4|DB4|db_4|Data4|LCD_D4|LCD DB4|lcd_data4|CH1 D4|DB4 (D2)"},
        {"scl", "SCL|i2c_scl|I2C1_SCL|scl_io|eeprom_scl|D0 SCL|SCL1"},
        {"sda", "sda|CH2 SDA|SDA (D1)|twi_sda|io_sda"},
        {"rst_n", "rst_n|RESET|nRST|/RES|lcd_rst"},
        {"", "sda_oe|lcd_e_cnt|lcd_clk|clk_en|wr_en|Channel 4|state|tx_data|TRIG|ir|lcd_busy|scl_count"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char names[200], *rest = strcpy(names, cases[i].names);
        for (const char *name; (name = strsep(&rest, "|"));) {
            struct name_meaning meaning = name_meaning(name);
            int pin = meaning.pin == PIN_D0 ? meaning.number : meaning.pin;
            const char *key = meaning.pin < 0 ? "" : pin < 0 ? "d" : pin_map_key(pin);
            cr_expect_str_eq(key, cases[i].pin, "'%s' was taken for '%s'", name, key);
        }
    }
}

static struct reading find(const char *outline, const char *map)
{
    enum wanted_bus bus = strstr(outline, "rst") ? WANT_I2C_AND_RESET : WANT_PARALLEL_OR_I2C;
    return read_text(dump_of(outline), (struct capture_options){.bus = bus, .map = map});
}

Test(channels, are_found_by_name_and_by_map)
{
    static const struct {
        const char *outline, *map, *found;
    } cases[] = {
        {"RS E D4 D5 D6 D7", NULL, "e=E,rs=RS,d4=D4,d5=D5,d6=D6,d7=D7"},
        {"rs e d0 d1 d2 d3", NULL, "e=e,rs=rs,d4=d0,d5=d1,d6=d2,d7=d3"},
        {"rs e d[4] d[5] d[6] d[7]", NULL, "e=e,rs=rs,d4=d[4],d5=d[5],d6=d[6],d7=d[7]"},
        {"rs e SF_D[11:8]/4", NULL, "e=e,rs=rs,d=SF_D[11:8]"},
        {"rs e DB4 DB5 DB6 DB7 D6 D7", NULL, "e=e,rs=rs,d4=DB4,d5=DB5,d6=DB6,d7=DB7"},
        {"tb{ e rs rw d/8 dut{ e=1 rs=2 } }", NULL, "e=e,rs=rs,rw=rw,d=d[7:0]"},
        {"tb{ clk en rs rw data/8 dut{ lcd_e lcd_rs lcd_d/4 } }", NULL, "e=lcd_e,rs=lcd_rs,d=lcd_d[3:0]"},
        {"tb{ lcd_e lcd_rs data/8 dut{ lcd_data/4 } }", NULL, "e=lcd_e,rs=lcd_rs,d=lcd_data[3:0]"},
        {"tb{ lcd_enable lcd_bus/10 e rs rw lcd_data/8 }", NULL, "e=e,rs=rs,rw=rw,d=lcd_data[7:0]"},
        {"tb{ scl sda dut{ scl sda_o sda_i } }", NULL, "scl=tb.scl,sda=sda"},
        {"tb{ lcd_e lcd_rs lcd_d_i/8 lcd_d_o/8 }", NULL, "e=lcd_e,rs=lcd_rs,d=lcd_d_o[7:0]"},
        {"tb{ e rs data_in/8 data_out/8 }", NULL, "e=e,rs=rs,d=data_out[7:0]"},
        {"tb{ en dut{ en rs d/8 } }", NULL, "e=tb.dut.en,rs=rs,d=d[7:0]"},
        {"tb{ clk_12mhz rst scl sda }", NULL, "scl=scl,sda=sda"},
        {"tb{ aclk rst scl sda }", NULL, "scl=scl,sda=sda"},
        {"scl sda e rs d/8", NULL, "e=e,rs=rs,d=d[7:0]"},
        {"scl sda rst_n", NULL, "scl=scl,sda=sda,rst_n=rst_n"},
        {"tb{ clk rst_n scl sda }", NULL, "scl=scl,sda=sda"},
        {"tb{ clk rst_n lcd_rst_n scl sda }", NULL, "scl=scl,sda=sda,rst_n=lcd_rst_n"},
        {"scl sda e rs d/8", "scl=scl", "scl=scl,sda=sda"},
        {"e rs rw d/8", "rw=none", "e=e,rs=rs,d=d[7:0]"},
        {"port/16", "e=port[2],RS=port[0], d = port[15:12]", "e=port[2],rs=port[0],d=port[15:12]"},
        {"a b p/4", "en=A,rs=b,d4=p[3],d5=p[2],d6=p[1],db7=p[0]", "e=a,rs=b,d4=p[3],d5=p[2],d6=p[1],d7=p[0]"},
        {"Channel_0 Channel_1 Channel_10", "scl=10,sda=1", "scl=Channel_10,sda=Channel_1"},
        {"tb{ a{ scl sda } b{ scl sda } }", "scl=b.scl", "scl=tb.b.scl,sda=tb.b.sda"},
        {"lcd1_e lcd1_rs lcd1_d/4 lcd2_e lcd2_rs lcd2_d/4", "e=lcd2_e", "e=lcd2_e,rs=lcd2_rs,d=lcd2_d[3:0]"},
        {"D0 D1 D2 D3 D4 D5", "rs=D0,e=D1", "e=D1,rs=D0,d4=D2,d5=D3,d6=D4,d7=D5"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = find(cases[i].outline, cases[i].map);
        const char *found = reading.ok ? reading.summary.channels : reading.error.message;
        cr_expect_str_eq(found, cases[i].found, "%s: %s", cases[i].outline, found);
        if (!cases[i].map || !strstr(cases[i].map, "none")) /* what is reported works as a --map */
            cr_expect_str_eq(find(cases[i].outline, cases[i].found).summary.channels, cases[i].found);
    }
}

Test(channels, what_cannot_be_settled_is_explained)
{
    static const struct {
        const char *outline, *map, *message;
    } cases[] = {
        {"a b[3:0]/4", NULL,
         "FILE: found no channel for e, rs, d4, d5, d6, d7\nThe channels are: a, b[3:0]\n"},
        {"e d/4", NULL, "found no channel for rs"},
        {"scl data", NULL, "found no channel for sda"},
        {"tb{ a{ scl sda } b{ scl sda } }", NULL, "scl could be tb.a.scl or tb.b.scl"},
        {"tb{ a{ scl@C sda@A } b{ scl@c sda@a } }", NULL, "--map scl=tb.a.scl,sda=tb.a.sda"},
        {"tb{ a{ scl sda } b{ scl sda } }", "scl=scl", "--map: scl could be tb.a.scl or tb.b.scl"},
        {"tb{ e rs a{ d/4 } b{ d/4 } }", NULL, "the data bus could be tb.a.d or tb.b.d"},
        {"a b", "scl=c", "--map: there is no channel 'c'\nThe channels are: a, b"},
        {"a b", "clock=a", "'clock' is not a pin; expected e, "},
        {"a b", "scl", "expected PIN=CHANNEL"},
        {"a b", "scl=a,sda=a", "one channel to both scl and sda"},
        {"a b", "scl=a,scl=b", "gives scl twice"},
        {"a b c", "scl=a,sda=b,e=c", "--map names e, which an I2C bus does not have"},
        {"p/8", "e=p", "e needs one bit, and 'p' has 8; pick one, as in p[0]"},
        {"p/8", "e=p[8]", "there is no channel 'p[8]'"},
        {"p/6", "d=p", "d needs 4 or 8 bits"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = find(cases[i].outline, cases[i].map);
        expect_refusal(reading, cases[i].message);
    }
}

static void expect_found(const char *outline, const char *wanted)
{
    struct reading reading = find(outline, NULL);
    const char *found = reading.ok ? reading.summary.channels : reading.error.message;
    cr_expect_str_eq(found, wanted, "%s: %s", outline, found);
}

Test(channels, activity_counts)
{
    expect_found("tb{ en@E rs@S dat/8@D dut{ e rs@S } }", "e=en,rs=tb.rs,d=dat[7:0]");
    expect_contains(find("tb{ en@E rs@S dat/8@D dut{ e } }", NULL).summary.remark,
                    "tb.dut.e was passed over");
    expect_found("tb{ e en@E rs@S d/4@D }", "e=en,rs=rs,d=d[3:0]");
    expect_found("tb{ enable@E rs@S d/8@D dut{ lcd_e lcd_rs lcd_d/8 } }", "e=enable,rs=rs,d=d[7:0]");
    expect_found("tb{ lcd_en e@E rs@S db/8@D }", "e=e,rs=rs,d=db[7:0]");
    expect_found("tb{ e@E rs@S data/8 dout/8@D }", "e=e,rs=rs,d=dout[7:0]");
    expect_found("tb{ e rs d/8 dut{ e@E rs@S d/8@D } }", "e=tb.dut.e,rs=tb.dut.rs,d=tb.dut.d[7:0]");
    expect_found("tb{ a{ scl sda } b{ scl@C sda@A } }", "scl=tb.b.scl,sda=tb.b.sda");
    expect_found("tb{ a{ scl@C sda@A } b{ scl@C sda@A } }", "scl=tb.a.scl,sda=tb.a.sda");
    expect_found("tb{ e@E rs@S a{ d/4@N } b{ d/4@D } }", "e=e,rs=rs,d=tb.b.d[3:0]");
}

Test(channels, a_stuck_pin_is_not_replaced_by_what_drives_it)
{
    expect_found("tb{ lcd_e lcd_rs@S lcd_d/8@D dut{ lcd_e@E } }", "e=tb.lcd_e,rs=lcd_rs,d=lcd_d[7:0]");
    expect_found("tb{ e@E rs d/8@D dut{ e@E rs@S d/8@D } }", "e=tb.e,rs=tb.rs,d=tb.d[7:0]");
    expect_found("tb{ e@E rs rs_in@S db/8 data/8@D }", "e=e,rs=rs,d=db[7:0]");
    expect_found("tb{ e enable@E rs@S d/8@D }", "e=e,rs=rs,d=d[7:0]");
    expect_found("tb{ e en@N rs@S d/8@D }", "e=e,rs=rs,d=d[7:0]");
}

Test(channels, a_suggested_map_decodes)
{
    static const struct {
        const char *outline, *map;
    } cases[] = {
        {"D0@S D1@E D2@4 D3@5 D4@6 D5@7 D6 D7", "e=D1,rs=D0,d4=D2,d5=D3,d6=D4,d7=D5"},
        {"RS@S E@E D2@4 D3@5 D4@6 D5@7 D6 D7", "e=E,rs=RS,d4=D2,d5=D3,d6=D4,d7=D5"},
        {"p@N q@7 u@6 v@5 x@4 y@E z@S", "e=y,rs=z,d4=x,d5=v,d6=u,d7=q"},
        {"tb{ clk@N sf_e e@E rs@S rw d@7 c@6 b@5 a@4 }", "e=e,rs=rs,rw=rw,d4=a,d5=b,d6=c,d7=d"},
        {"tb{ go@N x@E y@S count/8@N z/8@D }", "'e=x,rs=y,d=z[7:0]'"},
        {"p@A q@N u@C", "scl=u,sda=p"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = find(cases[i].outline, NULL);
        expect_refusal(reading, text_of("to check against your wiring: --map %s", cases[i].map));
    }
    struct reading reading = find("RS@S E@E D2@4 D3@5 D4@6 D5@7 D6 D7", NULL);
    expect_refusal(reading, "may be the analyser's own labels");
    expect_refusal(reading, "E (68 edges)");
    expect_found("RS@S E@E D2 D3 D4@4 D5@5 D6@6 D7@7", "e=E,rs=RS,d4=D4,d5=D5,d6=D6,d7=D7");
    reading = find("p@N q@N u@N v@N x@N y@N z@N", NULL);
    expect_refusal(reading, "No choice of them that was tried decodes");
}

Test(channels, a_refusal_asks_for_the_pins_of_the_bus_that_is_there)
{
    static const struct {
        enum wanted_bus bus;
        const char *outline, *message;
    } cases[] = {
        {WANT_ANY, "p@A u@C", "FILE: found no channel for scl, sda\n"},
        {WANT_PARALLEL_OR_I2C, "p@A u@C", "FILE: found no channel for scl, sda\n"},
        {WANT_ANY, "p@N u@N", "FILE: found no channel with the name of a parallel, I2C or SPI pin\n"},
        {WANT_ANY, "q@7 u@6 v@5 x@4 y@E z@S", "FILE: found no channel for e, rs, d4, d5, d6, d7\n"},
        {WANT_ANY, "e d/4", "FILE: found no channel for rs\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading =
            read_text(dump_of(cases[i].outline), (struct capture_options){.bus = cases[i].bus});
        expect_refusal(reading, cases[i].message);
    }
}

Test(channels, a_serial_bus_gets_no_map)
{
    const char *text = "Time [us],STB,DAT,CLK\n0,0,1,1\n";
    for (int bit = 0; bit < 24; bit++) {
        int time = 100 + bit * 10 + bit / 8 * 200, level = 0xf84010 >> (23 - bit) & 1;
        text = text_of("%s%d,1,%d,0\n%d,1,%d,1\n", text, time, level, time + 5, level);
    }
    struct reading reading = read_text(text, (struct capture_options){.bus = WANT_PARALLEL_OR_I2C});
    expect_refusal(reading, "This is no parallel bus");
    expect_refusal(reading, "CLK ticks like a serial clock");
    cr_expect_not(strstr(reading.error.message, "--map"));
}

Test(channels, bus_settles_the_width)
{
    struct capture_options options = {.bus = WANT_PARALLEL_OR_I2C, .bus_width = 4};
    cr_expect_str_eq(read_text(dump_of("e rs d/8"), options).summary.channels, "e=e,rs=rs,d=d[7:4]");
    options.bus_width = 8;
    struct reading reading = read_text(dump_of("e rs d/4"), options);
    expect_refusal(reading, "found no channel for d0, d1, d2, d3");
}
