/* flash_cells.h: a NOR flash's memory, in which programming and erasing take time and can be cut short. */
#ifndef BOARD_PARTS_FLASH_CELLS_H
#define BOARD_PARTS_FLASH_CELLS_H
#include "base/units.h"

#define FLASH_CHIP_BYTES (16u << 20)

enum { FLASH_PAGE_BYTES = 256, FLASH_SECTOR_BYTES = 4096 };

struct flash_cells {
    const uint8_t *image; /* what it starts with; the rest is erased */
    size_t image_size;
    uint8_t **sectors; /* those that have changed; NULL until one has */

    struct flash_change {
        uint32_t address, size; /* no size if none is under way */
        bool erases;
        ps_t start, end;
        uint8_t page[FLASH_PAGE_BYTES]; /* to program */
    } change;
};

void flash_cells_free(struct flash_cells *cells);

uint8_t flash_cells_get(const struct flash_cells *cells, uint32_t address);
void flash_cells_set(struct flash_cells *cells, uint32_t address, uint8_t byte);

/* Completes the change if its time is up. True while one is under way. */
bool flash_cells_busy(struct flash_cells *cells, ps_t now);

/* Leaves the change that is under way part done. The time also seeds which bits have moved. */
void flash_cells_tear(struct flash_cells *cells, ps_t now);
#endif
