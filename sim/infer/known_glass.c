#include "infer/known_glass.h"

#include <string.h>

#include "model/character/characters.h"
#include "model/graphic/pages.h"
#include "model/lcd_voltage.h"

const char *fact_name(enum fact fact)
{
    static const char *const names[FACT_COUNT] = {
        [FACT_ADDRESS] = "address", [FACT_SHIFT] = "shift", [FACT_ENTRY_MODE] = "entry_mode",
        [FACT_LINES] = "lines",     [FACT_TABLE] = "table", [FACT_DISPLAY] = "display",
        [FACT_DRIVE] = "drive"};
    return names[fact];
}

static bool drive_is_guessed(const struct established *established, const struct model *model)
{
    return !is_established(established, FACT_DRIVE) && model_lcd_mv(model);
}

static void draw_known_characters(const struct established *established, const struct device *device,
                                  ps_t now, struct glass *glass)
{
    struct model known = device->model;
    if (drive_is_guessed(established, &known)) {
        model_start(&known, known.panel, MODEL_RUNNING);
        known.characters = device->model.characters;
    }
    if (established->facts[FACT_SHIFT] == CERTAINTY_UNKNOWN)
        memset(known.characters.ddram, ' ', sizeof known.characters.ddram);
    if (established->facts[FACT_SHIFT] == CERTAINTY_UNKNOWN ||
        established->facts[FACT_ADDRESS] == CERTAINTY_UNKNOWN)
        known.characters.ram = RAM_GLYPHS; /* so the cursor is nowhere */
    model_glass(&known, device->powered, now, glass);
    glass->shift_unknown = established->facts[FACT_SHIFT] == CERTAINTY_UNKNOWN;
}

void known_glass(const struct established *established, const struct device *device, ps_t now,
                 struct glass *glass)
{
    if (device->origin == ORIGIN_RESET || device->model.panel->chip->glass != GLASS_CHARACTERS)
        model_glass(&device->model, device->powered, now, glass);
    else
        draw_known_characters(established, device, now, glass);
    if (drive_is_guessed(established, &device->model))
        glass->drive_mv = 0;
    glass->visible &= established->facts[FACT_DISPLAY] != CERTAINTY_UNKNOWN;
    glass->display_assumed = !is_established(established, FACT_DISPLAY);
}

void draw_row_of_blocks(const struct panel *panel, struct glass *glass)
{
    enum { FULL_BLOCK = 0x2588 };
    int columns = panel->split_row ? glass->columns / 2 : glass->columns;
    for (int row = 0; row < glass->rows; row += 2) {
        for (int column = 0; column < columns; column++)
            glass->text[row][column] = FULL_BLOCK;
        for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
            memset(glass->dots[row * GLASS_CELL_HEIGHT + y], 1, (size_t)columns * GLASS_CELL_WIDTH);
    }
    glass->blocks = true;
    glass->visible = false;
}

static void list_text(struct knowledge *knowledge, const struct model *model, int address,
                      const uint8_t *codes, uint64_t count)
{
    struct unplaced *unplaced = &knowledge->unplaced[knowledge->unplaced_count++];
    char *end = unplaced->text;
    for (uint64_t i = 0; i < count && i < DDRAM_CELLS; i++)
        end = utf8_append(end, character_unicode(model->panel, codes[i]));
    *end = '\0';
    unplaced->address = address;
    unplaced->count = count;
}

static void list_line(struct knowledge *knowledge, const struct model *model, int first)
{
    const uint8_t *ddram = model->characters.ddram;
    int end = first + character_line_length(model);
    while (first < end && ddram[first] == ' ')
        first++;
    while (first < end && ddram[end - 1] == ' ')
        end--;
    if (first < end)
        list_text(knowledge, model, first, &ddram[first], (uint64_t)(end - first));
}

static bool has_fact(const struct model *model, enum fact fact)
{
    if (fact == FACT_DRIVE)
        return model_lcd_setters(model);
    if (fact == FACT_TABLE)
        return model_is_extended(model);
    return fact == FACT_DISPLAY || fact == FACT_ADDRESS || !model->panel->graphic;
}

void knowledge_of(const struct established *established, const struct model *model,
                  struct knowledge *knowledge)
{
    static const char *const words[] = {[CERTAINTY_UNKNOWN] = "unknown",
                                        [CERTAINTY_USUAL] = "assumed",
                                        [CERTAINTY_RESET] = "assumed",
                                        [CERTAINTY_SHOWN] = "shown"};
    *knowledge = (struct knowledge){0};
    if (!panel_has_glass(model->panel))
        return;
    for (enum fact fact = 0; fact < FACT_COUNT; fact++)
        knowledge->facts[fact] = has_fact(model, fact) ? words[established->facts[fact]] : NULL;
    if (model->panel->graphic && established->facts[FACT_ADDRESS] == CERTAINTY_UNKNOWN &&
        pages_address_is_known(&model->pages))
        knowledge->facts[FACT_ADDRESS] = words[CERTAINTY_SHOWN]; /* its model follows that, part by part */
    for (int slot = 0; slot < GLYPH_SLOTS; slot++)
        knowledge->glyphs |= (unsigned)established_glyph(established, slot) << slot;
    if (established->adrift.count && !established->adrift.placed)
        list_text(knowledge, model, -1, established->adrift.first, established->adrift.count);
    if (established->facts[FACT_SHIFT] != CERTAINTY_UNKNOWN)
        return;
    for (int line = 0; line < character_line_count(model); line++)
        list_line(knowledge, model, character_line_start(model->panel, line));
}
