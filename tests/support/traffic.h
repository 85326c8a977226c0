/* traffic.h: pin changes from a script of words. Hex digits are capitals.
 *
 *   c28 d41 "Hi" [0A 1F]   an instruction, a data byte, text, data bytes; on I2C each is a transfer
 *   {AE 8D 14}             instructions in one transfer
 *   upper lower both       which E the strobes use, on a panel with two
 *   n3 m4                  one strobe on D7..D4, with RS low or high
 *   r80 R41 h8             a read of the busy flag or of RAM, or one read strobe; the bus shows that value
 *   S Sr P 3EW 3ER 40 N    I2C conditions, addresses and bytes; N refuses the byte before it
 *   b0110                  clocks with these levels on SDA, or on MOSI
 *   +2ms                   parallel: from the last fall of E to the next; I2C: a pause. Replaces the usual
 * wait rst=0 power=1 e=x      sets one pin: also scl, sda, rs, rw, backlight, d0 to d7 c18*25 any word,
 * repeated
 */
#ifndef SUPPORT_TRAFFIC_H
#define SUPPORT_TRAFFIC_H
#include "bus/expander/backpack.h"

enum traffic_bus { TRAFFIC_I2C, TRAFFIC_4_BIT, TRAFFIC_8_BIT, TRAFFIC_BACKPACK, TRAFFIC_SPI };

/* Scripts that initialise each kind of controller and clear it, with the waits that its maker asks for. */
#define INIT_4_BIT  "n3 +5ms n3 +200us n3 n2 c28 c0C c01 c06 "
#define INIT_8_BIT  "c30 +5ms c30 +200us c30 c38 c0C c01 c06 "
#define INIT_ST703X "c38 c39 c14 c72 c56 c6C +200ms c38 c0C c01 c06 "
#define INIT_OLED   "{AE D5 80 A8 3F D3 00 40 8D 14 A1 C8 DA 12 AF} "
#define INIT_ST7565 "{E2 A2 A1 C0 2F 27 81 16 AF} "
#define INIT_ST7548 "c31 c12 c0C cC0 c30 c05 c0C "

/* Any member down to `levels` may be changed between scripts. The defaults suit every built-in panel. */
struct traffic {
    enum traffic_bus bus;
    int address;              /* of the transfers that c28 and the like make */
    struct backpack backpack; /* its chip and pin order */
    ps_t low, high, data_hold, start_hold, start_setup, stop_setup, bus_free;
    ps_t address_setup, pulse, data_setup, hold, nibble_cycle; /* data_setup is to the fall of E */
    ps_t wait, long_wait;                                      /* after a byte, and after Clear or Home */
    pins_t wired;                                              /* grows as a script sets other pins */
    pins_t enable; /* what a strobe pulses: E, E2 or both. Behind a backpack, E2 is on R/W's output */
    pins_t levels, unknown;

    struct pin_change *changes; /* the first gives the levels at time 0 */
    size_t count, capacity;
    ps_t now;
    ps_t last_fall, pause;
};

struct traffic traffic_new(enum traffic_bus bus);
void traffic_free(struct traffic *traffic);

/* Adds to the changes. A word that it does not know aborts the test. Pins set at time 0 are the levels
 * at the start. */
void traffic_add(struct traffic *traffic, const char *script);

/* After the last byte's wait. */
ps_t traffic_end(const struct traffic *traffic);

/* Leaves what an analyser with this sample period would record. */
void traffic_sample(struct traffic *traffic, ps_t period);

/* Leaves what an analyser that ran only over changes `first` to `last` would record. */
void traffic_cut(struct traffic *traffic, size_t first, size_t last);

/* Gives the path back. */
const char *traffic_write_vcd(const struct traffic *traffic, const char *path);
#endif
