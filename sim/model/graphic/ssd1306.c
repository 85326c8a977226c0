/* Solomon Systech's SSD1306, as in Rev 1.1 of its datasheet. */
#include <string.h>

#include "base/message.h"
#include "model/graphic/oled_set.h"

enum {
    SCROLL_LEFT = OLED_REGISTERS,
    SCROLL_FIRST,
    SCROLL_LAST,
    SCROLL_RATE,
    SCROLL_ROWS,
    FIXED_ROWS,
    MOVING_ROWS,
    SCROLL_SINCE_MS,
    REGISTERS
};
_Static_assert((int)REGISTERS <= MOST_REGISTERS, "the model has room for them");
enum { COLUMNS = 128, PAGES = 8, PUMP_MV = 7500, FEWEST_ROWS = 16 };
enum { OSCILLATOR_KHZ = 370, CLOCKS_PER_LINE = 50 };

static int pump_mv(const struct model *model)
{
    return model->registers[PUMP_ON] ? PUMP_MV : 0;
}

static const char *how_to_set(const struct model *model UNUSED, bool too_low UNUSED)
{
    return "Send 0x8D 0x14, both as instructions, before 0xAF.";
}

static const struct chip_generator pump = {OP_BIT(OP_POWER), pump_mv, oled_describe_pump, how_to_set};

/* A running chip is taken to count across, which also suits a driver that addresses each page. */
static void start(struct model *model, enum model_start state)
{
    oled_start(model, state, COLUMNS);
    model->pages.last_column = COLUMNS - 1;
    model->pages.last_page = PAGES - 1;
    model->registers[CONTRAST] = 0x7f;
    model->registers[CLOCK] = 0x80;
    model->registers[MOVING_ROWS] = PAGE_SET_ROWS;
    if (state == MODEL_RUNNING) {
        model->pages.addressing = ADDRESS_ACROSS;
        model->registers[PUMP_ON] = true;
    }
}

static void write_data(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    pages_store(model, instruction.byte);
    if (pages->addressing != ADDRESS_IN_PAGE) {
        pages_step_in_window(pages);
    } else if (++pages->column == COLUMNS) {
        pages->column = model->registers[COLUMN_START];
        pages->past_end = true;
    }
}

static void set_addressing(struct model *model, struct instruction instruction)
{
    static const enum addressing modes[] = {ADDRESS_ACROSS, ADDRESS_DOWN, ADDRESS_IN_PAGE};
    if ((instruction.byte & 0x03) < COUNT_OF(modes))
        model->pages.addressing = modes[instruction.byte & 0x03];
}

static void set_columns(struct model *model, struct instruction instruction)
{
    model->registers[COLUMN_START] = model->pages.first_column = argument(model, 0) % COLUMNS;
    model->pages.last_column = instruction.byte % COLUMNS;
    pages_set_column(&model->pages, model->pages.first_column);
}

static void set_pages(struct model *model, struct instruction instruction)
{
    model->pages.first_page = argument(model, 0) % PAGES;
    model->pages.last_page = instruction.byte % PAGES;
    pages_set_page(&model->pages, model->pages.first_page);
}

static void switch_pump(struct model *model, struct instruction instruction)
{
    model->registers[PUMP_ON] = instruction.byte >> 2 & 1;
}

static void set_rows(struct model *model, struct instruction instruction)
{
    if ((instruction.byte & 0x3f) + 1 >= FEWEST_ROWS)
        oled_set_rows(model, instruction);
}

static void set_pads(struct model *model, struct instruction instruction)
{
    oled_set_pads(model, instruction);
    model->pages.halves_swapped = instruction.byte & 0x20;
}

static void set_up_scroll(struct model *model, struct instruction instruction)
{
    int *set = model->registers, code = model->unfinished.code;
    set[SCROLL_LEFT] = code == 0x27 || code == 0x2a;
    set[SCROLL_FIRST] = argument(model, 1) % PAGES;
    set[SCROLL_RATE] = argument(model, 2) & 0x07;
    set[SCROLL_LAST] = argument(model, 3) % PAGES;
    set[SCROLL_ROWS] = code >= 0x29 ? instruction.byte & 0x3f : 0;
}

static void set_scroll_area(struct model *model, struct instruction instruction)
{
    model->registers[FIXED_ROWS] = argument(model, 0) & 0x3f;
    model->registers[MOVING_ROWS] = instruction.byte & 0x7f;
}

/* At the oscillator's typical rate after reset, whatever its setting. */
static int64_t scroll_steps(const struct model *model, ps_t now)
{
    static const int frames_per_step[] = {5, 64, 128, 256, 3, 4, 25, 2};
    const int *set = model->registers;
    int64_t elapsed_ms = now / MS(1) - set[SCROLL_SINCE_MS];
    int frame_clocks = ((set[CLOCK] & 0x0f) + 1) *
                       ((set[PRECHARGE] & 0x0f) + (set[PRECHARGE] >> 4) + CLOCKS_PER_LINE) *
                       model->pages.scanned_rows;
    return elapsed_ms > 0 ? elapsed_ms * OSCILLATOR_KHZ / frame_clocks / frames_per_step[set[SCROLL_RATE]]
                          : 0;
}

