/* make_vcd.c: prints a VCD of a given size, as sigrok would export it: an ST7032i that is started and then
 * redrawn for ever at 100 kHz, sampled at 2 MHz. With "design", it is a simulator's dump that also has a
 * clock, a counter and its flags. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { SCL = '!', SDA = '"', TICKS_PER_US = 10, HALF_CLOCK = 50, DATA_HOLD = 5 };
enum { WRITE_ADDRESS = 0x3e << 1, INSTRUCTION = 0x00, DATA = 0x40, COLUMNS = 16 };

enum { FLAGS = 200, IDENTIFIER_CHARACTERS = 90, COUNTER_BITS = 16 };

static int64_t now = 1000, written, clocked;
static bool whole_design;

static const char *flag_identifier(int flag)
{
    static char identifier[3];
    identifier[0] = (char)('%' + flag % IDENTIFIER_CHARACTERS);
    identifier[1] = (char)('%' + flag / IDENTIFIER_CHARACTERS);
    return identifier;
}

static void declare_design(void)
{
    puts("$var wire 1 c clk $end\n$var reg 16 n count [15:0] $end");
    for (int flag = 0; flag < FLAGS; flag++)
        printf("$var reg 1 %s flag%d $end\n", flag_identifier(flag), flag);
}

static void run_design(void)
{
    for (; whole_design && clocked < now; clocked += 2) {
        int64_t count = clocked / 4;
        written += printf("#%" PRId64 "\n%dc\n", clocked, clocked % 4 == 0);
        if (clocked % 4)
            continue;
        char bits[COUNTER_BITS + 1] = "";
        for (int bit = 0; bit < COUNTER_BITS; bit++)
            bits[bit] = (char)('0' + (count >> (COUNTER_BITS - 1 - bit) & 1));
        written +=
            printf("b%s n\n%d%s\n", bits, (int)(count / FLAGS % 2), flag_identifier((int)(count % FLAGS)));
    }
}

static void set(int wire, int level, int ticks)
{
    static int levels[] = {[SCL] = 1, [SDA] = 1};
    run_design();
    if (levels[wire] != level)
        written += printf("#%" PRId64 "%c%d%c\n", now, whole_design ? '\n' : ' ', level, wire);
    levels[wire] = level;
    now += ticks;
}

static void clock_bit(int bit)
{
    set(SCL, 0, DATA_HOLD);
    set(SDA, bit, HALF_CLOCK - DATA_HOLD);
    set(SCL, 1, HALF_CLOCK);
}

static void transfer(const uint8_t *bytes, size_t count, int64_t wait_us)
{
    set(SDA, 0, HALF_CLOCK);
    for (size_t i = 0; i < count; i++)
        for (int bit = 8; bit >= 0; bit--)
            clock_bit(bytes[i] << 1 >> bit & 1); /* the ninth is the ACK */
    clock_bit(0);
    set(SDA, 1, HALF_CLOCK);
    now += wait_us * TICKS_PER_US;
}

static void instruct(uint8_t code, int64_t wait_us)
{
    transfer((const uint8_t[]){WRITE_ADDRESS, INSTRUCTION, code}, 3, wait_us);
}

int main(int argc, char **argv)
{
    int64_t size = argc >= 2 ? atoll(argv[1]) * 1000000 : 0;
    if (size <= 0) {
        fputs("usage: make_vcd MEGABYTES [design]\n", stderr);
        return 2;
    }
    whole_design = argc > 2;
    puts(whole_design
             ? "$version a simulator $end"
             : "$version libsigrok 0.5.2 $end\n$comment Acquisition with 2/8 channels at 2 MHz $end");
    puts("$timescale 100 ns $end\n$scope module top $end\n$var wire 1 ! SCL $end\n$var wire 1 \" SDA $end");
    if (whole_design)
        declare_design();
    puts("$upscope $end\n$enddefinitions $end\n#0\n1!\n1\"");
    static const uint8_t start_up[] = {0x38, 0x39, 0x14, 0x70, 0x56, 0x6c, 0x38, 0x0c, 0x01};
    for (size_t i = 0; i < sizeof start_up; i++)
        instruct(start_up[i], start_up[i] == 0x6c ? 210000 : 3000);
    for (unsigned row = 0; written < size; row++) {
        uint8_t text[2 + COLUMNS] = {WRITE_ADDRESS, DATA};
        for (unsigned column = 0; column < COLUMNS; column++)
            text[2 + column] = (uint8_t)('A' + (row + column) % 26);
        instruct(row % 2 ? 0xc0 : 0x80, 0);
        transfer(text, sizeof text, 0);
    }
    printf("#%" PRId64 "\n", now);
    return fflush(stdout) != 0;
}
