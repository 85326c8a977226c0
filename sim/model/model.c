#include "model/model.h"

#include <stdio.h>
#include <string.h>

#include "model/character/characters.h"
#include "model/graphic/pages.h"

/* Assumed, as no datasheet says where a glass stops being readable: shares of its own LCD voltage. */
enum { INVISIBLE_BELOW_PERCENT = 75, SOLID_ABOVE_PERCENT = 120, TOLERANCE_PERCENT = 2 };

bool model_has_tables(const struct model *model)
{
    return model->panel->controller == CONTROLLER_ST7032I || model->panel->controller == CONTROLLER_ST7036I;
}

void model_start(struct model *model, const struct panel *panel, enum model_start start)
{
    model->panel = panel;
    (panel->graphic ? graphic_start : character_start)(model, start);
}

struct instruction model_decode(const struct model *model, bool rs, uint8_t byte)
{
    if (rs)
        return (struct instruction){OP_WRITE, byte};
    return (struct instruction){(model->panel->graphic ? graphic_decode : character_decode)(model, byte),
                                byte};
}

void model_execute(struct model *model, struct instruction instruction)
{
    (model->panel->graphic ? graphic_execute : character_execute)(model, instruction);
}

ps_t model_duration(const struct model *model, enum operation operation, enum oscillator oscillator)
{
    const struct timing_table *table = &model->panel->timing;
    if (!table->oscillator_hz[oscillator])
        return 0;
    double hz = (double)table->oscillator_hz[oscillator];
    if (table->frame_hz[4])
        hz *= (double)table->frame_hz[model->character.oscillator] / (double)table->frame_hz[4];
    ps_t time = operation == OP_CLEAR || operation == OP_HOME ? table->long_time : table->short_time;
    return (ps_t)((double)time * (double)table->reference_hz / hz + 0.5);
}

const char *operation_name(const struct model *model, enum operation operation)
{
    static const char *const names[] = {
        [OP_NOTHING] = "No Operation",
        [OP_RESERVED] = "Reserved",
        [OP_WRITE] = "Write Data",
        [OP_FUNCTION_SET] = "Function Set",
        [OP_DISPLAY] = "Display Control",
        [OP_BIAS] = "Bias Set",
        [OP_CLEAR] = "Clear Display",
        [OP_HOME] = "Return Home",
        [OP_ENTRY_MODE] = "Entry Mode Set",
        [OP_CURSOR_SHIFT] = "Cursor Shift",
        [OP_DISPLAY_SHIFT] = "Display Shift",
        [OP_CGRAM_ADDRESS] = "Set CGRAM Address",
        [OP_DDRAM_ADDRESS] = "Set DDRAM Address",
        [OP_READ] = "Read Data",
        [OP_ICON_ADDRESS] = "Set Icon Address",
        [OP_POWER] = "Power, Icon and Contrast Set",
        [OP_FOLLOWER] = "Follower Control",
        [OP_CONTRAST] = "Contrast Set",
        [OP_TALL_LINE_POSITION] = "Double Height Position",
        [OP_V0_RANGE] = "Set V0 Range",
        [OP_V0] = "Set V0",
        [OP_PAGE] = "Set Y Address",
        [OP_COLUMN] = "Set X Address",
        [OP_BIT_ORDER] = "Display Configuration",
    };
    if (operation == OP_BIAS && model->panel->controller == CONTROLLER_ST7032I)
        return "Bias and Oscillator Set";
    return names[operation];
}

void model_describe(const struct model *model, struct instruction instruction, char *words, size_t size)
{
    char details[120] = "";
    (model->panel->graphic ? graphic_describe : character_describe)(model, instruction, details,
                                                                    sizeof details);
    snprintf(words, size, "0x%02X %s%s%s", instruction.byte, operation_name(model, instruction.operation),
             *details ? ": " : "", details);
}

int model_drive_mv(const struct model *model)
{
    return model->panel->graphic ? graphic_drive_mv(model) : character_drive_mv(model);
}

enum drive model_drive(const struct model *model)
{
    const struct panel *panel = model->panel;
    if (!panel->graphic && !model_has_tables(model))
        return DRIVE_RIGHT;
    int64_t mv = model_drive_mv(model);
    if (!mv)
        return DRIVE_OFF;
    if (mv * 100 < panel->lcd_min_mv * (100 - TOLERANCE_PERCENT))
        return mv * 100 < panel->lcd_mv * INVISIBLE_BELOW_PERCENT ? DRIVE_FAR_TOO_LOW : DRIVE_LOW;
    if (mv * 100 > panel->lcd_max_mv * (100 + TOLERANCE_PERCENT))
        return mv * 100 > panel->lcd_mv * SOLID_ABOVE_PERCENT ? DRIVE_FAR_TOO_HIGH : DRIVE_HIGH;
    return DRIVE_RIGHT;
}

static void blank_glass(const struct panel *panel, struct glass *glass)
{
    memset(glass, 0, sizeof *glass);
    glass->cursor_row = glass->cursor_column = -1;
    glass->has_icons = panel->icons;
    if (panel->controller == CONTROLLER_NONE)
        return;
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
    if (!powered || panel->controller == CONTROLLER_NONE)
        return;
    enum drive drive = model_drive(model);
    glass->drive_mv = model_drive_mv(model);
    if (drive != DRIVE_OFF)
        glass->contrast_percent = glass->drive_mv && panel->lcd_mv
                                      ? (int)((glass->drive_mv * 100 + panel->lcd_mv / 2) / panel->lcd_mv)
                                      : 100;
    glass->visible = drive > DRIVE_FAR_TOO_LOW;
    if (panel->graphic)
        graphic_draw(model, glass);
    else
        character_draw(model, now, glass);
}
