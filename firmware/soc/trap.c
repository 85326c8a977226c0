#include "trap.h"

#include <stddef.h>

#include "registers.h"
#include "soc.h"

enum { MSTATUS_INTERRUPTS = 1 << 3, MIE_EXTERNAL = 1 << 11, ATTACHABLE_IRQS = SOC_IRQ_BUS_ERROR };

static irq_handler handlers[ATTACHABLE_IRQS];
static uint32_t attached;
volatile bool soc_asleep;

/* After an exception the stack may be unusable, and there is no mscratch. But gp is a constant, so it is
 * free for a moment. firmware.ld puts this at SOC_TRAP_VECTOR, and on_interrupt() straight after it. */
__attribute__((naked, section(".entry.trap"), used)) static void on_trap(void)
{
    __asm__(".option push\n"
            ".option norelax\n"
            "csrr gp, mcause\n"
            "bgez gp, on_crash\n"
            "la gp, __global_pointer$\n"
            ".option pop");
}

__attribute__((naked, section(".entry.crash"), used)) static void on_crash(void)
{
    __asm__(".option push\n"
            ".option norelax\n"
            "la gp, __global_pointer$\n"
            ".option pop\n"
            "la sp, __stack\n"
            "mv a0, ra\n"
            "j soc_crash");
}

__attribute__((interrupt("machine"), section(".entry.interrupt"), used)) static void on_interrupt(void)
{
    uint32_t pending;
    CSR_READ(CSR_IRQ_PENDING, pending);
    if (pending & 1u << SOC_IRQ_BUS_ERROR)
        __asm__ volatile("j on_crash");
    if (pending & 1u << SOC_IRQ_TIMER) /* it would ring until it is set, and a handler need not set it */
        IO(ALARM) = ~0u;
    for (irq_handler *handler = handlers; pending; handler++, pending >>= 1)
        if ((pending & 1) && *handler)
            (*handler)();
    soc_asleep = false;
}

void trap_init(void)
{
    CSR_WRITE("mtvec", SOC_TRAP_VECTOR);
    CSR_WRITE(CSR_IRQ_MASK, ~0u); /* REG_IRQ_ENABLE does the masking, as REG_SLEEP must see it too */
    CSR_WRITE("mie", MIE_EXTERNAL);
    irq_restore(true);
}

bool irq_disable(void)
{
    uint32_t status = 0;
    __asm__ volatile("csrrci %0, mstatus, %1" : "=r"(status) : "i"(MSTATUS_INTERRUPTS) : "memory");
    return status & MSTATUS_INTERRUPTS;
}

void irq_restore(bool were_on)
{
    if (were_on)
        __asm__ volatile("csrsi mstatus, %0" : : "i"(MSTATUS_INTERRUPTS) : "memory");
}

void irq_attach(unsigned irq, irq_handler handler)
{
    if (irq >= ATTACHABLE_IRQS)
        return;
    bool were_on = irq_disable();
    handlers[irq] = handler;
    attached = handler ? attached | 1u << irq : attached & ~(1u << irq);
    IO(IRQ_ENABLE) = attached;
    irq_restore(were_on);
}

void soc_sleep(void)
{
    soc_asleep = true;
    (void)IO(SLEEP);
}

void sleep_until_pending(uint32_t wake_mask)
{
    IO(IRQ_ENABLE) = attached | wake_mask;
    soc_sleep();
    IO(IRQ_ENABLE) = attached;
}
