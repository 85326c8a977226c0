#include "model/character/characters.h"

#include <string.h>

#include "model/junk.h"

enum { BLANK = 0x20, MOST_CONTRAST = 63 };

bool character_needs_two_lines(const struct panel *panel)
{
    return panel->rows > 1 || panel->split_row;
}

bool character_is_double_height(const struct model *model)
{
    return model_has_tables(model) && model->character.tall && !model->character.two_lines;
}

int character_line_length(const struct model *model)
{
    return model->character.two_lines || character_is_double_height(model) ? LINE_LENGTH : 2 * LINE_LENGTH;
}

bool character_address_exists(const struct model *model, uint8_t address)
{
    return (model->character.two_lines ? address % SECOND_LINE : address) < character_line_length(model);
}

uint8_t character_address_taken(const struct model *model, uint8_t address)
{
    if (character_address_exists(model, address))
        return address;
    return model->character.two_lines && address < SECOND_LINE ? SECOND_LINE : 0;
}

int character_drive_mv(const struct model *model)
{
    static const int ratio_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
    const struct character_chip *chip = &model->character;
    if (!chip->follower)
        return 0;
    int64_t supply = model->panel->supply_mv;
    int64_t asked = supply * (chip->contrast + 36) * ratio_percent[chip->ratio] / 10000;
    int64_t available = chip->booster ? 2 * supply : supply;
    return (int)(asked < available ? asked : available);
}

static void assume_running(struct model *model)
{
    struct character_chip *chip = &model->character;
    chip->two_lines = character_needs_two_lines(model->panel);
    chip->display_on = true;
    if (!model_has_tables(model))
        return;
    chip->follower = true;
    chip->booster = model->panel->supply_mv < model->panel->lcd_mv;
    chip->quarter_bias = model->panel->bias == 4;
    chip->ratio = 4;
    chip->contrast = 0;
    while (chip->contrast < MOST_CONTRAST && character_drive_mv(model) < model->panel->lcd_mv)
        chip->contrast++;
}

void character_start(struct model *model, enum model_start start)
{
    struct character_chip *chip = &model->character;
    *chip = (struct character_chip){
        .eight_bit = true, .increment = true, .oscillator = 4, .contrast = 32, .ratio = 2};
    memset(chip->ddram, BLANK, sizeof chip->ddram);
    if (start == MODEL_RESET) {
        fill_with_junk(chip->cgram, sizeof chip->cgram, DOT_MASK);
        fill_with_junk(chip->icon_ram, sizeof chip->icon_ram, DOT_MASK);
        fill_with_junk(&chip->prefetched, 1, 0xff);
    }
    if (start == MODEL_RUNNING)
        assume_running(model);
}

static enum operation decode_table_1(const struct model *model, uint8_t byte)
{
    static const enum operation by_high_nibble[] = {OP_ICON_ADDRESS, OP_POWER, OP_FOLLOWER, OP_CONTRAST};
    if (byte >= 0x40)
        return by_high_nibble[(byte >> 4) - 4];
    return model->panel->controller == CONTROLLER_ST7036I && (byte & 0x06) != 0x04 ? OP_RESERVED : OP_BIAS;
}

enum operation character_decode(const struct model *model, uint8_t byte)
{
    if (byte >= 0x80)
        return OP_DDRAM_ADDRESS;
    if (byte >= 0x20 && byte < 0x40)
        return OP_FUNCTION_SET;
    if (byte < 0x10)
        return byte >= 0x08   ? OP_DISPLAY
               : byte >= 0x04 ? OP_ENTRY_MODE
               : byte >= 0x02 ? OP_HOME
               : byte         ? OP_CLEAR
                              : OP_NOTHING;
    switch (model->character.table) {
    case 0:
        return byte >= 0x40 ? OP_CGRAM_ADDRESS : byte & 0x08 ? OP_DISPLAY_SHIFT : OP_CURSOR_SHIFT;
    case 1:
        return decode_table_1(model, byte);
    case 2:
        return byte < 0x20 ? OP_TALL_LINE_POSITION : OP_RESERVED;
    default:
        return OP_RESERVED;
    }
}

static uint8_t next_display_address(const struct model *model, bool up)
{
    const struct character_chip *chip = &model->character;
    int length = character_line_length(model), lines = chip->two_lines ? 2 : 1;
    int address = character_address_taken(model, chip->address);
    int position = chip->two_lines && address >= SECOND_LINE ? address - SECOND_LINE + length : address;
    position = (position + (up ? 1 : lines * length - 1)) % (lines * length);
    return (uint8_t)(position < length ? position : position - length + SECOND_LINE);
}

