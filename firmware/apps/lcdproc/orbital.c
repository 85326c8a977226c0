#include "orbital.h"

#include <string.h>

enum { PREFIX = 0xFE, LAST_OUTPUT = 6, GLYPH_DOTS = 0x1F, MS_PER_MINUTE = 60000 };

enum command {
    ASK_SERIAL = 0x35,
    ASK_VERSION = 0x36,
    ASK_MODEL = 0x37,
    LIGHT_ON = 0x42,
    WRAP_ON = 0x43,
    WRAP_OFF = 0x44,
    LIGHT_OFF = 0x46,
    MOVE = 0x47,
    HOME = 0x48,
    UNDERLINE_ON = 0x4A,
    UNDERLINE_OFF = 0x4B,
    STEP_LEFT = 0x4C,
    STEP_RIGHT = 0x4D,
    DEFINE_GLYPH = 0x4E,
    CONTRAST = 0x50,
    SCROLL_ON = 0x51,
    SCROLL_OFF = 0x52,
    BLINK_ON = 0x53,
    BLINK_OFF = 0x54,
    OUTPUT_OFF = 0x56,
    OUTPUT_ON = 0x57,
    CLEAR = 0x58,
    VFD_BRIGHTNESS = 0x59,
    LIGHT_LEVEL = 0x99,
    OUTPUT_PWM = 0xC0,
    ASK_FAN_SPEED = 0xC1,
};

static size_t argument_count(uint8_t command)
{
    switch (command) {
    case DEFINE_GLYPH:
        return 1 + ORBITAL_GLYPH_ROWS;
    case MOVE:
    case OUTPUT_PWM:
        return 2;
    case LIGHT_ON:
    case CONTRAST:
    case VFD_BRIGHTNESS:
    case LIGHT_LEVEL:
    case ASK_FAN_SPEED:
        return 1;
    default:
        return 0;
    }
}

bool orbital_cursor_is_on_screen(const struct orbital_screen *screen)
{
    return screen->column < screen->columns && screen->row < screen->rows;
}

static void clear(struct orbital_screen *screen)
{
    memset(screen->cells, ' ', sizeof screen->cells);
    screen->column = screen->row = 0;
    screen->changed = true;
}

void orbital_start(struct orbital *orbital, int columns, int rows)
{
    /* The modes that LCDd selects, as it will not say so again if the board is reset. */
    *orbital = (struct orbital){
        .screen = {.columns = columns, .rows = rows, .lit = true, .contrast = ORBITAL_USUAL_CONTRAST},
        .wraps = true,
    };
    clear(&orbital->screen);
}

static void store(struct orbital_screen *screen, uint8_t *place, uint8_t value)
{
    screen->changed |= *place != value;
    *place = value;
}

static void set_cell(struct orbital_screen *screen, uint8_t code)
{
    if (orbital_cursor_is_on_screen(screen))
        store(screen, &screen->cells[screen->row][screen->column], code);
}

static void start_next_row(struct orbital_screen *screen, bool scrolls)
{
    int last = screen->rows - 1;
    screen->column = 0;
    if (screen->row == last && scrolls) {
        memmove(screen->cells[0], screen->cells[1], (size_t)last * sizeof screen->cells[0]);
        memset(screen->cells[last], ' ', sizeof screen->cells[0]);
        screen->changed = true;
    } else {
        screen->row = screen->row < last ? screen->row + 1 : 0;
    }
}

static void step_right(struct orbital_screen *screen, bool wraps, bool scrolls)
{
    if (orbital_cursor_is_on_screen(screen) && ++screen->column == screen->columns && wraps)
        start_next_row(screen, scrolls);
}

static void step_left(struct orbital_screen *screen)
{
    if (screen->column == 0) {
        screen->column = screen->columns;
        screen->row = (screen->row ? screen->row : screen->rows) - 1;
    }
    screen->column--;
}

static void take_text(struct orbital *orbital, uint8_t byte)
{
    struct orbital_screen *screen = &orbital->screen;
    switch (byte) {
    case '\b':
        step_left(screen);
        set_cell(screen, ' ');
        break;
    case '\n':
        start_next_row(screen, orbital->scrolls);
        break;
    case '\f':
        clear(screen);
        break;
    case '\r':
        screen->column = 0;
        break;
    default:
        set_cell(screen, byte >= ORBITAL_GLYPHS && byte < ' ' ? ' ' : byte);
        step_right(screen, orbital->wraps, orbital->scrolls);
    }
}

