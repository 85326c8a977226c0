#include "check/rule.h"
#include "model/character/characters.h"

/* 0x18 is the usual scroll, and as a bias it is far from any maker's advice. */
static void judge_bias(const struct run *run, const struct step *step)
{
    const struct model *model = run->model;
    struct instruction last = run->history->last.instruction;
    uint8_t byte = step->instruction.byte;
    bool repeats = last.operation == OP_BIAS && last.byte == byte;
    bool odd_change = byte == 0x18 && model->bias != 4 && model->oscillator_step != 0;
    bool after_text = last.operation == OP_WRITE && model->characters.ram == RAM_DISPLAY;
    if (model->characters.display_on && !(byte & 0x03) && (repeats || odd_change || after_text))
        FIND_WARNING(run, step->time,
                     "0x%02X looks like a shift, but instruction table 1 is in force, where it sets the "
                     "bias%s. Select table 0 (0x38) first.",
                     byte, run->panel->timing.frame_hz[0] ? " and the oscillator" : "");
}

static void judge_data(const struct run *run, const struct step *step)
{
    const struct history *history = run->history;
    struct instruction order = history->order.instruction;
    bool analog =
        order.operation == OP_POWER || order.operation == OP_FOLLOWER || order.operation == OP_CONTRAST;
    bool ends_glyph = history->data_count == GLASS_CELL_HEIGHT - 1 &&
                      history->small_bytes == history->data_count && step->instruction.byte <= DOT_MASK;
    if (analog && order.byte % GLASS_CELL_HEIGHT == 0 && ends_glyph &&
        run->model->characters.ram != RAM_GLYPHS)
        FIND_WARNING(run, history->order.time,
                     "0x%02X and eight small bytes look like a user glyph, but instruction table 1 is in "
                     "force, where 0x%02X is %s. Select table 0 (0x38) before setting a CGRAM address.",
                     order.byte, order.byte, instruction_name(order));
}

static ON_EVENT(judge)
{
    if (!knows(run, FACT_TABLE))
        return;
    if (event->step->instruction.operation == OP_WRITE)
        judge_data(run, event->step);
    else if (event->step->instruction.operation == OP_BIAS)
        judge_bias(run, event->step);
}

const struct rule wrong_table_rule = {
    .name = "instruction-table",
    .meaning = "A shift or a user glyph arrived in instruction table 1",
    .cure = "Go back to table 0 first",
    .scope = SCOPE_CHARACTERS,
    .on[EVENT_STEP] = judge,
};
