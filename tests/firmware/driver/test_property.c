/* After any seeded sequence of calls, with updates running among them, the model's dots are what the calls
 * asked for. SEED=N in the environment tries other sequences. */
#include <criterion/criterion.h>

#include "firmware/driver/picture.h"
#include "support/driver/rig.h"

TestSuite(property, .fini = rig_close);

static unsigned short state[3];
static struct picture picture;
static struct lcd *const lcd = &rig.lcd;

static int below(int limit)
{
    return (int)(erand48(state) * limit);
}

/* Few enough that a cell is often given the code that it has. */
static uint8_t any_code(void)
{
    return (uint8_t)(below(4) == 0 ? below(lcd_glyph_slots(lcd)) : " Agx0"[below(5)]);
}

static int any_column(void)
{
    return below(below(3) ? picture.columns : picture.length);
}

static void set_cells(void)
{
    uint8_t codes[80] = {0};
    int column = any_column(), row = below(picture.rows), count = below(picture.length - column + 1);
    for (int i = 0; i < count; i++)
        picture_set_cell(&picture, column + i, row, codes[i] = any_code());
    cr_assert_eq(lcd_set_cells(lcd, column, row, codes, (size_t)count), LCD_OK);
}

static void put(void)
{
    for (int count = 1 + below(4); count; count--) {
        uint8_t code = any_code();
        picture_put(&picture, code);
        lcd_put(lcd, code);
        if (below(2))
            lcd_flush(lcd);
    }
}

static void move(void)
{
    static const int places[] = {0, 19, 20, 39, 40, 79}; /* where lines end */
    picture.column = below(2) ? any_column() : places[below(COUNT_OF(places))] % picture.length;
    picture.row = below(picture.rows);
    cr_assert_eq(lcd_move(lcd, picture.column, picture.row), LCD_OK);
}

static void step(void)
{
    int cells = below(4) ? below(3) - 1 : below(400) - 200;
    picture_step(&picture, cells);
    lcd_step(lcd, cells);
}

static void shift(void)
{
    int cells = below(4) ? below(5) - 2 : below(400) - 200;
    if (lcd_shift(lcd, cells) == LCD_OK)
        picture.shift += cells;
}

static void set_glyph(void)
{
    uint8_t rows[LCD_GLYPH_ROWS];
    int slot = below(lcd_glyph_slots(lcd));
    for (int i = 0, limit = below(4) ? 32 : 1; i < LCD_GLYPH_ROWS; i++)
        rows[i] = (uint8_t)below(limit);
    picture_set_glyph(&picture, slot, rows);
    lcd_set_glyph(lcd, slot, rows);
}

static void set_icons(void)
{
    int address = below(LCD_ICON_ADDRESSES), segments = below(32);
    if (lcd_set_icons(lcd, address, (uint8_t)segments) == LCD_OK)
        picture.icons[address] = (uint8_t)segments;
}

static void set_dots(void)
{
    uint8_t bytes[LCD_RAM_COLUMNS] = {0};
    if (!lcd_width(lcd))
        return;
    int x = below(lcd_width(lcd)), page = below(lcd_rows(lcd)), count = below(lcd_width(lcd) - x + 1);
    int height = below(lcd_height(lcd));
    if (below(2)) {
        for (int i = 0; i < count; i++)
            bytes[i] = (uint8_t)below(below(2) ? 256 : 1);
        picture_set_bytes(&picture, x, page, bytes, count);
        lcd_set_bytes(lcd, x, page, bytes, (size_t)count);
        return;
    }
    lcd_flush(lcd); /* alone, a thin upright stroke goes by columns */
    for (int y = 0; y < height; y++)
        lcd_set_pixel(lcd, x, y, picture.pixels[y][x] = below(2));
    lcd_update(lcd);
}

static void set(void)
{
    static const struct {
        enum lcd_setting setting;
        int one_in; /* how seldom it is other than 0; negative for how seldom it is 0 */
    } choices[] = {
        {LCD_DISPLAY, -8},   {LCD_CURSOR, -3},    {LCD_CURSOR, -3},    {LCD_BLINK, 4},
        {LCD_LEFTWARD, 2},   {LCD_AUTOSHIFT, 2},  {LCD_LAYOUT, 3},     {LCD_ICONS, -3},
        {LCD_OSCILLATOR, 1}, {LCD_INVERT, 2},     {LCD_ALL_DOTS, 9},   {LCD_MIRROR_X, 2},
        {LCD_MIRROR_Y, 2},   {LCD_ADDRESSING, 2}, {LCD_MSB_ON_TOP, 2}, {LCD_COLUMN_OFFSET, 2},
        {LCD_UPKEEP, 2},
    };
    int choice = below(COUNT_OF(choices)), one_in = choices[choice].one_in;
    enum lcd_setting setting = choices[choice].setting;
    int max = lcd_max(lcd, setting);
    if (max <= 0)
        return;
    int value = (below(abs(one_in)) == 0) == (one_in > 0) ? 1 + below(max) : 0;
    cr_assert_eq(lcd_set(lcd, setting, value), LCD_OK);
    picture_set(&picture, setting, value);
}

