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

/* Small letters are Follower Controls, and nobody switches the follower off at a ratio, or steps it down. */
bool letters_fit_table_1(const char *letters, int count, const struct model *model)
{
    char follower = 0x68;
    for (const char *letter = letters; letter < letters + count && *letter; letter++) {
        bool is_follower = *letter > 0x60 && *letter < 0x70;
        if ((*letter >= 0x40 && *letter < 0x50) || (is_follower && *letter < follower))
            return false;
        follower = is_follower ? *letter : follower;
    }
    return model_is_extended(model);
}

bool unused_addresses_fit_table_1(const struct unused_addresses *unused, int count, const struct model *model)
{
    return unused->first.instruction.byte >= 0x50 &&
           letters_fit_table_1(unused->as_text, count < TEXT_LIKE_RUN ? 0 : count, model);
}
