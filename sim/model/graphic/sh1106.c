/* Sino Wealth's SH1106: much like the SSD1306, but with 132 columns and page addressing alone. */
#include "base/message.h"
#include "model/graphic/oled_set.h"

enum { PUMP_STEP = OLED_REGISTERS };
enum { COLUMNS = 132 };

static int pump_mv(const struct model *model)
{
    static const int steps_mv[] = {6400, 7400, 8000, 9000};
    return model->registers[PUMP_ON] ? steps_mv[model->registers[PUMP_STEP]] : 0;
}

static const char *how_to_set(const struct model *model UNUSED, bool too_low UNUSED)
{
    return "Send 0xAD 0x8B while the display is off.";
}

static const struct chip_generator pump = {OP_BIT(OP_POWER), pump_mv, oled_describe_pump, how_to_set};

static void start(struct model *model, enum model_start state)
{
    oled_start(model, state, COLUMNS);
    model->registers[CONTRAST] = 0x80;
    model->registers[CLOCK] = 0x50;
    model->registers[PUMP_ON] = true;
    model->registers[PUMP_STEP] = 2;
}

static void switch_pump(struct model *model, struct instruction instruction)
{
    model->registers[PUMP_ON] = instruction.byte & 0x01;
}

static void set_pump_step(struct model *model, struct instruction instruction)
{
    model->registers[PUMP_STEP] = instruction.byte & 0x03;
}

static DESCRIBE(describe_pump_step)
{
    APPEND(words->text, "%s", VOLTS(pump_mv(after)));
}

static const char *pump_liberty(const uint8_t *arguments)
{
    return (arguments[0] & 0xfe) == 0x8a
               ? NULL
               : "is not in the datasheet, which has 0x8A and 0x8B. Bit 0 is taken as the pump's switch.";
}

static const char *pads_liberty(const uint8_t *arguments)
{
    return (arguments[0] & 0xef) == 0x02
               ? NULL
               : "is not in the datasheet, which has 0x02 and 0x12. Only bit 4 is taken.";
}

static const struct long_instruction long_instructions[] = {
    WITH_ARGUMENT("Set Contrast", 0x81, OP_CONTRAST, oled_set_contrast, oled_describe_value, NULL),
    WITH_ARGUMENT("Set Multiplex Ratio", 0xa8, OP_SETTING, oled_set_rows, oled_describe_rows, NULL),
    WITH_ARGUMENT("Charge Pump", 0xad, OP_POWER, switch_pump, oled_describe_pump_switch, pump_liberty),
    WITH_ARGUMENT("Set Display Offset", 0xd3, OP_SETTING, oled_set_offset, oled_describe_value, NULL),
    WITH_ARGUMENT("Set Clock", 0xd5, OP_SETTING, oled_set_clock, NULL, NULL),
    WITH_ARGUMENT("Set Pre-charge", 0xd9, OP_SETTING, oled_set_precharge, NULL, NULL),
    WITH_ARGUMENT("Set COM Pads", 0xda, OP_SETTING, oled_set_pads, oled_describe_pads, pads_liberty),
    WITH_ARGUMENT("Set VCOM Level", 0xdb, OP_SETTING, NULL, NULL, NULL),
    {.arguments = 0},
};

#define LACKS(what)                                                                                          \
    "is the SSD1306's " what ", which the SH1106 lacks, so any argument is taken as an instruction."
#define FOREIGN(mask, value, what)                                                                           \
    {"Not on This Chip", ANY_TABLE, mask, value, OP_FOREIGN, NULL, NULL, LACKS(what)}
#define WINDOW(value)                                                                                        \
    {"Not on This Chip",                                                                                     \
     ANY_TABLE,                                                                                              \
     0xff,                                                                                                   \
     value,                                                                                                  \
     OP_RESERVED,                                                                                            \
     NULL,                                                                                                   \
     NULL,                                                                                                   \
     LACKS("window") " This is a driver for the SSD1306: use one for the SH1106, which addresses each "      \
                     "page and starts at column 2. If the chip is an SSD1306, give --panel ssd1306."}

static const struct chip_instruction instructions[] = {
    {"Set Pump Voltage", ANY_TABLE, 0xfc, 0x30, OP_SETTING, set_pump_step, describe_pump_step, NULL},
    {"Set Page", ANY_TABLE, 0xf8, 0xb0, OP_PAGE, page_set_page, page_set_describe_page, NULL},
    {"Scan Direction", ANY_TABLE, 0xf0, 0xc0, OP_SETTING, page_set_scan, page_set_describe_scan, NULL},
    READ_MODIFY_WRITE_ROWS,
    WINDOW(0x21),
    WINDOW(0x22),
    FOREIGN(0xff, 0x20, "addressing mode"),
    FOREIGN(0xff, 0x8d, "charge pump"),
    FOREIGN(0xff, 0x2e, "end of scrolling"),
    UNDEFINED_ROW("SH1106"),
    {0},
};

static const struct page_chip page_chip = {
    OLED_WORDS, .foreign_with_argument = "\x20\x8d",
    .foreign_trap = "This is a driver for the SSD1306: use one for the SH1106, which addresses each page and "
                    "starts at column 2. If the chip is an SSD1306, give --panel ssd1306.",
    .page_trap = "A driver for the SSD1306 counts on horizontal mode, which the SH1106 lacks; if the chip is "
                 "an SSD1306, give --panel ssd1306.",
    .column_trap =
        "The SH1106 has 132 columns, unlike the SSD1306; if that is the chip, give --panel ssd1306."};

const struct chip_type sh1106_chip = {
    OLED_CHIP,
    .spec.name = "SH1106",
    .spec.most_columns = COLUMNS,
    .instructions = {page_instructions, instructions},
    .long_instructions = long_instructions,
    .write = &page_set_write_to_end,
    .read = &page_set_read,
    .generator = &pump,
    .page_chip = &page_chip,
    .start = start,
    .draw = oled_draw,
};
