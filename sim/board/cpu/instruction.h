/* instruction.h: an instruction word as VexRiscv_Min decodes it, which is a little laxer than the standard.
 */
#ifndef BOARD_CPU_INSTRUCTION_H
#define BOARD_CPU_INSTRUCTION_H
#include <stdbool.h>
#include <stdint.h>

enum { REGISTER_RA = 1, REGISTER_SP = 2, REGISTER_COUNT = 32, REGISTER_NONE = REGISTER_COUNT };

/* The order groups them by how they pass through the pipeline. */
enum opcode {
    OP_ILLEGAL,
    OP_ECALL,
    OP_RETURN_FROM_TRAP,
    OP_CSR,
    LAST_SYSTEM_OP = OP_CSR,

    OP_ADD, /* also lui, and what does nothing: fence and wfi */
    OP_SUBTRACT,
    OP_LESS,
    OP_LESS_UNSIGNED,
    OP_XOR,
    OP_OR,
    OP_AND,
    OP_ADD_TO_PC,
    OP_JUMP,
    OP_JUMP_TO_REGISTER,
    OP_IF_EQUAL,
    OP_IF_UNEQUAL,
    OP_IF_LESS,
    OP_IF_NOT_LESS,
    OP_IF_BELOW,
    OP_IF_NOT_BELOW,

    FIRST_SHIFT_OP,
    OP_SHIFT_LEFT = FIRST_SHIFT_OP,
    OP_SHIFT_RIGHT,
    OP_SHIFT_RIGHT_SIGNED,

    FIRST_ACCESS_OP,
    OP_LOAD = FIRST_ACCESS_OP,
    OP_STORE,
};

/* All zeros is the decoding of the word 0. An ALU's second operand is register rs2 plus the immediate: the
 * form that lacks one has zero for it. */
struct instruction {
    uint32_t word, immediate;
    uint32_t reads, writes; /* a bit for each register but x0, as the interlock sees them */
    uint8_t opcode, funct3;
    uint8_t rd, rs1, rs2; /* rd is REGISTER_NONE if nothing is written */
};

struct instruction instruction_decode(uint32_t word);

static inline bool instruction_shifts(const struct instruction *instruction)
{
    return instruction->opcode >= FIRST_SHIFT_OP && instruction->opcode < FIRST_ACCESS_OP;
}

/* For a load or a store. */
static inline uint32_t instruction_bytes(const struct instruction *instruction)
{
    return 1u << (instruction->funct3 & 3);
}
#endif
