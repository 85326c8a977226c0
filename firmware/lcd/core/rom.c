#include "lcd/core/rom.h"

const uint8_t *lcd_rom_dots(const struct lcd_rom *rom, uint8_t code)
{
    return rom->dots ? rom->dots[code] : NULL;
}
