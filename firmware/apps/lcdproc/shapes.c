#include "shapes.h"

#include <limits.h>

int shape_of(uint8_t code)
{
    return code < ORBITAL_GLYPHS ? code : code == ORBITAL_BLOCK ? SHAPE_BLOCK : NO_SHAPE;
}

const uint8_t *shape_rows(const struct orbital_screen *screen, int shape)
{
    static const uint8_t block[ORBITAL_GLYPH_ROWS] = {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F};
    static const uint8_t blank[ORBITAL_GLYPH_ROWS];
    return shape == SHAPE_BLOCK ? block : shape == SHAPE_BLANK ? blank : screen->glyphs[shape];
}

static int differing_dots(const uint8_t *a, const uint8_t *b)
{
    int dots = 0;
    for (int row = 0; row < ORBITAL_GLYPH_ROWS; row++)
        for (unsigned bits = a[row] ^ b[row]; bits; bits &= bits - 1)
            dots++;
    return dots;
}

struct demand {
    int cells[SHAPE_COUNT];
    int first_free; /* this shape and those after it need no slot */
};

static int slots_wanted(const struct demand *demand)
{
    int wanted = 0;
    for (int shape = 0; shape < demand->first_free; shape++)
        wanted += demand->cells[shape] != 0;
    return wanted;
}

static void merge_cheapest(const struct orbital_screen *screen, struct demand *demand,
                           struct shape_plan *plan)
{
    int least = INT_MAX, loser = 0, winner = 0;
    for (int from = 0; from < demand->first_free; from++) {
        for (int to = 0; demand->cells[from] && to < SHAPE_COUNT; to++) {
            if (to == from || (to < demand->first_free && !demand->cells[to]))
                continue;
            int cost = demand->cells[from] * differing_dots(shape_rows(screen, from), shape_rows(screen, to));
            if (cost < least)
                least = cost, loser = from, winner = to;
        }
    }
    demand->cells[winner] += demand->cells[loser];
    demand->cells[loser] = 0;
    for (int shape = 0; shape < SHAPE_COUNT; shape++)
        if (plan->shown_as[shape] == loser)
            plan->shown_as[shape] = (int8_t)winner;
}

static void assign_slots(const struct demand *demand, int slots, struct shape_plan *plan)
{
    int spare = slots;
    for (int shape = demand->first_free - 1; shape >= 0; shape--) {
        if (!demand->cells[shape])
            continue;
        if (shape >= slots) {
            do
                spare--;
            while (demand->cells[spare]);
        }
        plan->slot[shape] = (int8_t)(shape < slots ? shape : spare);
    }
}

struct shape_plan shapes_plan(const struct orbital_screen *screen, int slots, bool block_needs_slot)
{
    struct demand demand = {.first_free = block_needs_slot ? SHAPE_BLANK : SHAPE_BLOCK};
    for (int row = 0; row < screen->rows; row++) {
        for (int column = 0; column < screen->columns; column++) {
            int shape = shape_of(screen->cells[row][column]);
            if (shape != NO_SHAPE)
                demand.cells[shape]++;
        }
    }

    struct shape_plan plan;
    for (int shape = 0; shape < SHAPE_COUNT; shape++) {
        plan.shown_as[shape] = (int8_t)shape;
        plan.slot[shape] = NO_SLOT;
    }
    while (slots_wanted(&demand) > slots)
        merge_cheapest(screen, &demand, &plan);
    assign_slots(&demand, slots, &plan);
    return plan;
}
