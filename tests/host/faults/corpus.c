#include "host/faults/corpus.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/message.h"

struct writer {
    struct program program;
    uint32_t state;
    int columns, rows;
    bool cyrillic, extended;
};

uint32_t corpus_random(uint32_t *state, uint32_t limit)
{
    *state = *state * 747796405u + 2891336453u;
    uint32_t mixed = ((*state >> ((*state >> 28) + 4)) ^ *state) * 277803737u;
    return ((mixed >> 22) ^ mixed) % limit;
}

static int below(struct writer *writer, size_t limit)
{
    return (int)corpus_random(&writer->state, (uint32_t)limit);
}

#define ONE_OF(writer, array) (array)[below(writer, COUNT_OF(array))]

__attribute__((format(printf, 2, 3))) static void play(struct writer *writer, const char *format, ...)
{
    char script[400];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(script, sizeof script, format, arguments);
    va_end(arguments);
    traffic_add(&writer->program.traffic, script);
}

static void print(struct writer *writer, const char *text, int room)
{
    char bytes[200] = "";
    for (int i = 0; i < room && text[i]; i++)
        APPEND(bytes, "%s%02X", i ? " " : "", (uint8_t)text[i]);
    play(writer, "[%s]", bytes);
}

static void go_to(struct writer *writer, int row, int column)
{
    play(writer, "c%02X", 0x80 + row % 2 * 0x40 + row / 2 * writer->columns + column);
}

static void pause_a_while(struct writer *writer)
{
    play(writer, "+%dms", 100 + below(writer, 900));
}

/* In the codes of the Japanese ROM, or the Cyrillic one. */
static const char *some_text(struct writer *writer)
{
    static const char *const latin[] = {"Hello, world!",
                                        "Hi 10",
                                        "OK",
                                        "A",
                                        "HELLO WORLD",
                                        "FPGA",
                                        "Temp 21.5\xdf"
                                        "C",
                                        "RH 48%",
                                        "pH 7.02",
                                        "3.30V 0.125A",
                                        "kWh 001234",
                                        "RPM:1450",
                                        "WiFi -67dBm",
                                        "192.168.0.11",
                                        "12:59:00",
                                        "Mon 03/02/25",
                                        "> Settings",
                                        "Vol [####----]",
                                        "Gr\xf5\xe2"
                                        "e",
                                        "T\xf5r offen",
                                        "Bonjour",
                                        "Ciao mondo",
                                        "Czesc swiecie",
                                        "Hyv\xe1\xe1 y\xef",
                                        "Zazolc gesla jazn",
                                        "Selamat pagi",
                                        "Xin chao",
                                        "Ma\xee"
                                        "ana",
                                        "Strc prst skrz krk",
                                        "qwertyuiop",
                                        "abcdefghijklmnop",
                                        "ABCDEFGHIJKLMNOP",
                                        "0123456789",
                                        "zzz",
                                        "x=3 y=-4 z=98",
                                        "SSID: fx7q",
                                        "N51 30.44 W0 07",
                                        "CQ DX de DL1XYZ",
                                        "14.074.000 USB",
                                        "PID Kp Ki Kd",
                                        "10k\xf4 47\xe4"
                                        "F",
                                        "ADC0 0x3FF",
                                        "** MENU **",
                                        "(c) ACME Ltd",
                                        "PLL LCK",
                                        "cnt",
                                        "mmHg hPa",
                                        "BT HC-05 rdy",
                                        "sqrt(2)=1.414",
                                        "00000000"};
    static const char *const katakana[] = {"\xc3\xbd\xc4",
                                           "\xba\xdd\xc6\xc1\xca",
                                           "\xb5\xdd\xc4\xde 25\xdf"
                                           "C",
                                           "\xd0\xbd",
                                           "\xc3\xde\xb0\xc0",
                                           "\xd2\xc6\xad\xb0",
                                           "\xbd\xc0\xb0\xc4 OK",
                                           "\xc5\xb2\xcc",
                                           "\xca\xb2",
                                           "\xb4\xd7\xb0 03",
                                           "\xc3\xbd\xc4 1",
                                           "\xbe\xaf\xc3\xb2",
                                           "\xc0\xb2\xcf\xb0",
                                           "\xc6\xbc",
                                           "\xb1\xb2\xb3\xb4\xb5\xb6\xb7\xb8\xb9\xba",
                                           "\xcf\xb2\xba\xdd"};
    static const char *const cyrillic[] = {"\xa8p\xb8\xb3"
                                           "e\xbf",
                                           "Me\xbd\xc6",
                                           "Te\xbc\xbe. 21",
                                           "\xab"
                                           "ac\xc3",
                                           "Bpe\xbc\xc7 12:00",
                                           "\xe0"
                                           "a\xbf\xc0\xb8\xba"};
    if (below(writer, 4))
        for (const char *text = ONE_OF(writer, latin);; text = ONE_OF(writer, latin))
            if (!(writer->cyrillic || writer->extended) || !strpbrk(text, "\xdf\xe1\xe2\xe4\xee\xf5"))
                return text;
    return writer->cyrillic ? ONE_OF(writer, cyrillic) : ONE_OF(writer, katakana);
}

