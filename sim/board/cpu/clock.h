/* clock.h: the pipeline's control, a clock at a time. A part of cpu.c, which inlines it twice: most of the
 * time, all that concerns traps is left out. Its rules are those of VexRiscv_Min.v, in which `stuck` and
 * `flush` mean what they do here. */
#ifndef BOARD_CPU_CLOCK_H
#define BOARD_CPU_CLOCK_H
#include "board/cpu/execute.h"

enum { IN_DECODE = 1, IN_EXECUTE = 2, IN_MEMORY = 4, IN_WRITE_BACK = 8 };
enum { ALL_DRAINED = 7, MOST_PENDING = 7 };

/* What holds during one clock. */
struct control {
    bool acked;                                      /* the data bus */
    bool memory_stuck, execute_stuck, decode_stuck;  /* the stage keeps its instruction */
    bool blocked;                                    /* by a device that has not answered */
    bool execute_flushed, execute_removed, executes; /* `removed` includes an exception of its own */
    bool decode_flushed, decode_removed;
    bool takes_interrupt, takes_trap, returns;
    bool halts_fetch, redirects;
    uint8_t excepting;
    uint32_t target;
};

INLINE bool execute_holds(const struct cpu *cpu, enum opcode opcode)
{
    return cpu->pipeline.execute.valid && cpu->pipeline.execute.instruction.opcode == opcode;
}

INLINE bool decode_is_illegal(const struct cpu *cpu)
{
    return cpu->pipeline.decode.valid && cpu->pipeline.decode.instruction.opcode == OP_ILLEGAL;
}

INLINE void find_stalls(const struct cpu *cpu, struct control *now, bool eventful)
{
    const struct cpu_pipeline *pipe = &cpu->pipeline;
    const struct instruction *executing = &pipe->execute.instruction;
    bool wants_bus = cpu->request.valid && pipe->execute.valid && executing->opcode >= FIRST_ACCESS_OP &&
                     !is_misaligned(cpu, executing);
    now->memory_stuck = pipe->memory.loading && (!now->acked || cpu->request.write);
    now->blocked = (now->memory_stuck || wants_bus) && cpu->request.to_device && !now->acked;
    now->execute_stuck =
        now->memory_stuck || wants_bus || pipe->shifts_left > 1 ||
        (eventful && execute_holds(cpu, OP_CSR) && (pipe->memory.valid || pipe->write_back.valid));

    uint32_t unwritten =
        executing->writes | pipe->memory.writes | pipe->write_back.writes | pipe->just_written;
    now->decode_stuck = now->execute_stuck || (pipe->decode.instruction.reads & unwritten);
    if (eventful)
        now->decode_stuck |= (pipe->decode.valid && cpu->traps.interrupt) || pipe->memory.returning ||
                             pipe->write_back.returning || execute_holds(cpu, OP_RETURN_FROM_TRAP);
}

/* A debugger has moved the CPU off the instruction that raised the exception. */
INLINE bool exception_is_averted(const struct cpu *cpu)
{
    return cpu->traps.excepted && cpu->redirected;
}

INLINE void find_traps(const struct cpu *cpu, struct control *now)
{
    const struct cpu_pipeline *pipe = &cpu->pipeline;
    const struct cpu_traps *traps = &cpu->traps;
    bool late_exception = traps->excepted || (traps->excepting & ~IN_DECODE);
    now->takes_interrupt = traps->interrupt && traps->drained >> 2 && !late_exception;
    now->takes_trap = now->takes_interrupt || traps->excepted;
    now->returns = pipe->write_back.returning;
    bool leaves = now->takes_trap || now->returns, ecall = execute_holds(cpu, OP_ECALL);
    if (leaves)
        now->target = now->returns                ? pipe->write_back.target
                      : exception_is_averted(cpu) ? cpu->pc
                                                  : traps->mtvec;

    now->redirects |= leaves;
    now->execute_flushed |= leaves || pipe->memory.faulting;
    now->execute_removed = now->decode_flushed = now->execute_flushed || ecall;
    now->decode_removed = now->decode_flushed || decode_is_illegal(cpu);

    unsigned raised = (decode_is_illegal(cpu) ? IN_DECODE : 0) | (ecall ? IN_EXECUTE : 0) |
                      (pipe->memory.faulting ? IN_MEMORY : 0);
    unsigned flushed = (now->decode_flushed ? IN_DECODE : 0) | (now->execute_flushed ? IN_EXECUTE : 0) |
                       (leaves ? IN_MEMORY : 0);
    now->excepting = (uint8_t)((traps->excepting | raised) & ~flushed);
    now->halts_fetch = now->excepting || leaves;
}

