/* After any seeded sequence of text and widget calls, each cell's dots are those that the calls asked for. A
 * stand-in is accepted only while every unreserved slot is on the screen. */
#include <criterion/criterion.h>
#include <string.h>

#include "display.h"

TestSuite(property, .fini = rig_close);

enum { MAX_ROWS = 8, SEEDS = 4, CALLS = 250, LABEL_MAX = 10 };

/* The stand-in is Unicode's decomposition, less the accent. */
static const struct letter {
    const char *utf8;
    wchar_t unicode, stand_in;
} letters[] = {
    {" ", ' ', ' '},    {"a", 'a', 'a'},     {"Z", 'Z', 'Z'},  {"А", L'А', 'A'}, {"\\", '\\', '?'},
    {"~", '~', '?'},    {"é", L'é', 'e'},    {"Ñ", L'Ñ', 'N'}, {"ą", L'ą', 'a'}, {"Ż", L'Ż', 'Z'},
    {"ř", L'ř', 'r'},   {"ő", L'ő', 'o'},    {"Ж", L'Ж', '?'}, {"ї", L'ї', 'i'}, {"є", L'є', '?'},
    {"µ", L'µ', '?'},   {"μ", L'μ', '?'},    {"Ω", L'Ω', '?'}, {"€", L'€', '?'}, {"↑", L'↑', '?'},
    {"🔔", L'🔔', '?'}, {"\xff", L'�', '?'},
};

static const wchar_t bar_levels[] = L" ▁▂▃▄▅▆▇█#";
enum { ANY_LEVEL = 1 }; /* as a stand-in */

static struct lcd *lcd;
static int columns, rows, column, row, own_slot;
static bool scrolls;

static struct cell {
    wchar_t unicode;
    wchar_t stand_in; /* only in a cell that the last call wrote */
} cells[MAX_ROWS][GLASS_MAX_COLUMNS];

static wchar_t own_glyph; /* what the reserved slot holds */

static void blank_from(int first_row)
{
    for (int y = first_row; y < rows; y++)
        for (int x = 0; x < columns; x++)
            cells[y][x] = (struct cell){' ', 0};
}

static void new_row(void)
{
    column = 0;
    row = scrolls ? row + 1 : (row + 1) % rows;
    if (row == rows) {
        memmove(cells[0], cells[1], --row * sizeof cells[0]);
        blank_from(row);
    }
}

static void expect_at_cursor(wchar_t unicode, wchar_t stand_in)
{
    if (column == columns)
        new_row();
    cells[row][column++] = (struct cell){unicode, stand_in};
}

static const struct letter *random_letter(void)
{
    return &letters[random_between(0, COUNT_OF(letters) - 1)];
}

static void print_letter(void)
{
    const struct letter *letter = random_letter();
    for (const char *byte = letter->utf8; *byte; byte++)
        lcd_print_byte(lcd, *byte);
    expect_at_cursor(letter->unicode, letter->stand_in);
}

static void print_control(void)
{
    char control = "\n\n\n\r\r\b\b\b\t\t\t\f"[random_between(0, 11)];
    lcd_print_char(lcd, control);
    if (control == '\n')
        new_row();
    else if (control == '\b')
        column = column ? column - 1 : 0;
    else if (control == '\t')
        column = column / 8 * 8 + 8 < columns ? column / 8 * 8 + 8 : columns;
    else
        column = 0;
    if (control == '\f')
        blank_from(row = 0);
}

static void write_raw(void)
{
    uint8_t code = own_slot >= 0 && random_between(0, 1) ? own_slot : '7';
    lcd_write(lcd, &code, 1);
    expect_at_cursor(code == '7' ? '7' : LCD_USER_GLYPH, 0);
}

static void move(void)
{
    column = random_between(0, columns - 1);
    row = random_between(0, rows - 1);
    lcd_move(lcd, column, row);
    scrolls = random_between(0, 1);
    lcd_set_scrolling(lcd, scrolls);
}

/* Half a character, which a move or a clearing must drop. */
static void cut_a_letter_short(void)
{
    lcd_print_byte(lcd, "€"[0]);
    if (random_between(0, 1))
        lcd_print_byte(lcd, "€"[1]);
    if (random_between(0, 3)) {
        move();
        return;
    }
    lcd_clear(lcd);
    blank_from(row = column = 0);
}

/* Text that begins past the glass fills the chip's line unseen, and only then wraps. */
static void print_past_the_glass(void)
{
    int length = lcd_line_length(lcd);
    if (length == columns)
        return;
    int first = random_between(columns, length - 1), count = random_between(1, length - first + 1);
    row = random_between(0, rows - 1);
    lcd_move(lcd, first, row);
    for (int i = 0; i < count; i++)
        lcd_print_char(lcd, 'p');
    if (first + count <= length) {
        cr_assert_eq(lcd_cell(lcd, first + count - 1, row), 'p');
        move();
        return;
    }
    new_row();
    expect_at_cursor('p', 0);
}

static void label(void)
{
    int width = random_between(0, LABEL_MAX), length = random_between(0, LABEL_MAX);
    int x = random_between(0, columns - width), y = random_between(0, rows - 1);
    char text[4 * LABEL_MAX + 1] = "";
    for (int i = 0; i < LABEL_MAX; i++) {
        const struct letter *letter = i < length ? random_letter() : &letters[0];
        strcat(text, i < length ? letter->utf8 : "");
        if (i < width)
            cells[y][x + i] = (struct cell){letter->unicode, letter->stand_in};
    }
    cr_assert_eq(lcd_label(lcd, x, y, width, text), LCD_OK);
}

