/* clock.h: time on the board. Clock edge 0 is at power-on. */
#ifndef BOARD_FPGA_CLOCK_H
#define BOARD_FPGA_CLOCK_H
#include <stdint.h>

#include "soc_regs.h"

/* The period is no whole number of picoseconds, but three periods are. */
#define THREE_CLOCKS_PS (3000000000000 / SOC_CLOCK_HZ)

static inline int64_t clock_time(uint64_t edge)
{
    return (int64_t)(edge / 3 * THREE_CLOCKS_PS + edge % 3 * THREE_CLOCKS_PS / 3);
}

/* The number of the first edge that is later than `time`. */
static inline uint64_t clock_after(int64_t time)
{
    uint64_t edge = (uint64_t)time / THREE_CLOCKS_PS * 3;
    while (clock_time(edge) <= time)
        edge++;
    return edge;
}
#endif
