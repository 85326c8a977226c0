#include "model/graphic/pages.h"

int pages_column_at(const struct model *model, int x)
{
    int column = model->panel->column_offset + x;
    return model->pages.mirror_x == model->panel->mirror_x ? column : model->pages.columns - 1 - column;
}

bool pages_are_upright(const struct model *model)
{
    return model->pages.mirror_x == model->panel->mirror_x && model->pages.mirror_y == model->panel->mirror_y;
}

void pages_draw(const struct model *model, ps_t now UNUSED, struct glass *glass)
{
    const struct pages *pages = &model->pages;
    for (int y = 0; y < glass->height && glass->visible; y++) {
        int row = pages->mirror_y == model->panel->mirror_y ? y : glass->height - 1 - y;
        int bit = pages->lsb_on_top ? row % PAGE_HEIGHT : PAGE_HEIGHT - 1 - row % PAGE_HEIGHT;
        const uint8_t *page = &pages->ram[row / PAGE_HEIGHT * pages->columns];
        for (int x = 0; x < glass->width; x++)
            glass->dots[y][x] =
                (pages->shows_ram && (page[pages_column_at(model, x)] >> bit & 1)) != pages->inverse;
    }
}
