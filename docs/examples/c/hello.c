/* A driver's logic on the host, with the model in place of its pins. Usage: hello [E_HIGH_NS] */
#include <icelcd.h>
#include <stdio.h>
#include <stdlib.h>

static icelcd *lcd;
static int64_t now_ps, e_high_ns = 450;

static void wait_ns(int64_t ns)
{
    now_ps += 1000 * ns;
}

/* One pulse of E. Gives the data lines as they were before its fall. */
static int32_t strobe(uint32_t levels)
{
    uint32_t outputs = ICELCD_E | ICELCD_RS | ICELCD_RW | (levels & ICELCD_RW ? 0 : ICELCD_D0_D7);
    icelcd_drive(lcd, now_ps, levels, outputs & ~levels);
    wait_ns(100);
    icelcd_drive(lcd, now_ps, levels | ICELCD_E, outputs & ~levels & ~ICELCD_E);
    wait_ns(e_high_ns);
    int32_t data = icelcd_read(lcd, now_ps) & ICELCD_D0_D7;
    icelcd_drive(lcd, now_ps, levels, outputs & ~levels);
    wait_ns(500);
    return data;
}

static void write_when_ready(uint32_t levels)
{
    for (int polls = 0; polls < 50000 && strobe(ICELCD_RW) & 0x80; polls++)
        continue;
    strobe(levels);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        e_high_ns = atoi(argv[1]);
    lcd = icelcd_new();
    if (icelcd_open(lcd, "--panel hd44780 --bus 8", 0) != ICELCD_OK) {
        fprintf(stderr, "%s\n", icelcd_error(lcd));
        return ICELCD_ERROR;
    }

    for (const char *instruction = "\x38\x0c\x01\x06"; *instruction; instruction++)
        write_when_ready((uint8_t)*instruction);
    for (const char *text = "Hello from C"; *text; text++)
        write_when_ready(ICELCD_RS | (uint8_t)*text);

    int status = icelcd_finish(lcd, now_ps);
    icelcd_free(lcd);
    return status;
}
