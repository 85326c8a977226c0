#include "check/character/unused_addresses.h"

int unused_addresses_step(struct unused_addresses *unused, const struct step *step)
{
    enum operation operation = step ? step->instruction.operation : OP_NOTHING;
    if (operation != OP_CGRAM_ADDRESS) {
        int count = unused->pending - (unused->pending && (operation == OP_WRITE || operation == OP_READ));
        unused->pending = 0;
        return count;
    }
    if (!unused->pending) {
        unused->first = *step;
        *unused->as_text = '\0';
    }
    if (unused->pending < (int)sizeof unused->as_text) {
        APPEND(unused->as_text, "%c", step->instruction.byte < 0x7f ? step->instruction.byte : '?');
        unused->pending++;
    }
    return 0;
}

bool unused_addresses_fit_table_1(const struct unused_addresses *unused, const struct model *model)
{
    return model_is_extended(model) && unused->first.instruction.byte >= 0x50;
}
