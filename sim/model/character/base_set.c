#include "model/character/base_set.h"

#include <string.h>

#include "base/message.h"
#include "model/character/characters.h"
#include "model/junk.h"

enum { BLANK = 0x20 };

void base_start(struct model *model, enum model_start start)
{
    struct characters *chip = &model->characters;
    chip->eight_bit = chip->increment = true;
    model->bias = 5;
    memset(chip->ddram, BLANK, sizeof chip->ddram);
    if (start == MODEL_RESET) {
        fill_with_junk(chip->cgram, sizeof chip->cgram, DOT_MASK);
        fill_with_junk(chip->icon_ram, sizeof chip->icon_ram, DOT_MASK);
        fill_with_junk(&chip->prefetched, 1, 0xff);
    }
    if (start == MODEL_RUNNING) {
        chip->two_lines = character_needs_two_lines(model->panel);
        chip->display_on = true;
    }
}

static uint8_t next_display_address(const struct model *model, bool up)
{
    int length = character_line_length(model), lines = character_line_count(model);
    int address = character_address_taken(model, model->characters.address);
    int pitch = lines > 1 ? character_line_start(model->panel, 1) : length;
    int position =
        (address / pitch * length + address % pitch + (up ? 1 : lines * length - 1)) % (lines * length);
    return (uint8_t)(position / length * pitch + position % length);
}

static void step_address(struct model *model, bool up)
{
    struct characters *chip = &model->characters;
    if (chip->ram == RAM_DISPLAY)
        chip->address = next_display_address(model, up);
    else
        chip->address =
            (chip->address + (up ? 1 : -1)) & ((chip->ram == RAM_GLYPHS ? CGRAM_SIZE : GLASS_ICON_BYTES) - 1);
}

static uint8_t *addressed_byte(struct characters *chip)
{
    uint8_t *const rams[] = {
        [RAM_DISPLAY] = chip->ddram, [RAM_GLYPHS] = chip->cgram, [RAM_ICONS] = chip->icon_ram};
    return &rams[chip->ram][chip->address];
}

void base_set_address(struct model *model, enum ram ram, uint8_t address)
{
    struct characters *chip = &model->characters;
    chip->ram = ram;
    chip->address = address;
    chip->prefetched = *addressed_byte(chip);
}

static void shift_by_one(struct characters *chip, bool left)
{
    chip->shift = (chip->shift + (left ? 1 : 2 * LINE_LENGTH - 1)) % (2 * LINE_LENGTH);
}

static void write_data(struct model *model, struct instruction instruction)
{
    struct characters *chip = &model->characters;
    *addressed_byte(chip) = instruction.byte;
    step_address(model, chip->increment);
    if (chip->shift_on_write && chip->ram == RAM_DISPLAY)
        shift_by_one(chip, chip->increment);
}

static void read_data(struct model *model, struct instruction instruction UNUSED)
{
    step_address(model, model->characters.increment);
    model->characters.prefetched = *addressed_byte(&model->characters);
}

static void go_home(struct model *model, struct instruction instruction UNUSED)
{
    model->characters.ram = RAM_DISPLAY;
    model->characters.address = 0;
    model->characters.shift = 0;
}

static void clear(struct model *model, struct instruction instruction)
{
    memset(model->characters.ddram, BLANK, sizeof model->characters.ddram);
    model->characters.increment = true;
    go_home(model, instruction);
}

static void set_entry_mode(struct model *model, struct instruction instruction)
{
    model->characters.increment = instruction.byte & 0x02;
    model->characters.shift_on_write = instruction.byte & 0x01;
}

static void set_display(struct model *model, struct instruction instruction)
{
    model->characters.display_on = instruction.byte & 0x04;
    model->characters.cursor = instruction.byte & 0x02;
    model->characters.blink = instruction.byte & 0x01;
}

static void shift_cursor(struct model *model, struct instruction instruction)
{
    step_address(model, instruction.byte & 0x04);
    if (model->characters.ram == RAM_DISPLAY)
        model->characters.prefetched = *addressed_byte(&model->characters);
}

static void shift_display(struct model *model, struct instruction instruction)
{
    shift_by_one(&model->characters, !(instruction.byte & 0x04));
}

void base_set_function(struct model *model, struct instruction instruction)
{
    model->characters.eight_bit = instruction.byte & 0x10;
    model->characters.two_lines = instruction.byte & 0x08;
    model->characters.tall = instruction.byte & 0x04;
}

static void set_cgram_address(struct model *model, struct instruction instruction)
{
    base_set_address(model, RAM_GLYPHS, instruction.byte & 0x3f);
}

static void set_ddram_address(struct model *model, struct instruction instruction)
{
    base_set_address(model, RAM_DISPLAY, character_address_taken(model, instruction.byte & 0x7f));
}

