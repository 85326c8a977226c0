#include "infer/established.h"

#include <string.h>

#include "model/character/characters.h"
#include "model/lcd_voltage.h"

void established_start(struct established *established, const struct device *device)
{
    static const enum certainty certainties[] = {[ORIGIN_RESET] = CERTAINTY_SHOWN,
                                                 [ORIGIN_INITIALISATION] = CERTAINTY_RESET,
                                                 [ORIGIN_REFRESH] = CERTAINTY_USUAL,
                                                 [ORIGIN_RUNNING] = CERTAINTY_USUAL};
    *established = (struct established){0};
    for (enum fact fact = 0; fact < FACT_COUNT; fact++)
        established->facts[fact] = certainties[device->origin];
    memset(established->cells, device->origin == ORIGIN_RESET, sizeof established->cells);
    if (certainties[device->origin] == CERTAINTY_USUAL)
        established->facts[FACT_ADDRESS] = established->facts[FACT_DISPLAY] = CERTAINTY_UNKNOWN;
}

static int ring_place(const struct model *model, int address)
{
    return model->characters.two_lines && address >= SECOND_LINE ? address - SECOND_LINE + LINE_LENGTH
                                                                 : address;
}

static uint8_t ring_address(const struct model *model, int place)
{
    place %= DDRAM_CELLS;
    return (uint8_t)(model->characters.two_lines && place >= LINE_LENGTH ? place - LINE_LENGTH + SECOND_LINE
                                                                         : place);
}

static void set_adrift(struct adrift *adrift, const struct model *model, const struct step *step)
{
    uint8_t byte = step->instruction.byte;
    int place = ring_place(model, model->characters.address) % DDRAM_CELLS;
    if (!adrift->count)
        adrift->since = step->time;
    if (adrift->count < DDRAM_CELLS)
        adrift->first[adrift->count] = byte;
    adrift->count++;
    adrift->ring[place] = byte;
    adrift->in_ring[place] = true;
    adrift->holds_text |= byte > DOT_MASK;
    adrift->to_take_back = model->characters.address + 1;
}

/* A program that shifts may well have done so before the input began. */
static void doubt_shift(struct established *established)
{
    if (established->facts[FACT_SHIFT] == CERTAINTY_USUAL)
        established->facts[FACT_SHIFT] = CERTAINTY_UNKNOWN;
}

static void follow_write(struct established *established, const struct model *model, const struct step *step)
{
    const struct characters *chip = &model->characters;
    if (chip->ram == RAM_GLYPHS)
        established->glyph_rows |= (uint64_t)1 << chip->address;
    if (chip->ram != RAM_DISPLAY)
        return;
    if (established->facts[FACT_ADDRESS] == CERTAINTY_UNKNOWN)
        set_adrift(&established->adrift, model, step);
    else
        established->cells[chip->address] = true;
    if (chip->shift_on_write)
        doubt_shift(established);
}

static void follow_characters(struct established *established, const struct model *model,
                              const struct step *step)
{
    enum { USUAL_ENTRY_MODE = 0x06 };
    enum certainty *facts = established->facts;
    switch (step->instruction.operation) {
    case OP_WRITE:
        follow_write(established, model, step);
        break;
    case OP_CLEAR:
        memset(established->cells, true, sizeof established->cells);
        /* fall through */
    case OP_HOME:
        facts[FACT_SHIFT] = CERTAINTY_SHOWN;
        /* fall through */
    case OP_DDRAM_ADDRESS:
    case OP_CGRAM_ADDRESS:
    case OP_ICON_ADDRESS:
        facts[FACT_ADDRESS] = CERTAINTY_SHOWN;
        break;
    case OP_DISPLAY_SHIFT:
        doubt_shift(established);
        break;
    case OP_ENTRY_MODE: /* going back to the usual one after text says that the text had another */
        if (facts[FACT_ENTRY_MODE] == CERTAINTY_USUAL && established->last == OP_WRITE &&
            step->instruction.byte == USUAL_ENTRY_MODE)
            doubt_shift(established);
        facts[FACT_ENTRY_MODE] = CERTAINTY_SHOWN;
        break;
    case OP_FUNCTION_SET:
        facts[FACT_LINES] = facts[FACT_TABLE] = CERTAINTY_SHOWN;
        break;
    default:
        break;
    }
}

