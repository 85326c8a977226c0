/* page_set.h: the instructions that the ST756x and the OLED chips have in common: 0xB0 for a page, 0xAF for
 * the display, and so on. */
#ifndef MODEL_GRAPHIC_PAGE_SET_H
#define MODEL_GRAPHIC_PAGE_SET_H
#include "model/chip.h"
#include "model/graphic/pages.h"

enum { PAGE_SET_ROWS = 64 };

/* Their registers. A family's own follow. */
enum { DISPLAY_ON, ALL_ON, INVERSE, CONTRAST, COLUMN_START, MODIFYING, MODIFY_FROM, PAGE_SET_REGISTERS };

extern const struct chip_instruction page_instructions[];

void page_set_start(struct model *model, enum model_start start, int count, int columns);

/* For a chip's own rows. */
void page_set_page(struct model *model, struct instruction instruction);
void page_set_scan(struct model *model, struct instruction instruction);
void page_set_begin_modifying(struct model *model, struct instruction instruction);
void page_set_end_modifying(struct model *model, struct instruction instruction);
DESCRIBE(page_set_describe_page);
DESCRIBE(page_set_describe_scan);

/* A write that leaves the column beyond the RAM once it has passed the last; and a read, as far as it moves
 * the column. */
extern const struct chip_instruction page_set_write_to_end, page_set_read;

#define READ_MODIFY_WRITE_ROWS                                                                               \
    {"Read-Modify-Write", ANY_TABLE, 0xff, 0xe0, OP_NOTHING, page_set_begin_modifying, NULL, NULL},          \
    {                                                                                                        \
        "End of Read-Modify-Write", ANY_TABLE, 0xff, 0xee, OP_COLUMN, page_set_end_modifying, NULL, NULL     \
    }

#define UNDEFINED_ROW(chip)                                                                                  \
    {"Reserved",                                                                                             \
     ANY_TABLE,                                                                                              \
     0,                                                                                                      \
     0,                                                                                                      \
     OP_RESERVED,                                                                                            \
     NULL,                                                                                                   \
     NULL,                                                                                                   \
     "is not an instruction of the " chip ", and is ignored here. It may be meant for another chip, "        \
     "or be data that was sent as an instruction."}

/* The members of a struct page_chip that they share. */
#define PAGE_SET_WORDS                                                                                       \
    .mirrors_writes = true, .column_in_halves = true, .to_wake = "Send 0xA4 and 0xAF.",                      \
    .to_show = "0xA4 and 0xAF show it.", .mirror_x = {"0xA0", "0xA1"}, .mirror_y = {"0xC0", "0xC8"}

static inline int argument(const struct model *model, int index)
{
    return model->unfinished.arguments[index];
}
#endif
