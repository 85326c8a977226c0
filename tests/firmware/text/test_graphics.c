/* Each shape is defined here by a test of one dot, in arithmetic too wide to overflow. */
#include <criterion/criterion.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "display.h"

TestSuite(graphics, .fini = rig_close);

typedef __int128 wide;

enum kind { LINE, RECT, FILLED_RECT, CIRCLE, FILLED_CIRCLE, BITMAP, IMAGE, TEXT, SCALED_TEXT, KIND_COUNT };
enum { BITMAP_SIDE = 40 };

struct shape {
    enum kind kind;
    int x, y, a, b; /* a and b: the other end, or the size */
    enum lcd_ink ink;
    uint8_t bits[BITMAP_SIDE * BITMAP_SIDE / 8];
};

static const char caption[] = "Жż\n€\xff漢";
static const wchar_t caption_shown[] = L"Жż€�?";

static wide magnitude(wide value)
{
    return value < 0 ? -value : value;
}

/* Within half a dot of the true line; a tie goes to the side of the far end. */
static bool on_line(wide x0, wide y0, wide x1, wide y1, wide x, wide y)
{
    if (magnitude(y1 - y0) > magnitude(x1 - x0))
        return on_line(y0, x0, y1, x1, y, x);
    if (x1 < x0)
        return on_line(x1, y1, x0, y0, x, y);
    if (x < x0 || x > x1 || x0 == x1)
        return x == x0 && y == y0;
    wide miss = 2 * ((y - y0) * (x1 - x0) - (y1 - y0) * (x - x0)) * (y1 < y0 ? -1 : 1);
    return miss > x0 - x1 && miss <= x1 - x0;
}

static bool in_box(wide width, wide height, wide x, wide y)
{
    return x >= 0 && x < width && y >= 0 && y < height;
}

static bool in_disc(wide radius, wide x, wide y)
{
    return 4 * (x * x + y * y) < (2 * radius + 1) * (2 * radius + 1);
}

static bool in_caption(wide x, wide y)
{
    return in_box(6 * wcslen(caption_shown), 8, x, y) &&
           font_glyph(caption_shown[x / 6])[y] << (x % 6) & 0x10;
}

/* The bits, with those below the last row cleared. */
static const struct lcd_image *image_of(const struct shape *shape)
{
    static uint8_t bytes[sizeof shape->bits];
    static struct lcd_image image;
    image = (struct lcd_image){shape->a, shape->b, bytes};
    for (int i = 0; i < shape->a * ((shape->b + 7) / 8); i++)
        bytes[i] = shape->bits[i] & (i / shape->a == shape->b / 8 ? (1 << shape->b % 8) - 1 : 0xff);
    return &image;
}

static bool covers(const struct shape *shape, int dot_x, int dot_y)
{
    wide x = (wide)dot_x - shape->x, y = (wide)dot_y - shape->y, a = shape->a, b = shape->b;
    switch (shape->kind) {
    case LINE:
        return on_line(shape->x, shape->y, a, b, dot_x, dot_y);
    case RECT:
        return in_box(a, b, x, y) && !in_box(a - 2, b - 2, x - 1, y - 1);
    case FILLED_RECT:
        return in_box(a, b, x, y);
    case CIRCLE:
        return in_disc(a, x, y) && !(in_disc(a, x - 1, y) && in_disc(a, x + 1, y) && in_disc(a, x, y - 1) &&
                                     in_disc(a, x, y + 1));
    case FILLED_CIRCLE:
        return in_disc(a, x, y);
    case BITMAP:
        return in_box(a, b, x, y) && shape->bits[y * ((a + 7) / 8) + x / 8] >> (7 - x % 8) & 1;
    case IMAGE:
        return in_box(a, b, x, y) && shape->bits[y / 8 * a + x] >> y % 8 & 1;
    case SCALED_TEXT: /* the readout font has none of the caption, so it doubles the small one */
        return x >= 0 && y >= 0 && in_caption(x / (a * b), y / (a * b));
    default:
        return in_caption(x, y);
    }
}

static enum lcd_status draw(struct lcd *lcd, const struct shape *s)
{
    switch (s->kind) {
    case LINE:
        return lcd_line(lcd, s->x, s->y, s->a, s->b, s->ink);
    case RECT:
        return lcd_rect(lcd, s->x, s->y, s->a, s->b, s->ink);
    case FILLED_RECT:
        return lcd_fill_rect(lcd, s->x, s->y, s->a, s->b, s->ink);
    case CIRCLE:
        return lcd_circle(lcd, s->x, s->y, s->a, s->ink);
    case FILLED_CIRCLE:
        return lcd_fill_circle(lcd, s->x, s->y, s->a, s->ink);
    case BITMAP:
        return lcd_bitmap(lcd, s->x, s->y, s->a, s->b, s->bits, s->ink);
    case IMAGE:
        return lcd_draw_image(lcd, s->x, s->y, image_of(s), s->ink);
    case SCALED_TEXT:
        return lcd_draw_string(lcd, s->x, s->y, caption, s->b == 2 ? &lcd_readout_font : &lcd_small_font,
                               s->a, s->ink);
    default:
        return lcd_draw_text(lcd, s->x, s->y, caption, s->ink);
    }
}

