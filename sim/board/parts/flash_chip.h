/* flash_chip.h: the W25Q128JV, as far as booting needs it, seen from one data wire with the other three
 * pulled high. It knows nothing of images. */
#ifndef BOARD_PARTS_FLASH_CHIP_H
#define BOARD_PARTS_FLASH_CHIP_H
#include "base/units.h"

enum flash_mode { FLASH_ASLEEP, FLASH_AWAKE, FLASH_CONTINUOUS, FLASH_QPI };

#define FLASH_CHIP_BYTES (16u << 20)

struct flash_chip {
    const uint8_t *bytes; /* the rest is erased */
    size_t size;
    enum flash_mode mode;
    ps_t ready_at; /* after waking */

    bool selected, sck, miso;
    ps_t selected_at;
    uint64_t clocks; /* since it was selected */
    uint32_t head;   /* the first 32 bits that came in, from the top down */
};

void flash_chip_init(struct flash_chip *chip, const uint8_t *bytes, size_t size, enum flash_mode mode);

/* Call at each change of a pin. Gives false, and the reason, at the end of a command that was ignored. */
bool flash_chip_update(struct flash_chip *chip, ps_t now, bool cs_n, bool sck, bool mosi,
                       struct error *ignored);
#endif
