#include <criterion/criterion.h>

#include "host/capture/verdict.h"
#include "support/command.h"

#define PACKETS "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
#define RESULTS "Time [s], Analyzer Name, Decoded Protocol Result\n"

static const struct capture_options plain = {0};

Test(i2c_tables, every_layout_of_the_same_bytes)
{
    static const char *const texts[] = {
        PACKETS "0.001,0,0x3E,0x40,Write,ACK\n0.0011,0,0x3E,0x27,Write,ACK\n0.002,1,0x3E,0x2C,Write,NAK\n",
        PACKETS "0.001,0,0x7C,0x40,Write,ACK\n0.0011,0,0x7C,0x27,Write,ACK\n0.002,1,0x7C,0x2C,Write,NAK\n",
        PACKETS "0.001,0,0x3E,0x40,Write,ACK\n0.0011,0,0x3E,0x27,Write,ACK\n0.002,0,0x3E,0x2C,Write,NAK\n",
        PACKETS "0.001,0,124,64,Write,ACK\n0.0011,0,124,39,Write,ACK\n0.002,1,124,44,Write,NAK\n",
        PACKETS "0.001,0,| (0x7C),@ (0x40),Write,ACK\n0.0011,0,| (0x7C),' (0x27),Write,ACK\n"
                "0.002,1,| (0x7C),COMMA (0x2C),Write,NAK\n",
        PACKETS "0.001,0,>,@,Write,ACK\n0.0011,0,>,',Write,ACK\n0.002,1,>,COMMA,Write,NAK\n",
        PACKETS "0.001,0,0b011 1110,0b0100 0000,Write,ACK\n0.0011,0,0b011 1110,0b0010 0111,Write,ACK\n"
                "0.002,1,0b011 1110,0b0010 1100,Write,NAK\n",
        "Time[s];Packet ID;Address;Read/Write;Data;ACK\r\n0,001;0;0x7C;W;40 "
        "27;ACK\r\n0,002;1;0x7C;W;2C;NAK\r\n",
        RESULTS
        "0.0009,I2C,Setup Write to [0x7C] + ACK\n0.001,I2C,0x40 + ACK\n0.00105,Async Serial,0x55\n"
        "0.0011,I2C,0x27 + ACK\n0.0019,I2C,Setup Write to [| (0x7C)] + ACK\n0.002,I2C,COMMA (0x2C) + NAK\n",
        "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n\"I2C\",\"start\",0.0008,2e-9,,"
        ",,\n"
        "\"I2C\",\"address\",0.0009,8e-5,true,0x3E,false,\n\"I2C\",\"data\",0.001,8e-5,true,,,0x40\n"
        "\"Serial\",\"data\",0.00105,8e-5,,,,0x55\n\"I2C\",\"data\",0.0011,8e-5,true,,,0x27\n\"I2C\","
        "\"stop\",0.0012,2e-9,,,,\n"
        "\"I2C\",\"address\",0.0019,8e-5,true,0x3E,false,\n\"I2C\",\"data\",0.002,8e-5,false,,,0x2C\n"
        "\"I2C\",\"stop\",0.0021,2e-9,,,,\n",
        "Id,Time[ns],1:I²C: Address/Data\n1,800000.00,Start\n2,900000.00,Address write: "
        "3E\n3,970000.00,Write\n"
        "4,980000.00,ACK\n5,1000000.00,Data write: 40\n6,1080000.00,ACK\n7,1100000.00,Data write: "
        "27\n8,1180000.00,ACK\n"
        "9,1200000.00,Stop\n10,1900000.00,Address write: 3E\n11,1980000.00,ACK\n12,2000000.00,Data write: "
        "2C\n"
        "13,2080000.00,NACK\n14,2100000.00,Stop\n",
        "i2c-1: Start\ni2c-1: Write\ni2c-1: Address write: 3E\ni2c-1: ACK\ni2c-1: 0\ni2c-1: Data write: "
        "40\ni2c-1: ACK\n"
        "i2c-1: Data write: 27\ni2c-1: ACK\ni2c-1: Stop\ni2c-1: Address write: 3E\ni2c-1: ACK\n"
        "i2c-1: Data write: 2C\ni2c-1: NACK\ni2c-1: Stop\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const char *decoded = judge_text("i2c-fast", texts[i], plain).decoded;
        cr_expect_str_eq(
            decoded,
            "START; Address 0x3E, write: ACK; 0x40 written to 0x3E: ACK; 0x27 written to 0x3E: ACK; STOP; "
            "START; Address 0x3E, write: ACK; 0x2C written to 0x3E: NACK; STOP",
            "%s: %s", texts[i], decoded);
    }
}

