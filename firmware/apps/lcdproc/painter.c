#include "painter.h"

#include <string.h>

#include "lcd/text/text.h"
#include "shapes.h"

enum { FULL_BLOCK = 0x2588, RIGHT_ARROW = 0x2192, LEFT_ARROW = 0x2190 };

/* Steps of the host's contrast that would add the glass's whole voltage. They give about 5 % each way, which
 * stays within the character modules' tolerance, and 18 % where the right voltage is a guess. */
enum { CHARACTER_CONTRAST_STEPS = 2700, GRAPHIC_CONTRAST_STEPS = 700 };

void painter_start(struct painter *painter, struct lcd *lcd)
{
    /* The text layer knows the ROM: see whether it takes a slot for the block. */
    lcd_set_char(lcd, 0, 0, FULL_BLOCK);
    painter->block_needs_slot = lcd_shown_glyphs(lcd) != 0;
    lcd_clear(lcd);

    painter->lcd = lcd;
    painter->painted.contrast = ORBITAL_USUAL_CONTRAST;
    memset(painter->painted.cells, '\f', sizeof painter->painted.cells); /* which no cell ever holds */
}

static void load_slots(struct lcd *lcd, const struct orbital_screen *screen, const struct shape_plan *plan)
{
    unsigned used = 0;
    for (int shape = 0; shape < SHAPE_COUNT; shape++) {
        if (plan->slot[shape] != NO_SLOT) {
            lcd_set_glyph(lcd, plan->slot[shape], shape_rows(screen, shape));
            used |= 1u << plan->slot[shape];
        }
    }
    lcd_reserve_glyphs(lcd, used);
}

/* Hosts expect ASCII and two arrows, whatever the ROM. They pass higher codes on as they came.
 * False if the cell shows a stand-in. */
static bool paint_character(struct lcd *lcd, int column, int row, uint8_t code)
{
    if (code > 0x7F)
        return lcd_set_cell(lcd, column, row, code) == LCD_OK;
    return lcd_set_char(lcd, column, row, code == 0x7E ? RIGHT_ARROW : code == 0x7F ? LEFT_ARROW : code);
}

static void paint_shape(struct lcd *lcd, int column, int row, const struct shape_plan *plan, int shape)
{
    int shown = plan->shown_as[shape];
    if (plan->slot[shown] != NO_SLOT)
        lcd_set_cell(lcd, column, row, (uint8_t)plan->slot[shown]);
    else
        lcd_set_char(lcd, column, row, shown == SHAPE_BLOCK ? FULL_BLOCK : ' ');
}

/* Whether a cell whose code has not changed must be painted all the same. */
static bool is_stale(const struct painter *painter, const struct orbital_screen *screen, int column, int row)
{
    uint8_t code = screen->cells[row][column];
    if (lcd_panel_of(painter->lcd)->graphic)
        return code < ORBITAL_GLYPHS &&
               memcmp(screen->glyphs[code], painter->painted.glyphs[code], ORBITAL_GLYPH_ROWS) != 0;
    /* Slots change hands, so only what the ROM shows is safe. */
    return shape_of(code) != NO_SHAPE || lcd_cell(painter->lcd, column, row) != code;
}

/* False if some cell shows a stand-in. */
static bool paint_pass(struct painter *painter, const struct orbital_screen *screen,
                       const struct shape_plan *plan)
{
    struct lcd *lcd = painter->lcd;
    bool graphic = lcd_panel_of(lcd)->graphic, exact = true;
    for (int row = 0; row < screen->rows; row++) {
        for (int column = 0; column < screen->columns; column++) {
            uint8_t code = screen->cells[row][column];
            if (code == painter->painted.cells[row][column] && !is_stale(painter, screen, column, row))
                continue;
            painter->painted.cells[row][column] = code;
            int shape = shape_of(code);
            if (shape == NO_SHAPE)
                exact &= paint_character(lcd, column, row, code);
            else if (graphic)
                lcd_draw_cell(lcd, column, row, shape_rows(screen, shape));
            else
                paint_shape(lcd, column, row, plan, shape);
        }
    }
    return exact;
}

static void paint_cells(struct painter *painter, const struct orbital_screen *screen)
{
    struct lcd *lcd = painter->lcd;
    struct shape_plan plan = {0};
    if (!lcd_panel_of(lcd)->graphic) {
        plan = shapes_plan(screen, lcd_glyph_slots(lcd), painter->block_needs_slot);
        load_slots(lcd, screen, &plan);
    }
    if (!paint_pass(painter, screen, &plan))
        paint_pass(painter, screen, &plan); /* later cells may have freed a slot */
    memcpy(painter->painted.glyphs, screen->glyphs, sizeof screen->glyphs);
}

static void set_contrast(struct painter *painter, uint8_t contrast)
{
    const struct lcd_panel *panel = lcd_panel_of(painter->lcd);
    int steps = panel->graphic ? GRAPHIC_CONTRAST_STEPS : CHARACTER_CONTRAST_STEPS;
    lcd_set_millivolts(painter->lcd,
                       panel->lcd_mv + panel->lcd_mv * (contrast - ORBITAL_USUAL_CONTRAST) / steps);
    painter->painted.contrast = contrast;
}

void paint(struct painter *painter, struct orbital_screen *screen)
{
    struct lcd *lcd = painter->lcd;
    if (screen->changed)
        paint_cells(painter, screen);
    screen->changed = false;
    if (screen->contrast != painter->painted.contrast)
        set_contrast(painter, screen->contrast);

    bool has_cursor = orbital_cursor_is_on_screen(screen);
    if (has_cursor)
        lcd_move(lcd, screen->column, screen->row);
    lcd_set(lcd, LCD_CURSOR, has_cursor && screen->underline);
    lcd_set(lcd, LCD_BLINK, has_cursor && screen->blink);
    lcd_set(lcd, LCD_BACKLIGHT, screen->lit);
    lcd_update(lcd);
}
