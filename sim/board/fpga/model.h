/* model.h: the SoC as the CPU's model and the two peripherals, joined as in soc.sv. The functions are as in
 * fpga.h. */
#ifndef BOARD_FPGA_MODEL_H
#define BOARD_FPGA_MODEL_H
#include "board/cpu/cpu.h"

struct model_soc;

struct model_soc *model_soc_new(const uint32_t *rom);
void model_soc_free(struct model_soc *soc);

void model_soc_set_inputs(struct model_soc *soc, uint32_t inputs);
uint64_t model_soc_outputs(const struct model_soc *soc);
uint64_t model_soc_run(struct model_soc *soc, uint64_t most);

struct cpu *model_soc_cpu(struct model_soc *soc);
uint64_t
model_soc_evaluated(const struct model_soc *soc); /* clocks for which a peripheral's RTL had to run */
#endif
