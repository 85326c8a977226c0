/* One byte with the wrong RS, as from a driver that changes RS a byte early or late. */
#include "check/rule.h"
#include "model/character/characters.h"

struct state {
    /* An instruction among the text */
    struct step suspect;
    int text_after;  /* the suspect; it stops at two */
    bool waiting;    /* for that text */
    bool other_high; /* codes beyond ASCII are in use, so that one may be meant */
    struct step found;

    /* A character among the instructions */
    struct step order;
};

static bool is_text(uint8_t byte)
{
    return byte >= ' ' && byte <= 'z';
}

static const char *advice(const struct run *run)
{
    if (spi_of(run))
        return "Set D/C before each byte, and hold it until its last clock.";
    return parallel_of(run) ? "Set RS before each byte's strobe, and hold it until E has fallen."
                            : "Send control byte 0x00 for instructions and 0x40 for text.";
}

static bool starts_a_row(const struct panel *panel, uint8_t byte)
{
    int column = byte % character_line_start(panel, 1);
    return byte >= 0x80 && (panel->rows != 3 || byte < 0x80 + 3 * THIRD_LENGTH) &&
           (column == 0 || (panel->rows == 4 && column == panel->columns));
}

/* Where the ROM has a letter at that code, only text that it pushes off the row is a sign. */
static bool may_be_a_letter(const struct run *run, uint8_t byte)
{
    uint32_t unicode = run->panel->rom.unicode[byte];
    return unicode >= 0xc0 && unicode < 0x460 &&
           run->model->characters.address % SECOND_LINE != run->panel->columns;
}

static void follow_text(const struct run *run, const struct step *step)
{
    struct state *state = run->state;
    uint8_t byte = step->instruction.byte;
    const struct instruction *last = &run->history->last.instruction;
    if (starts_a_row(run->panel, byte) && !may_be_a_letter(run, byte) &&
        (last->operation != OP_WRITE || is_text(last->byte))) {
        state->suspect = *step;
        state->text_after = 0;
        state->waiting = true;
        return;
    }
    state->other_high |= byte >= 0x80 && byte != 0xdf && byte != 0xff;
    state->waiting &= is_text(byte) && (state->text_after || byte != ' ');
    if (state->waiting && ++state->text_after == 2) {
        state->waiting = false;
        if (!state->found.instruction.byte)
            state->found = state->suspect;
    }
}

/* A letter sets a CGRAM address, and a digit or a space is a Function Set. Neither belongs between an address
 * and its text, or inside a word. */
static bool is_lost_character(const struct run *run, const struct step *step)
{
    struct instruction instruction = step->instruction;
    const struct instruction *last = &run->history->last.instruction;
    const struct characters *chip = &run->model->characters;
    bool after_address = last->operation == OP_DDRAM_ADDRESS || last->operation == OP_CLEAR;
    bool after_text = last->operation == OP_WRITE && is_text(last->byte);
    if (chip->ram != RAM_DISPLAY || !(after_address || after_text) || !is_text(instruction.byte))
        return false;
    if (instruction.operation == OP_CGRAM_ADDRESS) /* 0x40 and a column is a mistaken row 2 */
        return instruction.byte >= (after_text ? 0x54 : 'A') && knows(run, FACT_TABLE);
    int meant = 0x20 | chip->eight_bit << 4 | character_needs_two_lines(run->panel) << 3;
    return instruction.operation == OP_FUNCTION_SET && parallel_of(run) && instruction.byte != meant &&
           (last->operation != OP_CLEAR || instruction.byte & 3);
}

static void report_lost_character(const struct run *run)
{
    struct state *state = run->state;
    struct instruction order = state->order.instruction;
    FIND_WARNING(
        run, state->order.time,
        "0x%02X ('%c') looks like a character of the text around it, but it came as an instruction: %s, "
        "%s. RS was probably wrong for that one byte. %s",
        order.byte, order.byte, instruction_name(order),
        order.operation == OP_CGRAM_ADDRESS ? "so the text after it went to CGRAM"
                                            : "which sets the bus's width and the number of lines",
        advice(run));
    state->order.instruction.operation = OP_NOTHING;
}

static ON_EVENT(follow_step)
{
    struct state *state = run->state;
    struct instruction instruction = event->step->instruction;
    if (state->order.instruction.operation && instruction.operation == OP_WRITE && is_text(instruction.byte))
        report_lost_character(run);
    state->order.instruction.operation = OP_NOTHING;
    if (instruction.operation == OP_WRITE && run->model->characters.ram == RAM_DISPLAY) {
        follow_text(run, event->step);
        return;
    }
    state->waiting = false;
    if (instruction.operation != OP_WRITE && is_lost_character(run, event->step))
        state->order = *event->step;
}

/* After a Function Set that changes the width, no byte is what the driver meant. */
static ON_EVENT(follow_strobe)
{
    struct state *state = run->state;
    if (state->order.instruction.operation != OP_FUNCTION_SET)
        return;
    if (event->strobe->rs && !event->strobe->read)
        report_lost_character(run);
    else if (!event->strobe->read)
        state->order.instruction.operation = OP_NOTHING;
}

/* Text has no Function Set among codes below a space. */
static void judge_start_up(const struct run *run)
{
    enum { START_UP_BYTES = 14 };
    struct transcript bytes;
    inference_meant_bytes(run->inference, &bytes);
    bool sets_lines = false, switches_on = false, clears = false;
    for (size_t i = 0; i < bytes.count && i < START_UP_BYTES && bytes.writes[i].rs; i++) {
        uint8_t byte = bytes.writes[i].data;
        sets_lines |= !switches_on && (byte == 0x28 || byte == 0x38 || byte == 0x39);
        switches_on |= sets_lines && (byte & 0xfc) == 0x0c;
        clears |= sets_lines && byte == 0x01;
    }
    if (switches_on && clears && !findings_of_rule(run->findings, "wiring", SEVERITY_WARNING))
        FIND_WARNING(run, bytes.writes[0].begin,
                     "What looks like the initialisation arrives as data, so the panel is never set up. %s",
                     parallel_of(run) ? "RS is inverted, stuck high or on the wrong pin." : advice(run));
}

static AT_END(judge)
{
    judge_start_up(run);
    const struct state *state = run->state;
    uint8_t byte = state->found.instruction.byte;
    if (byte && !state->other_high)
        FIND_WARNING(
            run, state->found.time,
            "0x%02X looks like Set DDRAM Address for the start of a row, but it came as data, so it shows "
            "as a character and the text after it stays on the same row. RS was probably wrong for that "
            "one byte. %s",
            byte, advice(run));
}

const struct rule wrong_rs_rule = {
    .name = "wrong-rs",
    .meaning = "One instruction or the whole start-up seems to have come as text, or one character as an "
               "instruction",
    .cure = "Set RS, or the control byte, for each byte",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on = {[EVENT_STEP] = follow_step, [EVENT_STROBE] = follow_strobe},
    .at_end = judge,
};
