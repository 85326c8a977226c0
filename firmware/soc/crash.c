#include "crash.h"

#include <stdlib.h>

#include "halt.h"
#include "registers.h"

enum { NULL_BYTES = 1 << 16 };

static _Noreturn void stop(const char *what, const char *where, uint32_t address)
{
    say("\r\ntrap: ");
    say(what);
    say(where);
    say_hex(address);
    halt();
}

static const char *exception_name(uint32_t cause)
{
    return cause == 0   ? "jump to a misaligned address"
           : cause == 2 ? "illegal instruction or breakpoint"
           : cause == 4 ? "misaligned load"
           : cause == 6 ? "misaligned store"
                        : "ecall";
}

void soc_crash(uint32_t return_address)
{
    static const char *const misses[] = {
        [SOC_MISS_NULL] = "load or store through a null pointer",
        [SOC_MISS_STACK] = "stack overflow",
        [SOC_MISS_WILD] = "load or store at an address with nothing there",
    };
    uint32_t miss = IO(GUARD), cause, pc;
    CSR_READ("mcause", cause);
    CSR_READ("mepc", pc);
    if (miss != SOC_MISS_NONE)
        stop(misses[miss], ", shortly before ", pc);
    if (pc < NULL_BYTES && return_address >= NULL_BYTES)
        stop("call through a null pointer", ", shortly before ", return_address);
    stop(exception_name(cause), " at ", pc);
}

void abort(void)
{
    CSR_WRITE("mie", 0);
    stop("abort() or a failed assertion", " at ", (uint32_t)(uintptr_t)__builtin_return_address(0) - 4);
}
