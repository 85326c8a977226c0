/* model.h: a controller's model: bytes in, state and dots out. It knows no bus, and no time but how long an
 * instruction takes. */
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H
#include "model/glass.h"
#include "model/views.h"
#include "spec/panel.h"

/* An instruction's role, which is what the rules ask about. */
enum operation {
    OP_NOTHING,
    OP_RESERVED,
    OP_WRITE,
    OP_FUNCTION_SET,
    OP_DISPLAY,
    OP_BIAS, /* with the oscillator's rate, where that can be set */
    /* Characters */
    OP_CLEAR,
    OP_HOME,
    OP_ENTRY_MODE,
    OP_CURSOR_SHIFT,
    OP_DISPLAY_SHIFT,
    OP_CGRAM_ADDRESS,
    OP_DDRAM_ADDRESS,
    OP_READ,
    /* Characters, in further instruction tables */
    OP_ICON_ADDRESS,
    OP_POWER,
    OP_FOLLOWER,
    OP_CONTRAST,
    OP_TALL_LINE_POSITION,
    /* Dots */
    OP_V0_RANGE,
    OP_V0,
    OP_PAGE,
    OP_COLUMN,
    OP_BIT_ORDER,
    OP_WINDOW, /* the columns or the pages that the address counts through */
    OP_SCROLL, /* sets up, starts or stops what the chip moves by itself */
    OP_SOFT_RESET,
    OP_SETTING,    /* any other part of a start-up */
    OP_FOREIGN,    /* a related chip's, which this one lacks */
    OP_UNFINISHED, /* a byte of an instruction that has more arguments to come; the last has its role */
};

#define OP_BIT(operation) (1u << (operation))

struct instruction {
    enum operation operation;
    uint8_t byte;
    const struct chip_instruction *row;
};

enum { USUAL_OSCILLATOR_STEP = 4, MOST_REGISTERS = 24, MOST_ARGUMENTS = 6 };

/* An instruction that is still waiting for arguments. */
struct unfinished {
    const struct long_instruction *row; /* NULL if there is none */
    uint8_t code, arguments[MOST_ARGUMENTS];
    int count;
};

/* It holds no pointer into itself, so a copy can be run ahead. */
struct model {
    const struct panel *panel;
    const struct chip_type *chip;

    /* The views, which anyone may read. A chip keeps the one that suits its glass. */
    int table; /* of instructions, in force */
    int bias;  /* 5 means 1/5 */
    int oscillator_step;
    struct characters characters;
    struct pages pages;
    struct unfinished unfinished;
    ps_t now; /* of the byte at hand, for a chip that moves its picture by itself */

    int registers[MOST_REGISTERS]; /* the chip's own: only its file knows their numbers */
};

enum model_start {
    MODEL_RESET,       /* undefined RAM holds a fixed junk pattern */
    MODEL_RESET_BLANK, /* undefined RAM is blank, since it may hold what an earlier run left */
    MODEL_RUNNING,     /* as a usual initialisation leaves it, with blank RAM */
};

void model_start(struct model *model, const struct panel *panel, enum model_start start);

/* What a written byte means in the present state, or would in another table; and a read of RAM. */
struct instruction model_decode(const struct model *model, bool rs, uint8_t byte);
struct instruction model_decode_in(const struct model *model, int table, uint8_t byte);
struct instruction model_decode_read(const struct model *model, uint8_t byte);

void model_execute(struct model *model, struct instruction instruction);

/* How long an instruction takes at the rate now selected; 0 on a chip that is never busy. */
ps_t model_duration(const struct model *model, enum operation operation, enum oscillator oscillator);

const char *instruction_name(struct instruction instruction);
const char *operation_name(const struct model *model, enum operation operation); /* NULL if it has none */

/* If the datasheet forbids it: the end of a sentence that starts with the byte. Otherwise NULL. */
const char *instruction_caveat(struct instruction instruction);

/* The same, for arguments that the datasheet does not list but that do no harm. Call it before the
 * instruction is executed. */
const char *model_liberty(const struct model *model, struct instruction instruction);

struct description {
    char text[280];
};

/* The instruction in words. Call it before the instruction is executed. */
struct description model_describe(const struct model *model, struct instruction instruction);

/* The bytes of an instruction and its arguments so far, as "0x81 0x7F". Likewise. */
struct description model_bytes(const struct model *model, struct instruction instruction);

/* A character chip that has further instruction tables, and double height. */
bool model_is_extended(const struct model *model);

/* Whether the last Display Control lets the glass show anything. */
bool model_display_is_on(const struct model *model);

/* Fills in all but the backlight. With `powered` false the glass is blank. */
void model_glass(const struct model *model, bool powered, ps_t now, struct glass *glass);
#endif
