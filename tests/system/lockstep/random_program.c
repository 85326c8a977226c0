#include "system/lockstep/random_program.h"

#include "base/error.h"
#include "lcd_regs.h"
#include "soc_regs.h"

/* The registers from RAM up keep their values. */
enum { ZERO = 0, SCRATCH = 25, RAM = 26, STACK = 27, IO = 28, LCD = 29, HANDLERS = 30, HANDLERS_2 = 31 };
enum { LOAD = 0x03, IMMEDIATE = 0x13, AUIPC = 0x17, STORE = 0x23, REGISTER = 0x33, LUI = 0x37 };
enum { BRANCH = 0x63, JALR = 0x67, JAL = 0x6f, SYSTEM = 0x73, MRET = 0x30200073 };
enum {
    ADD = 0,
    SHIFT_LEFT = 1,
    WORD = 2,
    AND = 7,
    CSR_WRITE = 1,
    CSR_SET = 2,
    CSR_CLEAR_BITS = 7,
    CSR_SET_BITS = 6,
    NOT_LESS = 5
};
enum {
    MSTATUS = 0x300,
    MIE = 0x304,
    MTVEC = 0x305,
    MEPC = 0x341,
    MCAUSE = 0x342,
    MTVAL = 0x343,
    MIP = 0x344
};
enum { IRQ_MASK = 0xbc0, IRQ_PENDING = 0xfc0 };
enum { START = 64, BODY = PROGRAM_WORDS / 2, LONGEST_PIECE = 8 }; /* in words */

struct writer {
    uint64_t *seed;
    uint32_t *words;
    int at;
    uint32_t register_count; /* few make for many interlocks */
};

uint32_t random_word(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005 + 1442695040888963407;
    return (uint32_t)(*seed >> 32);
}

static uint32_t below(struct writer *writer, uint32_t bound)
{
    return random_below(writer->seed, bound);
}

static uint32_t any_register(struct writer *writer)
{
    return below(writer, writer->register_count);
}

static void put(struct writer *writer, uint32_t word)
{
    writer->words[writer->at++] = word;
}

static void put_i(struct writer *writer, uint32_t opcode, uint32_t funct3, uint32_t rd, uint32_t rs1,
                  uint32_t value)
{
    put(writer, value << 20 | rs1 << 15 | funct3 << 12 | rd << 7 | opcode);
}

static void put_store(struct writer *writer, uint32_t funct3, uint32_t rs2, uint32_t base, uint32_t offset)
{
    put_i(writer, STORE, funct3, offset & 31, base, (offset & ~31u) | rs2);
}

static void put_branch(struct writer *writer, uint32_t funct3, uint32_t rs1, uint32_t rs2, int bytes)
{
    uint32_t n = (uint32_t)bytes;
    put_i(writer, BRANCH, funct3, (n & 30) | (n >> 11 & 1), rs1, (n >> 1 & 0x800) | (n & 0x7e0) | rs2);
}

static void put_jump(struct writer *writer, uint32_t rd, int bytes)
{
    uint32_t n = (uint32_t)bytes;
    put(writer, (n >> 20) << 31 | (n & 0x7fe) << 20 | (n >> 11 & 1) << 20 | (n & 0xff000) | rd << 7 | JAL);
}

static void put_value(struct writer *writer, uint32_t rd, uint32_t value)
{
    put(writer, ((value + 0x800) & 0xfffff000) | rd << 7 | LUI);
    put_i(writer, IMMEDIATE, ADD, rd, rd, value);
}

static void put_setting(struct writer *writer, uint32_t device, uint32_t offset, uint32_t value)
{
    put_value(writer, SCRATCH, value);
    put_store(writer, WORD, SCRATCH, device, offset);
}

static void put_csr(struct writer *writer, uint32_t csr, uint32_t value)
{
    put_value(writer, SCRATCH, value);
    put_i(writer, SYSTEM, CSR_WRITE, ZERO, SCRATCH, csr);
}