void established_step(struct established *established, const struct model *model, const struct step *step)
{
    enum operation operation = step->instruction.operation;
    if (!model->panel->graphic)
        follow_characters(established, model, step);
    established->last = operation;
    established->adrift.ready_at = 0;
    if (established->seen & OP_BIT(operation))
        return;
    established->seen |= OP_BIT(operation);
    if (operation == OP_DISPLAY)
        established->facts[FACT_DISPLAY] = CERTAINTY_SHOWN;
    else if (established->facts[FACT_DISPLAY] == CERTAINTY_UNKNOWN)
        established->facts[FACT_DISPLAY] = CERTAINTY_USUAL;
    if (!(model_lcd_setters(model) & ~established->seen))
        established->facts[FACT_DRIVE] = CERTAINTY_SHOWN;
}

void established_update(struct established *established, struct model *model)
{
    if (established->adrift.to_take_back)
        model->characters.ddram[established->adrift.to_take_back - 1] = ' ';
    established->adrift.to_take_back = 0;
}

/* The counter moves one and a half of the oscillator's clocks after the flag falls. */
static bool counter_has_settled(struct adrift *adrift, const struct device *device, ps_t time)
{
    const struct execution *last = &device->execution;
    int64_t hz = device->model.panel->timing.oscillator_hz[OSC_TYP];
    if (!adrift->ready_at)
        adrift->ready_at =
            last->started && last->since + last->slowest < time ? last->since + last->slowest : time;
    return hz && time - adrift->ready_at >= 3 * reciprocal(hz) / 2;
}

static void place_text(struct established *established, struct model *model, int offset)
{
    struct adrift *adrift = &established->adrift;
    for (int place = 0; place < DDRAM_CELLS; place++) {
        if (adrift->in_ring[place]) {
            model->characters.ddram[ring_address(model, place + offset)] = adrift->ring[place];
            established->cells[ring_address(model, place + offset)] = true;
        }
    }
    model->characters.address = ring_address(model, ring_place(model, model->characters.address) + offset);
    established->facts[FACT_ADDRESS] = CERTAINTY_SHOWN;
    adrift->placed = true;
}

bool established_status(struct established *established, struct device *device,
                        const struct status_read *status)
{
    struct adrift *adrift = &established->adrift;
    struct model *model = &device->model;
    if (established->facts[FACT_ADDRESS] != CERTAINTY_UNKNOWN || model->panel->graphic || !status->known ||
        status->byte & STATUS_BUSY || !counter_has_settled(adrift, device, status->fall) ||
        !character_address_exists(model, status->byte))
        return false;
    int place = ring_place(model, model->characters.address);
    int offset = (ring_place(model, status->byte) - place + 2 * DDRAM_CELLS) % DDRAM_CELLS;
    if (adrift->read_at && adrift->read_at != place + 1 && adrift->read_offset == offset &&
        adrift->holds_text) {
        place_text(established, model, offset);
        return true;
    }
    adrift->read_at = place + 1;
    adrift->read_offset = offset;
    return false;
}

bool established_glyph(const struct established *established, int slot)
{
    enum { PATTERN = (1 << (GLASS_CELL_HEIGHT - 1)) - 1 };
    return (established->glyph_rows >> (slot * GLASS_CELL_HEIGHT) & PATTERN) == PATTERN;
}

int established_cells_missing(const struct established *established, const struct model *model)
{
    int count = 0;
    for (int row = 0; row < model->panel->rows; row++) {
        for (int column = 0; column < model->panel->columns; column++) {
            int address = character_address_at(model, row, column);
            count += address >= 0 && !established->cells[address];
        }
    }
    return count;
}