static void whole_screen(void)
{
    uint8_t code = any_code();
    switch (below(4)) {
    case 0:
        for (int i = 0; i < picture.columns * picture.rows; i++)
            picture_set_cell(&picture, i % picture.columns, i / picture.columns, code);
        lcd_fill(lcd, code);
        break;
    case 1:
        picture_scroll(&picture);
        lcd_scroll(lcd);
        break;
    case 2:
        picture_home(&picture);
        lcd_home(lcd);
        break;
    default:
        picture_clear(&picture);
        lcd_clear(lcd);
    }
}

static void let_it_run(void)
{
    lcd_update(lcd);
    rig_run(US(below(500)));
}

/* However long the drawing takes, and with upkeep falling due, the glass keeps the last frame. */
static void draw_held(void)
{
    static struct picture before;
    if (below(8))
        return;
    rig_settled();
    before = picture;
    lcd_hold(lcd);
    for (int i = 0; i < 3; i++) {
        (i == 1 ? whole_screen : set_cells)();
        rig_run(MS(below(30)));
        const char *difference = picture_difference(&before, rig_glass());
        cr_assert_null(difference, "while held: %s", difference);
    }
    lcd_release(lcd);
}

static void check_sequence(const char *wiring, const char *size, int calls)
{
    static void (*const actions[])(void) = {set_cells, put,          put,        move,     step,
                                            shift,     set_glyph,    set_icons,  set_dots, set,
                                            set,       whole_screen, let_it_run, draw_held};
    int seed = getenv("SEED") ? atoi(getenv("SEED")) : 1;
    state[1] = (unsigned short)seed;
    state[2] = (unsigned short)(strlen(wiring) + (size_t)wiring[3]);

    rig_power((struct rig_options){.wiring = wiring, .size = size});
    rig_start();
    picture_open(&picture, &rig.panel);
    for (int call = 0; call < calls; call++) {
        actions[below(COUNT_OF(actions))]();
        if (below(6))
            continue;
        const char *difference = picture_difference(&picture, rig_settled());
        cr_assert_null(difference, "%s, seed %d, call %d: %s", wiring, seed, call, difference);
        cr_assert(lcd_cursor_column(lcd) == picture.column && lcd_cursor_row(lcd) == picture.row);
        sniffer_forget(&rig.sniffer);
    }
    rig_expect_no_findings_but("hidden-text"); /* the calls do write past the glass */
}

Test(property, st7036i)
{
    check_sequence("bo2002a", NULL, 1200);
}

Test(property, st7032i)
{
    check_sequence("bo1602d", NULL, 1200);
}

Test(property, st7548i)
{
    check_sequence("bo9864b", NULL, 800);
}

Test(property, page_chips)
{
    check_sequence("ssd1306", NULL, 350);
    check_sequence("ssd1306", "128x32", 200);
    check_sequence("sh1106", NULL, 250);
    check_sequence("st7567-i2c", NULL, 250);
}

/* Cells are centred, so 62 columns start them at the second dot, as 98 and 128 do. */
Test(property, page_chips_with_small_glass)
{
    check_sequence("ssd1306", "62x48", 200);
    check_sequence("st7567-i2c", "128x32", 150);
}

Test(property, aip31068)
{
    check_sequence("aip31068", NULL, 500);
}

Test(property, backpacks)
{
    check_sequence("bc2004b-pcf8574", NULL, 250);
    check_sequence("hd44780-mcp23008", "40x2", 250);
    check_sequence("hd44780-mcp23017", NULL, 250);
}

Test(property, st7066u)
{
    check_sequence("bc2004b-4", NULL, 800);
    check_sequence("bc2004b-8r", NULL, 500);
}

Test(property, hd44780_geometries)
{
    static const char *const sizes[] = {"8x1", "16x1", "16x4", "40x2"};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        check_sequence("hd44780-8", sizes[i], 250);
}
