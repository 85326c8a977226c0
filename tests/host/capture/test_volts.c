/* Oscilloscopes' files. Their edges are RC curves, which take ln(7/3) RC from 30 % to 70 %. */
#include <criterion/criterion.h>
#include <math.h>

#include "host/capture/verdict.h"
#include "support/command.h"

#define WRITE "START; Address 0x3E, write: ACK; 0x40 written to 0x3E: ACK; 0x41 written to 0x3E: ACK; STOP"

enum { SLOT_NS = 2500, SLOTS = 4 * 31 };

struct bench {
    double step_ns, rise_ns, fall_ns, high, ack, noise;
    const char *heading, *row; /* the row's format takes the time, two traces, and the row's number */
};

static const struct bench good = {
    50, 600, 100, 3.3, 0.3, 0.02, "Time (s),CH1 (V),CH2 (V)\n", "%1$.7e,%2$.3f,%3$.3f\n"};

/* Four slots to a bit: SCL is high in the last two, and SDA moves at the second. */
static void write_targets(const struct bench *bench, const uint8_t *bytes, int count, int slot,
                          double volts[2])
{
    int bit = (slot - 1) / 4 - 1, bits = 9 * count;
    volts[0] = slot < 4 || slot >= 4 * (bits + 2) || slot % 4 >= 2 ? bench->high : 0;
    volts[1] = bit < 0        ? (slot < 2 ? bench->high : 0)
               : bit >= bits  ? (bit > bits ? bench->high : 0)
               : bit % 9 == 8 ? bench->ack
                              : (bytes[bit / 9] >> (7 - bit % 9) & 1) * bench->high;
}

static void i2c_targets(const struct bench *bench, int slot, double volts[2])
{
    write_targets(bench, (const uint8_t[]){0x7c, 0x40, 0x41}, 3, slot, volts);
}

/* RS, and then E a slot later, with E high for one slot in four. */
static void strobe_targets(const struct bench *bench, int slot, double volts[2])
{
    volts[0] = slot % 4 == 2 ? bench->high : 0;
    volts[1] = (slot - 1) / 8 % 2 ? bench->high : 0;
}

static const char *record_slots(struct bench bench, void (*targets)(const struct bench *, int, double[2]),
                                int slots)
{
    char *text;
    size_t size;
    FILE *csv = open_memstream(&text, &size);
    double volts[2], wanted[2], shown[2];
    unsigned seed = 7;
    const char *format =
        text_of("%s|%s", bench.row, "%1$.0f%2$.0f%3$.0f%4$d%5$.0f%6$.0f%7$.0f"); /* none may be left out */
    fputs(bench.heading, csv);
    targets(&bench, 0, volts);
    for (int row = 0; row * bench.step_ns < slots * SLOT_NS; row++) {
        targets(&bench, (int)(row * bench.step_ns / SLOT_NS), wanted);
        for (int i = 0; i < 2; i++) {
            double rc = (wanted[i] > volts[i] ? bench.rise_ns : bench.fall_ns) / log(7.0 / 3);
            volts[i] += (wanted[i] - volts[i]) * (1 - exp(-bench.step_ns / rc));
            seed = seed * 1103515245 + 12345;
            shown[i] = volts[i] + bench.noise * ((seed >> 16) / 32768.0 - 1);
        }
        char line[200];
        snprintf(line, sizeof line, format, row * bench.step_ns * 1e-9 - 1e-5, shown[0], shown[1], row,
                 shown[0] * 1000, shown[1] * 1000, row * bench.step_ns * 1e-3);
        fwrite(line, 1, strcspn(line, "|"), csv);
    }
    fclose(csv);
    const char *kept = text_of("%s", text);
    free(text);
    return kept;
}

static const char *record(struct bench bench, void (*targets)(const struct bench *, int, double[2]))
{
    return record_slots(bench, targets, SLOTS);
}

static struct judged judge_i2c(const char *panel, struct bench bench)
{
    return judge_text(panel, record(bench, i2c_targets), (struct capture_options){0});
}

