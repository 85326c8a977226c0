#include "pages.h"

#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "tell.h"

enum { LEFT_DOT = 0x10, RIGHT_DOT = 0x01, ALL_DOTS = 0x1f, ICON_BITS = 5, MIN_BIAS = 4, CONTRAST_STEPS = 64 };

static int stepped(int value, int step, int least, int most)
{
    value += step;
    return value > most ? least : value < least ? most : value;
}

static int step_setting(struct lcd *lcd, enum lcd_setting setting, int step, int least)
{
    int value = lcd_get(lcd, setting);
    do /* past those that the chip lacks */
        value = stepped(value, step, least, lcd_max(lcd, setting));
    while (lcd_set(lcd, setting, value) == LCD_OUT_OF_RANGE && step);
    return lcd_get(lcd, setting);
}

static void draw_border_cell(struct lcd *lcd, int column, int row)
{
    uint8_t sides = (column == 0 ? LEFT_DOT : 0) | (column == lcd_columns(lcd) - 1 ? RIGHT_DOT : 0);
    uint8_t rows[LCD_GLYPH_ROWS];
    for (int y = 0; y < LCD_GLYPH_ROWS; y++) {
        bool edge = (row == 0 && y == 0) || (row == lcd_rows(lcd) - 1 && y == LCD_GLYPH_ROWS - 1);
        rows[y] = edge ? ALL_DOTS : sides;
    }
    if (sides || row == 0 || row == lcd_rows(lcd) - 1)
        lcd_set_picture(lcd, column, row, rows, '#');
}

static void draw_border(struct lcd *lcd)
{
    if (lcd_rect(lcd, 0, 0, lcd_width(lcd), lcd_height(lcd), LCD_DARK) == LCD_OK) {
        lcd_draw_text(lcd, 4, 4, "Top left", LCD_DARK);
        return;
    }
    for (int row = 0; row < lcd_rows(lcd); row++)
        for (int column = 0; column < lcd_columns(lcd); column++)
            draw_border_cell(lcd, column, row);
}

static bool always(const struct lcd *lcd, struct lcd_panel *facts)
{
    (void)lcd;
    (void)facts;
    return true;
}

static bool with_bias(const struct lcd *lcd, struct lcd_panel *facts)
{
    (void)facts;
    return lcd_max(lcd, LCD_BIAS) > 0;
}

static bool with_spare_columns(const struct lcd *lcd, struct lcd_panel *facts)
{
    (void)facts;
    return lcd_max(lcd, LCD_COLUMN_OFFSET) > 0;
}

static bool with_dots(const struct lcd *lcd, struct lcd_panel *facts)
{
    (void)lcd;
    return facts->graphic;
}

static bool with_cells(const struct lcd *lcd, struct lcd_panel *facts)
{
    return !with_dots(lcd, facts);
}

/* The chips with a follower are those with straps and icons. */
static bool with_all_slots(const struct lcd *lcd, struct lcd_panel *facts)
{
    facts->glyph_slots = LCD_MAX_GLYPHS;
    return lcd_max(lcd, LCD_FOLLOWER) > 0;
}

static bool with_icons(const struct lcd *lcd, struct lcd_panel *facts)
{
    facts->icons = true;
    return lcd_max(lcd, LCD_FOLLOWER) > 0;
}

static void show_contrast(struct lcd *lcd, int step)
{
    draw_border(lcd);
    if (lcd_max(lcd, LCD_CONTRAST) < 0) {
        tell(lcd_panel_of(lcd)->bus_width ? "The potentiometer on Vo sets the contrast.\n"
                                          : "The module sets its own contrast.\n");
        return;
    }
    /* It stops at the ends, as wrapping round would jump to the highest voltage. */
    lcd_set(lcd, LCD_CONTRAST,
            lcd_get(lcd, LCD_CONTRAST) + step * (lcd_max(lcd, LCD_CONTRAST) + 1) / CONTRAST_STEPS);
    if (lcd_panel_of(lcd)->lcd_mv)
        tell("lcd-voltage = %d mV ; contrast %d\n", lcd_millivolts(lcd), lcd_get(lcd, LCD_CONTRAST));
    else /* an OLED */
        tell("lcd_set(lcd, LCD_CONTRAST, %d)\n", lcd_get(lcd, LCD_CONTRAST));
}

static void show_bias(struct lcd *lcd, int step)
{
    lcd_fill(lcd, '#');
    tell("bias = 1/%d\n", step_setting(lcd, LCD_BIAS, step, MIN_BIAS));
}