/* Right is towards the higher columns, as they are written now. */
static void rotate_pages(struct model *model, int64_t steps)
{
    const int *set = model->registers;
    bool up = (model->pages.mirror_x == model->panel->mirror_x) != set[SCROLL_LEFT];
    size_t by = (size_t)(up ? steps % COLUMNS : (COLUMNS - steps % COLUMNS) % COLUMNS);
    for (int page = set[SCROLL_FIRST]; page <= set[SCROLL_LAST]; page++) {
        uint8_t before[COLUMNS], *ram = &model->pages.ram[page * COLUMNS];
        memcpy(before, ram, COLUMNS);
        memcpy(ram + by, before, COLUMNS - by);
        memcpy(ram, before + COLUMNS - by, by);
    }
}

static void switch_scroll(struct model *model, struct instruction instruction)
{
    if (model->pages.scrolling)
        rotate_pages(model, scroll_steps(model, model->now));
    model->pages.scrolling = instruction.byte & 0x01;
    model->registers[SCROLL_SINCE_MS] = (int)(model->now / MS(1));
}

static void draw(const struct model *model, ps_t now, struct glass *glass)
{
    if (!model->pages.scrolling) {
        oled_draw(model, now, glass);
        return;
    }
    struct model moved = *model;
    const int *set = model->registers;
    int64_t steps = scroll_steps(model, now);
    rotate_pages(&moved, steps);
    oled_draw(&moved, now, glass);

    /* The rows of the scroll area are those of a picture with another start line. */
    for (int y = 0; y < glass->height && glass->visible && set[SCROLL_ROWS]; y++) {
        int line = oled_line_at(model, y) - set[FIXED_ROWS];
        if (line < 0 || line >= set[MOVING_ROWS])
            continue;
        int shown = (int)((line + steps * set[SCROLL_ROWS]) % set[MOVING_ROWS]);
        moved.pages.start_line = (model->pages.start_line + shown - line + PAGE_SET_ROWS) % PAGE_SET_ROWS;
        pages_draw_row(&moved, y, glass);
    }
}

static DESCRIBE(describe_addressing)
{
    static const char *const modes[] = {
        [ADDRESS_ACROSS] = "horizontal", [ADDRESS_DOWN] = "vertical", [ADDRESS_IN_PAGE] = "page"};
    APPEND(words->text, "%s mode", modes[after->pages.addressing]);
}

static DESCRIBE(describe_columns)
{
    APPEND(words->text, "columns %d to %d", after->pages.first_column, after->pages.last_column);
}

static DESCRIBE(describe_pages)
{
    APPEND(words->text, "pages %d to %d", after->pages.first_page, after->pages.last_page);
}

static DESCRIBE(describe_scroll)
{
    const int *set = after->registers;
    APPEND(words->text, "pages %d to %d go %s, and %d row%s up, at each step", set[SCROLL_FIRST],
           set[SCROLL_LAST], set[SCROLL_LEFT] ? "left" : "right", set[SCROLL_ROWS], PLURAL(set[SCROLL_ROWS]));
}

static DESCRIBE(describe_scroll_switch)
{
    APPEND(words->text, "%s", ON_OFF(after->pages.scrolling));
}

static const char *addressing_liberty(const uint8_t *arguments)
{
    if (arguments[0] == 0x10)
        return "selects horizontal mode, not page mode: the datasheet's 10 is binary. Page mode is 0x20 "
               "0x02.";
    return (arguments[0] & 0x03) == 0x03 ? "selects no mode, and is ignored here." : NULL;
}

static const char *columns_liberty(const uint8_t *arguments)
{
    return (arguments[0] | arguments[1]) < COLUMNS ? NULL
                                                   : "names a column beyond 127. The low seven bits count.";
}

static const char *pages_liberty(const uint8_t *arguments)
{
    return (arguments[0] | arguments[1]) < PAGES ? NULL : "names a page beyond 7. The low three bits count.";
}

static const char *pump_liberty(const uint8_t *arguments)
{
    return (arguments[0] & 0xfb) == 0x10
               ? NULL
               : "is not in the datasheet, which has 0x10 and 0x14. Bit 2 is taken as the pump's switch.";
}

static const char *rows_liberty(const uint8_t *arguments)
{
    return (arguments[0] & 0x3f) + 1 >= FEWEST_ROWS ? NULL
                                                    : "asks for fewer than 16 rows, and is ignored here.";
}

static const char *precharge_liberty(const uint8_t *arguments)
{
    return arguments[0] & 0x0f && arguments[0] & 0xf0
               ? NULL
               : "has a phase of no clocks, which the datasheet calls invalid.";
}

