#include "trap.h"

#include <stddef.h>

#include "halt.h"
#include "registers.h"
#include "soc.h"

enum { MSTATUS_INTERRUPTS = 1 << 3, MIE_EXTERNAL = 1 << 11, ATTACHABLE_IRQS = SOC_IRQ_BUS_ERROR };

static irq_handler handlers[ATTACHABLE_IRQS];
static uint32_t attached;
volatile bool soc_asleep;

static const char *exception_name(uint32_t cause)
{
    switch (cause) {
    case 0:
        return "jump to a misaligned address";
    case 2:
        return "illegal instruction or breakpoint";
    case 4:
        return "misaligned load";
    case 6:
        return "misaligned store";
    case 11:
        return "ecall";
    default:
        return "unknown exception";
    }
}

__attribute__((noinline)) static _Noreturn void report(const char *what, const char *where)
{
    uint32_t pc;
    CSR_READ("mepc", pc);
    say("\r\ntrap: ");
    say(what);
    say(where);
    say_hex(pc);
    halt();
}

__attribute__((interrupt("machine"), aligned(4))) static void on_trap(void)
{
    uint32_t cause, pending;
    CSR_READ("mcause", cause);
    if ((int32_t)cause >= 0)
        report(exception_name(cause), " at ");

    CSR_READ(CSR_IRQ_PENDING, pending);
    if (pending & 1u << SOC_IRQ_BUS_ERROR)
        report("load or store at an address with nothing there", ", shortly before ");
    if (pending & 1u << SOC_IRQ_TIMER) /* it would ring until it is set, and a handler need not set it */
        IO(ALARM) = ~0u;
    for (irq_handler *handler = handlers; pending; handler++, pending >>= 1)
        if ((pending & 1) && *handler)
            (*handler)();
    soc_asleep = false;
}

void trap_init(void)
{
    CSR_WRITE("mtvec", on_trap);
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
