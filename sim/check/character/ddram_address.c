#include "check/rule.h"
#include "model/character/characters.h"

static ON_EVENT(follow_opening)
{
    bool *phase_guessed = run->state;
    *phase_guessed = event->opening->phase_guessed && !starts_from_reset(run);
}

static ON_EVENT(judge)
{
    const bool *phase_guessed = run->state;
    const struct model *model = run->model;
    uint8_t byte = event->step->instruction.byte, address = byte & 0x7f;
    bool is_grounded_poll = byte == 0xff && run->panel->bus == BUS_PARALLEL;
    if (event->step->instruction.operation != OP_DDRAM_ADDRESS || character_address_exists(model, address) ||
        is_grounded_poll || *phase_guessed)
        return;
    const char *range = character_has_three_lines(model)    ? "three-line mode (0x00 to 0x2F)"
                        : model->characters.two_lines       ? "two-line mode (0x00 to 0x27, 0x40 to 0x67)"
                        : character_is_double_height(model) ? "double-height mode (0x00 to 0x27)"
                                                            : "one-line mode (0x00 to 0x4F)";
    FIND(run, model_is_extended(model) && knows(run, FACT_LINES) ? SEVERITY_ERROR : SEVERITY_WARNING,
         event->time,
         "DDRAM address 0x%02X (instruction 0x%02X) does not exist in %s, and the datasheet promises "
         "nothing. The screen shows it taken as 0x%02X, the start of the next line. %s",
         address, byte, range, character_address_taken(model, address),
         run->panel->rows == 3 ? "The rows start at 0x00, 0x10 and 0x20."
                               : "Row 2 starts at 0x40, in two-line mode.");
}

const struct rule ddram_address_rule = {
    .name = "ram-address",
    .meaning = "An address that does not exist. A gap in DDRAM is shown as the start of the next line",
    .cure = "Row 2 starts at 0x40",
    .certain = true,
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(bool),
    .on = {[EVENT_OPENING] = follow_opening, [EVENT_ORDER] = judge},
};
