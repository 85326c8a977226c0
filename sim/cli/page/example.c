/* example.c: prints the page's built-in capture. A 4-bit driver is right at first, and then writes
 * too soon after a Clear. */
#include <stdbool.h>
#include <stdio.h>

enum { MICROSECOND = 1000, MILLISECOND = 1000 * MICROSECOND };

static long long now_ns;

static void set_pins(bool rs, bool e, unsigned nibble, long long lasting_ns)
{
    printf("#%lld\n%dr\n%de\nb%u%u%u%u d\n", now_ns, rs, e, nibble >> 3 & 1, nibble >> 2 & 1, nibble >> 1 & 1,
           nibble & 1);
    now_ns += lasting_ns;
}

static void send_nibble(bool rs, unsigned nibble, long long wait_ns)
{
    set_pins(rs, false, nibble, 200);
    set_pins(rs, true, nibble, 600);
    set_pins(rs, false, nibble, wait_ns);
}

static void send_byte(bool rs, unsigned byte, long long wait_ns)
{
    send_nibble(rs, byte >> 4, MICROSECOND);
    send_nibble(rs, byte & 15, wait_ns);
}

static void send_instruction(unsigned code)
{
    send_byte(false, code, 60 * MICROSECOND);
}

static void send_text(const char *text)
{
    for (; *text; text++)
        send_byte(true, (unsigned char)*text, 60 * MICROSECOND);
}

static void initialise(void)
{
    set_pins(false, false, 0, 50 * MILLISECOND);
    send_nibble(false, 3, 5 * MILLISECOND);
    send_nibble(false, 3, 200 * MICROSECOND);
    send_nibble(false, 3, 200 * MICROSECOND);
    send_nibble(false, 2, 200 * MICROSECOND);
    send_instruction(0x28); /* four bits, two lines */
    send_instruction(0x08); /* display off */
    send_byte(false, 0x01, 3 * MILLISECOND);
    send_instruction(0x06); /* left to right */
    send_instruction(0x0C); /* display on */
}

int main(void)
{
    puts(
        "$timescale 1ns $end\n$scope module bench $end\n$var wire 1 r lcd_rs $end\n$var wire 1 e lcd_e $end\n"
        "$var wire 4 d lcd_d [7:4] $end\n$upscope $end\n$enddefinitions $end");
    initialise();
    send_text("Thermostat");
    now_ns += 500 * MILLISECOND;
    send_instruction(0xC0); /* second line */
    send_text("Starting...");
    now_ns += 500 * MILLISECOND;
    send_byte(false, 0x01, 1250 * MICROSECOND); /* Clear takes 1.52 ms */
    send_text("Inside: 21.5 C");
    send_instruction(0xC0);
    send_text("Heating is on");
    printf("#%lld\n", now_ns + 500 * MILLISECOND);
    return fflush(stdout) != 0;
}
