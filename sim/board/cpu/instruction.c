#include "board/cpu/instruction.h"

#include "base/error.h"

enum format { BARE, FORMAT_R, FORMAT_I, FORMAT_S, FORMAT_B, FORMAT_U, FORMAT_J };

/* The first match counts. */
static const struct encoding {
    uint32_t mask, value;
    enum opcode opcode;
    enum format format;
} encodings[] = {
    {0x0000007f, 0x00000037, OP_ADD, FORMAT_U},
    {0x0000007f, 0x00000017, OP_ADD_TO_PC, FORMAT_U},
    {0x0000007f, 0x0000006f, OP_JUMP, FORMAT_J},
    {0x0000707f, 0x00000067, OP_JUMP_TO_REGISTER, FORMAT_I},
    {0x0000707f, 0x00000063, OP_IF_EQUAL, FORMAT_B},
    {0x0000707f, 0x00001063, OP_IF_UNEQUAL, FORMAT_B},
    {0x0000707f, 0x00004063, OP_IF_LESS, FORMAT_B},
    {0x0000707f, 0x00005063, OP_IF_NOT_LESS, FORMAT_B},
    {0x0000707f, 0x00006063, OP_IF_BELOW, FORMAT_B},
    {0x0000707f, 0x00007063, OP_IF_NOT_BELOW, FORMAT_B},
    {0x0000207f, 0x00000003, OP_LOAD, FORMAT_I},
    {0x0000307f, 0x00002003, OP_LOAD, FORMAT_I},
    {0x0000607f, 0x00000023, OP_STORE, FORMAT_S},
    {0x0000707f, 0x00002023, OP_STORE, FORMAT_S},
    {0x0000707f, 0x00000013, OP_ADD, FORMAT_I},
    {0x0000707f, 0x00002013, OP_LESS, FORMAT_I},
    {0x0000707f, 0x00003013, OP_LESS_UNSIGNED, FORMAT_I},
    {0x0000707f, 0x00004013, OP_XOR, FORMAT_I},
    {0x0000707f, 0x00006013, OP_OR, FORMAT_I},
    {0x0000707f, 0x00007013, OP_AND, FORMAT_I},
    {0xfc00707f, 0x00001013, OP_SHIFT_LEFT, FORMAT_I},
    {0xfc00707f, 0x00005013, OP_SHIFT_RIGHT, FORMAT_I},
    {0xfc00707f, 0x40005013, OP_SHIFT_RIGHT_SIGNED, FORMAT_I},
    {0xfe00707f, 0x00000033, OP_ADD, FORMAT_R},
    {0xfe00707f, 0x40000033, OP_SUBTRACT, FORMAT_R},
    {0xfe00707f, 0x00001033, OP_SHIFT_LEFT, FORMAT_R},
    {0xfe00707f, 0x00002033, OP_LESS, FORMAT_R},
    {0xfe00707f, 0x00003033, OP_LESS_UNSIGNED, FORMAT_R},
    {0xfe00707f, 0x00004033, OP_XOR, FORMAT_R},
    {0xfe00707f, 0x00005033, OP_SHIFT_RIGHT, FORMAT_R},
    {0xfe00707f, 0x40005033, OP_SHIFT_RIGHT_SIGNED, FORMAT_R},
    {0xfe00707f, 0x00006033, OP_OR, FORMAT_R},
    {0xfe00707f, 0x00007033, OP_AND, FORMAT_R},
    {0x0000607f, 0x0000000f, OP_ADD, BARE},
    {0xffffffff, 0x10500073, OP_ADD, BARE},
    {0xffffffff, 0x00000073, OP_ECALL, BARE},
    {0xdfffffff, 0x10200073, OP_RETURN_FROM_TRAP, BARE},
    {0x0000107f, 0x00001073, OP_CSR, FORMAT_I},
    {0x0000207f, 0x00002073, OP_CSR, FORMAT_I},
};

static uint32_t bits(uint32_t word, int high, int low)
{
    return word >> low & ((2u << (high - low)) - 1);
}

static uint32_t immediate_of(uint32_t word, enum format format)
{
    uint32_t sign = word >> 31 ? ~0u : 0;
    switch (format) {
    case FORMAT_I:
        return sign << 11 | bits(word, 30, 20);
    case FORMAT_S:
        return sign << 11 | bits(word, 30, 25) << 5 | bits(word, 11, 7);
    case FORMAT_B:
        return sign << 12 | bits(word, 7, 7) << 11 | bits(word, 30, 25) << 5 | bits(word, 11, 8) << 1;
    case FORMAT_U:
        return word & 0xfffff000;
    case FORMAT_J:
        return sign << 20 | bits(word, 19, 12) << 12 | bits(word, 20, 20) << 11 | bits(word, 30, 21) << 1;
    default:
        return 0;
    }
}

/* These few bits decide, even in an illegal word, which may thus have to wait before it traps. */
static uint32_t registers_awaited(uint32_t word)
{
    bool first = !(word & 0x44) || !(word & 0x18) || (word & 0x6004) == 0x2000 || (word & 0x5004) == 0x1000;
    bool second = (word & 0x34) == 0x20 || (word & 0x64) == 0x20;
    return ((uint32_t)first << bits(word, 19, 15) | (uint32_t)second << bits(word, 24, 20)) & ~1u;
}

struct instruction instruction_decode(uint32_t word)
{
    struct instruction decoded = {.word = word, .reads = registers_awaited(word)};
    const struct encoding *encoding = encodings;
    while ((word & encoding->mask) != encoding->value)
        if (++encoding == encodings + COUNT_OF(encodings))
            return decoded;

    enum format format = encoding->format;
    bool has_rs2 = format == FORMAT_R || format == FORMAT_S || format == FORMAT_B;
    bool has_rd = format != BARE && format != FORMAT_S && format != FORMAT_B && bits(word, 11, 7) != 0;
    decoded.opcode = (uint8_t)encoding->opcode;
    decoded.funct3 = (uint8_t)bits(word, 14, 12);
    decoded.immediate = immediate_of(word, format);
    decoded.rs1 = has_rs2 || format == FORMAT_I ? (uint8_t)bits(word, 19, 15) : 0;
    decoded.rs2 = has_rs2 ? (uint8_t)bits(word, 24, 20) : 0;
    decoded.rd = has_rd ? (uint8_t)bits(word, 11, 7) : REGISTER_NONE;
    decoded.writes = has_rd ? 1u << decoded.rd : 0;
    return decoded;
}
