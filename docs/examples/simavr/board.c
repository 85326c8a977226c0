/* An ATmega328P under simavr, with the panel on port B. Usage: board FIRMWARE HZ OPTIONS */
#include <icelcd.h>
#include <simavr/avr_ioport.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>

static uint32_t panel_pins(uint8_t port)
{
    return (port & 1 ? ICELCD_RS : 0) | (port & 2 ? ICELCD_RW : 0) | (port & 4 ? ICELCD_E : 0) |
           (port & ICELCD_D4_D7);
}

static int64_t now_ps(const avr_t *avr)
{
    return (int64_t)avr->cycle * (1000000000000 / avr->frequency);
}

static void follow_port(avr_t *avr, icelcd *lcd)
{
    avr_ioport_state_t port;
    avr_ioctl(avr, AVR_IOCTL_IOPORT_GETSTATE('B'), &port);
    icelcd_drive(lcd, now_ps(avr), panel_pins(port.ddr & port.port), panel_pins(port.ddr & ~port.port));
    int32_t wires = icelcd_read(lcd, now_ps(avr));
    for (int bit = 4; bit < 8; bit++)
        if (!(port.ddr >> bit & 1))
            avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), bit), wires >> bit & 1);
}

int main(int argc, char **argv)
{
    elf_firmware_t firmware = {0};
    icelcd *lcd = icelcd_new();
    if (argc != 4 || elf_read_firmware(argv[1], &firmware) != 0)
        return ICELCD_ERROR;
    if (icelcd_open(lcd, argv[3], panel_pins(0xff)) != ICELCD_OK) {
        fprintf(stderr, "%s\n", icelcd_error(lcd));
        return ICELCD_ERROR;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = (uint32_t)atoi(argv[2]);
    avr_load_firmware(avr, &firmware);

    /* An instruction at a time, for a second at the most. */
    while (avr->cycle < avr->frequency && avr_run(avr) == cpu_Running) {
        follow_port(avr, lcd);
        for (const char *news; (news = icelcd_news(lcd));)
            puts(news);
    }
    return icelcd_finish(lcd, now_ps(avr));
}
