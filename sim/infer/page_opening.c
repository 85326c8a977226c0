#include "infer/page_opening.h"

/* A running driver changes a setting or two at a time: the contrast, the mirroring, the pump for a sleep. */
enum { FEWEST_SETTINGS = 3 };

#define LONGEST_GAP_IN_START_UP MS(1)

enum origin origin_of_settings(struct model *model, const struct opening_byte *bytes, size_t count,
                               ps_t quiet)
{
    const unsigned setting_up =
        OP_BIT(OP_SETTING) | OP_BIT(OP_POWER) | OP_BIT(OP_BIAS) | OP_BIT(OP_V0_RANGE) | OP_BIT(OP_ENTRY_MODE);
    const struct chip_instruction *rows[FEWEST_SETTINGS] = {0};
    int settings = 0;
    bool resets = false, opens_switching_off = false;
    for (size_t i = 0; i < count && settings < FEWEST_SETTINGS; i++) {
        struct instruction instruction = model_decode(model, bytes[i].rs, bytes[i].byte);
        if (bytes[i].rs && !model->unfinished.row)
            break;
        bool is_new = instruction.row != rows[0] && instruction.row != rows[1];
        if (is_new && (OP_BIT(instruction.operation) & setting_up || (bytes[i].rs && model->unfinished.row)))
            rows[settings++] = bytes[i].rs ? NULL : instruction.row;
        resets |= instruction.operation == OP_SOFT_RESET;
        model_execute(model, instruction);
        opens_switching_off |= !settings && !model_display_is_on(model);
    }
    if (!resets && settings + opens_switching_off < FEWEST_SETTINGS)
        return ORIGIN_RUNNING;
    /* If the capture may have missed the first settings, their lack is no fault. */
    return resets || opens_switching_off || quiet > LONGEST_GAP_IN_START_UP ? ORIGIN_INITIALISATION
                                                                            : ORIGIN_REFRESH;
}
