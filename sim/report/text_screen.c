#include "base/utf8.h"
#include "report/face.h"
#include "report/safe_text.h"
#include "report/text_parts.h"

enum { INDENT = 2, FRAME = 2 };

enum edge { EDGE_TOP, EDGE_BOTTOM };

static void put_edge(const struct terminal *terminal, int indent, int width, enum edge edge)
{
    static const char *const corners[][2] = {[EDGE_TOP] = {"┌", "┐"}, [EDGE_BOTTOM] = {"└", "┘"}};
    fprintf(terminal->stream, "%*s%s", indent, "", terminal->unicode ? corners[edge][0] : "+");
    for (int i = 0; i < width; i++)
        fputs(terminal->unicode ? "─" : "-", terminal->stream);
    fprintf(terminal->stream, "%s\n", terminal->unicode ? corners[edge][1] : "+");
}

static void put_framed(const struct terminal *terminal, int indent, const uint32_t *characters, int count)
{
    const char *side = terminal->unicode ? "│" : "|";
    fprintf(terminal->stream, "%*s%s", indent, "", side);
    for (int i = 0; i < count; i++)
        put_character(terminal->stream, characters[i]);
    fprintf(terminal->stream, "%s\n", side);
}

static void put_cells(const struct terminal *terminal, const struct glass *glass)
{
    put_edge(terminal, INDENT, glass->columns, EDGE_TOP);
    for (int row = 0; row < glass->rows; row++) {
        uint32_t characters[GLASS_MAX_COLUMNS] = {0};
        for (int column = 0; column < glass->columns; column++)
            characters[column] = shown_character(glass, column, row, terminal->unicode);
        put_framed(terminal, INDENT, characters, glass->columns);
    }
    put_edge(terminal, INDENT, glass->columns, EDGE_BOTTOM);
}

static void put_band(const struct terminal *terminal, const struct face *face, enum dot_style style,
                     int first, int count)
{
    int indent = count + FRAME + INDENT <= terminal->width ? INDENT : 0;
    put_edge(terminal, indent, count, EDGE_TOP);
    for (int line = 0; line < face_lines(face, style); line++) {
        uint32_t characters[GLASS_MAX_WIDTH] = {0};
        for (int i = 0; i < count; i++)
            characters[i] = face_character(face, style, first + i, line);
        put_framed(terminal, indent, characters, count);
    }
    put_edge(terminal, indent, count, EDGE_BOTTOM);
}

/* A glass that is too wide for any style is drawn in bands, from left to right. */
static void put_dots(const struct terminal *terminal, const struct glass *glass)
{
    enum { BAND = 60 }; /* whole cells in every style */
    struct face face = face_of(glass, false);
    int room = terminal->width - FRAME;
    enum dot_style style = !terminal->unicode   ? DOTS_ASCII
                           : face.width <= room ? DOTS_HALF_BLOCKS
                                                : DOTS_BRAILLE;
    int columns = face_columns(&face, style), band = columns <= room ? columns : BAND;
    for (int first = 0; first < columns; first += band)
        put_band(terminal, &face, style, first, columns - first < band ? columns - first : band);
}

static bool text_tells_all(const struct terminal *terminal, const struct glass *glass)
{
    for (int row = 0; row < glass->rows; row++)
        for (int column = 0; column < glass->columns; column++) {
            uint32_t character = glass->text[row][column];
            if (character == REPLACEMENT_CHARACTER ||
                shown_character(glass, column, row, terminal->unicode) != character)
                return false;
        }
    return glass->columns > 0;
}

void text_screen(const struct terminal *terminal, const struct glass *glass, bool with_dots)
{
    if (glass->columns)
        put_cells(terminal, glass);
    if (with_dots && glass->visible && !text_tells_all(terminal, glass))
        put_dots(terminal, glass);
    fprintf(terminal->stream, "%*s", INDENT, "");
    terminal_paragraph(terminal, INDENT, describe_glass(glass).text);
}
