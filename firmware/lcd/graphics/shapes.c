/* Lines, rectangles and circles. */
#include "lcd/graphics/ink.h"

/* A line's end: `u` is along the axis on which the line is longer, and `v` across it. */
struct end {
    int u, v;
};

static uint32_t distance(int a, int b)
{
    return a < b ? (uint32_t)b - (uint32_t)a : (uint32_t)a - (uint32_t)b;
}

/* Bresenham's walk, joined where the line reaches the glass, so that clipping moves no dot. */
static void walk(struct lcd *lcd, struct end from, struct end to, bool steep, enum lcd_ink ink)
{
    uint32_t run = distance(from.u, to.u), rise = distance(from.v, to.v);
    struct lcd_span along = lcd_clip(from.u, (int64_t)run + 1, steep ? lcd_height(lcd) : lcd_width(lcd));
    if (along.first == along.end)
        return;

    int direction = to.v < from.v ? -1 : 1, v = from.v;
    uint64_t error = run / 2;
    if (along.first > from.u) {
        error += (uint64_t)distance(from.u, along.first) * rise;
        v = (int)(v + direction * (int64_t)(error / run));
        error %= run;
    }
    for (int u = along.first;;) {
        lcd_ink_dot(lcd, steep ? v : u, steep ? u : v, ink);
        if (++u == along.end)
            return;
        error += rise;
        if (error >= run) {
            error -= run;
            v += direction;
        }
    }
}

enum lcd_status lcd_line(struct lcd *lcd, int x0, int y0, int x1, int y1, enum lcd_ink ink)
{
    enum lcd_status status = lcd_check_shape(lcd, 0, 0, ink);
    if (status != LCD_OK)
        return status;
    bool steep = distance(y0, y1) > distance(x0, x1);
    struct end a = {steep ? y0 : x0, steep ? x0 : y0}, b = {steep ? y1 : x1, steep ? x1 : y1};
    walk(lcd, a.u <= b.u ? a : b, a.u <= b.u ? b : a, steep, ink);
    return LCD_OK;
}

enum lcd_status lcd_fill_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink)
{
    enum lcd_status status = lcd_check_shape(lcd, width, height, ink);
    if (status == LCD_OK)
        lcd_ink_box(lcd, x, y, width, height, ink);
    return status;
}

enum lcd_status lcd_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink)
{
    if (width <= 2 || height <= 2) /* it has no inside */
        return lcd_fill_rect(lcd, x, y, width, height, ink);
    enum lcd_status status = lcd_fill_rect(lcd, x, y, width, 1, ink);
    if (status != LCD_OK)
        return status;
    int64_t left = x, top = y;
    lcd_ink_box(lcd, left, top + 1, 1, height - 2, ink);
    lcd_ink_box(lcd, left + width - 1, top + 1, 1, height - 2, ink);
    lcd_ink_box(lcd, left, top + height - 1, width, 1, ink);
    return LCD_OK;
}

/* Rounded down. Bit by bit, as the CPU cannot multiply. */
static uint32_t square_root(uint64_t square)
{
    uint64_t root = 0, bit = 1;
    while (bit <= square >> 2)
        bit <<= 2;
    for (; bit; bit >>= 2) {
        uint64_t trial = root + bit;
        root >>= 1;
        if (square >= trial) {
            square -= trial;
            root += bit;
        }
    }
    return (uint32_t)root;
}

/* A disc is the dots less than radius + 1/2 from its centre. This is how far it reaches to either side in a
 * row `down` from the centre, or -1 in a row that it misses. */
static int64_t reach(uint32_t radius, uint32_t down)
{
    if (down > radius)
        return -1;
    return square_root((uint64_t)(radius - down) * (radius + down) + radius);
}

static enum lcd_status disc(struct lcd *lcd, int x, int y, int radius, bool hollow, enum lcd_ink ink)
{
    enum lcd_status status = lcd_check_shape(lcd, radius, radius, ink);
    if (status != LCD_OK)
        return status;
    struct lcd_span rows = lcd_clip((int64_t)y - radius, 2 * (int64_t)radius + 1, lcd_height(lcd));
    for (int row = rows.first; row < rows.end; row++) {
        int64_t outer = reach(radius, distance(row, y));
        /* The hollow is the dots whose four neighbours are all in the disc. */
        int64_t inner = hollow ? reach(radius, distance(row, y) + 1) : -1;
        if (inner == outer)
            inner--;
        if (inner < 0) {
            lcd_ink_box(lcd, x - outer, row, 2 * outer + 1, 1, ink);
        } else {
            lcd_ink_box(lcd, x - outer, row, outer - inner, 1, ink);
            lcd_ink_box(lcd, x + inner + 1, row, outer - inner, 1, ink);
        }
    }
    return LCD_OK;
}

enum lcd_status lcd_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink)
{
    return disc(lcd, x, y, radius, true, ink);
}

enum lcd_status lcd_fill_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink)
{
    return disc(lcd, x, y, radius, false, ink);
}
