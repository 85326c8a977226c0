/* Seven-segment digits. Upright segments are full cells, and level ones are strokes at a cell's edge. */
#include "lcd/text/box.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"

enum { DIGIT_WIDTH = 3 };

/* The usual names: a on top, then clockwise to f, and g in the middle. */
enum { A = 1, B = 2, C = 4, D = 8, E = 16, F = 32, G = 64 };

static const uint8_t digit_segments[10] = {
    A | B | C | D | E | F, B | C,         A | B | D | E | G,
    A | B | C | D | G,     B | C | F | G, A | C | D | F | G,
    A | C | D | E | F | G, A | B | C,     A | B | C | D | E | F | G,
    A | B | C | D | F | G,
};

enum piece { EMPTY, TOP, BOTTOM, BOTH = TOP | BOTTOM, DOT, FULL };

static const struct {
    uint8_t rows[LCD_GLYPH_ROWS];
    char stand_in;
} pictures[] = {
    [TOP] = {{31, 31, 31, 0, 0, 0, 0, 0}, '-'},
    [BOTTOM] = {{0, 0, 0, 0, 0, 31, 31, 31}, '_'},
    [BOTH] = {{31, 31, 31, 0, 0, 0, 31, 31}, '='},
    [DOT] = {{0, 0, 0, 14, 14, 14, 0, 0}, '.'},
};

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static bool is_wide(char character)
{
    return is_digit(character) || character == '-' || character == ' ';
}

/* With the gap after it, if any. */
static int width_of(const char *character)
{
    return is_wide(character[0]) ? DIGIT_WIDTH + is_wide(character[1]) : 1;
}

static enum piece piece_of(char character, int x, int y, int height)
{
    int waist = (height - 1) / 2; /* the last row of the upper half */
    if (character == ':')
        return y == waist || y == waist + 1 ? DOT : EMPTY;
    if (character == '.')
        return y == height - 1 ? DOT : EMPTY;

    unsigned lit = is_digit(character) ? digit_segments[character - '0'] : character == '-' ? G : 0;
    if (x == DIGIT_WIDTH)
        return EMPTY;
    if ((x == 0 && lit & (y <= waist ? F : E)) || (x == DIGIT_WIDTH - 1 && lit & (y <= waist ? B : C)))
        return FULL;
    bool top = y == 0 && lit & A;
    bool bottom = (y == waist && lit & G) || (y == height - 1 && lit & D);
    return (top ? TOP : EMPTY) | (bottom ? BOTTOM : EMPTY);
}

static bool paint_piece(struct lcd *lcd, int column, int row, enum piece piece)
{
    if (piece == EMPTY || piece == FULL)
        return lcd_set_char(lcd, column, row, piece == FULL ? LCD_FULL_BLOCK : ' ');
    return lcd_set_picture(lcd, column, row, pictures[piece].rows, pictures[piece].stand_in);
}

static bool paint(struct lcd *lcd, int column, int row, int height, const char *text)
{
    bool exact = true;
    for (; *text; text++)
        for (int x = 0; x < width_of(text); x++, column++)
            for (int y = 0; y < height; y++)
                exact &= paint_piece(lcd, column, row + y, piece_of(*text, x, y, height));
    return exact;
}

int lcd_big_digits_width(const char *text)
{
    int width = 0;
    for (; *text; text++) {
        if (!is_wide(*text) && *text != ':' && *text != '.')
            return -1;
        width += width_of(text);
    }
    return width;
}

enum lcd_status lcd_big_digits(struct lcd *lcd, int column, int row, int height, const char *text)
{
    if (height < 2 || !lcd_box_fits(lcd, column, row, lcd_big_digits_width(text), height))
        return LCD_OUT_OF_RANGE;
    if (!paint(lcd, column, row, height, text))
        paint(lcd, column, row, height, text);
    return LCD_OK;
}
