/* cpu.h: VexRiscv_Min and its memory in C, exact to the clock. tests/system/lockstep holds it to the RTL.
 *
 * The pipeline is kept only for its timing. An instruction has its whole effect as it leaves the execute
 * stage, after which nothing but a reset can cancel it. So between clocks, the registers, the memory and `pc`
 * are always those of a boundary between two instructions. */
#ifndef BOARD_CPU_CPU_H
#define BOARD_CPU_CPU_H
#include "board/cpu/calls.h"
#include "board/cpu/shortcuts.h"

enum { CAUSE_MISALIGNED_JUMP = 0, CAUSE_ILLEGAL = 2, CAUSE_MISALIGNED_LOAD = 4, CAUSE_MISALIGNED_STORE = 6 };
enum { CAUSE_ECALL = 11 };

enum crash_kind {
    CRASH_NONE,
    CRASH_LOAD, /* these five are through a null or wild pointer */
    CRASH_STORE,
    CRASH_CALL,
    CRASH_JUMP,
    CRASH_RETURN,
    CRASH_STACK_OVERFLOW,
    CRASH_EXCEPTION,
};

struct crash {
    enum crash_kind kind;
    uint32_t address; /* for an overflow the stack pointer, and for an exception mtval */
    uint32_t cause;   /* of an exception */
    uint64_t clock;
    uint32_t stack_needed, stack_room, lost_to_heap; /* for an overflow, in bytes */
    struct backtrace backtrace;
};

/* What the devices show before a clock edge. */
struct cpu_inputs {
    bool reset, ack;
    uint32_t data;
    uint32_t irq; /* past the core's input register, so a clock late */
};

struct cpu_traps {
    uint32_t mstatus, mie, mip, mtvec, mepc, mcause, mtval, irq_mask, irq;
    bool interrupt;            /* one is to be taken */
    uint8_t interrupt_code;    /* its cause */
    uint8_t drained;           /* a bit for each later stage that has emptied for it */
    uint8_t excepting;         /* a bit for each stage that holds an exception */
    bool excepted;             /* one has left the last stage */
    uint32_t cause, bad_value; /* of that exception */
};

struct cpu {
    uint32_t registers[REGISTER_COUNT + 1];
    uint32_t pc; /* of the next instruction */
    struct cpu_pipeline pipeline;
    struct cpu_fetch fetch;
    struct cpu_request request;
    struct cpu_traps traps;
    bool eventful;    /* a trap, a CSR or an observer needs attention */
    bool executed;    /* an instruction, in the last clock */
    bool bus_changed; /* in a way that a device can see */
    unsigned stalled; /* clocks for which the same inputs have held it up */
    uint64_t clock;
    uint64_t slept;               /* clocks of those, as the SoC counts them */
    uint64_t woke_at, trapped_at; /* the latest time that it did */

    /* If set, this is called before each instruction, and before an exception's handler is entered. If it
     * gives true, cpu_run() returns before that clock, and will call it again. */
    bool (*observer)(void *context, struct cpu *cpu);
    void *observer_context;
    bool redirected;

    /* What the firmware has done. The boot ROM is left out. */
    uint32_t data_end;      /* set by the loader: the stack of firmware without a guard must stay above it */
    uint32_t deepest_stack; /* in bytes */
    struct crash crash;     /* the first bad pointer or overflow */
    struct crash exception; /* the latest, which the firmware may have handled */
    struct calls calls;

    struct memory memory;
    struct instruction decoded[SOC_RAM_BYTES / 4]; /* by address; an entry counts only for the word in it */
    struct shortcuts shortcuts;
};

/* Runs up to `most` clocks with the same inputs, and stops after one that sets bus_changed. Gives the number
 * run, which is less also if the observer says so. A new CPU is all zeros, and starts with a reset.
 * Others may write its RAM only during a reset, or while it has an observer. */
uint64_t cpu_run(struct cpu *cpu, const struct cpu_inputs *inputs, uint64_t most);

/* After a run, the pipeline and the buses to the memory may be out of date. This catches them up. */
void cpu_settle(struct cpu *cpu);

/* The rest is for an observer, and for use between runs. */

struct cpu_access {
    bool write;
    uint32_t address, bytes; /* no bytes: there is no access */
};

struct cpu_access cpu_next_access(const struct cpu *cpu);
enum crash_kind cpu_next_crash(struct cpu *cpu);
void cpu_set_pc(struct cpu *cpu, uint32_t pc); /* fetches afresh, as a jump does; it needs an observer */
uint32_t cpu_read_csr(const struct cpu *cpu, unsigned number);
struct backtrace cpu_backtrace(const struct cpu *cpu);
uint32_t cpu_stack_room(const struct cpu *cpu); /* in bytes, from its top down to its limit */
#endif
