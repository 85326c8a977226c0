#include "board/cpu/crashes.h"

uint32_t cpu_stack_room(const struct cpu *cpu)
{
    return SOC_RAM_BYTES - (cpu->memory.guarded ? cpu->memory.stack_limit : cpu->data_end);
}

static uint32_t stack_lost_to_heap(const struct memory *memory)
{
    return memory->guarded && memory->stack_limit > memory->first_limit
               ? memory->stack_limit - memory->first_limit
               : 0;
}

struct backtrace cpu_backtrace(const struct cpu *cpu)
{
    return calls_backtrace(&cpu->calls, cpu->pc, cpu->registers[REGISTER_SP]);
}

struct cpu_access cpu_next_access(const struct cpu *cpu)
{
    const struct instruction *next = &cpu->pipeline.execute.instruction;
    if (!cpu->pipeline.execute.valid || next->opcode < FIRST_ACCESS_OP)
        return (struct cpu_access){0};
    return (struct cpu_access){next->opcode == OP_STORE, cpu->registers[next->rs1] + next->immediate,
                               instruction_bytes(next)};
}

/* A stack that the firmware has put elsewhere, as for a coroutine, is its own business. */
static bool on_main_stack(const struct cpu *cpu)
{
    return stack_top(cpu) - cpu->registers[REGISTER_SP] <= cpu_stack_room(cpu);
}

static enum crash_kind judge_access(struct cpu *cpu, uint32_t address, bool write)
{
    if (memory_ram_word(&cpu->memory, address) || address_in_any_device(address))
        return CRASH_NONE;
    return write ? CRASH_STORE : CRASH_LOAD;
}

static enum crash_kind judge_jump(struct cpu *cpu, const struct instruction *jump, uint32_t target)
{
    if (memory_ram_word(&cpu->memory, target))
        return CRASH_NONE;
    if (jump->rd != REGISTER_NONE)
        return CRASH_CALL;
    return jump->rs1 == REGISTER_RA ? CRASH_RETURN : CRASH_JUMP;
}

static enum crash_kind judge_stack(const struct cpu *cpu, uint32_t sp)
{
    bool beyond = (int32_t)(stack_top(cpu) - sp) > (int32_t)cpu_stack_room(cpu);
    return beyond && on_main_stack(cpu) ? CRASH_STACK_OVERFLOW : CRASH_NONE;
}

static enum crash_kind foresee(struct cpu *cpu, uint32_t *address)
{
    const struct instruction *next = &cpu->pipeline.execute.instruction;
    uint32_t base = cpu->registers[next->rs1], operand = cpu->registers[next->rs2] + next->immediate;
    *address = base + next->immediate;
    if (address_in_rom(cpu->pc))
        return CRASH_NONE;
    if (next->opcode >= FIRST_ACCESS_OP)
        return judge_access(cpu, *address, next->opcode == OP_STORE);
    if (next->opcode == OP_JUMP_TO_REGISTER)
        return judge_jump(cpu, next, *address &= ~1u);
    if (next->rd != REGISTER_SP || next->rs1 != REGISTER_SP)
        return CRASH_NONE;
    *address = next->opcode == OP_SUBTRACT ? base - operand : base + operand;
    return next->opcode == OP_ADD || next->opcode == OP_SUBTRACT ? judge_stack(cpu, *address) : CRASH_NONE;
}

enum crash_kind cpu_next_crash(struct cpu *cpu)
{
    uint32_t address;
    return cpu->traps.excepted ? CRASH_EXCEPTION : foresee(cpu, &address);
}

void crashes_check(struct cpu *cpu)
{
    uint32_t address;
    enum crash_kind kind = foresee(cpu, &address);
    if (kind && !cpu->crash.kind)
        cpu->crash = (struct crash){.kind = kind,
                                    .address = address,
                                    .clock = cpu->clock,
                                    .stack_needed = stack_top(cpu) - address,
                                    .stack_room = cpu_stack_room(cpu),
                                    .lost_to_heap = stack_lost_to_heap(&cpu->memory),
                                    .backtrace = cpu_backtrace(cpu)};
}

void crashes_note_exception(struct cpu *cpu)
{
    cpu->exception = (struct crash){.kind = CRASH_EXCEPTION,
                                    .address = cpu->traps.bad_value,
                                    .cause = cpu->traps.cause,
                                    .clock = cpu->clock,
                                    .backtrace = cpu_backtrace(cpu)};
}

void crashes_move_stack(struct cpu *cpu, uint32_t sp)
{
    int32_t depth = (int32_t)(stack_top(cpu) - sp);
    if (depth > (int32_t)cpu_stack_room(cpu))
        crashes_check(cpu);
    if (depth > (int32_t)cpu->deepest_stack && on_main_stack(cpu) && !address_in_rom(cpu->pc))
        cpu->deepest_stack = (uint32_t)depth;
}
