#include "board/parts/flash_cells.h"

#include <stdlib.h>

enum { SECTORS = FLASH_CHIP_BYTES / FLASH_SECTOR_BYTES, ERASED = 0xff };

/* Assumed: an erasing first programs every bit, which takes this share of its time. */
#define PREPROGRAM_SHARE 0.2

void flash_cells_free(struct flash_cells *cells)
{
    for (size_t i = 0; cells->sectors && i < SECTORS; i++)
        free(cells->sectors[i]);
    free(cells->sectors);
    cells->sectors = NULL;
}

uint8_t flash_cells_get(const struct flash_cells *cells, uint32_t address)
{
    const uint8_t *sector = cells->sectors ? cells->sectors[address / FLASH_SECTOR_BYTES] : NULL;
    if (sector)
        return sector[address % FLASH_SECTOR_BYTES];
    return address < cells->image_size ? cells->image[address] : ERASED;
}

void flash_cells_set(struct flash_cells *cells, uint32_t address, uint8_t byte)
{
    if (!cells->sectors)
        cells->sectors = allocate(SECTORS, sizeof *cells->sectors);
    uint8_t **sector = &cells->sectors[address / FLASH_SECTOR_BYTES];
    if (!*sector) {
        uint8_t *copy = allocate(FLASH_SECTOR_BYTES, 1);
        for (uint32_t i = 0; i < FLASH_SECTOR_BYTES; i++)
            copy[i] = flash_cells_get(cells, address - address % FLASH_SECTOR_BYTES + i);
        *sector = copy;
    }
    (*sector)[address % FLASH_SECTOR_BYTES] = byte;
}

/* Each bit is set with this chance. */
static uint8_t some_bits(double chance, unsigned short seed[3])
{
    uint8_t bits = chance >= 1 ? 0xff : 0;
    for (int bit = 0; bit < 8 && chance > 0 && chance < 1; bit++)
        bits |= (uint8_t)((erand48(seed) < chance) << bit);
    return bits;
}

/* Assumed: programming sweeps through its bytes with a wide front, and erasing lifts all bits at once, most
 * of them early. So a late cut leaves bytes that are right but for a few bits, or that look right. */
static void apply(struct flash_cells *cells, double done, unsigned short seed[3])
{
    struct flash_change *change = &cells->change;
    double unerased = (1 - done) / (1 - PREPROGRAM_SHARE);
    for (int i = 0; i < 3; i++)
        unerased *= unerased;
    for (uint32_t i = 0; i < change->size; i++) {
        uint8_t byte = flash_cells_get(cells, change->address + i);
        double programmed = 2 * (change->erases ? done / PREPROGRAM_SHARE : done) - (double)i / change->size;
        byte &= (change->erases ? 0 : change->page[i]) | (uint8_t)~some_bits(programmed, seed);
        if (change->erases)
            byte |= some_bits(1 - unerased, seed);
        flash_cells_set(cells, change->address + i, byte);
    }
    change->size = 0;
}

bool flash_cells_busy(struct flash_cells *cells, ps_t now)
{
    if (cells->change.size && now >= cells->change.end)
        apply(cells, 1, (unsigned short[3]){0});
    return cells->change.size;
}

void flash_cells_tear(struct flash_cells *cells, ps_t now)
{
    const struct flash_change *change = &cells->change;
    unsigned short seed[3] = {(unsigned short)now, (unsigned short)(now >> 16), (unsigned short)(now >> 32)};
    if (flash_cells_busy(cells, now))
        apply(cells, (double)(now - change->start) / (double)(change->end - change->start), seed);
}
