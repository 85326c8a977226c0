/* firmware_watch.h: turns the firmware's last words on the UART into a finding when it stops. */
#ifndef BOARD_FIRMWARE_FIRMWARE_WATCH_H
#define BOARD_FIRMWARE_FIRMWARE_WATCH_H
#include "check/checker.h"

struct firmware_watch {
    const char *elf_path; /* to name functions; may be NULL */
    unsigned state;       /* SOC_STATE_... */
    char line[200];       /* the last that was not empty */
    size_t length;
    bool line_ended;
    bool refusing;       /* the boot ROM waits for its next try */
    bool image_is_bad;   /* it was refused with no noise to blame */
    bool read_was_noisy; /* since its last try; the board sets it */
};

void firmware_watch_byte(struct firmware_watch *watch, uint8_t byte);
void firmware_watch_state(struct firmware_watch *watch, unsigned state, unsigned leds,
                          struct checker *checker, ps_t now);
#endif
