/* execute.h: what an instruction does as it leaves the execute stage. A part of cpu.c, which inlines it. */
#ifndef BOARD_CPU_EXECUTE_H
#define BOARD_CPU_EXECUTE_H
#include "board/cpu/crashes.h"
#include "board/cpu/csr.h"

#define INLINE static inline __attribute__((always_inline))

enum { FUNCT3_BYTE = 0, FUNCT3_HALF = 1, FUNCT3_UNSIGNED = 4 };

INLINE uint32_t loaded_value(uint32_t word, uint32_t address, unsigned funct3)
{
    word >>= address % 4 * 8;
    switch (funct3) {
    case FUNCT3_BYTE:
        return (uint32_t)(int8_t)word;
    case FUNCT3_HALF:
        return (uint32_t)(int16_t)word;
    case FUNCT3_BYTE | FUNCT3_UNSIGNED:
        return (uint8_t)word;
    case FUNCT3_HALF | FUNCT3_UNSIGNED:
        return (uint16_t)word;
    default:
        return word;
    }
}

/* The bus carries a narrow value in every lane. */
INLINE uint32_t stored_word(uint32_t value, uint32_t bytes)
{
    return bytes == 1 ? (uint8_t)value * 0x01010101u : bytes == 2 ? (uint16_t)value * 0x00010001u : value;
}

INLINE bool is_misaligned(const struct cpu *cpu, const struct instruction *access)
{
    return (cpu->registers[access->rs1] + access->immediate) & (instruction_bytes(access) - 1);
}

/* The instruction has no effect, and the memory stage raises the exception. */
static void refuse(struct cpu *cpu, uint32_t cause, uint32_t address)
{
    struct cpu_late_stage *late = &cpu->pipeline.memory;
    late->faulting = cpu->eventful = true;
    late->rd = REGISTER_NONE;
    late->cause = (uint8_t)cause;
    late->target = address;
}

static uint32_t access_beyond_ram(struct cpu *cpu)
{
    struct cpu_request *request = &cpu->request;
    if (address_in_any_device(request->address)) {
        request->to_device = cpu->bus_changed = true;
        return 0;
    }
    crashes_check(cpu);
    const uint32_t *word = request->write ? NULL : memory_rom_word(&cpu->memory, request->address);
    if (word)
        return *word;
    request->miss = (uint8_t)memory_miss_kind(request->address);
    cpu->eventful = true;
    return 0;
}

/* The memory is a clock later than this, but no fetch can come between: data goes first. */
INLINE uint32_t access_memory(struct cpu *cpu, const struct instruction *instruction, bool write, bool reset)
{
    uint32_t address = cpu->registers[instruction->rs1] + instruction->immediate;
    uint32_t bytes = instruction_bytes(instruction);
    cpu->pipeline.memory.loading = !write;
    if (address & (bytes - 1)) {
        crashes_check(cpu);
        refuse(cpu, write ? CAUSE_MISALIGNED_STORE : CAUSE_MISALIGNED_LOAD, address);
        return 0;
    }
    uint32_t data = stored_word(cpu->registers[instruction->rs2], bytes);
    cpu->request = (struct cpu_request){.valid = true, .write = write, .address = address, .data = data};
    cpu->pipeline.memory.funct3 = instruction->funct3;
    if (reset)
        return 0;
    uint32_t *word = memory_ram_word(&cpu->memory, address);
    if (word && write) {
        uint32_t lanes = (bytes == 4 ? ~0u : (1u << 8 * bytes) - 1) << address % 4 * 8;
        *word = (*word & ~lanes) | (data & lanes);
        if (cpu->shortcuts.is_code[word - cpu->memory.ram])
            shortcuts_forget(&cpu->shortcuts);
        return 0;
    }
    return loaded_value(word ? *word : access_beyond_ram(cpu), address, instruction->funct3);
}

INLINE void jump(struct cpu *cpu, uint32_t target)
{
    cpu->pipeline.memory.jumping = true;
    cpu->pipeline.memory.target = target;
    if (target & 2)
        refuse(cpu, CAUSE_MISALIGNED_JUMP, target);
}

/* The lowest bit of funct3 turns a comparison into its opposite. */
INLINE bool branches(const struct instruction *branch, uint32_t a, uint32_t b)
{
    bool holds = branch->opcode <= OP_IF_UNEQUAL    ? a == b
                 : branch->opcode <= OP_IF_NOT_LESS ? (int32_t)a < (int32_t)b
                                                    : a < b;
    return holds != (branch->funct3 & 1);
}

