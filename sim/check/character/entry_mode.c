/* A start-up whose entry mode is not what its text was written for. */
#include "check/rule.h"
#include "model/character/characters.h"

enum { WORD = 3 };

struct state {
    struct step set;       /* the first Entry Mode Set, if that came before any text */
    bool changed;          /* since then, as by a program that knows what it does */
    bool from_left_edge;   /* this run of text began there */
    int letters;           /* of a word that has its capital first */
    bool suits_usual_mode; /* some text does, and no other */
};

static void follow_character(const struct run *run, uint8_t byte)
{
    struct state *state = run->state;
    const struct characters *chip = &run->model->characters;
    if (!run->history->data_count) {
        state->from_left_edge = chip->address % SECOND_LINE == 0;
        state->letters = 0;
    }
    state->letters = byte >= 'A' && byte <= 'Z'                     ? 1
                     : state->letters && byte >= 'a' && byte <= 'z' ? state->letters + (state->letters < WORD)
                                                                    : 0;
    if (!chip->increment)
        state->suits_usual_mode |=
            state->letters == WORD || (state->from_left_edge && run->history->data_count);
    else if (chip->shift_on_write)
        state->suits_usual_mode |= state->from_left_edge && run->history->data_count;
}

static ON_EVENT(follow)
{
    struct state *state = run->state;
    struct instruction instruction = event->step->instruction;
    if (instruction.operation == OP_ENTRY_MODE && !(run->history->seen & OP_BIT(OP_ENTRY_MODE)) &&
        !run->history->text_written)
        state->set = *event->step;
    else if (instruction.operation == OP_ENTRY_MODE)
        state->changed |= instruction.byte != state->set.instruction.byte;
    else if (instruction.operation == OP_WRITE && run->model->characters.ram == RAM_DISPLAY &&
             state->set.instruction.operation == OP_ENTRY_MODE)
        follow_character(run, instruction.byte);
}

static AT_END(judge)
{
    static const char *const effects[] = {
        "counts the address down, so the text runs backwards",
        "counts the address down and shifts the display at each write, so the "
        "text runs backwards and slides to the right",
        NULL, "shifts the display at each write, so the text slides off to the left"};
    const struct state *state = run->state;
    uint8_t mode = state->set.instruction.byte;
    if (!state->suits_usual_mode || state->changed || !starts_from_reset(run) || !effects[mode & 3])
        return;

    FIND_WARNING(run, state->set.time,
                 "Entry Mode Set 0x%02X %s. For text from left to right that stays in place, send 0x06.",
                 mode, effects[mode & 3]);
}

const struct rule entry_mode_rule = {
    .name = "entry-mode",
    .meaning = "The start-up's entry mode counts down or shifts, and the text was written as for 0x06",
    .cure = "Entry Mode Set 0x06",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_STEP] = follow,
    .at_end = judge,
};