static const char *level_liberty(const uint8_t *arguments)
{
    bool listed = arguments[0] == 0x00 || arguments[0] == 0x20 || arguments[0] == 0x30;
    return listed ? NULL : "is not in the datasheet, which has 0x00, 0x20 and 0x30. Popular drivers send it.";
}

#define LATER(name, code, what) {{name, ANY_TABLE, 0xff, code, OP_FOREIGN, NULL, NULL, what}, 1, NULL}

static const struct long_instruction long_instructions[] = {
    WITH_ARGUMENT("Set Addressing Mode", 0x20, OP_ENTRY_MODE, set_addressing, describe_addressing,
                  addressing_liberty),
    {{"Set Column Window", ANY_TABLE, 0xff, 0x21, OP_WINDOW, set_columns, describe_columns, NULL},
     2,
     columns_liberty},
    {{"Set Page Window", ANY_TABLE, 0xff, 0x22, OP_WINDOW, set_pages, describe_pages, NULL},
     2,
     pages_liberty},
    {{"Set Up Scrolling", ANY_TABLE, 0xfe, 0x26, OP_SCROLL, set_up_scroll, describe_scroll, NULL}, 6, NULL},
    {{"Set Up Scrolling", ANY_TABLE, 0xff, 0x29, OP_SCROLL, set_up_scroll, describe_scroll, NULL}, 5, NULL},
    {{"Set Up Scrolling", ANY_TABLE, 0xff, 0x2a, OP_SCROLL, set_up_scroll, describe_scroll, NULL}, 5, NULL},
    {{"Set Scroll Area", ANY_TABLE, 0xff, 0xa3, OP_SCROLL, set_scroll_area, NULL, NULL}, 2, NULL},
    WITH_ARGUMENT("Set Contrast", 0x81, OP_CONTRAST, oled_set_contrast, oled_describe_value, NULL),
    WITH_ARGUMENT("Charge Pump", 0x8d, OP_POWER, switch_pump, oled_describe_pump_switch, pump_liberty),
    WITH_ARGUMENT("Set Multiplex Ratio", 0xa8, OP_SETTING, set_rows, oled_describe_rows, rows_liberty),
    WITH_ARGUMENT("Set Display Offset", 0xd3, OP_SETTING, oled_set_offset, oled_describe_value, NULL),
    WITH_ARGUMENT("Set Clock", 0xd5, OP_SETTING, oled_set_clock, NULL, NULL),
    WITH_ARGUMENT("Set Pre-charge", 0xd9, OP_SETTING, oled_set_precharge, NULL, precharge_liberty),
    WITH_ARGUMENT("Set COM Pads", 0xda, OP_SETTING, set_pads, oled_describe_pads, NULL),
    WITH_ARGUMENT("Set VCOMH Level", 0xdb, OP_SETTING, NULL, NULL, level_liberty),
    LATER("Fade", 0x23, "fades or blinks the picture on later revisions of the chip. That is not drawn."),
    LATER("Zoom", 0xd6, "zooms the picture on later revisions of the chip. That is not drawn."),
    LATER("Not on This Chip", 0xad,
          "is not in Rev 1.1 of the datasheet, and is ignored here. It sets the SH1106's pump, or the "
          "reference current of later revisions."),
    {.arguments = 0},
};

static const struct chip_instruction write_row = {
    "Write Data", ANY_TABLE, 0, 0, OP_WRITE, write_data, pages_describe_address, NULL};

static const struct chip_instruction read_row = {
    "Read Data", ANY_TABLE,
    0,           0,
    OP_READ,     NULL,
    NULL,        "is no RAM data: the SSD1306 gives none on a serial bus. Keep a copy of the picture."};

static const struct chip_instruction instructions[] = {
    {"Scrolling", ANY_TABLE, 0xfe, 0x2e, OP_SCROLL, switch_scroll, describe_scroll_switch, NULL},
    {"Set Page", ANY_TABLE, 0xf8, 0xb0, OP_PAGE, page_set_page, page_set_describe_page, NULL},
    {"Scan Direction", ANY_TABLE, 0xf7, 0xc0, OP_SETTING, page_set_scan, page_set_describe_scan, NULL},
    {"Not on This Chip", ANY_TABLE, 0xfc, 0x30, OP_FOREIGN, NULL, NULL,
     "is the SH1106's pump voltage, and is ignored here."},
    UNDEFINED_ROW("SSD1306"),
    {0},
};

static const struct page_chip page_chip = {
    OLED_WORDS, .page_trap = "Or select horizontal mode (0x20 0x00): the chip starts in page mode.",
    .column_trap = "A driver for the SH1106 starts at column 2; if that is the chip, give --panel sh1106."};

const struct chip_type ssd1306_chip = {
    OLED_CHIP,
    .spec.name = "SSD1306",
    .spec.most_columns = COLUMNS,
    .instructions = {page_instructions, instructions},
    .long_instructions = long_instructions,
    .write = &write_row,
    .read = &read_row,
    .generator = &pump,
    .page_chip = &page_chip,
    .start = start,
    .draw = draw,
};
