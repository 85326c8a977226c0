#include "screen.h"

#include <criterion/criterion.h>
#include <string.h>

#include "spec/font.h"

static struct glass seen;

const struct glass *see_glass(const struct glass *glass)
{
    seen = *glass;
    return &seen;
}

void see_report(json_t *report)
{
    json_t *dots = json_object_get(report, "dots");
    seen = (struct glass){.height = json_array_size(dots)};
    seen.rows = json_array_size(json_object_get(report, "screen"));
    for (int y = 0; y < seen.height; y++) {
        const char *row = json_string_value(json_array_get(dots, y));
        seen.width = strlen(row);
        for (int x = 0; x < seen.width; x++)
            seen.dots[y][x] = row[x] == '#';
    }
}

static int left_of(int column)
{
    return seen.rows ? column * GLASS_CELL_WIDTH : GRAPHIC_MARGIN + column * (GLASS_CELL_WIDTH + 1);
}

void cell_dots(int column, int row, uint8_t rows[GLASS_CELL_HEIGHT])
{
    for (int y = 0; y < GLASS_CELL_HEIGHT; y++) {
        rows[y] = 0;
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            rows[y] = rows[y] << 1 | seen.dots[row * GLASS_CELL_HEIGHT + y][left_of(column) + x];
    }
}

bool cell_shows(int column, int row, uint32_t unicode)
{
    uint8_t rows[GLASS_CELL_HEIGHT];
    cell_dots(column, row, rows);
    return memcmp(rows, font_glyph(unicode), sizeof rows) == 0;
}

unsigned slots_shown(void)
{
    unsigned slots = 0;
    for (int row = 0; row < seen.rows; row++)
        for (int column = 0; column < seen.columns; column++)
            if (seen.text[row][column] - GLASS_USER_GLYPH < 8)
                slots |= 1u << (seen.text[row][column] - GLASS_USER_GLYPH);
    return slots;
}

void expect_seen(const wchar_t *text, const char *name)
{
    uint8_t want[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH] = {0};
    for (int column = 0, row = 0; *text; text++, column++) {
        if (*text == '\n') {
            column = -1;
            row++;
            continue;
        }
        const uint8_t *rows = font_glyph(*text);
        for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
            for (int x = 0; x < GLASS_CELL_WIDTH; x++)
                want[row * GLASS_CELL_HEIGHT + y][left_of(column) + x] = rows[y] << x >> 4 & 1;
    }
    for (int y = 0; y < GLASS_MAX_HEIGHT; y++)
        for (int x = 0; x < GLASS_MAX_WIDTH; x++)
            if (want[y][x] != seen.dots[y][x]) {
                cr_expect_fail("%s: the dot at x %d, y %d is wrong", name, x, y);
                return;
            }
}
