#include "base/minmax.h"
#include "cli/lcdsim/live/state.h"

#include "report/face.h"

enum { FRAME_WIDTH = 4, FRAME_HEIGHT = 2 };

static struct area framed(struct area room, int columns, int lines)
{
    return (struct area){room.left, room.top, columns + FRAME_WIDTH, lines + FRAME_HEIGHT};
}

static bool fits(struct area area, struct area room)
{
    return area.width <= room.width && area.height <= room.height;
}

/* In colour, the lit background is the frame. Gives the area inside. */
static struct area draw_frame(const struct live *live, const struct glass *glass, struct area area)
{
    static const uint32_t lines[3][3] = {{U'┌', U'─', U'┐'}, {U'│', ' ', U'│'}, {U'└', U'─', U'┘'}};
    static const char ascii[3][4] = {"+-+", "| |", "+-+"};
    pen_glass(live, glass);
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++) {
            int row = (y > 0) + (y == area.height - 1), column = (x > 0) + (x == area.width - 1);
            pen_character(live, area, x, y,
                          live->color     ? ' '
                          : live->unicode ? lines[row][column]
                                          : (uint32_t)ascii[row][column]);
        }
    return (struct area){area.left + FRAME_WIDTH / 2, area.top + FRAME_HEIGHT / 2, area.width - FRAME_WIDTH,
                         area.height - FRAME_HEIGHT};
}

/* The model's blink is a cell with every dot dark. */
static bool cell_is_dark(const struct glass *glass, int column, int row)
{
    for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            if (!glass->dots[row * GLASS_CELL_HEIGHT + y][column * GLASS_CELL_WIDTH + x])
                return false;
    return true;
}

void live_draw_cells(const struct live *live, const struct glass *glass, struct area area)
{
    for (int row = 0; row < glass->rows; row++)
        for (int column = 0; column < glass->columns; column++) {
            if (glass->visible && row == glass->cursor_row && column == glass->cursor_column)
                attron((glass->cursor ? A_UNDERLINE : 0) |
                       (glass->blink && cell_is_dark(glass, column, row) ? A_REVERSE : 0));
            pen_character(live, area, column, row, shown_character(glass, column, row, live->unicode));
            attroff(A_UNDERLINE | A_REVERSE);
        }
}

static struct area cropped(struct area area, struct area room)
{
    area.width = smaller(area.width, room.width);
    area.height = smaller(area.height, room.height);
    return area;
}

static enum dot_style style_of(const struct live *live, enum fineness fineness)
{
    if (fineness == GLASS_LARGE_DOTS)
        return live->unicode ? DOTS_HALF_BLOCKS : DOTS_ASCII;
    return live->unicode ? DOTS_BRAILLE : DOTS_ASCII_SHADES;
}

static struct area framed_dots(struct area room, const struct face *face, enum dot_style style)
{
    return framed(room, face_columns(face, style), face_lines(face, style));
}

enum fineness live_glass_fineness(const struct live *live, const struct glass *glass, struct area room)
{
    struct face face = face_of(glass, true);
    if (fits(framed_dots(room, &face, style_of(live, GLASS_LARGE_DOTS)), room))
        return GLASS_LARGE_DOTS;
    bool legible = live->unicode || !glass->columns; /* shades lose the letters */
    if (legible && fits(framed_dots(room, &face, style_of(live, GLASS_SMALL_DOTS)), room))
        return GLASS_SMALL_DOTS;
    return glass->columns ? GLASS_AS_TEXT : GLASS_CUT_OFF;
}

struct area live_draw_glass(const struct live *live, const struct glass *glass, struct area room)
{
    enum fineness fineness = live_glass_fineness(live, glass, room);
    if (fineness == GLASS_AS_TEXT) {
        struct area area = cropped(framed(room, glass->columns, glass->rows), room);
        live_draw_cells(live, glass, draw_frame(live, glass, area));
        return area;
    }

    struct face face = face_of(glass, true);
    enum dot_style style = style_of(live, fineness);
    struct area area = cropped(framed_dots(room, &face, style), room), inside = draw_frame(live, glass, area);
    for (int line = 0; line < inside.height; line++)
        for (int column = 0; column < inside.width; column++)
            pen_character(live, inside, column, line, face_character(&face, style, column, line));
    if (fineness == GLASS_CUT_OFF)
        pen_text(live, area, 1, area.height - 1, " cut off: enlarge the terminal ");
    return area;
}
