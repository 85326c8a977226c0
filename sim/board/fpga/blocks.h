/* blocks.h: the two peripherals, each Verilated alone: lcd_block.sv and io_block.sv. */
#ifndef BOARD_FPGA_BLOCKS_H
#define BOARD_FPGA_BLOCKS_H
#include "board/fpga/state.h"

#ifdef __cplusplus
extern "C" {
#endif

/* No output may hang on an input without a register between. */
struct block {
    void *model;
    uint64_t (*clock)(void *model, uint64_t inputs); /* gives the outputs after the edge */
    uint64_t first_outputs;
    const uint32_t *word; /* what the CPU reads, with OUT_ACK */
    struct design_state state;
};

struct blocks;

struct blocks *blocks_new(struct block *lcd, struct block *io);
void blocks_free(struct blocks *blocks);

#ifdef __cplusplus
}
#endif
#endif
