#include "model/graphic/pages.h"

#include <stdio.h>

#include "model/junk.h"

enum { LOW_RANGE_MV = 2940, HIGH_RANGE_MV = 6750, STEP_MV = 30, MOST_VOP = 127, LAST_COUNTED_PAGE = 8 };

int graphic_drive_mv(const struct model *model)
{
    const struct graphic_chip *chip = &model->graphic;
    if (chip->power_down || (!chip->vop && !chip->high_range))
        return 0;
    return (chip->high_range ? HIGH_RANGE_MV : LOW_RANGE_MV) + chip->vop * STEP_MV;
}

void graphic_start(struct model *model, enum model_start start)
{
    const struct panel *panel = model->panel;
    struct graphic_chip *chip = &model->graphic;
    *chip = (struct graphic_chip){.power_down = true, .bias = panel->bias};
    if (start == MODEL_RESET)
        fill_with_junk((uint8_t *)chip->ram, sizeof chip->ram, 0xff);
    if (start != MODEL_RUNNING)
        return;
    chip->power_down = false;
    chip->d = true;
    chip->mirror_x = panel->mirror_x;
    chip->mirror_y = panel->mirror_y;
    chip->high_range = panel->lcd_mv >= HIGH_RANGE_MV;
    while (chip->vop < MOST_VOP && graphic_drive_mv(model) < panel->lcd_mv)
        chip->vop++;
}

enum operation graphic_decode(const struct model *model, uint8_t byte)
{
    static const struct {
        bool extended;
        uint8_t mask, value;
        enum operation operation;
    } codes[] = {
        {false, 0xfe, 0x04, OP_V0_RANGE}, {false, 0xfa, 0x08, OP_DISPLAY},  {false, 0xf0, 0x40, OP_PAGE},
        {false, 0x80, 0x80, OP_COLUMN},   {true, 0xf8, 0x08, OP_BIT_ORDER}, {true, 0xf8, 0x10, OP_BIAS},
        {true, 0x80, 0x80, OP_V0},
    };
    if ((byte & 0xe0) == 0x20)
        return OP_FUNCTION_SET;
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        if (codes[i].extended == model->graphic.extended && (byte & codes[i].mask) == codes[i].value)
            return codes[i].operation;
    return byte ? OP_RESERVED : OP_NOTHING;
}

/* Each returns true when it wraps. */
static bool next_column(struct graphic_chip *chip)
{
    chip->column = chip->column + 1 < GRAPHIC_COLUMNS ? chip->column + 1 : 0;
    return chip->column == 0;
}

static bool next_page(struct graphic_chip *chip)
{
    chip->page = chip->page < LAST_COUNTED_PAGE ? chip->page + 1 : 0;
    return chip->page == 0;
}

static void write_data(struct graphic_chip *chip, uint8_t byte)
{
    if (chip->page < GRAPHIC_PAGES && chip->column < GRAPHIC_COLUMNS)
        chip->ram[chip->page][chip->column] = byte;
    if (chip->vertical) {
        if (next_page(chip))
            next_column(chip);
    } else if (next_column(chip)) {
        next_page(chip);
    }
}

void graphic_execute(struct model *model, struct instruction instruction)
{
    struct graphic_chip *chip = &model->graphic;
    uint8_t byte = instruction.byte;
    switch (instruction.operation) {
    case OP_WRITE:
        write_data(chip, byte);
        break;
    case OP_FUNCTION_SET:
        chip->mirror_x = byte & 0x10;
        chip->mirror_y = byte & 0x08;
        chip->power_down = byte & 0x04;
        chip->vertical = byte & 0x02;
        chip->extended = byte & 0x01;
        break;
    case OP_DISPLAY:
        chip->d = byte & 0x04;
        chip->e = byte & 0x01;
        break;
    case OP_V0_RANGE:
        chip->high_range = byte & 0x01;
        break;
    case OP_PAGE:
        chip->page = byte & 0x0f;
        break;
    case OP_COLUMN:
        chip->column = byte & 0x7f;
        break;
    case OP_BIT_ORDER:
        chip->lsb_on_top = byte & 0x04;
        break;
    case OP_BIAS:
        chip->bias = 11 - (byte & 0x07);
        break;
    case OP_V0:
        chip->vop = byte & 0x7f;
        break;
    default:
        break;
    }
}

void graphic_describe(const struct model *model, struct instruction instruction, char *words, size_t size)
{
    static const char *const modes[2][2] = {{"blank", "all dots on"}, {"normal", "inverse"}};
    struct model after = *model;
    graphic_execute(&after, instruction);
    const struct graphic_chip *set = &after.graphic;

    switch (instruction.operation) {
    case OP_WRITE:
        snprintf(words, size, "page %d, column %d", model->graphic.page, model->graphic.column);
        break;
    case OP_FUNCTION_SET:
        snprintf(words, size, "%s, MX=%d, MY=%d, %s addressing, %s instructions",
                 set->power_down ? "power-down" : "active", set->mirror_x, set->mirror_y,
                 set->vertical ? "vertical" : "horizontal", set->extended ? "extended" : "basic");
        break;
    case OP_DISPLAY:
        snprintf(words, size, "%s", modes[set->d][set->e]);
        break;
    case OP_V0_RANGE:
    case OP_V0:
        snprintf(words, size, "%s range, VOP %d; V0 %s", set->high_range ? "high" : "low", set->vop,
                 format_quantity(graphic_drive_mv(&after), UNIT_MV).text);
        break;
    case OP_PAGE:
        snprintf(words, size, "page %d", set->page);
        break;
    case OP_COLUMN:
        snprintf(words, size, "column %d", set->column);
        break;
    case OP_BIT_ORDER:
        snprintf(words, size, "%s on top", set->lsb_on_top ? "D0" : "D7");
        break;
    case OP_BIAS:
        snprintf(words, size, "bias 1/%d", set->bias);
        break;
    case OP_RESERVED:
        snprintf(words, size, "not defined with H=%d", set->extended);
        break;
    default:
        break;
    }
}

int graphic_column_at(const struct model *model, int x)
{
    int column = model->panel->column_offset + x;
    return model->graphic.mirror_x == model->panel->mirror_x ? column : GRAPHIC_COLUMNS - 1 - column;
}

void graphic_draw(const struct model *model, struct glass *glass)
{
    const struct graphic_chip *chip = &model->graphic;
    glass->visible = glass->visible && (chip->d || chip->e);
    for (int y = 0; y < glass->height && glass->visible; y++) {
        int row = chip->mirror_y == model->panel->mirror_y ? y : glass->height - 1 - y;
        int bit = chip->lsb_on_top ? row % PAGE_HEIGHT : PAGE_HEIGHT - 1 - row % PAGE_HEIGHT;
        const uint8_t *page = chip->ram[row / PAGE_HEIGHT];
        for (int x = 0; x < glass->width; x++)
            glass->dots[y][x] = (chip->d && (page[graphic_column_at(model, x)] >> bit & 1)) != chip->e;
    }
}
