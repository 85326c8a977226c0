/* registers.h: access to the SoC's registers and the CPU's CSRs. */
#ifndef SOC_REGISTERS_H
#define SOC_REGISTERS_H
#include <stdint.h>

#include "soc_regs.h"

#define IO(name) (*(volatile uint32_t *)(SOC_IO_BASE + SOC_REG_##name))

#define CSR_IRQ_MASK    "0xbc0"
#define CSR_IRQ_PENDING "0xfc0"

#define CSR_READ(csr, variable) __asm__ volatile("csrr %0, " csr : "=r"(variable))
#define CSR_WRITE(csr, value)   __asm__ volatile("csrw " csr ", %0" : : "r"(value) : "memory")
#endif