/* Shows what the core recorded by storing it, quiets each source, and goes on somewhere in the body. */
static void put_handler(struct writer *writer)
{
    static const uint32_t shown[] = {MSTATUS, MTVAL, IRQ_PENDING, MEPC, MCAUSE};
    for (uint32_t i = 0; i < COUNT_OF(shown); i++) {
        put_i(writer, SYSTEM, CSR_SET, HANDLERS, ZERO, shown[i]);
        put_store(writer, WORD, HANDLERS, RAM, 4 * i);
    }
    put_i(writer, SYSTEM, CSR_SET, HANDLERS_2, ZERO, MEPC);
    put_branch(writer, NOT_LESS, ZERO, HANDLERS, 8);
    put_i(writer, IMMEDIATE, ADD, HANDLERS_2, HANDLERS_2, 4);
    put_i(writer, IMMEDIATE, AND, HANDLERS_2, HANDLERS_2, 4 * BODY - 1);
    put_value(writer, HANDLERS, SOC_RAM_BASE + 4 * BODY);
    put_i(writer, REGISTER, ADD, HANDLERS, HANDLERS, HANDLERS_2);
    put_i(writer, SYSTEM, CSR_WRITE, ZERO, HANDLERS, MEPC);

    put_i(writer, SYSTEM, CSR_CLEAR_BITS, ZERO, 1 << SOC_IRQ_BUS_ERROR, IRQ_MASK);
    put_i(writer, IMMEDIATE, ADD, HANDLERS, ZERO, 60 + below(writer, 900));
    put_store(writer, WORD, HANDLERS, IO, SOC_REG_ALARM);
    put_store(writer, WORD, ZERO, LCD, LCDC_REG_IRQ_ENABLE);
    put_i(writer, LOAD, WORD, HANDLERS, IO, SOC_REG_UART_DATA);
    put(writer, MRET);
}

static void put_start(struct writer *writer)
{
    put_value(writer, RAM, SOC_RAM_BASE + 0x4000);
    put_value(writer, STACK, SOC_STACK_BASE + 0x4000);
    put_value(writer, IO, SOC_IO_BASE);
    put_value(writer, LCD, SOC_LCD_BASE);
    for (uint32_t i = 1; i < SCRATCH; i++)
        put_store(writer, WORD, i, RAM, 4 * i); /* what the reset left in it */
    put_setting(writer, IO, SOC_REG_UART_DIVISOR, 2 + below(writer, 20));
    put_setting(writer, IO, SOC_REG_ALARM, below(writer, 2000));
    put_setting(writer, IO, SOC_REG_IRQ_ENABLE, 4 | below(writer, 4));
    put_setting(writer, LCD, LCDC_REG_I2C_CLOCK, random_word(writer->seed) & 0x030f0f);
    put_setting(writer, LCD, LCDC_REG_I2C_FRAMING, random_word(writer->seed) & 0x0f0f0f0f);
    put_setting(writer, LCD, LCDC_REG_PAR_TIMING, random_word(writer->seed) & 0x0f070707);
    put_setting(writer, LCD, LCDC_REG_CONTROL, below(writer, 4));
    if (below(writer, 2))
        put_setting(writer, IO, SOC_REG_GUARD, 0x4000);
    put_csr(writer, MTVEC, SOC_TRAP_VECTOR);
    put_csr(writer, IRQ_MASK, ~0u);
    put_csr(writer, MIE, ~0u);
    put_i(writer, SYSTEM, CSR_SET_BITS, ZERO, 8, MSTATUS);
    put_jump(writer, ZERO, 4 * (BODY - writer->at));
}

