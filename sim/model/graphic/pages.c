#include "model/graphic/pages.h"

#include "base/message.h"
#include "model/chip.h"
#include "model/junk.h"

const struct page_chip *page_chip_of(const struct model *model)
{
    return model->chip->page_chip;
}

static int mirrored(const struct model *model, int column)
{
    return model->pages.mirror_x == model->panel->mirror_x ? column : model->pages.columns - 1 - column;
}

int pages_next_write(const struct model *model)
{
    const struct pages *pages = &model->pages;
    if (pages->page >= pages->count || pages->column >= pages->columns || !pages_address_is_known(pages))
        return -1;
    return pages->page * pages->columns +
           (page_chip_of(model)->mirrors_writes ? mirrored(model, pages->column) : pages->column);
}

int pages_column_at(const struct model *model, int x)
{
    int column = model->panel->column_offset + x;
    return page_chip_of(model)->mirrors_writes ? column : mirrored(model, column);
}

int pages_row_at(const struct model *model, int y)
{
    return page_chip_of(model)->row_at(model, y);
}

bool pages_are_upright(const struct model *model)
{
    return model->pages.mirror_x == model->panel->mirror_x && model->pages.mirror_y == model->panel->mirror_y;
}

void pages_start(struct model *model, enum model_start start, int count, int columns)
{
    struct pages *pages = &model->pages;
    pages->count = count;
    pages->columns = columns;
    if (start == MODEL_RESET)
        fill_with_junk(pages->ram, (size_t)(count * columns), 0xff);
    pages->page_known = pages->low_column_known = pages->high_column_known = start != MODEL_RUNNING;
    if (start != MODEL_RUNNING)
        return;
    pages->shows_ram = true;
    pages->mirror_x = model->panel->mirror_x;
    pages->mirror_y = model->panel->mirror_y;
}

void pages_store(struct model *model, uint8_t byte)
{
    int place = pages_next_write(model);
    if (place >= 0)
        model->pages.ram[place] = byte;
}

/* True when it wraps. One that starts beyond its window runs on to the end of the RAM. */
static bool count_up(int *counter, int first, int last, int limit)
{
    bool wraps = *counter == last || *counter + 1 >= limit;
    *counter = wraps ? first : *counter + 1;
    return wraps;
}

void pages_step_in_window(struct pages *pages)
{
    if (pages->addressing == ADDRESS_DOWN) {
        if (count_up(&pages->page, pages->first_page, pages->last_page, pages->count))
            count_up(&pages->column, pages->first_column, pages->last_column, pages->columns);
    } else if (count_up(&pages->column, pages->first_column, pages->last_column, pages->columns)) {
        count_up(&pages->page, pages->first_page, pages->last_page, pages->count);
    }
}

void pages_set_page(struct pages *pages, int page)
{
    pages->page = page;
    pages->page_known = true;
    pages->past_end = false;
}

void pages_set_column(struct pages *pages, int column)
{
    pages->column = column;
    pages->low_column_known = pages->high_column_known = true;
    pages->past_end = false;
}

DESCRIBE(pages_describe_address)
{
    if (pages_address_is_known(&before->pages))
        APPEND(words->text, "page %d, column %d", before->pages.page, before->pages.column);
    else
        APPEND(words->text, "address not known");
}

void pages_draw_row(const struct model *model, int y, struct glass *glass)
{
    const struct pages *pages = &model->pages;
    int row = pages_row_at(model, y);
    if (row < 0)
        return;
    int bit = pages->lsb_on_top ? row % PAGE_HEIGHT : PAGE_HEIGHT - 1 - row % PAGE_HEIGHT;
    const uint8_t *page = &pages->ram[row / PAGE_HEIGHT * pages->columns];
    for (int x = 0; x < glass->width; x++)
        glass->dots[y][x] =
            (pages->shows_ram && (page[pages_column_at(model, x)] >> bit & 1)) != pages->inverse;
}

void pages_draw(const struct model *model, ps_t now UNUSED, struct glass *glass)
{
    for (int y = 0; y < glass->height && glass->visible; y++)
        pages_draw_row(model, y, glass);
}