Test(volts, each_makers_layout)
{
    static const char *const layouts[][2] = {
        {"Model,MSO2024\nFirmware Version,1.56\n\nPoint Format,Y,\nHorizontal Units,S,\nSample "
         "Interval,2e-07,\n"
         "Probe Attenuation,10,10\nVertical Units,V,V\nVertical Offset,0,0\nVertical "
         "Scale,1,1\nLabel,,\nTIME,CH1,CH2\n",
         "%1$.5e,%2$.2f,%3$.2f\n"},
        {"Model,MDO3014\nLabel,SDA,SCL\nTIME,CH1,CH2\n", "%1$.5e,%3$.2f,%2$.2f\n"},
        {"Record Length,2.5e+03,,-1.02e-05,3.3,,Record Length,2.5e+03,,-1.02e-05,3.3,\n",
         ",,,%1$.7e,%2$.2f,,,,,%1$.7e,%3$.2f,\n"},
        {"CH1,CH2,Start,Increment,\nVolt,Volt,-1.0e-05,2.0e-07\n", "%2$.2e,%3$.2e,\n"},
        {"X,CH1,CH2,Start,Increment,\r\nSequence,Volt,Volt,-1.0e-05,2.0e-07\r\n", "%4$d,%3$.2e,%2$.2e,\r\n"},
        {"CH1V,CH2V,t0 =-1.000000e-05, tInc = 2.000000e-07,\n", "%2$e,%3$e,,\n"},
        {"Time(s),CH1(V),CH2(V),t0 = -1e-05s, tInc = 2e-07s,\n", "%1$e,%2$+E,%3$+E,,\n"},
        {"X,CH1,CH2,\nSecond,Volt,Volt,\n", "%1$.2e,%2$.2e,%3$.2e,\n"},
        {"X(CH1),CH1,X(CH2),CH2\nSecond,Volt,Second,Volt\n", "%1$e,%2$.2f,%1$e,%3$.2f\n"},
        {"x-axis,1,2\nsecond,Volt,Volt\n-10.2E-06,,\n", "%1$+.6E,%2$+.6E,%3$+.6E\n"},
        {"Record Length,Analog:1550\nSample Interval,CH1:0.0000002\nVertical "
         "Units,CH1:V\nSource,CH1,CH2\nSecond,Volt,Volt\n",
         "%1$.11f,%2$.2f,%3$.2f\n"},
        {"Time;Channel A;Channel B\n(us);(V);(mV)\n\n", "%7$f;%2$.3f;%6$.0f\n"},
        {"in s,C1 in V,C2 in V\n", "%1$.5E,%2$.3E,%3$.3E\n"},
        {"#Digilent WaveForms Oscilloscope Acquisition\n#Sample rate: 5e+06Hz\n\nTime (s),Channel 1 "
         "(V),Channel 2 (V)\n",
         "%1$g,%2$g,%3$g\n"},
        {"Time interval   :,0.20000uS\n\nindex,CH1_Voltage(mV),CH2_Voltage(mV)\n", "%4$d,%5$.0f,%6$.0f\n"},
        {"Time [s],Channel 0,Channel 1\n", "%1$.9f,%2$.3f,%3$.3f\n"},
        {"", "%1$.7e %2$.3f %3$.3f\n"},
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        struct bench bench = good;
        bench.step_ns = 200;
        bench.heading = layouts[i][0];
        bench.row = layouts[i][1];
        struct judged judged = judge_i2c("i2c-standard", bench);
        cr_expect_str_eq(judged.decoded, WRITE, "%s: %s", bench.heading, judged.decoded);
        if (!judged.report)
            continue;
        cr_expect_float_eq(judged.summary.sample_period, NS(200), NS(1), "%s", bench.heading);
        cr_expect_float_eq(row_worst(judged, "tr"), 600, 60, "%s", bench.heading);
        cr_expect_float_eq(row_worst(judged, "VOL"), 0.3, 0.03, "%s", bench.heading);
        cr_expect_str_eq(errors_of(judged), "", "%s", bench.heading);
    }
}

Test(volts, edges_and_levels_are_measured)
{
    struct bench bench = good;
    bench.step_ns = 20;
    struct judged judged = judge_i2c("i2c-standard", bench);
    cr_expect_float_eq(row_worst(judged, "tr"), 600, 25);
    cr_expect_float_eq(row_worst(judged, "tf"), 100 * log((2.31 - 0.3) / (0.99 - 0.3)) / log(7.0 / 3),
                       6); /* to the ACK's level */
    cr_expect_str_eq(row_status(judged, "tr"), "pass");
    cr_expect_str_eq(errors_of(judge_i2c("i2c-fast", bench)), "tr ");
    bench.fall_ns = 400;
    cr_expect_str_eq(errors_of(judge_i2c("i2c-standard", bench)), "tf ");
}

/* The nibbles 3, 3, 3, 2, 2, 8 to a PCF8574 at 0x27, in one write. */
static const uint8_t backpack_bytes[] = {0x4e, 0x38, 0x3c, 0x38, 0x3c, 0x38, 0x3c,
                                         0x38, 0x2c, 0x28, 0x2c, 0x28, 0x8c, 0x88};

static void backpack_targets(const struct bench *bench, int slot, double volts[2])
{
    write_targets(bench, backpack_bytes, COUNT_OF(backpack_bytes), slot, volts);
}