static void define_glyph(struct orbital_screen *screen, uint8_t slot, const uint8_t *rows)
{
    for (int row = 0; slot < ORBITAL_GLYPHS && row < ORBITAL_GLYPH_ROWS; row++)
        store(screen, &screen->glyphs[slot][row], rows[row] & GLYPH_DOTS);
}

static void set_light(struct orbital *orbital, bool lit, uint32_t minutes)
{
    orbital->screen.lit = lit;
    orbital->light_ms = minutes * MS_PER_MINUTE;
    orbital->lit_at_ms = orbital->last_byte_ms;
}

static void obey(struct orbital *orbital, uint8_t command, const uint8_t *arguments)
{
    struct orbital_screen *screen = &orbital->screen;
    switch (command) {
    case CLEAR:
        clear(screen);
        break;
    case HOME:
        screen->column = screen->row = 0;
        break;
    case MOVE:
        screen->column = arguments[0] ? arguments[0] - 1 : 0;
        screen->row = arguments[1] ? arguments[1] - 1 : 0;
        break;
    case STEP_LEFT:
        step_left(screen);
        break;
    case STEP_RIGHT:
        step_right(screen, true, false);
        break;
    case WRAP_ON:
    case WRAP_OFF:
        orbital->wraps = command == WRAP_ON;
        break;
    case SCROLL_ON:
    case SCROLL_OFF:
        orbital->scrolls = command == SCROLL_ON;
        break;
    case UNDERLINE_ON:
    case UNDERLINE_OFF:
        screen->underline = command == UNDERLINE_ON;
        break;
    case BLINK_ON:
    case BLINK_OFF:
        screen->blink = command == BLINK_ON;
        break;
    case DEFINE_GLYPH:
        define_glyph(screen, arguments[0], arguments + 1);
        break;
    case CONTRAST:
        screen->contrast = arguments[0];
        break;
    case LIGHT_ON:
        set_light(orbital, true, arguments[0]);
        break;
    case LIGHT_OFF:
        set_light(orbital, false, 0);
        break;
    case LIGHT_LEVEL:
        set_light(orbital, arguments[0] != 0, 0);
        break;
    case OUTPUT_OFF:
    case OUTPUT_ON:
        orbital->after_output = true;
        break;
    }
}

/* LCDd takes a late reply for key presses, so none may hold a letter from 'A' to 'Z'. */
static const char *reply_to(uint8_t command)
{
    switch (command) {
    case ASK_MODEL:
        return "\x05"; /* LCD2041 */
    case ASK_VERSION:
        return "\x10";
    case ASK_SERIAL:
        return "\x1C\xE4";
    default:
        return "";
    }
}

/* A level or a glyph row may equal the prefix. A command code, a position or a slot never does, so there it
 * means that bytes were lost and that a new command has begun. */
static bool prefix_is_an_argument(const struct orbital *orbital)
{
    if (!orbital->in_command || orbital->length == 0)
        return false;
    return orbital->command[0] == DEFINE_GLYPH ? orbital->length > 1 : orbital->command[0] != MOVE;
}

static const char *take_command_byte(struct orbital *orbital, uint8_t byte)
{
    orbital->missing = orbital->length ? orbital->missing - 1 : argument_count(byte);
    orbital->command[orbital->length++] = byte;
    if (orbital->missing)
        return "";
    orbital->in_command = false;
    obey(orbital, orbital->command[0], orbital->command + 1);
    return reply_to(orbital->command[0]);
}

const char *orbital_receive(struct orbital *orbital, uint8_t byte, uint32_t now_ms)
{
    /* Models with several outputs number them, and the others do not. No host sends text straight after. */
    bool is_output_number = orbital->after_output && byte >= 1 && byte <= LAST_OUTPUT;
    orbital->after_output = false;
    orbital->last_byte_ms = now_ms;

    if (byte == PREFIX && !prefix_is_an_argument(orbital)) {
        orbital->in_command = true;
        orbital->length = 0;
    } else if (orbital->in_command) {
        return take_command_byte(orbital, byte);
    } else if (!is_output_number) {
        take_text(orbital, byte);
    }
    return "";
}

void orbital_idle(struct orbital *orbital, uint32_t now_ms)
{
    if (now_ms - orbital->last_byte_ms >= ORBITAL_PATIENCE_MS)
        orbital->in_command = orbital->after_output = false;
    if (orbital->light_ms && now_ms - orbital->lit_at_ms >= orbital->light_ms)
        set_light(orbital, false, 0);
}
