/* clock.h: time on the board. Clock edge 0 is at power-on. */
#ifndef BOARD_FPGA_CLOCK_H
#define BOARD_FPGA_CLOCK_H
#include <stdint.h>

#include "soc_regs.h"

/* The period is no whole number of picoseconds, but three periods are. */
#define THREE_CLOCKS_PS (3000000000000 / SOC_CLOCK_HZ)

struct crystal {
    uint64_t three_clocks_ps;
};

/* One that is fast by so many parts in a million, in steps of four. */
static inline struct crystal crystal_off_by(int ppm)
{
    struct crystal crystal = {(uint64_t)(THREE_CLOCKS_PS - THREE_CLOCKS_PS * ppm / 1000000)};
    return crystal;
}

static inline int64_t crystal_time(struct crystal crystal, uint64_t edge)
{
    return (int64_t)(edge / 3 * crystal.three_clocks_ps + edge % 3 * crystal.three_clocks_ps / 3);
}

/* The number of the first edge that is later than `time`. */
static inline uint64_t crystal_edge_after(struct crystal crystal, int64_t time)
{
    uint64_t edge = (uint64_t)time / crystal.three_clocks_ps * 3;
    while (crystal_time(crystal, edge) <= time)
        edge++;
    return edge;
}

/* The same, but no earlier than `edge`. It saves the division where the answer is near. */
static inline uint64_t crystal_edge_after_from(struct crystal crystal, int64_t time, uint64_t edge)
{
    for (uint64_t near = edge + 3; edge < near; edge++)
        if (crystal_time(crystal, edge) > time)
            return edge;
    return crystal_edge_after(crystal, time);
}

/* On a crystal with no error. */
static inline int64_t clock_time(uint64_t edge)
{
    return crystal_time(crystal_off_by(0), edge);
}
#endif
