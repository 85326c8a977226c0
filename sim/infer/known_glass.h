/* known_glass.h: the glass as far as the input has established it, and the text that has no place on it. */
#ifndef INFER_KNOWN_GLASS_H
#define INFER_KNOWN_GLASS_H
#include "infer/established.h"

/* Fills in all but the backlight. */
void known_glass(const struct established *established, const struct device *device, ps_t now,
                 struct glass *glass);

/* What people see on a panel that has its supply and nothing else. Its controller drives only the first
 * line then, and so harder than the contrast was set for. */
void draw_row_of_blocks(const struct panel *panel, struct glass *glass);

void knowledge_of(const struct established *established, const struct model *model,
                  struct knowledge *knowledge);
#endif
