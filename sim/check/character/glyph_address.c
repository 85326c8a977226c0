#include <string.h>

#include "check/rule.h"
#include "model/character/characters.h"

struct state {
    unsigned starts; /* a bit for each CGRAM address below 8 at which a whole glyph's rows began */
    ps_t times[GLYPH_SLOTS];
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    const struct step *order = &run->history->order;
    int start = order->instruction.byte % CGRAM_SIZE;
    if (order->instruction.operation == OP_CGRAM_ADDRESS &&
        run->history->data_count >= GLASS_CELL_HEIGHT - 1 && start && start < GLYPH_SLOTS &&
        !(state->starts >> start & 1)) {
        state->starts |= 1u << start;
        state->times[start] = order->time;
    }
}

/* Rows may be rewritten from any address. It is a mistake if the glyph of that number is shown, and missing.
 */
static AT_END(judge)
{
    const struct state *state = run->state;
    const struct characters *chip = &run->model->characters;
    for (int slot = 1; slot < GLYPH_SLOTS && knows(run, FACT_TABLE); slot++)
        if (state->starts >> slot & 1 && !established_glyph(run->established, slot) &&
            memchr(chip->ddram, slot, sizeof chip->ddram))
            FIND_WARNING(
                run, state->times[slot],
                "A glyph's rows were written from CGRAM address %d, which is row %d of glyph 0, so the "
                "glyphs overlap. Glyph n starts at 8n: for glyph %d, send 0x%02X and not 0x%02X.",
                slot, slot, slot, 0x40 + GLASS_CELL_HEIGHT * slot, 0x40 + slot);
}

const struct rule glyph_address_rule = {
    .name = "glyph-address",
    .meaning = "Glyph n is shown, and its rows went to CGRAM address n",
    .cure = "Glyph n starts at 8n",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_ORDER] = follow,
    .at_end = judge,
};
