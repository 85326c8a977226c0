/* graphic.h: the ST7548i. Where the BO9864B's datasheet is silent, it follows the related ST7578. */
#ifndef MODEL_GRAPHIC_H
#define MODEL_GRAPHIC_H
#include "model/model.h"

enum { PAGE_HEIGHT = 8 };

void graphic_start(struct model *model, enum model_start start);
enum operation graphic_decode(const struct model *model, uint8_t byte);
void graphic_execute(struct model *model, struct instruction instruction);
void graphic_describe(const struct model *model, struct instruction instruction, char *words, size_t size);
int graphic_drive_mv(const struct model *model);
void graphic_draw(const struct model *model, struct glass *glass);

/* The RAM column that a column of the glass shows now. */
int graphic_column_at(const struct model *model, int x);
#endif
