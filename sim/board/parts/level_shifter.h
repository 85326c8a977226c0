/* level_shifter.h: the parallel bus, through the 3.3 V to 5 V shifter between the FPGA and the panel. */
#ifndef BOARD_PARTS_LEVEL_SHIFTER_H
#define BOARD_PARTS_LEVEL_SHIFTER_H
#include "board/wires/connector.h"
#include "bus/answer.h"

#define SHIFTER_MAX_DELAY NS(500)

/* A signal that comes out later than it went in. It changes at most a few times a clock. */
struct delay_line {
    uint64_t in, out;
    unsigned head, count;
    struct {
        ps_t time;
        uint64_t value;
    } waiting[64];
};

struct level_shifter {
    struct connector *connector;
    bool reads; /* otherwise R/W is grounded and the direction is fixed */
    ps_t e_delay, line_delay;
    struct delay_line e, lines, back;
    struct answer answer;
};

void level_shifter_init(struct level_shifter *shifter, struct connector *connector, const struct panel *panel,
                        bool reads, ps_t delay, ps_t skew);

/* As for i2c_wires.h. */
void level_shifter_update(struct level_shifter *shifter, ps_t now, uint64_t fpga_outputs, unsigned faults);
ps_t level_shifter_next(const struct level_shifter *shifter, ps_t now);
uint32_t level_shifter_fpga_inputs(const struct level_shifter *shifter);
#endif