static void pages_of_text(struct writer *writer)
{
    for (int page = below(writer, 3); page >= 0; page--) {
        play(writer, "c01");
        for (int row = 0; row < writer->rows && (!row || below(writer, 4)); row++) {
            if (row || below(writer, 2))
                go_to(writer, row, 0);
            print(writer, some_text(writer), writer->columns);
        }
        pause_a_while(writer);
    }
}

static void counter(struct writer *writer)
{
    int value = below(writer, 3000), step = 1 << below(writer, 5), style = below(writer, 5);
    int row = below(writer, (size_t)writer->rows), column = below(writer, 6);
    for (int count = 2 + below(writer, 8); count; count--, value += step) {
        char text[20] = "";
        if (style == 0)
            APPEND(text, "%d", value);
        else if (style == 1)
            APPEND(text, "%04X", value * 2654435761u >> 16);
        else if (style == 2)
            APPEND(text, "%02d:%02d", value / 60 % 60, value % 60);
        else if (style == 3)
            APPEND(text, "%08x", value * 2654435761u);
        for (int bit = 7; style == 4 && bit >= 0; bit--)
            APPEND(text, "%d", value >> bit & 1);
        go_to(writer, row, column);
        print(writer, text, writer->columns - column);
        pause_a_while(writer);
    }
}

static void glyphs(struct writer *writer)
{
    static const char *const shapes[] = {"00 0A 1F 1F 1F 0E 04 00", "04 0E 15 04 04 04 04 00",
                                         "0E 1B 11 11 11 11 1F 00", "10 10 10 10 10 10 10 10",
                                         "1C 1C 1C 1C 1C 1C 1C 1C", "00 00 0A 00 11 0E 00 00",
                                         "06 09 09 06 00 00 00 00", "00 00 00 00 00 1F 1F 1F"};
    int count = 1 + below(writer, 6);
    bool in_one_run = below(writer, 2);
    for (int slot = 0; slot < count; slot++) {
        if (!slot || !in_one_run)
            play(writer, "c%02X", 0x40 + 8 * slot);
        play(writer, "[%s]", ONE_OF(writer, shapes));
    }
    for (int frame = below(writer, 4); frame >= 0; frame--) {
        go_to(writer, below(writer, (size_t)writer->rows), 0);
        play(writer, "dFF*%d d%02X d20*2", below(writer, 10), below(writer, (size_t)count));
        pause_a_while(writer);
    }
}