static void show_slots(struct lcd *lcd, int step)
{
    (void)step;
    uint8_t rows[LCD_GLYPH_ROWS] = {0};
    for (int slot = 0; slot < LCD_MAX_GLYPHS; slot++) {
        rows[LCD_GLYPH_ROWS - 1 - slot] = ALL_DOTS;
        lcd_set_glyph(lcd, slot, rows);
        lcd_set_cell(lcd, slot, 0, (uint8_t)slot);
    }
}

static void show_rom(struct lcd *lcd, int step)
{
    (void)step;
    static const uint8_t telling_codes[] = {0xb1, 0xc0, 0xe0};
    lcd_set_cells(lcd, 0, 0, telling_codes, sizeof telling_codes);
}

static void show_icon(struct lcd *lcd, int step)
{
    enum { SEGMENTS = LCD_ICON_ADDRESSES * ICON_BITS, EVERY_SEGMENT = -1 };
    static int segment;
    segment = step ? stepped(segment, step, EVERY_SEGMENT, SEGMENTS - 1) : EVERY_SEGMENT;
    uint8_t bits = segment == EVERY_SEGMENT ? ALL_DOTS : LEFT_DOT >> segment % ICON_BITS;

    for (int address = 0; address < LCD_ICON_ADDRESSES; address++)
        lcd_set_icons(lcd, address, segment == EVERY_SEGMENT || address == segment / ICON_BITS ? bits : 0);
    lcd_set(lcd, LCD_ICONS, true);
    if (segment == EVERY_SEGMENT)
        tell("every segment\n");
    else
        tell("lcd_set_icons(lcd, %d, 0x%02x)\n", segment / ICON_BITS, bits);
}

static void show_mirroring(struct lcd *lcd, int step)
{
    const struct lcd_panel *panel = lcd_panel_of(lcd);
    int flips = stepped(lcd_get(lcd, LCD_MIRROR_X) + 2 * lcd_get(lcd, LCD_MIRROR_Y), step, 0, 3);
    draw_border(lcd);
    lcd_set(lcd, LCD_MIRROR_X, flips % 2);
    lcd_set(lcd, LCD_MIRROR_Y, flips / 2);
    tell("mirror-x = %s\nmirror-y = %s\n", panel->mirror_x != flips % 2 ? "yes" : "no",
         panel->mirror_y != flips / 2 ? "yes" : "no");
}

static void show_offset(struct lcd *lcd, int step)
{
    draw_border(lcd);
    tell("column-offset = %d\n", step_setting(lcd, LCD_COLUMN_OFFSET, step, 0));
}

static void show_speed(struct lcd *lcd, int step)
{
    (void)step;
    for (int row = 0; row < lcd_rows(lcd); row++)
        for (int column = 0; column < lcd_columns(lcd); column++)
            lcd_set_cell(lcd, column, row, (uint8_t)('0' + column % 10));
    if (lcd_wait(lcd) == LCD_OK && lcd_link(lcd).oscillator_hz)
        tell("The oscillator runs at %u kHz.\n", (unsigned)(lcd_link(lcd).oscillator_hz / 1000));
}

const struct page pages[] = {
    {"Border and contrast", "Step until the border is strong and the rest is clear.", always, show_contrast,
     BTN3},
    {"Bias", "Keep the one with the best contrast.", with_bias, show_bias, BTN2 | BTN3},
    {"Column offset", "Step until both sides of the border show.", with_spare_columns, show_offset, 0},
    {"Mirroring", "Step until the words read rightly, at the top left.", with_dots, show_mirroring, 0},
    {"User glyphs", "Count the steps of the staircase: user-glyphs = 8, 6 or 0.", with_all_slots, show_slots,
     0},
    {"Character ROM",
     "Find the three characters:\n"
     "  ｱﾀá  rom = st7032-0d or st7036-0a\n"
     "  ｱﾀα  rom = hd44780-a00\n"
     "  ±Àà  rom = hd44780-a02\n"
     "  ЯчД  rom = st7066u-cyrillic",
     with_cells, show_rom, 0},
    {"Icons", "If anything shows, icons = yes. Step to find each segment.", with_icons, show_icon, 0},
    {"Speed", "Each row counts 0123456789 from the left. If not, the chip or the wires are too slow.", always,
     show_speed, 0},
};
const size_t page_count = sizeof pages / sizeof *pages;
