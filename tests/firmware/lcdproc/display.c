#include "firmware/lcdproc/display.h"

#include <criterion/criterion.h>
#include <string.h>

#include "spec/font.h"

const struct display displays[] = {
    [BO2002A] = {"bo2002a", 20, 2, 5, 0}, [BO2002B] = {"bo2002b", 20, 2, 5, 0},
    [BO1602D] = {"bo1602d", 16, 2, 5, 0}, [BC2004B] = {"bc2004b-4", 20, 4, 5, 0},
    [BO9864B] = {"bo9864b", 16, 8, 6, 1},
};

static bool is_dark(const struct display *display, const struct picture *picture, size_t x, size_t y)
{
    const char *row = picture->rows[y / 8];
    if (x < display->margin)
        return false;
    x -= display->margin;
    size_t column = x / (size_t)display->cell_width, dot = x % (size_t)display->cell_width;
    if (!row || column >= strlen(row) || dot >= 5)
        return false;
    uint8_t code = (uint8_t)row[column];
    unsigned dots = code == 0xFF ? 0x1F
                    : code <= 8  ? picture->glyphs[code % 8][y % 8]
                                 : font_glyph(code)[y % 8];
    return dots >> (4 - dot) & 1;
}

void expect_picture(const json_t *report, const struct display *display, const struct picture *picture)
{
    const json_t *dots = json_object_get(report, "dots");
    cr_assert_eq(json_array_size(dots), (size_t)display->rows * 8);
    for (size_t y = 0; y < json_array_size(dots); y++) {
        const char *shown = json_string_value(json_array_get(dots, y));
        char wanted[128] = "";
        for (size_t x = 0; shown[x]; x++)
            wanted[x] = is_dark(display, picture, x, y) ? '#' : '.';
        cr_expect_str_eq(shown, wanted, "%s, dot row %zu:\nshown  %s\nwanted %s", display->wiring, y, shown,
                         wanted);
    }
}
