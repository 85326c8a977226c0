#include "infer/start_up.h"

#include "model/lcd_voltage.h"

enum { FEWEST_SETTINGS = 4, MOST_IDLE = 8 };

static bool is_ready(const struct model *model)
{
    bool is_driven = model_lcd_level(model) != LCD_LEVEL_OFF;
    return model->panel->graphic ? is_driven || model_display_is_on(model)
                                 : is_driven && model_display_is_on(model);
}

/* Text and pictures hold instructions by chance, but seldom so many kinds with so little in between. */
static bool sets_up(const struct panel *panel, const struct opening_run *run)
{
    const unsigned alien =
        OP_BIT(OP_RESERVED) | OP_BIT(OP_DDRAM_ADDRESS) | OP_BIT(OP_CGRAM_ADDRESS) | OP_BIT(OP_ICON_ADDRESS);
    const unsigned drawing = OP_BIT(OP_NOTHING) | OP_BIT(OP_PAGE) | OP_BIT(OP_COLUMN) |
                             OP_BIT(OP_DISPLAY_SHIFT) | OP_BIT(OP_FOREIGN);
    int idle = 0;
    struct {
        const struct chip_instruction *row;
        int table;
    } seen[OPENING_RUN_BYTES];
    size_t settings = 0;
    struct model model;
    model_start(&model, panel, MODEL_RESET_BLANK);
    for (size_t i = 0; i < run->count; i++) {
        struct instruction instruction = model_decode(&model, false, run->bytes[i]);
        if (OP_BIT(instruction.operation) & alien || idle > MOST_IDLE ||
            (!i && !panel->graphic && instruction.operation != OP_FUNCTION_SET))
            return false;
        size_t at = 0;
        while (at < settings && (seen[at].row != instruction.row || seen[at].table != model.table))
            at++;
        if (at < settings || OP_BIT(instruction.operation) & drawing) {
            idle += instruction.operation != OP_FUNCTION_SET && instruction.operation != OP_UNFINISHED &&
                    !model.unfinished.row;
        } else if (instruction.operation != OP_UNFINISHED) {
            seen[settings].row = instruction.row;
            seen[settings++].table = model.table;
        }
        model_execute(&model, instruction);
        if (settings >= FEWEST_SETTINGS && is_ready(&model))
            return true;
    }
    return false;
}

bool is_start_up(const struct panel *panel, const struct opening_run *run, int address)
{
    return panel_has_glass(panel) && signature_of_run(run, address) && sets_up(panel, run);
}
