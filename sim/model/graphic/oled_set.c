#include "model/graphic/oled_set.h"

#include "base/message.h"

enum { HALF = PAGE_SET_ROWS / 2, MOST_CONTRAST = 255 };
enum { WIDEST_CENTRED = 72, USUAL_WIDTH = 128 };
enum { DIMMEST_PERCENT = 60 }; /* chosen to look right: a contrast of 0 is dim, not dark */

void oled_wire_glass(struct panel *panel)
{
    bool centred = panel->columns <= WIDEST_CENTRED || panel->columns >= USUAL_WIDTH;
    panel->mirror_x = panel->mirror_y = true;
    panel->column_offset = centred ? (panel->chip->most_columns - panel->columns) / 2 : 0;
    panel->alternate_rows = panel->rows > HALF || panel->columns <= WIDEST_CENTRED;
}

void oled_start(struct model *model, enum model_start start, int columns)
{
    bool running = start == MODEL_RUNNING;
    page_set_start(model, start, PAGE_SET_ROWS / PAGE_HEIGHT, columns);
    model->pages.scanned_rows = running ? model->panel->rows : PAGE_SET_ROWS;
    model->pages.alternate_rows = !running || model->panel->alternate_rows;
    model->registers[PRECHARGE] = 0x22;
}

int oled_line_at(const struct model *model, int y)
{
    const struct pages *pages = &model->pages;
    const struct panel *panel = model->panel;
    int wired_for = panel->mirror_y ? panel->rows - 1 - y : y;
    int pad = panel->alternate_rows ? wired_for / 2 + wired_for % 2 * HALF : wired_for;
    if (pages->halves_swapped)
        pad ^= HALF;
    int position = pages->alternate_rows ? pad % HALF * 2 + pad / HALF : pad;
    int line = (pages->mirror_y ? pages->scanned_rows - 1 - position : position) + pages->row_offset;
    line = (line + PAGE_SET_ROWS) % PAGE_SET_ROWS;
    return line < pages->scanned_rows ? line : -1;
}

int oled_row_at(const struct model *model, int y)
{
    int line = oled_line_at(model, y);
    return line < 0 ? -1 : (line + model->pages.start_line) % PAGE_SET_ROWS;
}

void oled_draw(const struct model *model, ps_t now, struct glass *glass)
{
    pages_draw(model, now, glass);
    if (glass->visible)
        glass->contrast_percent =
            DIMMEST_PERCENT + (100 - DIMMEST_PERCENT) * model->registers[CONTRAST] / MOST_CONTRAST;
}

void oled_describe_pump(const struct model *model, struct description *words)
{
    APPEND(words->text, "The charge pump, switched %s, gives", ON_OFF(model->registers[PUMP_ON]));
}

void oled_set_contrast(struct model *model, struct instruction instruction)
{
    model->registers[CONTRAST] = instruction.byte;
}

void oled_set_rows(struct model *model, struct instruction instruction)
{
    model->pages.scanned_rows = (instruction.byte & 0x3f) + 1;
}

void oled_set_offset(struct model *model, struct instruction instruction)
{
    model->pages.row_offset = instruction.byte & 0x3f;
}

void oled_set_clock(struct model *model, struct instruction instruction)
{
    model->registers[CLOCK] = instruction.byte;
}

void oled_set_precharge(struct model *model, struct instruction instruction)
{
    model->registers[PRECHARGE] = instruction.byte;
}

void oled_set_pads(struct model *model, struct instruction instruction)
{
    model->pages.alternate_rows = instruction.byte & 0x10;
}

DESCRIBE(oled_describe_value)
{
    APPEND(words->text, "%d", instruction.byte);
}

DESCRIBE(oled_describe_rows)
{
    APPEND(words->text, "%d rows", after->pages.scanned_rows);
}

DESCRIBE(oled_describe_pads)
{
    APPEND(words->text, "%s%s", after->pages.alternate_rows ? "alternating" : "in sequence",
           after->pages.halves_swapped ? ", halves swapped" : "");
}

DESCRIBE(oled_describe_pump_switch)
{
    APPEND(words->text, "%s", ON_OFF(after->registers[PUMP_ON]));
}