static void scroll(struct writer *writer)
{
    bool is_long = writer->rows == 2 && below(writer, 2);
    play(writer, "c01");
    print(writer, is_long ? "A line that is too long to fit" : some_text(writer),
          is_long ? 40 : writer->columns);
    writer->program.scrolls_text_in |= is_long;
    for (int shifts = is_long ? 14 : 1 + below(writer, 6); shifts; shifts--)
        play(writer, "+200ms %s", is_long ? "c18" : "c1C");
    play(writer, "+200ms c02");
    pause_a_while(writer);
}

static void other_entry_modes(struct writer *writer)
{
    bool shifts = below(writer, 2);
    play(writer, "c01 \"Mode\"");
    go_to(writer, 1, shifts ? writer->columns : writer->columns - 1);
    play(writer, shifts ? "c07" : "c04");
    for (int digit = 0; digit < 3; digit++)
        play(writer, "d3%d +300ms", digit);
    play(writer, "c06 +300ms c01");
}

static void cursor(struct writer *writer)
{
    play(writer, "c0F");
    for (int moves = 2 + below(writer, 5); moves; moves--) {
        go_to(writer, below(writer, 4) > 0, 0);
        play(writer, "+%dms", 5 + below(writer, 200));
    }
    play(writer, "c14 c14 d2A c10 +50ms c0C");
}

static void start_up(struct writer *writer)
{
    static const char *const four[] = {INIT_4_BIT, "n3 +5ms n3 +200us n3 n2 c28 c08 c01 c06 c0C",
                                       "n0 n3 +5ms n0 n3 +5ms n0 n3 +200us n0 n2 c28 c0C c01 c06",
                                       "n3 +5ms n3 +5ms n3 +200us n2 c28 c0E c06 c01"};
    static const char *const eight[] = {INIT_8_BIT, "c38 c0F c01 c06",
                                        "c38 +5ms c38 +200us c38 c38 c0C c01 c06",
                                        "c30 +5ms c30 +200us c30 c38 c08 c01 c06 c0C"};
    static const char *const serial[] = {INIT_ST703X, "c38 c39 c14 c70 c56 c6C +300ms c38 c0C c01",
                                         "c39 c14 c74 c56 c6C +200ms c0C c01 c06 c38"};
    play(writer, "+100ms %s",
         writer->extended                               ? ONE_OF(writer, serial)
         : writer->program.traffic.bus == TRAFFIC_8_BIT ? ONE_OF(writer, eight)
                                                        : ONE_OF(writer, four));
}

struct program corpus_program(uint32_t seed)
{
    static const struct {
        const char *panel;
        enum traffic_bus bus;
        int columns, rows;
    } hookups[] = {{"hd44780", TRAFFIC_4_BIT, 16, 2},      {"hd44780", TRAFFIC_8_BIT, 16, 2},
                   {"hd44780", TRAFFIC_BACKPACK, 16, 2},   {"hd44780 20x4", TRAFFIC_4_BIT, 20, 4},
                   {"bc2004b", TRAFFIC_4_BIT, 20, 4},      {"bc2004b", TRAFFIC_8_BIT, 20, 4},
                   {"hd44780 20x2", TRAFFIC_8_BIT, 20, 2}, {"bo1602d", TRAFFIC_I2C, 16, 2}};
    static void (*const scenes[])(struct writer *) = {pages_of_text, pages_of_text,     pages_of_text,
                                                      counter,       counter,           glyphs,
                                                      scroll,        other_entry_modes, cursor};
    size_t chosen = seed % COUNT_OF(hookups);
    struct writer writer = {.program = {hookups[chosen].panel, traffic_new(hookups[chosen].bus)},
                            .state = seed,
                            .columns = hookups[chosen].columns,
                            .rows = hookups[chosen].rows,
                            .cyrillic = !strcmp(hookups[chosen].panel, "bc2004b"),
                            .extended = hookups[chosen].bus == TRAFFIC_I2C};
    start_up(&writer);
    for (int count = 1 + below(&writer, 4); count; count--)
        ONE_OF(&writer, scenes)(&writer);
    return writer.program;
}
