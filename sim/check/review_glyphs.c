/* Data that goes to CGRAM or icon RAM by mistake, and user glyphs that are shown but were never defined. */
#include "check/review.h"
#include "model/character/characters.h"

/* Many drivers leave the cursor's row alone. */
enum { PATTERN_ROWS = GLASS_CELL_HEIGHT - 1, PATTERN_MASK = (1 << PATTERN_ROWS) - 1 };

#define RESTORE_ADDRESS "Set a DDRAM address before writing text again."

static bool is_defined(const struct review *review, int slot)
{
    return (review->glyphs.defined >> (slot * GLASS_CELL_HEIGHT) & PATTERN_MASK) == PATTERN_MASK;
}

/* A row may carry junk in its three spare bits, so one among proper rows of the glyph just addressed is let
 * pass. */
static bool looks_like_text(const struct review *review, uint8_t byte)
{
    bool directly_addressed =
        review->order.instruction.operation == OP_CGRAM_ADDRESS && review->data_count < GLASS_CELL_HEIGHT;
    return byte >= 0x20 && byte < 0x7f && (!directly_addressed || review->instructions.small_bytes == 0);
}

static void check_cgram_write(struct review *review, struct check *check, const struct step *step)
{
    uint8_t byte = step->instruction.byte, address = check->model.character.address;
    if (!review->data_count)
        review->glyphs.run_start = address;
    review->glyphs.defined |= (uint64_t)1 << address;
    if (looks_like_text(review, byte))
        FIND_WARNING(&check->findings, RULE_CGRAM_DATA, step->time,
                     "'%c' (0x%02X) looks like text, but the address counter points into CGRAM, so it "
                     "overwrote row %d of glyph %d and does not appear. " RESTORE_ADDRESS
                     " Row 2 is instruction 0xC0, not 0x40.",
                     byte, byte, address % GLASS_CELL_HEIGHT, address / GLASS_CELL_HEIGHT);
}

/* Rewriting some rows of a glyph is fine. Spilling over from a whole one, or leaving a new one half made, is
 * not. */
static void check_end_of_run(const struct review *review, struct check *check)
{
    const struct character_chip *chip = &check->model.character;
    int rows = chip->address % GLASS_CELL_HEIGHT, slot = chip->address / GLASS_CELL_HEIGHT;
    if (!chip->increment || rows == 0 || rows == PATTERN_ROWS || review->glyphs.run_start % GLASS_CELL_HEIGHT)
        return;
    bool spilled = review->data_count > GLASS_CELL_HEIGHT;
    bool half_made = review->data_count > 1 && starts_from_reset(check) && !is_defined(review, slot);
    bool strayed = review->order.instruction.operation != OP_CGRAM_ADDRESS;
    bool after_one_glyph = review->data_count / GLASS_CELL_HEIGHT == 1;
    if (review->ends_abruptly ? after_one_glyph : spilled || half_made || strayed)
        FIND_WARNING(
            &check->findings, RULE_CGRAM_DATA, review->last.time,
            "Data went to CGRAM and left a partial glyph: only %d row%s of glyph %d, which has 8. If that "
            "was meant for the screen, the address counter still pointed into CGRAM. " RESTORE_ADDRESS,
            rows, PLURAL(rows), slot);
}

static void check_icon_write(struct review *review, struct check *check, const struct step *step)
{
    uint8_t byte = step->instruction.byte;
    review->glyphs.icons_written |= byte != 0;
    if (byte && !check->panel->icons)
        FIND_WARNING(&check->findings, RULE_ICON_RAM, step->time,
                     "Data went to icon RAM, but this panel has no icons. In instruction table 1, 0x40 to "
                     "0x4F set an icon address, not a CGRAM address: select table 0 (0x38) first.");
    else if (byte > DOT_MASK && byte < 0x7f)
        FIND_WARNING(
            &check->findings, RULE_ICON_RAM, step->time,
            "'%c' (0x%02X) looks like text, but the address counter points into icon RAM. " RESTORE_ADDRESS,
            byte, byte);
}

void review_glyph_data(struct review *review, struct check *check, const struct step *step)
{
    enum ram ram = check->model.character.ram;
    bool writes = step && step->instruction.operation == OP_WRITE;
    if (writes && ram == RAM_GLYPHS)
        check_cgram_write(review, check, step);
    else if (writes && ram == RAM_ICONS)
        check_icon_write(review, check, step);
    else if (ram == RAM_GLYPHS && review->data_count)
        check_end_of_run(review, check);
}

static void report_undefined(const struct review *review, struct check *check, uint8_t code, int row,
                             int column, ps_t end)
{
    int slot = character_slot_of(check->panel, code);
    if (!starts_from_reset(check)) {
        NOTE(&check->findings, TOPIC_RAM,
             "User glyph %d is on the screen, but was defined before the capture began. It is drawn blank.",
             slot);
        return;
    }
    const char *cause =
        review->glyphs.icons_written
            ? "Data went to icon RAM: select instruction table 0 (0x38) before a CGRAM address."
        : code == '\0' ? "If this is the NUL that ends a string, do not send it."
        : code == '\n' || code == '\r' || code == '\t'
            ? "The controller knows no line ends or tabs: set the address instead."
            : "Write its eight rows to CGRAM first.";
    FIND_WARNING(&check->findings, RULE_UNDEFINED_RAM, end,
                 "Code 0x%02X in row %d, column %d shows user glyph %d, which was never defined, so the cell "
                 "holds random dots. %s",
                 code, row + 1, column + 1, slot, cause);
}

static void review_cell(const struct review *review, struct check *check, int row, int column, ps_t end)
{
    int address = character_address_at(&check->model, row, column);
    uint8_t code = address < 0 ? ' ' : check->model.character.ddram[address];
    int slot = character_slot_of(check->panel, code);
    if (slot >= 0 && !is_defined(review, slot))
        report_undefined(review, check, code, row, column, end);
    else if (slot < 0 && code < 2 * GLYPH_SLOTS && is_defined(review, code % GLYPH_SLOTS))
        NOTE(&check->findings, TOPIC_RAM,
             "Code 0x%02X is drawn from the ROM, not as user glyph %d: this panel is taken to have %d user "
             "glyphs, at the lowest codes only.",
             code, code % GLYPH_SLOTS, check->panel->glyph_slots);
}

void review_glyphs_shown(const struct review *review, struct check *check, ps_t end)
{
    const struct model *model = &check->model;
    for (int row = 0; row < check->panel->rows && model->character.display_on; row++)
        for (int column = 0; column < check->panel->columns; column++)
            review_cell(review, check, row, column, end);
    if (review->glyphs.icons_written && check->panel->icons && !model->character.icons_on)
        NOTE(&check->findings, TOPIC_RAM,
             "Data went to icon RAM, but the icons are off. If it was meant as a user glyph, select "
             "instruction table 0 (0x38) before the CGRAM address.");
}
