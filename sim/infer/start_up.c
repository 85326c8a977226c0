#include "infer/start_up.h"

#include "model/lcd_voltage.h"

enum { FEWEST_SETTINGS = 4 };

/* Text and pictures hold instructions by chance, but seldom so many kinds before an undefined one. */
static bool sets_up(const struct panel *panel, const struct opening_run *run)
{
    const unsigned drawing = OP_BIT(OP_NOTHING) | OP_BIT(OP_PAGE) | OP_BIT(OP_COLUMN) |
                             OP_BIT(OP_DISPLAY_SHIFT) | OP_BIT(OP_DDRAM_ADDRESS) | OP_BIT(OP_CGRAM_ADDRESS) |
                             OP_BIT(OP_FOREIGN) | OP_BIT(OP_UNFINISHED);
    struct {
        const struct chip_instruction *row;
        int table;
    } seen[OPENING_RUN_BYTES];
    size_t settings = 0;
    struct model model;
    model_start(&model, panel, MODEL_RESET_BLANK);
    for (size_t i = 0; i < run->count; i++) {
        struct instruction instruction = model_decode(&model, false, run->bytes[i]);
        if (instruction.operation == OP_RESERVED)
            return false;
        size_t at = 0;
        while (at < settings && (seen[at].row != instruction.row || seen[at].table != model.table))
            at++;
        if (at == settings && !(OP_BIT(instruction.operation) & drawing)) {
            seen[settings].row = instruction.row;
            seen[settings++].table = model.table;
        }
        model_execute(&model, instruction);
        if (settings >= FEWEST_SETTINGS &&
            (model_display_is_on(&model) || (panel->graphic && model_lcd_mv(&model))))
            return true;
    }
    return false;
}

bool is_start_up(const struct panel *panel, const struct opening_run *run, int address)
{
    return panel_has_glass(panel) && signature_of_run(run, address) && sets_up(panel, run);
}
