#include "model/graphic/page_set.h"

#include "base/message.h"

static void follow_switches(struct model *model)
{
    const int *set = model->registers;
    model->pages.shows_ram = set[DISPLAY_ON] && !set[ALL_ON];
    model->pages.inverse = set[DISPLAY_ON] && (set[ALL_ON] || set[INVERSE]);
    model->pages.powered_down = !model->chip->spec.lights && !set[DISPLAY_ON] && set[ALL_ON];
}

void page_set_start(struct model *model, enum model_start start, int count, int columns)
{
    pages_start(model, start, count, columns);
    model->pages.lsb_on_top = true;
    model->pages.addressing = ADDRESS_IN_PAGE;
    model->registers[DISPLAY_ON] = start == MODEL_RUNNING;
}

static void write_to_end(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    pages_store(model, instruction.byte);
    if (pages->column < pages->columns)
        pages->past_end = ++pages->column == pages->columns;
}

/* Assumed: a read gives what the one before it fetched, so the first is a dummy. */
static void read_data(struct model *model, struct instruction instruction UNUSED)
{
    int place = pages_next_write(model);
    model->pages.prefetched = place < 0 ? 0 : model->pages.ram[place];
    model->pages.column += !model->registers[MODIFYING] && model->pages.column < model->pages.columns;
}

static void set_column_nibble(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    bool high = instruction.byte & 0x10;
    int nibble = instruction.byte & 0x0f;
    pages->column = high ? nibble << 4 | (pages->column & 0x0f) : (pages->column & 0xf0) | nibble;
    if (pages->columns <= 0x80)
        pages->column &= 0x7f;
    *(high ? &pages->high_column_known : &pages->low_column_known) = true;
    pages->past_end = false;
    model->registers[COLUMN_START] = pages->column;
}

void page_set_page(struct model *model, struct instruction instruction)
{
    pages_set_page(&model->pages, instruction.byte & 0x0f);
}

static void set_start_line(struct model *model, struct instruction instruction)
{
    model->pages.start_line = instruction.byte & 0x3f;
}

static void set_column_order(struct model *model, struct instruction instruction)
{
    model->pages.mirror_x = instruction.byte & 0x01;
}

void page_set_scan(struct model *model, struct instruction instruction)
{
    model->pages.mirror_y = instruction.byte & 0x08;
}

static void set_switch(struct model *model, struct instruction instruction)
{
    int code = instruction.byte & 0xfe;
    model->registers[code == 0xa4 ? ALL_ON : code == 0xa6 ? INVERSE : DISPLAY_ON] = instruction.byte & 0x01;
    follow_switches(model);
}

void page_set_begin_modifying(struct model *model, struct instruction instruction UNUSED)
{
    model->registers[MODIFYING] = true;
    model->registers[MODIFY_FROM] = model->pages.column;
}

void page_set_end_modifying(struct model *model, struct instruction instruction UNUSED)
{
    if (model->registers[MODIFYING]) {
        model->pages.column = model->registers[MODIFY_FROM];
        model->pages.past_end = false;
    }
    model->registers[MODIFYING] = false;
}

static DESCRIBE(describe_column)
{
    APPEND(words->text, "%d", instruction.byte & 0x0f);
    if (after->pages.low_column_known && after->pages.high_column_known)
        APPEND(words->text, ", so column %d", after->pages.column);
}

DESCRIBE(page_set_describe_page)
{
    APPEND(words->text, "page %d", after->pages.page);
}

static DESCRIBE(describe_start_line)
{
    APPEND(words->text, "line %d", after->pages.start_line);
}

static DESCRIBE(describe_column_order)
{
    APPEND(words->text, "%s", after->pages.mirror_x ? "reversed" : "normal");
}

DESCRIBE(page_set_describe_scan)
{
    APPEND(words->text, "%s", after->pages.mirror_y ? "reversed" : "normal");
}

static DESCRIBE(describe_switch)
{
    APPEND(words->text, "%s%s", ON_OFF(instruction.byte & 0x01),
           after->pages.powered_down ? "; power save" : "");
}

const struct chip_instruction page_set_write_to_end = {
    "Write Data", ANY_TABLE, 0, 0, OP_WRITE, write_to_end, pages_describe_address, NULL};
const struct chip_instruction page_set_read = {
    "Read Data", ANY_TABLE, 0, 0, OP_READ, read_data, pages_describe_address, NULL};

const struct chip_instruction page_instructions[] = {
    {"Set Column, Low", ANY_TABLE, 0xf0, 0x00, OP_COLUMN, set_column_nibble, describe_column, NULL},
    {"Set Column, High", ANY_TABLE, 0xf0, 0x10, OP_COLUMN, set_column_nibble, describe_column, NULL},
    {"Set Start Line", ANY_TABLE, 0xc0, 0x40, OP_DISPLAY_SHIFT, set_start_line, describe_start_line, NULL},
    {"Column Order", ANY_TABLE, 0xfe, 0xa0, OP_SETTING, set_column_order, describe_column_order, NULL},
    {"All Dots", ANY_TABLE, 0xfe, 0xa4, OP_DISPLAY, set_switch, describe_switch, NULL},
    {"Inverse", ANY_TABLE, 0xfe, 0xa6, OP_DISPLAY, set_switch, describe_switch, NULL},
    {"Display", ANY_TABLE, 0xfe, 0xae, OP_DISPLAY, set_switch, describe_switch, NULL},
    {"No Operation", ANY_TABLE, 0xff, 0xe3, OP_NOTHING, NULL, NULL, NULL},
    {0},
};
