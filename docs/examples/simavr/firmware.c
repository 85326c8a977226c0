/* For an ATmega328P, with a 4-bit HD44780 on port B. It polls the busy flag. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { RS = 1 << 0, RW = 1 << 1, E = 1 << 2, DATA = 0xf0 };

static uint8_t strobe(uint8_t levels)
{
    DDRB = levels & RW ? RS | RW | E : RS | RW | E | DATA;
    PORTB = levels;
    PORTB |= E;
    _delay_us(1);
    uint8_t data = PINB & DATA;
    PORTB &= ~E;
    return data;
}

static void write_when_ready(uint8_t rs, uint8_t byte)
{
    uint8_t status;
    do {
        status = strobe(RW);
        strobe(RW);
    } while (status & 0x80);
    strobe(rs | (byte & DATA));
    strobe(rs | (uint8_t)(byte << 4));
}

int main(void)
{
    _delay_ms(20);
    for (const char *nibble = "\x30\x30\x30\x20"; *nibble; nibble++) {
        strobe(*nibble);
        _delay_ms(5);
    }
    for (const char *instruction = "\x28\x0c\x01\x06"; *instruction; instruction++)
        write_when_ready(0, *instruction);
    for (const char *text = "Hello from AVR"; *text; text++)
        write_when_ready(RS, *text);
    cli();
    sleep_mode(); /* for good, which ends the simulation */
}
