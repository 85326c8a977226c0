/* xy_set.h: the instructions of the PCD8544 that its descendants keep. The instruction table is their H. */
#ifndef MODEL_GRAPHIC_XY_SET_H
#define MODEL_GRAPHIC_XY_SET_H
#include "model/chip.h"
#include "model/graphic/pages.h"

extern const struct chip_instruction xy_instructions[], xy_write;

/* For a chip's own rows. */
void xy_set_page(struct model *model, struct instruction instruction);
DESCRIBE(xy_describe_page);
DESCRIBE(xy_describe_reserved);
#endif
