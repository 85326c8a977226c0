/* A character controller's instructions that are undefined, or that were probably meant as something else. */
#include <string.h>

#include "check/review.h"
#include "model/character/characters.h"

enum { TEXT_LIKE_RUN = 3 };

static void check_ddram_address(struct check *check, const struct step *step)
{
    const struct model *model = &check->model;
    uint8_t byte = step->instruction.byte, address = byte & 0x7f;
    if (character_address_exists(model, address))
        return;
    if (byte == 0xff && check->panel->bus == BUS_PARALLEL) {
        FIND_WARNING(
            &check->findings, RULE_RW_GROUNDED, step->time,
            "Instruction 0xFF sets a DDRAM address that does not exist. It is what a poll of the busy flag "
            "writes when R/W is grounded and the data lines float high. Wire R/W, or use timed waits.");
        return;
    }
    const char *range = model->character.two_lines          ? "two-line mode (0x00 to 0x27, 0x40 to 0x67)"
                        : character_is_double_height(model) ? "double-height mode (0x00 to 0x27)"
                                                            : "one-line mode (0x00 to 0x4F)";
    FIND(&check->findings, RULE_ADDRESS, model_has_tables(model) ? SEVERITY_ERROR : SEVERITY_WARNING,
         step->time,
         "DDRAM address 0x%02X (instruction 0x%02X) does not exist in %s, and the datasheet promises "
         "nothing. The screen shows it taken as 0x%02X, the start of the next line. Row 2 starts at 0x40, in "
         "two-line mode.",
         address, byte, range, character_address_taken(model, address));
}

static void check_function_set(struct check *check, const struct step *step)
{
    uint8_t byte = step->instruction.byte;
    bool st7032 = check->panel->controller == CONTROLLER_ST7032I;
    const char *fault = (byte & 0x0c) == 0x0c              ? "double height needs one-line mode (0x34)"
                        : st7032 && (byte & 0x02)          ? "bit 1 is for the maker's tests and must be 0"
                        : !st7032 && (byte & 0x03) == 0x03 ? "instruction table 3 is for the maker's tests"
                                                           : NULL;
    if (fault)
        FIND_WARNING(&check->findings, RULE_RESERVED, step->time,
                     "Function Set 0x%02X is forbidden on the %s: %s.", byte,
                     controller_name(check->panel->controller), fault);
}

static void report_reserved(struct check *check, const struct step *step)
{
    uint8_t byte = step->instruction.byte;
    int table = check->model.character.table;
    FIND_WARNING(&check->findings, RULE_RESERVED, step->time,
                 "0x%02X is not defined in the %s's instruction table %d, and is ignored here. %s", byte,
                 controller_name(check->panel->controller), table,
                 table == 1 ? "For a shift, select table 0 first (0x38). For the bias, send 0x14 or 0x1C: "
                              "this chip has no oscillator setting."
                            : "Select table 0 (0x38) or table 1 (0x39) first.");
}

/* 0x18 is the usual scroll, and as a bias it is far from any maker's advice. */
static void check_bias(const struct review *review, struct check *check, const struct step *step)
{
    const struct character_chip *chip = &check->model.character;
    uint8_t byte = step->instruction.byte;
    bool repeats = review->last.instruction.operation == OP_BIAS && review->last.instruction.byte == byte;
    bool odd_change = byte == 0x18 && !chip->quarter_bias && chip->oscillator != 0;
    bool after_text = review->last.instruction.operation == OP_WRITE && chip->ram == RAM_DISPLAY;
    if (check->panel->controller == CONTROLLER_ST7036I && (byte & 0x01))
        FIND_WARNING(&check->findings, RULE_RESERVED, step->time,
                     "Bias Set 0x%02X has FX=1, which is for three-line glass. Send 0x14 or 0x1C.", byte);
    if (chip->display_on && !(byte & 0x03) && (repeats || odd_change || after_text))
        FIND_WARNING(&check->findings, RULE_INSTRUCTION_TABLE, step->time,
                     "0x%02X looks like a shift, but instruction table 1 is in force, where it sets the "
                     "bias%s. Select table 0 (0x38) first.",
                     byte, check->panel->controller == CONTROLLER_ST7032I ? " and the oscillator" : "");
}

static void check_booster(struct check *check, const struct step *step)
{
    const struct panel *panel = check->panel;
    if ((step->instruction.byte & 0x04) && panel->timing.booster_max_mv &&
        panel->supply_mv > panel->timing.booster_max_mv)
        FIND_WARNING(&check->findings, RULE_LCD_VOLTAGE, step->time,
                     "0x%02X switches the booster on, but it takes %s at most and the supply is %s. These "
                     "are settings for a lower supply: switch the booster off and lower the contrast; 0x73 "
                     "0x51 suits 5 V.",
                     step->instruction.byte, VOLTS(panel->timing.booster_max_mv), VOLTS(panel->supply_mv));
}

