/* csr.h: the control and status registers that VexRiscv_Min has. Others read as zero, and do not trap. */
#ifndef BOARD_CPU_CSR_H
#define BOARD_CPU_CSR_H
#include "board/cpu/cpu.h"

enum csr_number {
    CSR_MSTATUS = 0x300,
    CSR_MIE = 0x304,
    CSR_MTVEC = 0x305, /* write only */
    CSR_MEPC = 0x341,
    CSR_MCAUSE = 0x342,
    CSR_MTVAL = 0x343,
    CSR_MIP = 0x344,
    CSR_IRQ_MASK = 0xbc0,
    CSR_IRQ_PENDING = 0xfc0,
};

enum { MSTATUS_MIE = 1 << 3, MSTATUS_MPIE = 1 << 7, MSTATUS_MPP = 3 << 11 };
enum { INTERRUPT_SOFTWARE = 3, INTERRUPT_TIMER = 7, INTERRUPT_EXTERNAL = 11 };

/* Carries out a CSR instruction on `next`, the registers as they will be after this clock. Gives what it
 * read. */
uint32_t csr_execute(const struct cpu *cpu, const struct instruction *instruction, struct cpu_traps *next);
#endif
