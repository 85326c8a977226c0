/* skip.h: runs the whole RTL past clocks in which only counters move.
 *
 * If one clock changes nothing in the whole design but a few counters, each by one, then so will the next,
 * for as long as the inputs hold and no counter reaches a value that the design acts on. The result is
 * therefore exact, and needs no knowledge of what the design is waiting for. */
#ifndef BOARD_FPGA_SKIP_H
#define BOARD_FPGA_SKIP_H
#include "board/fpga/rtl.h"

struct skipper {
    struct rtl *rtl;
    struct design_state state;
    uint8_t *copy;
    uint64_t skipped; /* clocks, so far */
};

void skipper_init(struct skipper *skipper, struct rtl *rtl);
void skipper_free(struct skipper *skipper);

/* As rtl_run(). Worth calling only while the CPU sleeps. */
uint64_t skipper_run(struct skipper *skipper, uint64_t first, uint64_t most);
#endif