static void step_address(struct model *model, bool up)
{
    struct character_chip *chip = &model->character;
    if (chip->ram == RAM_DISPLAY)
        chip->address = next_display_address(model, up);
    else
        chip->address =
            (chip->address + (up ? 1 : -1)) & ((chip->ram == RAM_GLYPHS ? CGRAM_SIZE : GLASS_ICON_BYTES) - 1);
}

static uint8_t *addressed_byte(struct character_chip *chip)
{
    uint8_t *const rams[] = {
        [RAM_DISPLAY] = chip->ddram, [RAM_GLYPHS] = chip->cgram, [RAM_ICONS] = chip->icon_ram};
    return &rams[chip->ram][chip->address];
}

static void set_address(struct character_chip *chip, enum ram ram, uint8_t address)
{
    chip->ram = ram;
    chip->address = address;
    chip->prefetched = *addressed_byte(chip);
}

static void shift_display(struct character_chip *chip, bool left)
{
    chip->shift = (chip->shift + (left ? 1 : 2 * LINE_LENGTH - 1)) % (2 * LINE_LENGTH);
}

static void write_data(struct model *model, uint8_t byte)
{
    struct character_chip *chip = &model->character;
    *addressed_byte(chip) = byte;
    step_address(model, chip->increment);
    if (chip->shift_on_write && chip->ram == RAM_DISPLAY)
        shift_display(chip, chip->increment);
}

static void go_home(struct character_chip *chip)
{
    chip->ram = RAM_DISPLAY;
    chip->address = 0;
    chip->shift = 0;
}

static void set_function(struct model *model, uint8_t byte)
{
    struct character_chip *chip = &model->character;
    chip->eight_bit = byte & 0x10;
    chip->two_lines = byte & 0x08;
    chip->tall = byte & 0x04;
    if (model_has_tables(model))
        chip->table = byte & (model->panel->controller == CONTROLLER_ST7036I ? 0x03 : 0x01);
}

static void execute_extension(struct model *model, struct instruction instruction)
{
    struct character_chip *chip = &model->character;
    uint8_t byte = instruction.byte;
    switch (instruction.operation) {
    case OP_BIAS:
        chip->quarter_bias = byte & 0x08;
        if (model->panel->controller == CONTROLLER_ST7032I)
            chip->oscillator = byte & 0x07;
        break;
    case OP_ICON_ADDRESS:
        set_address(chip, RAM_ICONS, byte & 0x0f);
        break;
    case OP_POWER:
        chip->icons_on = byte & 0x08;
        chip->booster = byte & 0x04;
        chip->contrast = (byte & 0x03) << 4 | (chip->contrast & 0x0f);
        break;
    case OP_FOLLOWER:
        chip->follower = byte & 0x08;
        chip->ratio = byte & 0x07;
        break;
    case OP_CONTRAST:
        chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
        break;
    default: /* the tall line's position matters only on three-line glass */
        break;
    }
}

void character_execute(struct model *model, struct instruction instruction)
{
    struct character_chip *chip = &model->character;
    uint8_t byte = instruction.byte;
    switch (instruction.operation) {
    case OP_WRITE:
        write_data(model, byte);
        break;
    case OP_READ:
        step_address(model, chip->increment);
        chip->prefetched = *addressed_byte(chip);
        break;
    case OP_CLEAR:
        memset(chip->ddram, BLANK, sizeof chip->ddram);
        chip->increment = true;
        go_home(chip);
        break;
    case OP_HOME:
        go_home(chip);
        break;
    case OP_ENTRY_MODE:
        chip->increment = byte & 0x02;
        chip->shift_on_write = byte & 0x01;
        break;
    case OP_DISPLAY:
        chip->display_on = byte & 0x04;
        chip->cursor = byte & 0x02;
        chip->blink = byte & 0x01;
        break;
    case OP_CURSOR_SHIFT:
        step_address(model, byte & 0x04);
        if (chip->ram == RAM_DISPLAY)
            chip->prefetched = *addressed_byte(chip);
        break;
    case OP_DISPLAY_SHIFT:
        shift_display(chip, !(byte & 0x04));
        break;
    case OP_FUNCTION_SET:
        set_function(model, byte);
        break;
    case OP_CGRAM_ADDRESS:
        set_address(chip, RAM_GLYPHS, byte & 0x3f);
        break;
    case OP_DDRAM_ADDRESS:
        set_address(chip, RAM_DISPLAY, character_address_taken(model, byte & 0x7f));
        break;
    default:
        execute_extension(model, instruction);
    }
}