Test(volts, an_expander_that_is_told_by_its_traffic_has_its_own_limits)
{
    struct bench bench = good;
    bench.rise_ns = 1400;
    bench.noise = 0;
    struct judged judged =
        judge_text("hd44780", record_slots(bench, backpack_targets, 4 * (9 * COUNT_OF(backpack_bytes) + 4)),
                   (struct capture_options){0});
    cr_expect_str_eq(row_status(judged, "tr"), "fail");
    cr_expect_str_eq(row_status(judged, "VIH"), "fail"); /* 3.3 V, of 0.7 times 5 V */
    cr_expect_str_eq(row_status(judged, "VOL"), "pass");
}

Test(volts, noise_makes_no_edges)
{
    struct bench bench = good;
    bench.noise = 0.25;
    bench.step_ns = 10;
    struct judged judged = judge_i2c("i2c-standard", bench);
    cr_expect_str_eq(judged.decoded, WRITE, "%s", judged.decoded);
    cr_expect_float_eq(row_worst(judged, "tr"), 600, 100);
    cr_expect_str_eq(errors_of(judged), "");
}

Test(volts, a_weak_ack_is_its_only_fault)
{
    struct bench bench = good;
    bench.ack = 1.15;
    struct judged judged = judge_i2c("i2c-standard", bench);
    cr_expect_str_eq(judged.decoded, WRITE, "%s", judged.decoded);
    cr_expect_float_eq(row_worst(judged, "VOL"), 1.15, 0.03);
    cr_expect_str_eq(errors_of(judged), "VOL ", "%s", errors_of(judged));
    bench.ack = bench.high; /* a NACK has no level */
    cr_expect_str_eq(row_status(judge_i2c("i2c-standard", bench), "VOL"), "not measured");
}

Test(volts, edges_faster_than_the_samples_get_no_figure)
{
    struct bench bench = good;
    bench.step_ns = 1250;
    bench.rise_ns = bench.fall_ns = 30;
    struct judged judged = judge_i2c("i2c-standard", bench);
    cr_expect_str_eq(judged.decoded, WRITE);
    cr_expect_str_eq(row_status(judged, "tr"), "not measurable");
    cr_expect_str_eq(row_status(judged, "tf"), "not measurable");
    cr_expect_str_eq(errors_of(judged), "");
}

Test(volts, part_of_a_parallel_bus_is_judged_for_what_it_shows)
{
    struct bench bench = {5, 15, 15, 5, 0, 0.05, "Time (s),CH1 (V),CH2 (V)\n", good.row};
    struct capture_options options = {.map = "e=CH1 (V),rs=CH2"};
    struct judged judged = judge_text("bc2004b", record(bench, strobe_targets), options);
    cr_expect_str_eq(errors_of(judged), "");
    cr_expect_float_eq(row_worst(judged, "PWEH"), SLOT_NS - 15, 5);
    cr_expect_float_eq(row_worst(judged, "tEr"), 15, 2);
    cr_expect_float_eq(row_worst(judged, "VIH"), 5, 0.05);
    cr_expect_str_eq(row_status(judged, "tDSW"), "not measurable");
    cr_expect(!json_object_get(judged.report, "screen") && !*judged.decoded);

    bench = (struct bench){20, 120, 15, 3.3, 0, 0.05, "Time (s),E,RS\n", good.row};
    const char *text = record(bench, strobe_targets);
    judged = judge_text("bc2004b", text, (struct capture_options){0});
    cr_expect_str_eq(errors_of(judged), "tEr VIH ", "%s", errors_of(judged));
    cr_expect_str_eq(errors_of(judge_text("hd44780", text, (struct capture_options){0})),
                     "tEr "); /* 2.2 V will do */
}

Test(volts, what_cannot_be_judged_is_refused)
{
    struct bench bench = good;
    bench.high = 0.33; /* a probe set to the wrong attenuation */
    expect_contains(judge_i2c("i2c-standard", bench).decoded, "swings by 1 V");
    const char *steady = "Time (s),E (V),RS (V)\n0,0.02,0.1\n1e-6,0.03,3.3\n";
    expect_contains(judge_text("hd44780", steady, (struct capture_options){0}).decoded,
                    "nothing can be judged");
    expect_contains(judge_text("hd44780", record(good, strobe_targets), (struct capture_options){0}).decoded,
                    "in the form e=CH1");
    expect_contains(
        judge_text("hd44780", "X,CH1,Start,Increment,\nSequence,Volt,\n0,1.0,\n", (struct capture_options){0})
            .decoded,
        "line 1: expected the seconds of the first sample and of the step");
}
