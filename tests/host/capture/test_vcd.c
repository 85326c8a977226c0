#include <criterion/criterion.h>
#include <stdlib.h>

#include "capture/formats/vcd/writer.h"
#include "host/capture/reading.h"
#include "support/command.h"

#define WIRES "$var wire 1 ! scl $end $var wire 1 \" sda $end $enddefinitions $end\n"
#define I2C   "$timescale 1ns $end " WIRES
#define LCD   "$timescale 1ns $end $var reg 1 e e $end $var reg 1 r rs $end "

static const struct capture_options i2c = {.bus = WANT_I2C}, parallel = {.bus = WANT_PARALLEL_OR_I2C};

Test(vcd, reads_what_writers_write)
{
    static const struct {
        const char *name, *text, *changes;
    } cases[] = {
        {"changes share a line", I2C "#0 1! 1\" #5 0\" #9 0! 1\"\n#12", "0:11 5:01 9:10"},
        {"$dumpvars before any time", I2C "$dumpvars 1! 0\" $end #7 0!\n", "0:01 7:00"},
        {"a late start", I2C "#50 1! 1\" #60 0!\n", "50:11 60:10"},
        {"digits as identifiers",
         "$timescale 1 ns $end\r\n$var wire 1 0 scl $end\r\n$var wire 1 1 sda $end\r\n$enddefinitions "
         "$end\r\n"
         "#0\r\n10\r\n01\r\n#3\r\n11\r\n",
         "0:01 3:11"},
        {"$ and # as identifiers",
         "$timescale 1 ns $end $var reg 1 $ scl $end $var reg 1 # sda $end $enddefinitions $end #0 b1 $ b0 # "
         "#2 1#\n",
         "0:01 2:11"},
        {"a time twice, and a glitch within it", I2C "#0 1! 1\" #5 0! #5 1! 0\" #6\n", "0:11 5:01"},
        {"z and H are pulled up", I2C "#0 z! H\" #1 L\" #2 Z\"\n", "0:11 1:01 2:11"},
        {"x and U are unknown", I2C "#0 x! U\" #1 1! #2 0\" #3 W! -\"\n", "0:xx 1:x1 2:01 3:xx"},
        {"femtoseconds", "$timescale\n 1 fs\n$end " WIRES "#0 1! 1\" #5000000001500 0!\n",
         "0:11 5000000.002:10"},
        {"100 us", "$timescale 100us $end " WIRES "#0 1! 1\" #3 0!\n", "0:11 300000:10"},
        {"capitals and a title",
         "My run\n$TIMESCALE 1NS $END $VAR WIRE 1 ! SCL $END $VAR WIRE 1 \" SDA $END "
         "$ENDDEFINITIONS $END #0 $DUMPVARS 1! 0\" $END\n",
         "0:01"},
        {"strings, reals and attributes",
         "$attrbegin misc 03 a.vhdl 1 $end\n$timescale 1ns $end $var string 0 s st $end $var real 64 q v "
         "$end " WIRES "#0 sfoo s r1.5e3 q 1! 1\" $comment 0! $end #1 0\"\n",
         "0:11 1:01"},
        {"long times", I2C "#0 1! 1\" #1234567 0! #98765432 1! #13579246801 0!\n",
         "0:11 1234567:10 98765432:11 13579246801:10"},
        {"no last line end", I2C "#0 1! 1\" #5 0!", "0:11 5:10"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_text(cases[i].text, i2c);
        expect_changes(reading, cases[i].changes, cases[i].name);
        cr_expect_eq(reading.summary.cut_line, 0, "%s", cases[i].name);
    }
}

Test(vcd, reads_vectors)
{
    static const struct {
        const char *name, *variable, *values, *changes;
    } cases[] = {
        {"short values", "8 d d [7:0]", "b101 d #1 bx1 d #2 b0 d", "0:0000000101 1:00xxxxxxx1 2:0000000000"},
        {"D0 to D3 never driven", "8 d d[7:0]", "bz d #1 b0011zzzz d", "0:00xxxx 1:000011"},
        {"a nibble from 0", "4 d d [3:0]", "b0011 d", "0:000011"},
        {"a nibble from 4", "4 d db[7:4]", "b0011 d", "0:000011"},
        {"a rising range", "4 d d [4:7]", "b0011 d", "0:001100"},
        {"no range", "4 d lcd_data", "b1000 d", "0:001000"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_text(text_of(LCD "$var wire %s $end $enddefinitions $end #0 0e 0r %s\n",
                                                   cases[i].variable, cases[i].values),
                                           parallel);
        expect_changes(reading, cases[i].changes, cases[i].name);
    }
}

Test(vcd, knows_how_far_to_trust_the_times)
{
    static const struct {
        const char *header;
        struct capture_options options;
        enum time_base base;
        ps_t period, end;
    } cases[] = {
        {"$version Icarus Verilog $end $timescale 1ns $end", {0}, TIME_EXACT, 0, NS(125)},
        {"$comment Acquisition with 2/8 channels at 2 MHz $end $timescale 100ns $end",
         {0},
         TIME_SAMPLED,
         NS(500),
         NS(12500)},
        {"$version ChronoVu LA-16 $end $timescale 1ns $end", {0}, TIME_ON_GRID, NS(15), NS(125)},
        {"$version ChronoVu LA-16 $end $timescale 1ns $end", {.exact = true}, TIME_EXACT, 0, NS(125)},
        {"$timescale 1ns $end", {.sample_hz = 24000000}, TIME_SAMPLED, 41667, NS(125)},
        {"$timescale 1s $end", {0}, TIME_UNKNOWN, 0, NS(125)},
        {"$timescale 1s $end", {.time_unit = NS(10)}, TIME_EXACT, 0, NS(1250)},
        {"", {0}, TIME_UNKNOWN, 0, NS(125)},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_text(
            text_of("%s " WIRES "#0 1! 1\" #7 0\" #37 0! #82 1! #125\n", cases[i].header), cases[i].options);
        cr_assert(reading.ok, "%s", reading.error.message);
        cr_expect_eq(reading.summary.time_base, cases[i].base, "case %zu", i);
        cr_expect_eq(reading.summary.sample_period, cases[i].period, "case %zu", i);
        cr_expect_eq(reading.summary.end, cases[i].end, "case %zu", i);
    }
}

Test(vcd, keeps_what_comes_before_a_cut)
{
    static const char *const tails[] = {"#",      "#2",      "#30 0",     "#30 b",
                                        "#30 b1", "#30 b1 ", "#30 $dump", "#30 1c"};
    for (size_t i = 0; i < COUNT_OF(tails); i++) {
        struct reading reading = read_text(
            text_of(
                "$var wire 1 c scl $end $var wire 1 cc sda $end $timescale 1ns $end $enddefinitions $end\n"
                "#0 1c 1cc\n#20 0c\n%s",
                tails[i]),
            i2c);
        expect_changes(reading, "0:11 20:10", tails[i]);
        cr_expect_eq(reading.summary.cut_line, 4, "%s", tails[i]);
    }
}

Test(vcd, refuses_with_the_line_and_what_was_expected)
{
    static const struct {
        const char *text, *message;
    } cases[] = {
        {I2C "#0 1! 1\"\n#9 0!\n#8 1!\n",
         "FILE: line 4: time runs backwards: expected #9 or later, found #8"},
        {I2C "#0 1! 1\"\n#99999999999999999999999\n", "line 3: time overflows"},
        {I2C "#0 1! 1\"\n#9000000000000000000\n", "line 3: time overflows"},
        {I2C "#0 1! 1\"\n#-5\n", "line 3: expected a whole number after #, found '#-5'"},
        {I2C "#0 1?\n", "line 2: expected an identifier that a $var declares, found '?'"},
        {I2C "#0 1! garbage\n", "line 2: expected a time such as #100 or a value change"},
        {I2C "#0 b12 !\n", "line 2: expected binary digits after b"},
        {I2C "#0 $scope module a $end\n", "line 2: expected a time, a value change"},
        {I2C, "FILE: it ends after its header"},
        {"$timescale 1 parsec $end\n", "line 1: expected a $timescale such as 1 ns, found '1 parsec'"},
        {"$timescale 0 ns $end\n", "expected a $timescale"},
        {"$date $end\n$var wire x ! a $end\n", "line 2: expected $var TYPE WIDTH IDENTIFIER NAME $end"},
        {"$date $end\n$var wire 1 ! a\n$var wire 1 b b $end\n", "line 2: expected $var TYPE"},
        {"$date $end\n$var wire 1 ! sc", "line 2: the file ends inside its header: expected $end"},
        {"$var wire 1 ! a $end\n#0\n", "line 2: expected a declaration such as $var, or $enddefinitions"},
        {"$var wire 1 0123456789abcdef a $end\n", "identifier is too long: expected at most 15 bytes"},
        {"$date $end $enddefinitions $end\n#0\n", "it declares no signals"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_text(cases[i].text, i2c);
        expect_refusal(reading, cases[i].message);
    }
}

Test(vcd, tells_apart_many_signals)
{
    const char *path = scratch_path("many.vcd");
    FILE *file = open_file(path, "w");
    cr_assert(file);
    for (int i = 0; i < 3000; i++)
        fprintf(file, "$var wire 1 i%d %s $end\n", i, i == 7 ? "scl" : i == 2777 ? "sda" : "other");
    fputs("$timescale 1ns $end $enddefinitions $end\n", file);
    for (int i = 0; i < 3000; i++)
        fprintf(file, "#%d 0i%d\n", i, i);
    fclose(file);
    struct reading reading = read_path(path, i2c);
    expect_changes(reading, "0:xx 7:x0 2777:00", "many");
}

static struct reading write_and_read(pins_t wired, const struct pin_change *changes, size_t count)
{
    const char *path = scratch_path("own.vcd");
    FILE *file = open_file(path, "w");
    struct vcd_writer writer;
    vcd_writer_begin(&writer, file, wired);
    for (size_t i = 0; i < count; i++)
        vcd_writer_change(&writer, &changes[i]);
    vcd_writer_end(&writer, MS(1));
    fclose(file);
    return read_path(path, parallel);
}

Test(vcd, our_own_keeps_picoseconds_power_on_and_the_bus_width)
{
    const pins_t power = PIN_BIT(PIN_POWER), wired = power | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PINS_NIBBLE;
    const struct pin_change changes[] = {
        {.time = 0, .levels = power, .unknown = PINS_NIBBLE},
        {.time = 83333, .levels = power | PIN_BIT(PIN_E) | 0x30},
        {.time = 166667, .levels = power | 0x30},
    };
    struct reading reading = write_and_read(wired, changes, COUNT_OF(changes));
    expect_changes(reading, "0:100xxxx 83.333:1010011 166.667:1000011", "own");
    cr_expect_eq(reading.summary.wired, wired);
    cr_expect_eq(reading.summary.time_base, TIME_EXACT);
    cr_expect_eq(reading.summary.end, MS(1));
}

Test(vcd, a_supply_only_counts_if_it_is_seen_to_rise)
{
    const char *header = "$var wire 1 v VCC $end " I2C "#0 1! 1\"";
    cr_expect_not(read_text(text_of("%s 1v #5 0!\n", header), i2c).summary.wired & PIN_BIT(PIN_POWER));
    cr_expect_not(read_text(text_of("%s 0v #5 0!\n", header), i2c).summary.wired & PIN_BIT(PIN_POWER));
    cr_expect(read_text(text_of("%s 0v #5 1v\n", header), i2c).summary.wired & PIN_BIT(PIN_POWER));
}