INLINE struct control find_control(const struct cpu *cpu, const struct cpu_inputs *inputs, bool eventful)
{
    bool jumps = cpu->pipeline.memory.jumping;
    struct control now = {
        .acked = cpu->request.memory_acks || inputs->ack,
        .execute_flushed = jumps,
        .execute_removed = jumps,
        .decode_flushed = jumps,
        .decode_removed = jumps,
        .redirects = jumps,
        .target = cpu->pipeline.memory.target,
    };
    find_stalls(cpu, &now, eventful);
    if (eventful)
        find_traps(cpu, &now);
    now.executes = cpu->pipeline.execute.valid && !now.execute_stuck && !now.execute_removed;
    return now;
}

/* Of two exceptions in one clock, the older instruction's counts. */
static void clock_exceptions(const struct cpu *cpu, const struct control *now, struct cpu_traps *next)
{
    const struct cpu_pipeline *pipe = &cpu->pipeline;
    if (pipe->memory.faulting) {
        next->cause = pipe->memory.cause;
        next->bad_value = pipe->memory.target;
    } else if (execute_holds(cpu, OP_ECALL)) {
        next->cause = CAUSE_ECALL;
        next->bad_value = pipe->execute.instruction.word;
    } else if (decode_is_illegal(cpu)) {
        next->cause = CAUSE_ILLEGAL;
        next->bad_value = pipe->decode.instruction.word;
    }
    unsigned stuck = (now->decode_stuck ? IN_DECODE : 0) | (now->execute_stuck ? IN_EXECUTE : 0) |
                     (now->memory_stuck ? IN_MEMORY : 0);
    next->excepting = (uint8_t)((now->excepting & stuck) | ((now->excepting & ~stuck) << 1 & ~stuck & 0xf));
    next->excepted = now->excepting & IN_WRITE_BACK;
}

static void clock_interrupts(const struct cpu *cpu, const struct control *now, struct cpu_traps *next)
{
    const struct cpu_traps *traps = &cpu->traps;
    uint32_t due = traps->mstatus & MSTATUS_MIE ? traps->mip & traps->mie : 0;
    next->mip = traps->irq & traps->irq_mask ? 1 << INTERRUPT_EXTERNAL : 0;
    next->interrupt = due && !now->takes_interrupt;
    if (due)
        next->interrupt_code = due >> INTERRUPT_EXTERNAL ? INTERRUPT_EXTERNAL : INTERRUPT_SOFTWARE;

    unsigned moving = (now->execute_stuck ? 0 : 1) | (now->memory_stuck ? 0 : 2) | 4;
    next->drained =
        (uint8_t)(((traps->drained << 1 | 1) & moving) | (traps->drained & ~moving)) & ALL_DRAINED;
    if (!traps->interrupt || !cpu->pipeline.decode.valid || now->decode_removed)
        next->drained = 0;
}

static void enter_or_leave_trap(struct cpu *cpu, const struct control *now, struct cpu_traps *next)
{
    const struct cpu_traps *traps = &cpu->traps;
    if (exception_is_averted(cpu)) {
        cpu->redirected = false;
    } else if (now->takes_trap) {
        next->mstatus = MSTATUS_MPP | (traps->mstatus & MSTATUS_MIE ? MSTATUS_MPIE : 0);
        next->mcause = traps->excepted ? traps->cause : 1u << 31 | traps->interrupt_code;
        next->mepc = cpu->redirected ? cpu->pc : cpu->pipeline.write_back.pc;
        cpu->redirected = false;
        if (traps->excepted) {
            next->mtval = traps->bad_value;
            crashes_note_exception(cpu);
        }
        cpu->trapped_at = cpu->clock;
        calls_enter(&cpu->calls, (struct call){next->mepc, cpu->registers[REGISTER_SP], true});
        cpu->pc = now->target & ~3u;
    }
    if (now->returns && cpu->pipeline.write_back.restores)
        next->mstatus = MSTATUS_MPIE | (traps->mstatus & MSTATUS_MPIE ? MSTATUS_MIE : 0);
}

