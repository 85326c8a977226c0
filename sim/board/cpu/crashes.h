/* crashes.h: tells the firmware's mistakes from its instructions, as the pipeline carries them out. */
#ifndef BOARD_CPU_CRASHES_H
#define BOARD_CPU_CRASHES_H
#include "board/cpu/cpu.h"

/* Before a load, store, indirect jump or move of the stack pointer that may be a crash. */
void crashes_check(struct cpu *cpu);

void crashes_note_exception(struct cpu *cpu);

static inline uint32_t stack_top(const struct cpu *cpu)
{
    return (cpu->memory.guarded ? SOC_STACK_BASE : SOC_RAM_BASE) + SOC_RAM_BYTES;
}

/* Before an instruction that computes the stack pointer from itself. */
void crashes_move_stack(struct cpu *cpu, uint32_t sp);
#endif
