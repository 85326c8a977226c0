/* flash_chip.h: the W25Q128JV, as far as booting and saving need it, seen from one data wire with the other
 * three pulled high. It knows nothing of images. */
#ifndef BOARD_PARTS_FLASH_CHIP_H
#define BOARD_PARTS_FLASH_CHIP_H
#include "board/parts/flash_cells.h"

enum flash_mode { FLASH_ASLEEP, FLASH_AWAKE, FLASH_CONTINUOUS, FLASH_QPI };

struct flash_chip {
    struct flash_cells cells;
    bool slowest; /* changes take the datasheet's longest times, and not its typical ones */
    enum flash_mode mode;
    ps_t ready_at; /* after waking */
    bool write_enabled;
    bool abandoned; /* the CPU was reset during the change that is under way, and cannot know of it */

    bool selected, sck, miso;
    ps_t selected_at;
    uint64_t clocks; /* since it was selected */
    uint32_t head;   /* the first 32 bits that came in, from the top down */
    bool was_busy;   /* when it was selected */
    uint8_t byte;    /* the last 8 bits */
};

void flash_chip_init(struct flash_chip *chip, const uint8_t *bytes, size_t size, enum flash_mode mode);
void flash_chip_free(struct flash_chip *chip);

/* Tears what is being written. When the supply is back, the chip is in this mode. */
void flash_chip_lose_power(struct flash_chip *chip, ps_t now, enum flash_mode mode);

/* Call at each change of a pin. Gives false, and the reason, at the end of a command that was ignored. */
bool flash_chip_update(struct flash_chip *chip, ps_t now, bool cs_n, bool sck, bool mosi,
                       struct error *ignored);
#endif