static void append_cell(const struct model *model, uint8_t address, struct description *words)
{
    int row, column;
    if (character_cell_of(model, address, &row, &column))
        APPEND(words->text, "0x%02X (row %d, column %d)", address, row + 1, column + 1);
    else
        APPEND(words->text, "0x%02X (%s)", address,
               character_address_exists(model, address) ? "off the glass" : "no such address");
}

static void append_character(const struct panel *panel, uint8_t code, struct description *words)
{
    uint32_t unicode = panel->rom.unicode[code];
    int slot = character_slot_of(panel, code);
    if (slot >= 0)
        APPEND(words->text, "glyph %d", slot);
    else if (!unicode)
        APPEND(words->text, "no character");
    else if (unicode < 0x7f)
        APPEND(words->text, "'%c'", (char)unicode);
    else
        APPEND(words->text, "U+%04X", (unsigned)unicode);
}

static DESCRIBE(describe_data)
{
    const struct characters *chip = &before->characters;
    if (chip->ram == RAM_GLYPHS) {
        APPEND(words->text, "CGRAM 0x%02X (glyph %d, row %d)", chip->address,
               chip->address / GLASS_CELL_HEIGHT, chip->address % GLASS_CELL_HEIGHT);
    } else if (chip->ram == RAM_ICONS) {
        APPEND(words->text, "icon RAM 0x%02X", chip->address);
    } else {
        append_character(before->panel, instruction.byte, words);
        APPEND(words->text, ", DDRAM ");
        append_cell(before, chip->address, words);
    }
}

DESCRIBE(base_describe_address)
{
    describe_data(after, after, instruction, words);
}

static DESCRIBE(describe_entry_mode)
{
    APPEND(words->text, "%s, display shift %s", after->characters.increment ? "increment" : "decrement",
           ON_OFF(after->characters.shift_on_write));
}

static DESCRIBE(describe_display)
{
    const struct characters *set = &after->characters;
    APPEND(words->text, "display %s, cursor %s, blink %s", ON_OFF(set->display_on), ON_OFF(set->cursor),
           ON_OFF(set->blink));
}

static DESCRIBE(describe_cursor_shift)
{
    APPEND(words->text, "%s, to 0x%02X", instruction.byte & 0x04 ? "right" : "left",
           after->characters.address);
}

static DESCRIBE(describe_display_shift)
{
    APPEND(words->text, "%s, to an offset of %d", instruction.byte & 0x04 ? "right" : "left",
           after->characters.shift % character_line_length(before));
}

static DESCRIBE(describe_function)
{
    const struct characters *set = &after->characters;
    if (after->panel->bus == BUS_PARALLEL)
        APPEND(words->text, "%d-bit bus, ", set->eight_bit ? 8 : 4);
    APPEND(words->text, "%s, %s font", set->two_lines ? "two lines" : "one line",
           set->tall && !set->two_lines ? "5x10" : "5x8");
}

static DESCRIBE(describe_ddram_address)
{
    append_cell(before, instruction.byte & 0x7f, words);
}

const struct chip_instruction base_write = {"Write Data", ANY_TABLE,     0,   0, OP_WRITE,
                                            write_data,   describe_data, NULL};
const struct chip_instruction base_read = {"Read Data", ANY_TABLE,     0,   0, OP_READ,
                                           read_data,   describe_data, NULL};

const struct chip_instruction base_instructions[] = {
    {"Set DDRAM Address", ANY_TABLE, 0x80, 0x80, OP_DDRAM_ADDRESS, set_ddram_address, describe_ddram_address,
     NULL},
    {"Set CGRAM Address", TABLE(0), 0xc0, 0x40, OP_CGRAM_ADDRESS, set_cgram_address, base_describe_address,
     NULL},
    {"Function Set", ANY_TABLE, 0xe0, 0x20, OP_FUNCTION_SET, base_set_function, describe_function, NULL},
    {"Display Shift", TABLE(0), 0xf8, 0x18, OP_DISPLAY_SHIFT, shift_display, describe_display_shift, NULL},
    {"Cursor Shift", TABLE(0), 0xf8, 0x10, OP_CURSOR_SHIFT, shift_cursor, describe_cursor_shift, NULL},
    {"Display Control", ANY_TABLE, 0xf8, 0x08, OP_DISPLAY, set_display, describe_display, NULL},
    {"Entry Mode Set", ANY_TABLE, 0xfc, 0x04, OP_ENTRY_MODE, set_entry_mode, describe_entry_mode, NULL},
    {"Return Home", ANY_TABLE, 0xfe, 0x02, OP_HOME, go_home, NULL, NULL},
    {"Clear Display", ANY_TABLE, 0xff, 0x01, OP_CLEAR, clear, NULL, NULL},
    {"No Operation", ANY_TABLE, 0xff, 0x00, OP_NOTHING, NULL, NULL, NULL},
    {0},
};