static void marquee(void)
{
    enum { WIDTH = 5, LENGTH = 7 };
    const struct letter *tape[LENGTH + LCD_MARQUEE_GAP] = {0};
    char text[4 * LENGTH + 1] = "";
    for (size_t i = 0; i < COUNT_OF(tape); i++) {
        tape[i] = i < LENGTH ? random_letter() : &letters[0];
        strcat(text, i < LENGTH ? tape[i]->utf8 : "");
    }
    int x = random_between(0, columns - WIDTH), y = random_between(0, rows - 1), step = random_between(0, 99);
    for (int i = 0; i < WIDTH; i++) {
        const struct letter *letter = tape[(step + i) % COUNT_OF(tape)];
        cells[y][x + i] = (struct cell){letter->unicode, letter->stand_in};
    }
    cr_assert_eq(lcd_marquee(lcd, x, y, WIDTH, text, step), LCD_OK);
}

static void vbar(void)
{
    int x = random_between(0, columns - 1), y = random_between(0, rows - 2), dots = random_between(0, 16);
    cells[y][x] = (struct cell){bar_levels[dots > 8 ? dots - 8 : 0], ANY_LEVEL};
    cells[y + 1][x] = (struct cell){bar_levels[dots > 8 ? 8 : dots], ANY_LEVEL};
    cr_assert_eq(lcd_vbar(lcd, x, y, 2, dots, 16), LCD_OK);
}

static void redefine_own_glyph(void)
{
    own_glyph = random_letter()->unicode;
    if (own_slot >= 0)
        lcd_set_glyph(lcd, own_slot, font_glyph(own_glyph));
}

static bool in_rom(wchar_t unicode)
{
    for (int code = 0x10; code < 256; code++)
        if (rig.panel.rom.unicode[code] == (uint32_t)unicode)
            return true;
    return false;
}

/* The stand-in that a cell shows by right, or 0. A bar leaves the last slot to the full block. */
static wchar_t rightful_stand_in(int x, int y, int free_slots)
{
    const struct cell *cell = &cells[y][x];
    if (!cell->stand_in || rig.panel.graphic || in_rom(cell->unicode))
        return 0;
    if (cell->stand_in != ANY_LEVEL)
        return free_slots == 0 && cell_shows(x, y, cell->stand_in) ? cell->stand_in : 0;
    for (const wchar_t *level = bar_levels; *level && free_slots <= 1; level++)
        if (cell_shows(x, y, *level))
            return *level;
    return 0;
}

/* Returns what is wrong, or NULL. Counts the stand-ins. */
static const char *judge_glass(unsigned reserved, int *stand_ins)
{
    const struct glass *glass = display_look();
    int free_slots = rig.panel.glyph_slots - __builtin_popcount(slots_shown() | reserved);
    const uint8_t *pictures[LCD_MAX_GLYPHS] = {0};
    for (int y = 0; y < rows; y++)
        for (int x = 0; x < columns; x++) {
            struct cell *cell = &cells[y][x];
            if (!cell_shows(x, y, cell->unicode == LCD_USER_GLYPH ? own_glyph : cell->unicode)) {
                cell->unicode = rightful_stand_in(x, y, free_slots);
                if (!cell->unicode)
                    return "a cell is wrong";
                ++*stand_ins;
            }
            cell->stand_in = 0;

            uint32_t slot = rig.panel.graphic ? UINT32_MAX : glass->text[y][x] - GLASS_USER_GLYPH;
            if (slot >= LCD_MAX_GLYPHS || cell->unicode == LCD_USER_GLYPH)
                continue;
            if (reserved >> slot & 1 || in_rom(cell->unicode))
                return "a slot is reserved or needless";
            pictures[slot] = font_glyph(cell->unicode);
        }
    for (int a = 0; a < LCD_MAX_GLYPHS; a++)
        for (int b = 0; b < a; b++)
            if (pictures[a] && pictures[b] && !memcmp(pictures[a], pictures[b], LCD_GLYPH_ROWS))
                return "two slots show the same";
    return NULL;
}

static unsigned start(const char *panel, uint32_t seed)
{
    srand48(seed);
    lcd = rig_open(panel);
    columns = lcd_columns(lcd);
    rows = lcd_rows(lcd);
    column = row = scrolls = 0;
    blank_from(0);
    unsigned reserved = seed % 2 ? mrand48() & ((1u << lcd_glyph_slots(lcd)) - 1) : 0;
    lcd_reserve_glyphs(lcd, reserved);
    own_slot = __builtin_ffs(reserved) - 1;
    redefine_own_glyph();
    return reserved;
}

static void run_seeds(const char *panel)
{
    static void (*const calls[])(void) = {
        print_letter,
        print_letter,
        print_letter,
        print_letter,
        print_letter,
        print_control,
        print_control,
        write_raw,
        move,
        label,
        marquee,
        vbar,
        redefine_own_glyph,
        cut_a_letter_short,
        print_past_the_glass,
    };
    int stand_ins = 0;
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        unsigned reserved = start(panel, seed);
        for (int call = 0; call < CALLS; call++) {
            calls[random_between(0, COUNT_OF(calls) - 1)]();
            const char *wrong = judge_glass(reserved, &stand_ins);
            cr_assert_null(wrong, "%s, seed %u, call %d: %s", panel, seed, call, wrong);
        }
    }
    cr_expect(stand_ins > 0 || rig.panel.graphic, "%s never ran out of slots", panel);
}

Test(property, the_dots_are_what_the_calls_asked_for)
{
    for (int panel = 0; panel < PANEL_COUNT; panel++)
        run_seeds(panel_names[panel]);
}
