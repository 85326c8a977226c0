/* model.h: reference models of the controllers: bytes in, state and dots out. They know no bus, and no
 * time but how long an instruction takes. */
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H
#include "model/glass.h"
#include "spec/panel.h"

enum operation {
    OP_NOTHING,
    OP_RESERVED,
    OP_WRITE,
    OP_FUNCTION_SET,
    OP_DISPLAY,
    OP_BIAS, /* with the oscillator, on the ST7032i */
    /* Character controllers */
    OP_CLEAR,
    OP_HOME,
    OP_ENTRY_MODE,
    OP_CURSOR_SHIFT,
    OP_DISPLAY_SHIFT,
    OP_CGRAM_ADDRESS,
    OP_DDRAM_ADDRESS,
    OP_READ,
    /* ST7032i and ST7036i */
    OP_ICON_ADDRESS,
    OP_POWER,
    OP_FOLLOWER,
    OP_CONTRAST,
    OP_TALL_LINE_POSITION,
    /* ST7548i */
    OP_V0_RANGE,
    OP_V0,
    OP_PAGE,
    OP_COLUMN,
    OP_BIT_ORDER,
};

#define OP_BIT(operation) (1u << (operation))

struct instruction {
    enum operation operation;
    uint8_t byte;
};

enum ram { RAM_DISPLAY, RAM_GLYPHS, RAM_ICONS };

enum {
    DDRAM_ADDRESSES = 128,
    SECOND_LINE = 0x40,
    LINE_LENGTH = 40,
    CGRAM_SIZE = 64,
    GRAPHIC_COLUMNS = 102,
    GRAPHIC_PAGES = 10,
};

struct character_chip {
    uint8_t ddram[DDRAM_ADDRESSES], cgram[CGRAM_SIZE], icon_ram[GLASS_ICON_BYTES];
    enum ram ram;
    uint8_t address;
    uint8_t prefetched; /* what a read gives */
    int shift;          /* to the left, modulo two lines' length */
    bool eight_bit, two_lines, tall;
    bool increment, shift_on_write;
    bool display_on, cursor, blink;

    int table;
    bool quarter_bias, icons_on, booster, follower;
    int oscillator, contrast, ratio;
};

struct graphic_chip {
    uint8_t ram[GRAPHIC_PAGES][GRAPHIC_COLUMNS];
    int page, column;
    bool mirror_x, mirror_y, power_down, vertical, extended;
    bool d, e; /* blank, all on, normal or inverse */
    bool lsb_on_top, high_range;
    int vop, bias;
};

struct model {
    const struct panel *panel;
    struct character_chip character;
    struct graphic_chip graphic;
};

enum model_start {
    MODEL_RESET,       /* undefined RAM holds a fixed junk pattern */
    MODEL_RESET_BLANK, /* undefined RAM is blank, since it may hold what an earlier run left */
    MODEL_RUNNING,     /* as a usual initialisation leaves it, with blank RAM */
};

void model_start(struct model *model, const struct panel *panel, enum model_start start);

/* What a written byte means in the present state. */
struct instruction model_decode(const struct model *model, bool rs, uint8_t byte);
void model_execute(struct model *model, struct instruction instruction);

/* How long an instruction takes at the rate now selected; 0 on a chip that is never busy. */
ps_t model_duration(const struct model *model, enum operation operation, enum oscillator oscillator);

const char *operation_name(const struct model *model, enum operation operation);

/* The instruction in words. Call it before the instruction is executed. */
void model_describe(const struct model *model, struct instruction instruction, char *words, size_t size);

/* ST7032i and ST7036i: instruction tables, and a booster and follower of their own. */
bool model_has_tables(const struct model *model);

/* The LCD voltage that the chip makes; 0 if it is off, or if it comes from outside. */
int model_drive_mv(const struct model *model);

enum drive { DRIVE_OFF, DRIVE_FAR_TOO_LOW, DRIVE_LOW, DRIVE_RIGHT, DRIVE_HIGH, DRIVE_FAR_TOO_HIGH };
enum drive model_drive(const struct model *model);

/* Fills in all but the backlight. With `powered` false the glass is blank. */
void model_glass(const struct model *model, bool powered, ps_t now, struct glass *glass);
#endif