static void put_arithmetic(struct writer *writer)
{
    uint32_t funct3 = below(writer, 8), rd = any_register(writer), rs1 = any_register(writer);
    uint32_t variant = (funct3 == 0 || funct3 == 5) && below(writer, 2) ? 0x400 : 0;
    if (below(writer, 2))
        put_i(writer, REGISTER, funct3, rd, rs1, variant | any_register(writer));
    else if (funct3 == 1 || funct3 == 5)
        put_i(writer, IMMEDIATE, funct3, rd, rs1, variant | below(writer, below(writer, 2) ? 4 : 64));
    else
        put_i(writer, IMMEDIATE, funct3, rd, rs1, random_word(writer->seed));
}

static void put_upper(struct writer *writer)
{
    uint32_t value = random_word(writer->seed) & 0xfffff000, rd = any_register(writer);
    put(writer, value | rd << 7 | (below(writer, 2) ? LUI : AUIPC));
}

static void put_access(struct writer *writer, uint32_t base, uint32_t offset)
{
    uint32_t size = below(writer, 3), value = any_register(writer);
    offset &= below(writer, 40) ? ~0u << size : ~0u;
    if (below(writer, 2))
        put_store(writer, size, value, base, offset);
    else
        put_i(writer, LOAD, size | below(writer, 2) << 2, value, base, offset);
}

static void put_ram_access(struct writer *writer)
{
    uint32_t base = below(writer, 4) ? RAM : STACK;
    put_access(writer, base, below(writer, 128));
}

/* The stack's guard, the ROM, nowhere, or the instructions that are being fetched. */
static void put_odd_access(struct writer *writer)
{
    const uint32_t bases[] = {STACK, ZERO, any_register(writer), SCRATCH};
    uint32_t base = bases[below(writer, COUNT_OF(bases))];
    put(writer, SCRATCH << 7 | AUIPC);
    put_access(writer, base, base == STACK ? -below(writer, 16) : below(writer, 32));
}

static void put_control(struct writer *writer)
{
    static const uint32_t conditions[] = {0, 1, 4, 5, 6, 7};
    int bytes = below(writer, 30) ? 4 + 4 * (int)below(writer, 4) : 2 * (int)below(writer, 16) - 16;
    uint32_t first = any_register(writer), second = any_register(writer), how = below(writer, 8);
    if (how == 0) {
        put_jump(writer, first, bytes > 0 ? bytes : 6);
    } else if (how == 1) {
        put(writer, SCRATCH << 7 | AUIPC);
        put_i(writer, JALR, 0, first, below(writer, 10) ? SCRATCH : second,
              8 + below(writer, 2) * 4 + (bytes < 0));
    } else {
        put_branch(writer, conditions[below(writer, COUNT_OF(conditions))], first, second, bytes);
    }
}

/* It never runs, but waits for the bus unless its address is misaligned, which changes from round to round.
 */
static void put_cancelled_access(struct writer *writer)
{
    uint32_t base = 1 + below(writer, 3);
    put_i(writer, IMMEDIATE, ADD, base, base, 1);
    put_i(writer, IMMEDIATE, SHIFT_LEFT, ZERO, ZERO, below(writer, 12));
    put_store(writer, WORD, ZERO, RAM, 0);
    put_store(writer, WORD, ZERO, RAM, 4);
    put_jump(writer, ZERO, 8);
    put_i(writer, LOAD, WORD, ZERO, base, 0);
}

static void put_system(struct writer *writer)
{
    static const uint32_t csrs[] = {MSTATUS, MIE, MEPC,     MCAUSE,      MTVAL,
                                    MIP,     MIP, IRQ_MASK, IRQ_PENDING, 0xb00};
    static const uint32_t others[] = {0x00000073, 0x00100073, 0x10500073, 0x0ff0000f,
                                      0x0000100f, 0x10200073, MRET};
    static const uint32_t forms[] = {1, 2, 2, 3, 5, 6, 6, 7};
    uint32_t rd = any_register(writer), rs1 = any_register(writer),
             form = forms[below(writer, COUNT_OF(forms))];
    if (below(writer, 4))
        put_i(writer, SYSTEM, form, rd, rs1, csrs[below(writer, COUNT_OF(csrs))]);
    else
        put(writer, others[below(writer, COUNT_OF(others) - (below(writer, 8) ? 2 : 0))]);
    if (below(writer, 2))
        put_i(writer, SYSTEM, CSR_SET_BITS, ZERO, 8, MSTATUS);
}