static void check_data(struct review *review, struct check *check, const struct step *step)
{
    struct instruction order = review->order.instruction;
    int *small_bytes = &review->instructions.small_bytes;
    *small_bytes = (review->data_count ? *small_bytes : 0) + (step->instruction.byte <= DOT_MASK);
    bool analog =
        order.operation == OP_POWER || order.operation == OP_FOLLOWER || order.operation == OP_CONTRAST;
    if (analog && order.byte % GLASS_CELL_HEIGHT == 0 && review->data_count == GLASS_CELL_HEIGHT - 1 &&
        *small_bytes == GLASS_CELL_HEIGHT && check->model.character.ram != RAM_GLYPHS)
        FIND_WARNING(&check->findings, RULE_INSTRUCTION_TABLE, review->order.time,
                     "0x%02X and eight small bytes look like a user glyph, but instruction table 1 is in "
                     "force, where 0x%02X is %s. Select table 0 (0x38) before setting a CGRAM address.",
                     order.byte, order.byte, operation_name(&check->model, order.operation));
}

static void report_text(struct check *check, ps_t time, const char *text)
{
    FIND_WARNING(&check->findings, RULE_TEXT_AS_INSTRUCTIONS, time,
                 "Bytes that read as text (\"%s\") were sent as instructions. %s", text,
                 check->panel->bus == BUS_I2C
                     ? "Send text in a transfer of its own, after control byte 0x40."
                     : "RS must be high for text: check its wire, and the pin that the program drives.");
}

static void report_unused_addresses(const struct instruction_review *state, struct check *check)
{
    const struct step *first = &state->first_unused;
    bool analog = model_has_tables(&check->model) && first->instruction.byte >= 0x50;
    if (analog)
        FIND_WARNING(
            &check->findings, RULE_INSTRUCTION_TABLE, first->time,
            "0x%02X sets a CGRAM address that nothing uses, because instruction table 0 is in force. For "
            "contrast, power or the follower, select table 1 (0x39) first. For text, send control byte 0x40.",
            first->instruction.byte);
    else if (state->unused_addresses >= TEXT_LIKE_RUN)
        report_text(check, first->time, state->as_text);
}

/* If no data came at all, far less is needed to call instructions text. Digits are Function Sets. */
static void follow_last_letters(struct review *review, struct check *check, const struct step *step)
{
    static const char usual_function_sets[] = " (0238/?"; /* also with D3 to D0 floating high */
    struct instruction_review *state = &review->instructions;
    uint8_t byte = step ? step->instruction.byte : 0;
    if (check->panel->bus != BUS_PARALLEL || review->seen & (OP_BIT(OP_WRITE) | OP_BIT(OP_READ)))
        return;
    if (!step && state->unusual_letters >= 2) {
        report_text(check, state->letters_at, state->letters);
    } else if (byte < ' ' || byte > 'z' || !check->model.character.display_on) {
        state->letters[0] = '\0';
        state->unusual_letters = 0;
    } else if (strlen(state->letters) < sizeof state->letters - 1) {
        state->letters_at = *state->letters ? state->letters_at : step->time;
        state->unusual_letters += !strchr(usual_function_sets, byte);
        APPEND(state->letters, "%c", byte);
    }
}

/* An address is unused if another instruction follows it. */
static void follow_cgram_addresses(struct review *review, struct check *check, const struct step *step)
{
    struct instruction_review *state = &review->instructions;
    enum operation operation = step ? step->instruction.operation : OP_NOTHING;
    if (operation == OP_CGRAM_ADDRESS) {
        if (!state->unused_addresses) {
            state->first_unused = *step;
            *state->as_text = '\0';
        }
        if (state->unused_addresses < (int)sizeof state->as_text) {
            APPEND(state->as_text, "%c", step->instruction.byte < 0x7f ? step->instruction.byte : '?');
            state->unused_addresses++;
        }
    } else if (state->unused_addresses) {
        state->unused_addresses -= operation == OP_WRITE || operation == OP_READ;
        if (state->unused_addresses)
            report_unused_addresses(state, check);
        state->unused_addresses = 0;
    }
}

static void follow_prefetch(struct review *review, struct check *check, const struct step *step)
{
    enum operation operation = step->instruction.operation;
    bool *valid = &review->instructions.prefetch_valid;
    if (operation == OP_READ && !*valid && (review->seen || starts_from_reset(check)))
        FIND_WARNING(&check->findings, RULE_STALE_READ, step->time,
                     "RAM was read with no address set since the last write, so the byte is stale: only an "
                     "address, a cursor shift or a read loads the data register. Set the address first.");
    if (operation == OP_WRITE || operation == OP_CLEAR || operation == OP_HOME)
        *valid = false;
    else if (operation == OP_READ || operation == OP_DDRAM_ADDRESS || operation == OP_CGRAM_ADDRESS ||
             (operation == OP_CURSOR_SHIFT && check->model.character.ram == RAM_DISPLAY))
        *valid = true;
}

void review_instruction(struct review *review, struct check *check, const struct step *step)
{
    follow_cgram_addresses(review, check, step);
    follow_last_letters(review, check, step);
    if (!step)
        return;
    follow_prefetch(review, check, step);
    enum operation operation = step->instruction.operation;
    if (operation == OP_WRITE)
        check_data(review, check, step);
    else if (operation == OP_DDRAM_ADDRESS)
        check_ddram_address(check, step);
    else if (operation == OP_FUNCTION_SET && model_has_tables(&check->model))
        check_function_set(check, step);
    else if (operation == OP_BIAS)
        check_bias(review, check, step);
    else if (operation == OP_POWER)
        check_booster(check, step);
    else if (operation == OP_RESERVED)
        report_reserved(check, step);
}