Test(i2c_tables, refusals_and_reads_are_kept)
{
    const char *decoded =
        judge_text("i2c-fast",
                   PACKETS
                   "0.001,,0x40,,Write,NAK\n0.002,0,0xD0,0x00,Write,ACK\n0.0022,0,0xD1,0x59,Read,NAK\n",
                   plain)
            .decoded;
    expect_contains(decoded, "START; Address 0x20, write: NACK; STOP; START; Address 0x68, write: ACK");
    expect_contains(decoded, "epeated START; Address 0x68, read: ACK; 0x59 read from 0x68");
}

Test(i2c_tables, a_doubled_address_is_known_by_an_ack_in_the_next_row)
{
    static const char heading[] =
        "Id,Time[ns],1:I²C: Address/Data\n1,800000,Start\n2,900000,Address write: 4E\n3,970000,Write\n";
    expect_contains(
        judge_text("i2c-fast", text_of("%s4,980000,ACK\n5,1100000,Stop\n", heading), plain).decoded,
        "Address 0x27, write: ACK");
    expect_contains(
        judge_text("i2c-fast", text_of("%s4,980000,NACK\n5,1100000,Stop\n", heading), plain).decoded,
        "Address 0x4E, write: NACK");
}

/* An ST7032i takes 18.5 us for a character, or 26.3 us if it is slow. */
Test(i2c_tables, waits_are_judged_and_bits_are_not)
{
    for (int gap_us = 15; gap_us <= 90; gap_us += 75) {
        const char *text = PACKETS;
        for (int i = 0; i < 4; i++)
            text = text_of("%s%de-6,0,0x3E,0x4%d,Write,ACK\n", text, 1000 + i * gap_us, i);
        struct judged judged = judge_text("bo1602d", text_of("%s1,1,0x3E,0x00,Write,ACK\n", text), plain);
        cr_expect_float_eq(row_worst(judged, "busy"), gap_us * 1000, 1);
        cr_expect_str_eq(row_status(judged, "busy"), gap_us == 15 ? "fail" : "pass");
        cr_expect_str_eq(row_status(judged, "tLOW"), "not measurable");
        cr_expect_str_eq(row_status(judged, "fSCL"), "not measurable");
    }
}

Test(i2c_tables, match_sigroks_decoder_on_the_waveform)
{
    const char *vcd = scratch_path("bus.vcd");
    FILE *file = open_file(vcd, "w");
    fputs("$timescale 1us $end $var wire 1 c scl $end $var wire 1 d sda $end $enddefinitions $end #0 1c 1d "
          "#10 0d\n",
          file);
    int time = 20;
    for (const char *byte = "\x4e\x38\xc5"; *byte; byte++)
        for (int bit = 8; bit >= 0; bit--, time += 20)
            fprintf(file, "#%d 0c #%d %dd #%d 1c\n", time, time + 2, (unsigned char)*byte << 1 >> bit & 1,
                    time + 10);
    fprintf(file, "#%d 0c #%d 1c #%d 1d #%d\n", time, time + 10, time + 20, time + 40);
    fclose(file);
    const char *table = run_ok("sigrok-cli -I vcd -i %s -P i2c --protocol-decoder-samplenum", vcd);
    struct judged judged = judge_text("i2c-fast", table, (struct capture_options){.sample_hz = 1000000});
    cr_expect_str_eq(judged.decoded, judge_text("i2c-fast", read_file(vcd, NULL), plain).decoded, "%s",
                     judged.decoded);
    expect_contains(judged.decoded, "0xC5 written to 0x27");
    cr_expect_eq(judged.summary.time_base, TIME_EXACT);
}

Test(i2c_tables, faults_are_named)
{
    static const struct {
        const char *text, *message;
    } cases[] = {
        {"Time [s],Packet ID,MOSI,MISO\n0.1,0,0x05,0xFF\n", "line 1: this is a protocol analyser's table"},
        {"name,type,start_time,duration,data\nSerial,data,0.1,0.0,0x55\n",
         "table of decoded bytes, and not of I2C"},
        {RESULTS "0.1,SPI,MOSI: 0x05;  MISO: 0xFF\n", "table of decoded bytes, and not of I2C"},
        {PACKETS, "it ends after its header"},
        {PACKETS "0.1,0,0x27,0x138,Write,ACK\n", "line 2: expected a byte such as 0x38, found '0x138'"},
        {PACKETS "0.1,0,0x27\n", "line 2: expected a time, an address, a byte, and Read or Write"},
        {PACKETS "0.2,0,0x27,0x38,Write,ACK\n0.1,0,0x27,0x38,Write,ACK\n", "line 3: time runs backwards"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct judged judged = judge_text("hd44780", cases[i].text, plain);
        expect_contains(judged.decoded, cases[i].message);
    }
}