INLINE uint32_t fetched_word(struct cpu *cpu, bool blanked)
{
    uint32_t address = cpu->fetch.address;
    const uint32_t *word = memory_ram_word(&cpu->memory, address);
    if (address_in_ram(address))
        cpu->shortcuts.is_code[address % SOC_RAM_BYTES / 4] = true;
    else /* what is there hangs on the guard */
        cpu->shortcuts.last = NULL;
    if (!word)
        word = memory_rom_word(&cpu->memory, address);
    else if (blanked)
        return 0;
    return word ? *word : 0;
}

/* Gives whether instructions read as zero in this clock. */
static bool clock_guard(struct cpu *cpu)
{
    struct cpu_fetch *fetch = &cpu->fetch;
    bool miss = cpu->request.memory_acks && cpu->request.miss;
    bool blanked = fetch->stopping && (fetch->address - SOC_TRAP_VECTOR) % SOC_RAM_BYTES != 0;
    fetch->stopping = blanked || (miss && cpu->memory.guarded && !fetch->missed);
    fetch->missed |= miss;
    cpu->bus_changed |= cpu->request.miss != SOC_MISS_NONE;
    return blanked;
}

/* Gives whether `word` enters the decode stage. */
INLINE bool clock_fetch(struct cpu *cpu, const struct control *now, bool eventful, uint32_t *word)
{
    struct cpu_fetch *fetch = &cpu->fetch;
    bool flush = now->decode_removed;
    bool arrives = fetch->acked, has_word = arrives || fetch->buffered;
    bool delivers = has_word && fetch->awaited && !fetch->discard && !now->decode_stuck;
    bool pops = delivers || (has_word && (fetch->discard || flush));
    bool has_room = fetch->awaited ? delivers : !now->decode_stuck;
    bool bus_free = !fetch->requesting || arrives;
    bool booted = !eventful || fetch->booted;
    bool asks = has_room && bus_free && booted && !now->halts_fetch && fetch->pending != MOST_PENDING;
    uint32_t pc = now->redirects ? now->target & ~3u : fetch->pc + (fetch->advanced ? 4 : 0);

    *word = fetch->buffered ? fetch->buffered_word : fetch->bus_word;
    fetch->buffered_word = *word;
    fetch->buffered = has_word && !pops;
    fetch->discard = flush ? fetch->pending - pops : fetch->discard - (has_word && fetch->discard);
    fetch->pending += asks - pops;
    if (has_room || now->redirects) {
        fetch->pc = booted ? pc : fetch->pc;
        fetch->advanced = asks;
    }
    fetch->awaited = has_room ? asks : fetch->awaited && !flush;

    bool blanked = eventful && clock_guard(cpu);
    bool data_turn = cpu->request.valid && !cpu->request.to_device && !cpu->request.memory_acks;
    fetch->acked = !bus_free && !data_turn;
    if (fetch->acked)
        fetch->bus_word = fetched_word(cpu, blanked);
    if (bus_free) {
        fetch->requesting = asks;
        fetch->address = pc;
    }
    if (eventful)
        fetch->booted = true;
    return delivers && !flush;
}

INLINE void clock_request(struct cpu *cpu, const struct control *now)
{
    struct cpu_request *request = &cpu->request;
    if (now->acked) {
        cpu->bus_changed |= request->to_device;
        *request = (struct cpu_request){0};
    } else {
        request->memory_acks = request->valid && !request->to_device;
    }
}

INLINE void clock_late_stages(struct cpu *cpu, const struct control *now, bool eventful)
{
    struct cpu_pipeline *pipe = &cpu->pipeline;
    bool removed = eventful && (pipe->memory.faulting || now->takes_trap || now->returns);
    bool moves = !now->memory_stuck && !removed;
    pipe->just_written = pipe->write_back.writes;
    pipe->write_back.writes = moves ? pipe->memory.writes : 0;
    pipe->write_back.valid = moves && pipe->memory.valid;
    if (!(now->excepting & IN_WRITE_BACK))
        pipe->write_back.pc = pipe->memory.pc;
    if (eventful) {
        pipe->write_back.returning = moves && pipe->memory.returning;
        pipe->write_back.restores = pipe->memory.restores;
        pipe->write_back.target = pipe->memory.target;
    }
    if (!now->memory_stuck || removed)
        pipe->memory = (struct cpu_late_stage){.pc = now->memory_stuck ? pipe->memory.pc : pipe->execute.pc};
}

