#include "board/cpu/csr.h"

enum { FUNCT3_WRITE = 1, FUNCT3_SET = 2, FUNCT3_CLEAR = 3, FUNCT3_IMMEDIATE = 4 };

uint32_t cpu_read_csr(const struct cpu *cpu, unsigned number)
{
    const struct cpu_traps *traps = &cpu->traps;
    switch (number) {
    case CSR_MSTATUS:
        return traps->mstatus;
    case CSR_MIE:
        return traps->mie;
    case CSR_MEPC:
        return traps->mepc;
    case CSR_MCAUSE:
        return traps->mcause;
    case CSR_MTVAL:
        return traps->mtval;
    case CSR_MIP:
        return traps->mip;
    case CSR_IRQ_MASK:
        return traps->irq_mask;
    case CSR_IRQ_PENDING:
        return traps->irq_mask & traps->irq;
    default:
        return 0;
    }
}

static void write_csr(struct cpu_traps *traps, unsigned number, uint32_t value)
{
    switch (number) {
    case CSR_MSTATUS:
        traps->mstatus = value & (MSTATUS_MIE | MSTATUS_MPIE | MSTATUS_MPP);
        break;
    case CSR_MIE:
        traps->mie = value & (1 << INTERRUPT_SOFTWARE | 1 << INTERRUPT_TIMER | 1 << INTERRUPT_EXTERNAL);
        break;
    case CSR_MTVEC:
        traps->mtvec = value;
        break;
    case CSR_MEPC:
        traps->mepc = value;
        break;
    case CSR_MIP: /* it lasts for one clock */
        traps->mip |= value & 1 << INTERRUPT_SOFTWARE;
        break;
    case CSR_IRQ_MASK:
        traps->irq_mask = value;
        break;
    default:
        break;
    }
}

uint32_t csr_execute(const struct cpu *cpu, const struct instruction *instruction, struct cpu_traps *next)
{
    unsigned number = instruction->word >> 20, how = instruction->funct3 & ~FUNCT3_IMMEDIATE;
    uint32_t old = cpu_read_csr(cpu, number);
    uint32_t operand =
        instruction->funct3 & FUNCT3_IMMEDIATE ? instruction->rs1 : cpu->registers[instruction->rs1];
    if (how == FUNCT3_WRITE)
        write_csr(next, number, operand);
    else if (instruction->rs1 != 0)
        write_csr(next, number, how == FUNCT3_SET ? old | operand : old & ~operand);
    return old;
}
