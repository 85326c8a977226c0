#include "check/rule.h"
#include "model/character/characters.h"

enum { FEW_SHIFTS = 4 };

struct state {
    bool scrolls; /* the program has brought hidden text into view, so it may well do so again */

    /* Since the last Clear */
    int shifts; /* it stops beyond FEW_SHIFTS */
    bool hidden[DDRAM_ADDRESSES];
    ps_t hidden_at[DDRAM_ADDRESSES];
};

static bool may_yet_scroll(const struct run *run)
{
    const struct state *state = run->state;
    return state->scrolls || state->shifts > FEW_SHIFTS ||
           run->model->characters.shift % character_line_length(run->model);
}

static const char *why_hidden(const struct model *model, int address)
{
    const struct panel *panel = model->panel;
    if (!model->characters.increment)
        return "The entry mode counts addresses down; 0x06 counts them up.";
    if (panel->split_row)
        return "This glass is wired as two lines of half its width: the right half starts at 0x40, in "
               "two-line mode.";
    if (panel->rows == 1 && model->characters.two_lines && address >= SECOND_LINE)
        return "This glass has only one row.";
    return "Text does not wrap: set the address at the start of each row. If the panel is larger, give "
           "--size.";
}

/* Text may wait off the glass for a shift, so it is judged only when it is cleared or the input ends. */
static AT_END(judge)
{
    const struct state *state = run->state;
    const struct model *model = run->model;
    int count = 0, first = -1, row, column;
    for (int address = 0; address < DDRAM_ADDRESSES && !may_yet_scroll(run); address++) {
        bool on_idle_line = address >= character_line_start(run->panel, 1) && !model->characters.two_lines &&
                            character_needs_two_lines(run->panel);
        bool still_being_written =
            run->history->cut_off && state->hidden_at[address] > run->history->order.time;
        if (!state->hidden[address] || on_idle_line || still_being_written ||
            character_cell_of(model, (uint8_t)address, &row, &column))
            continue;
        count++;
        if (first < 0 || state->hidden_at[address] < state->hidden_at[first])
            first = address;
    }
    if (count && !knows(run, FACT_SHIFT))
        NOTE(run, "geometry",
             "Text was written from DDRAM address 0x%02X, outside the visible area of a %dx%d panel unless "
             "the "
             "display was shifted before the capture began. %s",
             first, run->panel->columns, run->panel->rows, why_hidden(model, first));
    else if (count && run->options->host) /* whose library shifts by rewriting, which shows as no shift */
        NOTE(run, "geometry",
             "Text was written outside the visible area of a %dx%d panel, from DDRAM address 0x%02X. Only "
             "lcd_shift() brings it into view.",
             run->panel->columns, run->panel->rows, first);
    else if (count)
        FIND_WARNING(run, state->hidden_at[first],
                     "%d character%s written outside the visible area of a %dx%d panel, from DDRAM address "
                     "0x%02X, and never shifted into view. %s",
                     count, count == 1 ? " was" : "s were", run->panel->columns, run->panel->rows, first,
                     why_hidden(model, first));
}

static void follow_shift(const struct run *run, struct instruction instruction)
{
    struct state *state = run->state;
    if (state->shifts > FEW_SHIFTS)
        return;
    bool lasts = ++state->shifts > FEW_SHIFTS;
    struct model after = *run->model;
    model_execute(&after, instruction);
    for (int address = 0, row, column; address < DDRAM_ADDRESSES; address++) {
        state->scrolls |= lasts && state->hidden[address];
        state->hidden[address] &= !character_cell_of(&after, (uint8_t)address, &row, &column);
    }
}

static void place_character(const struct run *run, const struct step *step)
{
    struct state *state = run->state;
    const struct characters *chip = &run->model->characters;
    int row, column;
    bool placed = knows(run, FACT_ADDRESS) && run->established->facts[FACT_SHIFT] != CERTAINTY_UNKNOWN;
    state->hidden[chip->address] = placed && step->instruction.byte != ' ' &&
                                   !character_cell_of(run->model, chip->address, &row, &column);
    state->hidden_at[chip->address] = step->time;
    if (chip->shift_on_write)
        follow_shift(run, step->instruction);
}

static ON_EVENT(follow_step)
{
    struct state *state = run->state;
    enum operation operation = event->step->instruction.operation;
    if (operation == OP_WRITE && run->model->characters.ram == RAM_DISPLAY) {
        place_character(run, event->step);
    } else if (operation == OP_DISPLAY_SHIFT) {
        follow_shift(run, event->step->instruction);
    } else if (operation == OP_CLEAR) {
        judge(run, event->time);
        *state = (struct state){.scrolls = state->scrolls};
    }
}

const struct rule hidden_text_rule = {
    .name = "hidden-text",
    .meaning =
        "Text lies outside the visible area and was never shifted in. Judged at each Clear, and at the end",
    .cure = "Set the address for each row; check `--size`",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_STEP] = follow_step,
    .at_end = judge,
};
