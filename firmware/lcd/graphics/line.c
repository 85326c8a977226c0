/* Lines, by Bresenham's walk. It is joined where the line reaches the glass, so that clipping moves no dot.
 */
#include "lcd/graphics/ink.h"

/* `u` is along the axis on which the line is longer, and grows; `v` is across it. */
struct walk {
    int u, v, direction; /* of v */
    uint32_t run, rise;
    uint32_t slack; /* v moves at the step whose rise uses this up */
    uint32_t steps; /* one less than the dots */
};

static uint32_t distance(int a, int b)
{
    return a < b ? (uint32_t)b - (uint32_t)a : (uint32_t)a - (uint32_t)b;
}

__attribute__((always_inline)) static inline struct walk plan(int u0, int v0, int u1, int v1)
{
    uint32_t run = distance(u0, u1);
    int first_v = u0 <= u1 ? v0 : v1, last_v = u0 <= u1 ? v1 : v0;
    return (struct walk){u0 <= u1 ? u0 : u1, first_v, last_v < first_v ? -1 : 1, run, distance(v0, v1),
                         run - run / 2,      run};
}

/* The first step at which v has moved this far, or one past the last. */
static int64_t step_reaching(const struct walk *walk, int64_t moved)
{
    if (moved <= 0)
        return 0;
    if (moved > walk->rise)
        return (int64_t)walk->run + 1;
    return (int64_t)(((uint64_t)moved * walk->run - walk->run / 2 + walk->rise - 1) / walk->rise);
}

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* False if no dot is left. */
__attribute__((noinline)) static bool clip(struct walk *walk, int u_limit, int v_limit)
{
    int64_t u = walk->u, v = walk->v;
    if (u >= u_limit || u + walk->run < 0)
        return false;
    int64_t to_glass = walk->direction > 0 ? -v : v - (v_limit - 1);
    int64_t first = larger(-u, step_reaching(walk, to_glass));
    int64_t end = step_reaching(walk, to_glass + v_limit);
    if (end > u_limit - u)
        end = u_limit - u;
    if (first >= end)
        return false;

    if (first) {
        uint64_t risen = walk->run / 2 + (uint64_t)first * walk->rise, moved = risen / walk->run;
        walk->u = (int)(u + first);
        walk->v = (int)(walk->direction > 0 ? v + (int64_t)moved : v - (int64_t)moved);
        walk->slack = walk->run - (uint32_t)(risen - moved * walk->run);
    }
    walk->steps = (uint32_t)(end - first - 1);
    return true;
}

__attribute__((always_inline)) static inline bool moves_across(struct walk *walk)
{
    bool moves = walk->rise >= walk->slack;
    walk->slack -= walk->rise;
    if (moves)
        walk->slack += walk->run;
    return moves;
}

__attribute__((always_inline)) static inline void ink_flat(const struct lcd_pen *pen, struct walk walk)
{
    unsigned y = (unsigned)walk.v, page = y / LCD_PAGE_HEIGHT, dot = 1u << y % LCD_PAGE_HEIGHT;
    uint8_t *at = pen->pages[page] + walk.u;
    for (;; at++) {
        lcd_ink_byte(pen->brush, at, dot);
        if (!walk.steps--)
            break;
        if (!moves_across(&walk))
            continue;
        y += (unsigned)walk.direction;
        dot = 1u << y % LCD_PAGE_HEIGHT;
        if (y / LCD_PAGE_HEIGHT != page) {
            page = y / LCD_PAGE_HEIGHT;
            at += walk.direction > 0 ? LCD_PAGE_BYTES : -LCD_PAGE_BYTES;
        }
    }
    unsigned first_y = (unsigned)walk.v;
    lcd_mark_rows(pen, y < first_y ? y : first_y, y < first_y ? first_y : y);
}

__attribute__((always_inline)) static inline void ink_steep(const struct lcd_pen *pen, struct walk walk)
{
    unsigned top = (unsigned)walk.u, bottom = top + walk.steps, dot = 1u << top % LCD_PAGE_HEIGHT;
    uint8_t *at = pen->pages[top / LCD_PAGE_HEIGHT] + walk.v;
    for (;;) {
        lcd_ink_byte(pen->brush, at, dot);
        if (!walk.steps--)
            break;
        if (moves_across(&walk))
            at += walk.direction;
        dot += dot;
        if (dot > UINT8_MAX) {
            dot = 1;
            at += LCD_PAGE_BYTES;
        }
    }
    lcd_mark_rows(pen, top, bottom);
}

enum lcd_status lcd_line(struct lcd *lcd, int x0, int y0, int x1, int y1, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, 0, ink);
    if (status != LCD_OK)
        return status;

    bool steep = distance(y0, y1) > distance(x0, x1);
    struct walk walk = steep ? plan(y0, x0, y1, x1) : plan(x0, y0, x1, y1);
    unsigned width = (unsigned)pen.width, height = (unsigned)pen.height;
    if ((unsigned)x0 >= width || (unsigned)x1 >= width || (unsigned)y0 >= height || (unsigned)y1 >= height) {
        struct walk clipped = walk; /* a copy, so that the usual line stays in registers */
        if (!clip(&clipped, steep ? pen.height : pen.width, steep ? pen.width : pen.height))
            return LCD_OK;
        walk = clipped;
    }
    if (steep)
        ink_steep(&pen, walk);
    else
        ink_flat(&pen, walk);
    return LCD_OK;
}
