/* A character controller's instructions in words. */
#include <stdio.h>

#include "model/character/characters.h"

static const char *on_off(bool on)
{
    return on ? "on" : "off";
}

static void describe_cell(const struct model *model, uint8_t address, char *words, size_t size)
{
    int row, column;
    if (character_cell_of(model, address, &row, &column))
        snprintf(words, size, "0x%02X (row %d, column %d)", address, row + 1, column + 1);
    else
        snprintf(words, size, "0x%02X (%s)", address,
                 character_address_exists(model, address) ? "off the glass" : "no such address");
}

static void describe_data(const struct model *model, uint8_t byte, char *words, size_t size)
{
    const struct character_chip *chip = &model->character;
    if (chip->ram == RAM_GLYPHS) {
        snprintf(words, size, "CGRAM 0x%02X (glyph %d, row %d)", chip->address,
                 chip->address / GLASS_CELL_HEIGHT, chip->address % GLASS_CELL_HEIGHT);
        return;
    }
    if (chip->ram == RAM_ICONS) {
        snprintf(words, size, "icon RAM 0x%02X", chip->address);
        return;
    }
    char cell[48], shown[24];
    uint32_t unicode = model->panel->rom.unicode[byte];
    int slot = character_slot_of(model->panel, byte);
    describe_cell(model, chip->address, cell, sizeof cell);
    if (slot >= 0)
        snprintf(shown, sizeof shown, "glyph %d", slot);
    else if (!unicode)
        snprintf(shown, sizeof shown, "no character");
    else if (unicode < 0x7f)
        snprintf(shown, sizeof shown, "'%c'", (char)unicode);
    else
        snprintf(shown, sizeof shown, "U+%04X", (unsigned)unicode);
    snprintf(words, size, "%s, DDRAM %s", shown, cell);
}

static void describe_function(const struct model *model, const struct character_chip *set, char *words,
                              size_t size)
{
    const char *lines = set->two_lines ? "two lines" : "one line";
    if (model_has_tables(model))
        snprintf(words, size, "%s%s, instruction table %d", lines, set->tall ? ", double height" : "",
                 set->table);
    else
        snprintf(words, size, "%d-bit bus, %s, %s font", set->eight_bit ? 8 : 4, lines,
                 set->tall && !set->two_lines ? "5x10" : "5x8");
}

static void describe_analog(const struct model *after, enum operation operation, char *words, size_t size)
{
    const struct character_chip *set = &after->character;
    struct quantity_text v0 = format_quantity(character_drive_mv(after), UNIT_MV);
    if (operation == OP_POWER)
        snprintf(words, size, "icons %s, booster %s, contrast %d; V0 %s", on_off(set->icons_on),
                 on_off(set->booster), set->contrast, v0.text);
    else if (operation == OP_FOLLOWER)
        snprintf(words, size, "follower %s, ratio step %d; V0 %s", on_off(set->follower), set->ratio,
                 v0.text);
    else if (operation == OP_CONTRAST)
        snprintf(words, size, "contrast %d; V0 %s", set->contrast, v0.text);
    else if (after->panel->controller == CONTROLLER_ST7032I)
        snprintf(words, size, "bias 1/%d, oscillator step %d", set->quarter_bias ? 4 : 5, set->oscillator);
    else
        snprintf(words, size, "bias 1/%d", set->quarter_bias ? 4 : 5);
}

void character_describe(const struct model *model, struct instruction instruction, char *words, size_t size)
{
    struct model after = *model;
    character_execute(&after, instruction);
    const struct character_chip *set = &after.character;
    uint8_t byte = instruction.byte;

    switch (instruction.operation) {
    case OP_WRITE:
    case OP_READ:
        describe_data(model, byte, words, size);
        break;
    case OP_ENTRY_MODE:
        snprintf(words, size, "%s, display shift %s", set->increment ? "increment" : "decrement",
                 on_off(set->shift_on_write));
        break;
    case OP_DISPLAY:
        snprintf(words, size, "display %s, cursor %s, blink %s", on_off(set->display_on), on_off(set->cursor),
                 on_off(set->blink));
        break;
    case OP_CURSOR_SHIFT:
        snprintf(words, size, "%s, to 0x%02X", byte & 0x04 ? "right" : "left", set->address);
        break;
    case OP_DISPLAY_SHIFT:
        snprintf(words, size, "%s, to an offset of %d", byte & 0x04 ? "right" : "left",
                 set->shift % character_line_length(model));
        break;
    case OP_FUNCTION_SET:
        describe_function(model, set, words, size);
        break;
    case OP_CGRAM_ADDRESS:
    case OP_ICON_ADDRESS:
        describe_data(&after, 0, words, size);
        break;
    case OP_DDRAM_ADDRESS:
        describe_cell(model, byte & 0x7f, words, size);
        break;
    case OP_BIAS:
    case OP_POWER:
    case OP_FOLLOWER:
    case OP_CONTRAST:
        describe_analog(&after, instruction.operation, words, size);
        break;
    case OP_TALL_LINE_POSITION:
        snprintf(words, size, "tall line %s", byte & 0x08 ? "on top" : "below");
        break;
    case OP_RESERVED:
        snprintf(words, size, "not defined in instruction table %d", set->table);
        break;
    default:
        break;
    }
}
