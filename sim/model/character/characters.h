/* characters.h: which address of a character chip is where on the glass. */
#ifndef MODEL_CHARACTER_CHARACTERS_H
#define MODEL_CHARACTER_CHARACTERS_H
#include "model/model.h"

enum { DOT_MASK = (1 << GLASS_CELL_WIDTH) - 1, GLYPH_SLOTS = CGRAM_SIZE / GLASS_CELL_HEIGHT };

/* Whether the glass is wired for two-line mode. */
static inline bool character_needs_two_lines(const struct panel *panel)
{
    return panel->rows > 1 || panel->split_row;
}

/* One line of 5x16 characters over both rows. */
bool character_is_double_height(const struct model *model);

/* The chip is strapped for three-line glass, and set up for it. */
bool character_has_three_lines(const struct model *model);

/* How many rows of the glass the characters in this one cover: 2 for double height, 0 below that. */
int character_row_height(const struct model *model, int row);

int character_line_count(const struct model *model);
int character_line_start(const struct panel *panel, int line); /* its first address */
int character_line_length(const struct model *model);
bool character_address_exists(const struct model *model, uint8_t address);

/* The address itself or, for one in a gap, the start of the next line. No datasheet promises that. */
uint8_t character_address_taken(const struct model *model, uint8_t address);

/* The DDRAM address that a cell shows now, or -1 if its line is not driven. */
int character_address_at(const struct model *model, int row, int column);

/* The reverse. False if the address is off the glass. */
bool character_cell_of(const struct model *model, uint8_t address, int *row, int *column);

/* The user glyph that a code shows, or -1. */
int character_slot_of(const struct panel *panel, uint8_t code);

/* What a code shows, as in the glass's text. */
uint32_t character_unicode(const struct panel *panel, uint8_t code);
#endif
