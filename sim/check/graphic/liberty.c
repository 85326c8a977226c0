/* What popular drivers do outside the datasheet without harm. */
#include "check/rule.h"
#include "model/graphic/pages.h"

/* One note for each kind of remark. */
static void remark(const struct run *run, struct instruction instruction, const char *words)
{
    struct note *note = findings_new_note(run->findings, "liberty", words);
    if (note)
        APPEND(note->message, "%s %s", model_bytes(run->model, instruction).text, words);
}

static ON_EVENT(note_instruction)
{
    const struct model *model = run->model;
    struct instruction instruction = event->step->instruction;
    const char *words = instruction.operation == OP_FOREIGN ? instruction_caveat(instruction)
                                                            : model_liberty(model, instruction);
    if (words)
        remark(run, instruction, words);

    /* A start-up may set both, and never rely on them. */
    unsigned drawing = OP_BIT(OP_ENTRY_MODE) | OP_BIT(OP_WRITE);
    if (instruction.operation == OP_PAGE && page_chip_of(model)->column_in_halves &&
        model->pages.addressing != ADDRESS_IN_PAGE && (run->history->seen & drawing) == drawing)
        remark(run, instruction,
               "sets the page, which the datasheet allows only in page mode. Popular drivers do that, and it "
               "is obeyed here, but some chips are reported to ignore it.");
}

const struct rule liberty_rule = {.scope = SCOPE_DOTS, .on[EVENT_STEP] = note_instruction};