INLINE void empty_execute(struct cpu_pipeline *pipe)
{
    pipe->execute.valid = false;
    pipe->execute.instruction.writes = 0;
    pipe->shifts_left = 0;
}

INLINE void clock_execute(struct cpu *cpu, const struct control *now)
{
    struct cpu_pipeline *pipe = &cpu->pipeline;
    if (!now->execute_stuck)
        pipe->execute.pc = pipe->decode.pc;
    if (pipe->decode.valid && !now->decode_stuck && !now->decode_removed) {
        const struct instruction *next = &pipe->decode.instruction;
        pipe->execute.valid = true;
        pipe->execute.instruction = *next;
        pipe->shifts_left = instruction_shifts(next) ? (cpu->registers[next->rs2] + next->immediate) % 32 : 0;
    } else if (!now->execute_stuck || now->execute_removed) {
        empty_execute(pipe);
    } else if (pipe->shifts_left > 1 && !now->memory_stuck) {
        pipe->shifts_left--;
    }
}

INLINE void clock_decode(struct cpu *cpu, const struct control *now, bool fetched, uint32_t pc, uint32_t word)
{
    struct cpu_pipeline *pipe = &cpu->pipeline;
    if (!now->decode_stuck)
        pipe->decode.pc = pc;
    if (fetched) {
        struct instruction *decoded = &cpu->decoded[pc % SOC_RAM_BYTES / 4];
        if (decoded->word != word)
            *decoded = instruction_decode(word);
        pipe->decode.valid = true;
        pipe->decode.instruction = *decoded;
        if (decoded->opcode <= LAST_SYSTEM_OP)
            cpu->eventful = true;
    } else if (!now->decode_stuck || now->decode_removed) {
        pipe->decode.valid = false;
        pipe->decode.instruction.reads = 0;
    }
}

/* A jump takes the place of the instruction that was next. */
static void follow_redirection(struct cpu *cpu)
{
    cpu->pipeline.execute.instruction = (struct instruction){
        .opcode = OP_IF_EQUAL, .rd = REGISTER_NONE, .immediate = cpu->pc - cpu->pipeline.execute.pc};
    cpu->redirected = false;
}

static bool observer_stops(struct cpu *cpu, const struct control *now)
{
    if (now->executes && cpu->redirected) {
        follow_redirection(cpu);
        return false;
    }
    return (now->executes || cpu->traps.excepted) && !cpu->redirected &&
           cpu->observer(cpu->observer_context, cpu);
}

/* Each step reads only what the later ones have yet to change. False if the observer stopped it. */
INLINE bool clock(struct cpu *cpu, const struct cpu_inputs *inputs, bool eventful)
{
    struct control now = find_control(cpu, inputs, eventful);
    const struct cpu_late_stage *late = &cpu->pipeline.memory;
    if (inputs->ack && late->loading && !cpu->request.write)
        cpu->registers[late->rd] = loaded_value(inputs->data, cpu->request.address, late->funct3);

    struct cpu_traps next;
    if (eventful) {
        if (cpu->observer && !inputs->reset && observer_stops(cpu, &now))
            return false;
        next = cpu->traps;
        clock_exceptions(cpu, &now, &next);
        clock_interrupts(cpu, &now, &next);
        enter_or_leave_trap(cpu, &now, &next);
    }

    uint32_t fetched_pc = cpu->fetch.pc, word;
    bool fetched = clock_fetch(cpu, &now, eventful, &word);
    clock_request(cpu, &now);
    clock_late_stages(cpu, &now, eventful);
    if (now.executes)
        execute(cpu, eventful ? &next : NULL, eventful && inputs->reset);
    clock_execute(cpu, &now);
    clock_decode(cpu, &now, fetched, fetched_pc, word);

    if (eventful)
        cpu->traps = next;
    cpu->executed = now.executes;
    cpu->stalled = now.blocked ? cpu->stalled + 1 : 0;
    cpu->clock++;
    return true;
}
#endif