/* Mostly illegal, and often one bit away from something legal. */
static void put_junk(struct writer *writer)
{
    uint32_t word = below(writer, 2) ? random_word(writer->seed) | 3 : writer->words[writer->at - 1];
    put(writer, (word ^ 1u << below(writer, 32)) & ~(1u << 11));
}

static void put_io(struct writer *writer)
{
    static const uint32_t written[] = {SOC_REG_LEDS,       SOC_REG_UART_DATA,    SOC_REG_UART_DATA,
                                       SOC_REG_FLASH_DATA, SOC_REG_FLASH_SELECT, SOC_REG_STATE};
    uint32_t value = any_register(writer), how = below(writer, 8);
    if (how < 4)
        put_i(writer, LOAD, WORD, value, IO, 4 * below(writer, 16));
    else if (how < 7)
        put_store(writer, WORD, value, IO, written[below(writer, COUNT_OF(written))]);
    else
        put_setting(writer, IO, SOC_REG_ALARM, below(writer, 40));
}

static void put_lcd(struct writer *writer)
{
    uint32_t how = below(writer, 10), wait = below(writer, 4) ? below(writer, 4) : below(writer, 300);
    uint32_t offset = 4 * below(writer, 16);
    uint32_t command = below(writer, 16) << LCDC_COMMAND_OP_SHIFT | wait << LCDC_COMMAND_WAIT_SHIFT;
    if (how < 6)
        put_setting(writer, LCD, how % 2 ? LCDC_REG_I2C_COMMAND : LCDC_REG_PAR_COMMAND,
                    command | 0x55 << below(writer, 2));
    else if (how < 8)
        put_setting(writer, LCD, how % 2 ? LCDC_REG_EVENTS : LCDC_REG_IRQ_ENABLE, random_word(writer->seed));
    else
        put_i(writer, LOAD, WORD, any_register(writer), LCD, offset);
}

void random_program(uint64_t *seed, uint32_t words[PROGRAM_WORDS])
{
    static const struct {
        void (*put)(struct writer *);
        uint32_t most_weight;
    } pieces[] = {{put_arithmetic, 60}, {put_upper, 10},   {put_ram_access, 50},
                  {put_odd_access, 3},  {put_control, 30}, {put_cancelled_access, 6},
                  {put_system, 12},     {put_junk, 5},     {put_io, 12},
                  {put_lcd, 30}};
    enum { FIRST_TRAPPING = 6 };
    struct writer writer = {seed, words, 0, random_below(seed, 2) ? 4 : SCRATCH};
    for (int i = 0; i < PROGRAM_WORDS; i++)
        words[i] = IMMEDIATE;
    put_jump(&writer, ZERO, 4 * START);
    put_handler(&writer);
    writer.at = START;
    put_start(&writer);

    /* A short loop, with little in it to trap, has the model take the same shortcuts with other data. */
    bool tight = below(&writer, 2);
    int end = tight ? BODY + 8 + (int)below(&writer, 60) : PROGRAM_WORDS - 2 * LONGEST_PIECE;
    uint32_t weights[COUNT_OF(pieces)], total = 0;
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        total += weights[i] =
            (i == 0) + below(&writer, tight && i >= FIRST_TRAPPING ? 2 : pieces[i].most_weight);
    for (writer.at = BODY; writer.at < end;) {
        size_t piece = 0;
        for (uint32_t drawn = below(&writer, total); drawn >= weights[piece]; piece++)
            drawn -= weights[piece];
        pieces[piece].put(&writer);
    }
    put_jump(&writer, ZERO, 4 * (BODY - writer.at));
    writer.at = PROGRAM_WORDS - 1;
    put_jump(&writer, ZERO, 4 * (BODY - writer.at));
}
