/* Where text lands: past the end of a row, or off the glass altogether. */
#include <string.h>

#include "check/review.h"
#include "model/character/characters.h"

static const char *why_hidden(const struct model *model, int address)
{
    const struct panel *panel = model->panel;
    if (!model->character.increment)
        return "The entry mode counts addresses down; 0x06 counts them up.";
    if (panel->split_row)
        return "This glass is wired as two lines of half its width: the right half starts at 0x40, in "
               "two-line mode.";
    if (panel->rows == 1 && model->character.two_lines && address >= SECOND_LINE)
        return "This glass has only one row.";
    return "Text does not wrap: set the address at the start of each row. If the panel is larger, give "
           "--size.";
}

/* Text may wait off the glass for a shift, so it is judged only when it is cleared or the input ends. */
static void report_hidden(const struct review *review, struct check *check)
{
    const struct text_review *state = &review->text;
    const struct model *model = &check->model;
    int count = 0, first = -1, row, column;
    for (int address = 0; address < DDRAM_ADDRESSES && !state->shifted; address++) {
        bool on_idle_line =
            address >= SECOND_LINE && !model->character.two_lines && character_needs_two_lines(check->panel);
        bool still_being_written = review->cut_off && state->hidden_at[address] > review->order.time;
        if (!state->hidden[address] || on_idle_line || still_being_written ||
            character_cell_of(model, (uint8_t)address, &row, &column))
            continue;
        count++;
        if (first < 0 || state->hidden_at[address] < state->hidden_at[first])
            first = address;
    }
    if (count)
        FIND_WARNING(&check->findings, RULE_HIDDEN_TEXT, state->hidden_at[first],
                     "%d character%s written outside the visible area of a %dx%d panel, from DDRAM address "
                     "0x%02X, and never shifted into view. %s",
                     count, count == 1 ? " was" : "s were", check->panel->columns, check->panel->rows, first,
                     why_hidden(model, first));
}

static void note_row_end(const struct review *review, struct check *check, int row, int column)
{
    const struct text_review *state = &review->text;
    /* A row that ends in spaces is padded, as by a driver that writes whole frames in the order of DDRAM. */
    bool continues =
        review->data_count && state->row >= 0 && state->spaces < 2 && check->model.character.increment;
    if (continues && state->column == check->panel->columns - 1 && column == 0 && row != state->row + 1 &&
        row != 0)
        NOTE(&check->findings, TOPIC_ROW_END,
             "Text crossed the end of row %d and went on in row %d: the addresses run through rows 1, 3, 2 "
             "and 4. For reading order, set the address at the start of each row.",
             state->row + 1, row + 1);
}

static void place_character(struct review *review, struct check *check, const struct step *step)
{
    struct text_review *state = &review->text;
    const struct character_chip *chip = &check->model.character;
    int row, column;
    bool visible = character_cell_of(&check->model, chip->address, &row, &column);
    bool placed = state->address_known || starts_from_reset(check);
    if (visible && placed)
        note_row_end(review, check, row, column);
    state->row = visible ? row : -1;
    state->column = column;
    state->spaces = step->instruction.byte == ' ' ? state->spaces + (state->spaces < 2) : 0;
    state->hidden[chip->address] = !visible && placed && step->instruction.byte != ' ';
    state->hidden_at[chip->address] = step->time;
    state->ever_written |= step->instruction.byte != ' ';
    state->shifted |= chip->shift_on_write;
}

static void note_foreign_row_start(struct check *check, uint8_t address)
{
    const struct panel *panel = check->panel;
    int offset = address % SECOND_LINE;
    if (panel->rows == 4 && panel->columns == 16 && offset == 20)
        NOTE(&check->findings, TOPIC_GEOMETRY,
             "Address 0x%02X starts a row on a 20x4 panel, but on 16x4 it is column 5: rows 3 and 4 start at "
             "0x10 and 0x50.",
             address);
}

void review_text(struct review *review, struct check *check, const struct step *step)
{
    struct text_review *state = &review->text;
    switch (step ? step->instruction.operation : OP_CLEAR) {
    case OP_WRITE:
        if (check->model.character.ram == RAM_DISPLAY)
            place_character(review, check, step);
        break;
    case OP_CLEAR:
        report_hidden(review, check);
        memset(state->hidden, 0, sizeof state->hidden);
        state->shifted = false;
        state->address_known = true;
        break;
    case OP_DDRAM_ADDRESS:
        note_foreign_row_start(check, step->instruction.byte & 0x7f);
        state->address_known = true;
        break;
    case OP_HOME:
        state->address_known = true;
        break;
    case OP_DISPLAY_SHIFT:
        state->shifted = true;
        break;
    default:
        break;
    }
}