static uint8_t want[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];

/* Returns how many dots the shape covers. */
static int draw_both(struct lcd *lcd, const struct shape *shape)
{
    cr_assert_eq(draw(lcd, shape), LCD_OK);
    int count = 0;
    for (int y = 0; y < lcd_height(lcd); y++)
        for (int x = 0; x < lcd_width(lcd); x++)
            if (covers(shape, x, y)) {
                want[y][x] = shape->ink == LCD_FLIP ? !want[y][x] : shape->ink == LCD_DARK;
                count++;
            }
    return count;
}

static bool glass_is_as_wanted(void)
{
    return memcmp(display_look()->dots, want, sizeof want) == 0;
}

static int random_position(void)
{
    static const int ends[] = {INT_MIN, INT_MIN + 1, INT_MAX - 1, INT_MAX};
    int choice = random_between(0, 15);
    return choice == 0 ? ends[random_between(0, 3)] : choice == 1 ? (int)mrand48() : random_between(-30, 110);
}

static struct shape random_shape(void)
{
    struct shape shape = {.kind = random_between(0, KIND_COUNT - 1)};
    shape.ink = random_between(0, 1) ? LCD_FLIP : random_between(LCD_LIGHT, LCD_DARK);
    bool has_bits = shape.kind == BITMAP || shape.kind == IMAGE;
    int *numbers[] = {&shape.x, &shape.y, &shape.a, &shape.b};
    for (int i = 0; i < 4; i++) {
        *numbers[i] = random_position();
        if (i >= 2 && shape.kind != LINE && (*numbers[i] < 0 || has_bits))
            *numbers[i] = random_between(0, has_bits ? BITMAP_SIDE : 3);
    }
    if (shape.kind == SCALED_TEXT) {
        shape.a = random_between(0, 3) ? random_between(1, 3) : random_between(1, LCD_MAX_SCALE);
        shape.b = random_between(1, 2);
    }
    if ((shape.kind == CIRCLE || shape.kind == FILLED_CIRCLE) && random_between(0, 2) == 0) {
        int far = random_between(0, 1) ? 300 : 6000; /* a large one, whose edge comes near the glass */
        shape.x = random_between(-far, far);
        shape.y = random_between(-far, far) / random_between(1, 100);
        shape.a = abs((int)hypot(shape.x - 49, shape.y - 32) + random_between(-70, 70));
    }
    for (size_t i = 0; i < sizeof shape.bits; i++)
        shape.bits[i] = mrand48();
    return shape;
}

Test(graphics, random_shapes_are_what_was_asked_for)
{
    struct lcd *lcd = rig_open("bo9864b");
    for (uint32_t seed = 1; seed <= 60; seed++) {
        srand48(seed);
        for (int i = 0; i < 10; i++) {
            struct shape shape = random_shape();
            draw_both(lcd, &shape);
        }
        cr_assert(glass_is_as_wanted(), "seed %u", seed);
    }
}

/* Far more shapes than the bus could carry in the time, so it looks at the library's copy, and at its marks.
 */
Test(graphics, each_of_many_shapes_inks_its_dots_and_marks_their_pages)
{
    struct lcd *lcd = rig_open("bo9864b");
    srand48(getenv("SEED") ? atoi(getenv("SEED")) : 1);
    for (int i = 0; i < 3000; i++) {
        struct shape shape = random_shape();
        struct lcd_frame before = *lcd->frame;
        lcd->changed = 0;
        draw_both(lcd, &shape);
        bool right = true;
        for (int page = 0; page < LCD_MAX_PAGES; page++) {
            const uint8_t *bytes = lcd->frame->want[page];
            for (int dot = 0; dot < 8 * LCD_PAGE_BYTES; dot++)
                right &=
                    (bytes[dot / 8] >> dot % 8 & 1) == (dot / 8 < 98 && want[8 * page + dot % 8][dot / 8]);
            right &= lcd->changed >> page & 1 || !memcmp(before.want[page], bytes, LCD_PAGE_BYTES);
        }
        cr_assert(right, "shape %d: kind %d at %d, %d with %d, %d", i, shape.kind, shape.x, shape.y, shape.a,
                  shape.b);
    }
}

Test(graphics, a_readout_and_its_width)
{
    static const char *const picture[] = {
        "..............##..........", ".............###..........", "............####..........",
        "...........##.##..........", "..............##..........", "..............##..........",
        "########......##..........", "########......##..........", "..............##..........",
        "..............##..........", "..............##..........", "..............##..........",
        "...........########...##..", "...........########...##..",
    };
    lcd_draw_string(rig_open("bo9864b"), 3, 5, "-1.", &lcd_readout_font, 3, LCD_DARK);
    for (int y = 0; y < 3 * 14; y++)
        for (int x = 0; x < 3 * 26; x++)
            want[5 + y][3 + x] = picture[y / 3][x / 3] == '#';
    cr_expect(glass_is_as_wanted());
    cr_expect_eq(lcd_string_width("-1.", &lcd_readout_font, 3), 3 * 24);
    cr_expect_eq(lcd_string_width("ż\n€", &lcd_small_font, 1), 11);
    cr_expect_eq(lcd_string_width("", &lcd_readout_font, 1), 0);
    cr_expect_eq(lcd_font_height(&lcd_readout_font, 3), 48);
}

