/* chip.h: what a model of a controller consists of. Only sim/model includes this. */
#ifndef MODEL_CHIP_H
#define MODEL_CHIP_H
#include "model/model.h"

enum { ANY_TABLE = 0xff, MOST_INSTRUCTION_LISTS = 3 };
#define TABLE(number) (1u << (number))

/* Heads a function that appends an instruction's effect to `words`. */
#define DESCRIBE(function)                                                                                   \
    void function(const struct model *before UNUSED, const struct model *after UNUSED,                       \
                  struct instruction instruction UNUSED, struct description *words)

/* A row of the datasheet's table. */
struct chip_instruction {
    const char *name;
    uint8_t tables, mask, value;
    enum operation operation;
    void (*execute)(struct model *model, struct instruction instruction); /* may be NULL */
    DESCRIBE((*describe));                                                /* may be NULL */
    const char *caveat; /* ends a sentence that starts with the byte, if the datasheet forbids it */
};

/* One that takes arguments. Its functions find them in model->unfinished, which outlasts a transfer. */
struct long_instruction {
    struct chip_instruction row;
    int arguments;
    const char *(*liberty)(const uint8_t *arguments); /* for model_liberty(); may be NULL */
};

/* A chip's own source of the LCD voltage. */
struct chip_generator {
    unsigned setters;                         /* an OP_BIT for each kind of instruction that sets it */
    int (*lcd_mv)(const struct model *model); /* 0 while it is off */
    void (*describe)(const struct model *model,
                     struct description *words); /* "VOP 64 in the high range gives" */
    const char *(*how_to_set)(const struct model *model, bool too_low);
};

struct chip_type {
    struct chip_spec spec; /* first, so that a panel's chip leads here */

    /* Each list ends with a row that has no name. The first row that matches counts, and one must. */
    const struct chip_instruction *instructions[MOST_INSTRUCTION_LISTS];
    const struct long_instruction *long_instructions;       /* these come first; may be NULL */
    const struct chip_instruction *three_line_instructions; /* likewise, on such glass */
    const struct chip_instruction *write, *read;
    int tables;

    const struct chip_generator *generator; /* NULL if the voltage comes from outside */
    int duty;                               /* graphic: the rows that it scans, if more than it can show */
    int blink_clocks;                       /* of the oscillator, for each half of a blink */

    const struct page_chip *page_chip; /* a graphic chip's way to its glass */

    void (*start)(struct model *model, enum model_start start);             /* on a zeroed model */
    void (*draw)(const struct model *model, ps_t now, struct glass *glass); /* on a blank glass */
};
#endif
