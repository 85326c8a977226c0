/* Circles and discs, a column at a time. A disc is the dots less than radius + 1/2 from its centre, and a
 * circle is those of them that have a neighbour outside it. */
#include "lcd/graphics/ink.h"

/* Up to this radius, a column's height is found from the last one's, in 32 bits. */
enum { MAX_STEPPED_RADIUS = 4096, ALL_DOTS = 0xff };

struct circle {
    int x, y, radius;
    bool hollow;
};

/* The distances from the centre to the nearest and the farthest of the positions below `limit`. */
struct range {
    uint32_t near, far;
};

static struct range range_from(int centre, int limit)
{
    uint32_t to_first = -(uint32_t)centre, to_last = (uint32_t)limit - 1 - (uint32_t)centre;
    if (centre < 0)
        return (struct range){to_first, to_last};
    if (centre >= limit)
        return (struct range){-to_last, -to_first};
    return (struct range){0, to_last > -to_first ? to_last : -to_first};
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

/* The square of how far the disc reaches up and down, in a column that it does not miss. */
static uint64_t room(uint32_t radius, uint32_t across)
{
    return (uint64_t)(radius - across) * (radius + across) + radius;
}

static bool in_disc(uint32_t radius, uint32_t across, uint32_t down)
{
    if (across > radius || down > radius)
        return false;
    return across + down <= radius || (uint64_t)down * down <= room(radius, across);
}

static int64_t reach(uint32_t radius, uint32_t across)
{
    return across > radius ? -1 : (int64_t)square_root(room(radius, across));
}

static void ink_vast_column(const struct lcd_pen *pen, int64_t x, int64_t y, int64_t outer, int64_t inner)
{
    if (inner < 0) {
        lcd_ink_box(pen, x, y - outer, 1, 2 * outer + 1);
    } else {
        lcd_ink_box(pen, x, y - outer, 1, outer - inner);
        lcd_ink_box(pen, x, y + inner + 1, 1, outer - inner);
    }
}

static void ink_vast(const struct lcd_pen *pen, const struct circle *circle, struct range columns)
{
    uint32_t radius = (uint32_t)circle->radius;
    int64_t next = reach(radius, columns.near), x = circle->x;
    for (uint32_t across = columns.near; across <= columns.far && across <= radius; across++) {
        int64_t outer = next;
        next = reach(radius, across + 1);
        int64_t inner = !circle->hollow ? -1 : next == outer ? outer - 1 : next;
        ink_vast_column(pen, x - across, circle->y, outer, inner);
        if (across)
            ink_vast_column(pen, x + across, circle->y, outer, inner);
    }
}

/* The rows from `top` to `bottom` of column x, and of the one `apart` to its right unless that is 0. */
static void ink_columns(const struct lcd_pen *pen, int x, int apart, int top, int bottom)
{
    top = top < 0 ? 0 : top;
    bottom = bottom < pen->height ? bottom : pen->height - 1;
    if (top > bottom)
        return;
    struct lcd_brush brush = pen->brush;
    uint8_t *at = pen->pages[(unsigned)top / LCD_PAGE_HEIGHT] + x;
    unsigned dots = ALL_DOTS << (unsigned)top % LCD_PAGE_HEIGHT;
    for (int left = bottom - (top & -LCD_PAGE_HEIGHT);; left -= LCD_PAGE_HEIGHT, at += LCD_PAGE_BYTES) {
        if (left < LCD_PAGE_HEIGHT)
            dots &= (2u << left) - 1;
        lcd_ink_byte(brush, at, dots);
        if (apart)
            lcd_ink_byte(brush, at + apart, dots);
        if (left < LCD_PAGE_HEIGHT)
            return;
        dots = ALL_DOTS;
    }
}

static void ink_stepped(const struct lcd_pen *pen, const struct circle *circle, struct range columns)
{
    int radius = circle->radius, y = circle->y, across = (int)columns.near;
    int last = (int)columns.far < radius ? (int)columns.far : radius;
    int next = radius, spare = radius; /* the reach, and the room beyond its square */
    if (across) {
        next = (int)reach((uint32_t)radius, (uint32_t)across);
        spare = (int)room((uint32_t)radius, (uint32_t)across) - next * next;
    }
    for (; across <= last; across++) {
        int outer = next;
        for (spare -= 2 * across + 1; spare < 0 && next >= 0; next--)
            spare += 2 * next - 1;
        int inner = !circle->hollow ? -1 : next == outer ? outer - 1 : next;

        int left = circle->x - across, right = circle->x + across;
        bool has_left = (unsigned)left < (unsigned)pen->width;
        int x = has_left ? left : right, apart = has_left && right < pen->width ? right - left : 0;
        if (inner < 0) {
            ink_columns(pen, x, apart, y - outer, y + outer);
        } else {
            ink_columns(pen, x, apart, y - outer, y - inner - 1);
            ink_columns(pen, x, apart, y + inner + 1, y + outer);
        }
    }
    lcd_mark_rows(pen, y < radius ? 0 : y - radius, y + radius < pen->height ? y + radius : pen->height - 1);
}

static enum lcd_status draw(struct lcd *lcd, const struct circle *circle, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, circle->radius, ink);
    if (status != LCD_OK)
        return status;
    uint32_t radius = (uint32_t)circle->radius;
    struct range columns = range_from(circle->x, pen.width), rows = range_from(circle->y, pen.height);
    if (!in_disc(radius, columns.near, rows.near))
        return LCD_OK;

    if (in_disc(radius, columns.far + 1, rows.far + 1)) { /* the glass is wholly inside */
        if (!circle->hollow)
            lcd_ink_box(&pen, 0, 0, pen.width, pen.height);
    } else if (radius <= MAX_STEPPED_RADIUS) {
        ink_stepped(&pen, circle, columns);
    } else {
        ink_vast(&pen, circle, columns);
    }
    return LCD_OK;
}

enum lcd_status lcd_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink)
{
    return draw(lcd, &(struct circle){x, y, radius, true}, ink);
}

enum lcd_status lcd_fill_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink)
{
    return draw(lcd, &(struct circle){x, y, radius, false}, ink);
}
