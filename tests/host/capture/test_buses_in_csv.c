/* Vivado's ILA, WaveForms and test benches' logs: CSVs whose columns may be whole buses. */
#include <criterion/criterion.h>

#include "host/capture/reading.h"
#include "support/command.h"

#define ILA "Sample in Buffer,Sample in Window,TRIGGER,"

static const struct capture_options parallel = {.bus = WANT_PARALLEL_OR_I2C, .sample_hz = 1000000};

/* RS, E and the data: 0x38, 0x0C with a strobe, then 0xC1 as data. */
Test(buses_in_csv, every_spelling_of_one_waveform)
{
    static const char *const texts[] = {
        ILA "u/lcd_e,u/lcd_rs,u/lcd_d[7:0]\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,HEX\n"
            "0,0,0,0,0,38\n1,1,1,1,0,0c\n2,2,0,0,1,c1\n",
        ILA "e_OBUF,rs_OBUF,d_OBUF[7:0]\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,BINARY,BINARY,SIGNED\n"
            "0,0,0,0,0,56\n1,1,1,1,0,12\n2,2,0,0,1,-63\n",
        ILA "a/b/e,a/b/rs,a/b/d[7:0]\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,OCTAL\n"
            "0,0,0,0,0,070\n1,1,1,1,0,014\n2,2,0,0,1,301\n",
        ILA "e,rs,d[7:0]\n0,0,0,0,0,38\n1,1,1,1,0,0c\n2,2,0,0,1,c1\n",
        ILA "e[0:0],rs[0:0],d[7:0]\n0,0,0,0,0,00111000\n1,1,1,1,0,00001100\n2,2,0,0,1,11000001\n",
        "#Digilent WaveForms Logic Analyzer Acquisition\n#Sample rate: 1e+06Hz\n#Samples: 3\n\n"
        "Time (s),Bus,E,RS\n0,56,0,0\n1e-06,12,1,0\n2e-06,193,0,1\n",
        "Time (s)\tBus\tE\tRS\tSPI\n0\th38\t0\t0\tX\n1e-06\th0C\t1\t0\tX\n2e-06\thC1\t0\t1\t300\n",
        "Time (s),Bus,E,RS\n0,b00111000,0,0\n1e-06,b00001100,1,0\n2e-06,b11000001,0,1\n",
        "time_ns,e,rs,d\n0,0,0,0x38\n1000,1,0,0xc\n2000,0,1,0xC1\n",
        "time_ns,e,rs,d\n0,0,0,8'h38\n1000,1,0,8'b0000_1100\n2000,0,1,8'd193\n",
        "time_ns,e,rs,d\n0,0,0,111000\n1000,1,0,1100\n2000,0,1,11000001\n",
        "time_ns,e,rs,d\n0.0,0.0,0.0,56.0\n1000.0,1.0,0.0,12.0\n2000.0,0.0,1.0,193.0\n",
        "time_ns,e,rs,d_hex\n0,0,0,38\n1000,1,0,c\n2000,0,1,c1\n",
        "time_ns,e,rs,d\n0,x,x,xx\n0,0,0,38\n1000,1,0,0c\n1000,0,0,0c\n1000,1,0,0c\n2000,0,1,c1\n",
        "VCD info: dumpfile tb.vcd opened for output.\ntime_ns e rs d\n       0 0 0  56\n    1000 1 0  12\n"
        "    2000 0 1 193\ntb.v:40: $finish called at 3000 (1ns)\n",
        "# time e rs d\n0 ns '0' '0' 38\n1000 ns '1' '0' 0C\n2 us '0' '1' C1\n",
        "Starting\n   0ns e=0 rs=0 d=38\nhello\n1000ns e=1 rs=0 d=0c\n1500ns state=IDLE\n2000ns e=0 rs=1 "
        "d=c1\n",
        "# time_us=0, lcd_e=0, lcd_rs=0, lcd_d[7:0]=38\n# time_us=1, lcd_e=1, lcd_rs=0, lcd_d[7:0]=0c\n"
        "# time_us=2, lcd_e=0, lcd_rs=1, lcd_d[7:0]=c1\n",
        "[   0 ns] E: 0 | RS: 0 | DB: 00111000\n[1000 ns] E: 1 | RS: 0 | DB: 00001100\n"
        "[2000 ns] E: 0 | RS: 1 | DB: 11000001\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        struct reading reading = read_text(texts[i], parallel);
        expect_changes(reading, "0:0000111000 1000:0100001100 2000:1011000001", texts[i]);
    }
}

Test(buses_in_csv, pins_are_picked_from_a_wide_bus)
{
    struct capture_options options = {.map = "scl=top_i/probe[70],sda=top_i/probe[1]"};
    struct reading reading =
        read_text(ILA "top_i/probe[71:0]\n0,0,0,400000000000000002\n1,1,0,40000000000000000d\n", options);
    expect_changes(reading, "0:11 1:01", "72 bits");
    cr_expect_eq(reading.summary.time_base, TIME_UNKNOWN);
    options.map = "scl=Data[15],sda=Data[0]";
    reading = read_text("#Digilent WaveForms Logic Analyzer Raw Data\nTime (s),Data\n0,32769\n1e-6,32768\n",
                        options);
    expect_changes(reading, "0:11 1000:01", "raw data");
}

Test(buses_in_csv, a_bus_may_rest_at_zero_for_long)
{
    const char *text = "time_us,e,rs,d\n";
    for (int row = 0; row < 300; row++)
        text = text_of("%s%d,0,0,0\n", text, row);
    struct reading reading = read_text(text_of("%s300,1,0,12\n301,0,0,3\n", text), parallel);
    expect_changes(reading, "0:000000 300000:011100 301000:000011", "nibbles");
}

Test(buses_in_csv, an_unclear_radix_is_not_guessed)
{
    struct reading reading = read_text("time_ns,e,rs,d\n0,0,1,48\n10,1,1,65\n", parallel);
    expect_refusal(reading,
                   "line 2: '48' may be decimal or hexadecimal; head its column 'd (dec)' or 'd (hex)'");
    reading = read_text("time_ns,e,rs,d (dec)\n0,0,1,48\n10,1,1,65\n", parallel);
    expect_changes(reading, "0:1000110000 10:1101000001", "stated");
    reading = read_text("time_ns,e,rs,d\n0,0,1,0c\n10,1,1,N/A\n", parallel);
    expect_refusal(reading, "line 3: expected a number like the other rows' for 'd', found 'N/A'");
}

Test(buses_in_csv, a_log_has_exact_times_and_its_last_row_counts)
{
    struct reading reading = read_text("time_ns,scl,sda\n0,1,1\n100,0,0\n300,0,z\n300,0,0\n300,0,1\n",
                                       (struct capture_options){0});
    expect_changes(reading, "0:11 100:00 300:10", "log");
    cr_expect(reading.summary.time_base == TIME_EXACT && reading.summary.simulated);
}

Test(buses_in_csv, a_second_window_of_the_ila_is_a_gap)
{
    struct reading reading =
        read_text(ILA "scl,sda\n0,0,1,1,1\n1,1,0,1,0\n2,0,1,1,1\n", (struct capture_options){0});
    cr_expect_eq(reading.summary.gap_line, 4);
}