/* Even if it was blank at the time, as a blinking one is. */
Test(graphics, a_glyph_that_was_drawn_over_does_not_come_back)
{
    for (int way = 0; way < 6; way++) {
        struct lcd *lcd = rig_open("bo9864b");
        lcd_set_glyph(lcd, 0, font_glyph(way % 2 ? ' ' : '|'));
        lcd_print(lcd, "\uE000\n\uE000");
        if (way < 2)
            lcd_fill_rect(lcd, 0, 0, 98, 8, LCD_LIGHT);
        else if (way < 4)
            lcd_fill_bytes(lcd, 0);
        else
            lcd_line(lcd, 3, 0, 3, 7, LCD_LIGHT);
        lcd_set_glyph(lcd, 0, font_glyph('O'));
        expect_shown((const wchar_t *[]){L"\nO", L"\nO", L"", L"", L"\nO", L"O\nO"}[way], "a ghost");
    }
}

Test(graphics, vast_shapes_that_cross_the_glass)
{
    static const struct shape shapes[] = {
        {.kind = LINE, INT_MIN, INT_MIN, INT_MAX, INT_MAX},
        {.kind = LINE, INT_MAX, INT_MIN + 60, INT_MIN + 60, INT_MAX},
        {.kind = LINE, INT_MIN, 10, INT_MAX, 41},
        {.kind = LINE, 700000040, INT_MAX, -700000000, INT_MIN},
        {.kind = RECT, INT_MIN + 50, INT_MIN + 30, INT_MAX, INT_MAX},
        {.kind = FILLED_RECT, 90, 60, INT_MAX, INT_MAX},
        {.kind = CIRCLE, 40, INT_MIN + 20, INT_MAX},
        {.kind = CIRCLE, INT_MAX, 20, INT_MAX - 70},
        {.kind = CIRCLE, -1200000000, -1600000000, 2000000040},
        {.kind = FILLED_CIRCLE, 1200000000, 1600000000, 1999999950},
    };
    struct lcd *lcd = rig_open("bo9864b");
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        struct shape shape = shapes[i];
        shape.ink = LCD_FLIP;
        cr_expect_gt(draw_both(lcd, &shape), 0, "shape %zu misses the glass", i);
        cr_assert(glass_is_as_wanted(), "shape %zu", i);
    }
}

Test(graphics, a_small_circle)
{
    static const char *const picture[] = {"..###..", ".#...#.", "#.....#", "#.....#",
                                          "#.....#", ".#...#.", "..###.."};
    lcd_circle(rig_open("bo9864b"), 3, 3, 3, LCD_DARK);
    for (int y = 0; y < 7; y++)
        for (int x = 0; x < 7; x++)
            want[y][x] = picture[y][x] == '#';
    cr_expect(glass_is_as_wanted());
}

Test(graphics, a_cell_that_is_printed_again_covers_what_was_drawn_over_it)
{
    struct lcd *lcd = rig_open("bo9864b");
    lcd_print(lcd, "a ż");
    lcd_fill_rect(lcd, GRAPHIC_MARGIN, 0, 3 * LCD_CELL_WIDTH, LCD_CELL_HEIGHT, LCD_FLIP);
    lcd_print(lcd, "\ra  ");
    expect_shown(L"a", "printed again");
}

Test(graphics, text_at_any_dot_shows_user_glyphs)
{
    struct lcd *lcd = rig_open("bo9864b");
    lcd_set_glyph(lcd, 1, font_glyph(L'♥'));
    lcd_draw_text(lcd, GRAPHIC_MARGIN + LCD_CELL_WIDTH, LCD_CELL_HEIGHT, "a\uE001", LCD_DARK);
    expect_shown(L"\n a♥", "user glyph");
}

Test(graphics, what_cannot_be_drawn_is_refused)
{
    struct lcd *lcd = rig_open("bo2002a");
    for (enum kind kind = 0; kind < KIND_COUNT; kind++)
        cr_expect_eq(draw(lcd, &(struct shape){.kind = kind, 1, 1, 5, 5, LCD_DARK}), LCD_UNSUPPORTED);
    lcd = rig_open("bo9864b");
    for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
        cr_expect_eq(draw(lcd, &(struct shape){.kind = kind, 1, 1, 5, 5, LCD_FLIP + 1}), LCD_OUT_OF_RANGE);
        if (kind != LINE && kind != TEXT && kind != IMAGE)
            cr_expect_eq(draw(lcd, &(struct shape){.kind = kind, 9, 9, -5, 5, LCD_DARK}), LCD_OUT_OF_RANGE);
    }
    cr_expect(glass_is_as_wanted());
}
