#include "model/model.h"

#include <string.h>

#include "base/message.h"
#include "model/chip.h"
#include "model/lcd_voltage.h"

void model_start(struct model *model, const struct panel *panel, enum model_start start)
{
    *model = (struct model){.panel = panel,
                            .chip = (const struct chip_type *)panel->chip,
                            .oscillator_step = USUAL_OSCILLATOR_STEP};
    if (panel_has_glass(panel))
        model->chip->start(model, start);
}

static struct instruction instruction_of(const struct chip_instruction *row, uint8_t byte)
{
    return (struct instruction){row->operation, byte, row};
}

static const struct chip_instruction *row_for(const struct chip_instruction *row, int table, uint8_t byte)
{
    for (; row->name; row++)
        if ((byte & row->mask) == row->value && row->tables & TABLE(table))
            return row;
    return NULL;
}

struct instruction model_decode_in(const struct model *model, int table, uint8_t byte)
{
    for (const struct long_instruction *row = model->chip->long_instructions; row && row->row.name; row++)
        if ((byte & row->row.mask) == row->row.value)
            return (struct instruction){OP_UNFINISHED, byte, &row->row};
    const struct chip_instruction *row =
        model->panel->rows == 3 ? row_for(model->chip->three_line_instructions, table, byte) : NULL;
    for (const struct chip_instruction *const *list = model->chip->instructions; !row; list++)
        row = row_for(*list, table, byte);
    return instruction_of(row, byte);
}

struct instruction model_decode(const struct model *model, bool rs, uint8_t byte)
{
    const struct unfinished *unfinished = &model->unfinished;
    if (rs)
        return instruction_of(model->chip->write, byte);
    if (!unfinished->row)
        return model_decode_in(model, model->table, byte);
    if (unfinished->count + 1 < unfinished->row->arguments)
        return (struct instruction){OP_UNFINISHED, byte, &unfinished->row->row};
    return instruction_of(&unfinished->row->row, byte);
}

struct instruction model_decode_read(const struct model *model, uint8_t byte)
{
    return instruction_of(model->chip->read, byte);
}

static bool is_argument(const struct model *model, struct instruction instruction)
{
    return model->unfinished.row && instruction.row == &model->unfinished.row->row;
}

/* What the model holds of a long instruction once this byte is in. */
static struct unfinished with_byte(const struct model *model, struct instruction instruction)
{
    struct unfinished unfinished = model->unfinished;
    if (!is_argument(model, instruction))
        return (struct unfinished){.row = (const struct long_instruction *)instruction.row,
                                   .code = instruction.byte};
    unfinished.arguments[unfinished.count++] = instruction.byte;
    return unfinished;
}

void model_execute(struct model *model, struct instruction instruction)
{
    bool argument = is_argument(model, instruction);
    if (argument || instruction.operation == OP_UNFINISHED)
        model->unfinished = with_byte(model, instruction);
    if (instruction.operation == OP_UNFINISHED)
        return;
    if (instruction.row->execute)
        instruction.row->execute(model, instruction);
    if (argument)
        model->unfinished.row = NULL;
}

ps_t model_duration(const struct model *model, enum operation operation, enum oscillator oscillator)
{
    const struct timing_table *table = &model->panel->timing;
    if (!table->oscillator_hz[oscillator])
        return 0;
    double hz = (double)table->oscillator_hz[oscillator];
    if (table->frame_hz[USUAL_OSCILLATOR_STEP])
        hz *=
            (double)table->frame_hz[model->oscillator_step] / (double)table->frame_hz[USUAL_OSCILLATOR_STEP];
    ps_t time = operation == OP_CLEAR                           ? table->clear_time
                : operation == OP_HOME                          ? table->home_time
                : operation == OP_WRITE || operation == OP_READ ? table->data_time
                                                                : table->short_time;
    return (ps_t)((double)time * (double)table->reference_hz / hz + 0.5);
}

const char *instruction_name(struct instruction instruction)
{
    return instruction.row->name;
}

const char *instruction_caveat(struct instruction instruction)
{
    return instruction.operation == OP_UNFINISHED ? NULL : instruction.row->caveat;
}

const char *model_liberty(const struct model *model, struct instruction instruction)
{
    if (!is_argument(model, instruction) || instruction.operation == OP_UNFINISHED ||
        !model->unfinished.row->liberty)
        return NULL;
    return model->unfinished.row->liberty(with_byte(model, instruction).arguments);
}

struct description model_bytes(const struct model *model, struct instruction instruction)
{
    struct description words = {""};
    if (is_argument(model, instruction)) {
        APPEND(words.text, "0x%02X ", model->unfinished.code);
        for (int i = 0; i < model->unfinished.count; i++)
            APPEND(words.text, "0x%02X ", model->unfinished.arguments[i]);
    }
    APPEND(words.text, "0x%02X", instruction.byte);
    return words;
}

const char *operation_name(const struct model *model, enum operation operation)
{
    for (int list = 0; list < MOST_INSTRUCTION_LISTS && model->chip->instructions[list]; list++)
        for (const struct chip_instruction *row = model->chip->instructions[list]; row->name; row++)
            if (row->operation == operation)
                return row->name;
    return NULL;
}

struct description model_describe(const struct model *model, struct instruction instruction)
{
    struct description words = {""};
    APPEND(words.text, "0x%02X %s", instruction.byte, instruction.row->name);
    if (is_argument(model, instruction))
        APPEND(words.text, ", argument %d", model->unfinished.count + 1);
    if (instruction.row->describe && instruction.operation != OP_UNFINISHED) {
        struct model after = *model;
        model_execute(&after, instruction);
        APPEND(words.text, ": ");
        instruction.row->describe(model, &after, instruction, &words);
    }
    return words;
}

bool model_is_extended(const struct model *model)
{
    return !model->panel->graphic && model->chip->tables > 1;
}

bool model_display_is_on(const struct model *model)
{
    return model->panel->graphic ? model->pages.shows_ram || model->pages.inverse
                                 : model->characters.display_on;
}

static void blank_glass(const struct panel *panel, struct glass *glass)
{
    memset(glass, 0, sizeof *glass);
    glass->cursor_row = glass->cursor_column = -1;
    glass->lights = panel->chip->lights;
    glass->has_icons = panel->icons;
    glass->named_icons = panel->named_icons;
    glass->width = panel->columns * (panel->graphic ? 1 : GLASS_CELL_WIDTH);
    glass->height = panel->rows * (panel->graphic ? 1 : GLASS_CELL_HEIGHT);
    glass->columns = panel->graphic ? 0 : panel->columns;
    glass->rows = panel->graphic ? 0 : panel->rows;
    for (int row = 0; row < glass->rows; row++)
        for (int column = 0; column < glass->columns; column++)
            glass->text[row][column] = ' ';
}

void model_glass(const struct model *model, bool powered, ps_t now, struct glass *glass)
{
    const struct panel *panel = model->panel;
    blank_glass(panel, glass);
    if (!powered || !panel_has_glass(panel))
        return;
    enum lcd_level level = model_lcd_level(model);
    glass->drive_mv = model_lcd_mv(model);
    if (level != LCD_LEVEL_OFF)
        model_lcd_look(model, glass);
    glass->visible = level > LCD_LEVEL_FAR_TOO_LOW && model_display_is_on(model);
    model->chip->draw(model, now, glass);
    if (level == LCD_LEVEL_FAR_TOO_HIGH && panel->graphic && glass->visible)
        for (int y = 0; y < glass->height; y++)
            memset(glass->dots[y], 1, (size_t)glass->width);
}