/* Gives the return address. */
INLINE uint32_t jump_and_link(struct cpu *cpu, const struct instruction *instruction, uint32_t target)
{
    if (!address_in_ram(target))
        crashes_check(cpu);
    if (instruction->rd == REGISTER_NONE) {
        if (!calls_leave(&cpu->calls, target) && instruction->rs1 == REGISTER_RA)
            calls_unwind(&cpu->calls, cpu->registers[REGISTER_SP]);
    } else if (!(target & 2) && !address_in_rom(cpu->pc)) {
        calls_enter(&cpu->calls, (struct call){cpu->pc, cpu->registers[REGISTER_SP], false});
    }
    jump(cpu, target);
    return cpu->pc + 4;
}

/* The supervisor's return, which this core has no use for, goes to address 0. */
static void return_from_trap(struct cpu *cpu, const struct instruction *instruction)
{
    struct cpu_late_stage *late = &cpu->pipeline.memory;
    late->returning = true;
    late->restores = instruction->word >> 29 & 1;
    late->target = late->restores ? cpu->traps.mepc & ~3u : 0;
    calls_leave_trap(&cpu->calls);
}

INLINE uint32_t result_of(struct cpu *cpu, const struct instruction *instruction, struct cpu_traps *next,
                          bool reset)
{
    uint32_t a = cpu->registers[instruction->rs1], b = cpu->registers[instruction->rs2];
    uint32_t operand = b + instruction->immediate;
    switch ((enum opcode)instruction->opcode) {
    case OP_ADD:
        return a + operand;
    case OP_SUBTRACT:
        return a - operand;
    case OP_LESS:
        return (int32_t)a < (int32_t)operand;
    case OP_LESS_UNSIGNED:
        return a < operand;
    case OP_XOR:
        return a ^ operand;
    case OP_OR:
        return a | operand;
    case OP_AND:
        return a & operand;
    case OP_ADD_TO_PC:
        return cpu->pc + operand;
    case OP_SHIFT_LEFT:
        return a << operand % 32;
    case OP_SHIFT_RIGHT:
        return a >> operand % 32;
    case OP_SHIFT_RIGHT_SIGNED:
        return (uint32_t)((int32_t)a >> operand % 32);
    case OP_LOAD:
        return access_memory(cpu, instruction, false, reset);
    case OP_STORE:
        return access_memory(cpu, instruction, true, reset);
    case OP_JUMP:
        return jump_and_link(cpu, instruction, cpu->pc + operand);
    case OP_JUMP_TO_REGISTER:
        return jump_and_link(cpu, instruction, (a + operand) & ~1u);
    case OP_IF_EQUAL:
    case OP_IF_UNEQUAL:
    case OP_IF_LESS:
    case OP_IF_NOT_LESS:
    case OP_IF_BELOW:
    case OP_IF_NOT_BELOW:
        if (branches(instruction, a, b))
            jump(cpu, cpu->pc + instruction->immediate);
        break;
    case OP_CSR:
        return next ? csr_execute(cpu, instruction, next) : 0;
    case OP_RETURN_FROM_TRAP:
        return_from_trap(cpu, instruction);
        break;
    case OP_ECALL: /* these two never get this far */
    case OP_ILLEGAL:
        break;
    }
    return 0;
}

/* Carries out the execute stage's instruction, and hands it to the memory stage. `next` is as for
 * csr_execute(), or NULL if the CPU is not eventful. */
INLINE void execute(struct cpu *cpu, struct cpu_traps *next, bool reset)
{
    const struct instruction *instruction = &cpu->pipeline.execute.instruction;
    struct cpu_late_stage *late = &cpu->pipeline.memory;
    cpu->pc = cpu->pipeline.execute.pc;
    *late = (struct cpu_late_stage){
        .valid = true,
        .rd = instruction->rd,
        .pc = cpu->pc,
        .writes = instruction->writes,
        .overwritten = cpu->registers[instruction->rd],
    };
    uint32_t result = result_of(cpu, instruction, next, reset);
    if (late->rd == REGISTER_SP && instruction->rs1 == REGISTER_SP && !late->loading)
        crashes_move_stack(cpu, result);
    cpu->registers[late->rd] = result;
    if (!late->faulting)
        cpu->pc = late->jumping || late->returning ? late->target : cpu->pc + 4;
}
#endif
