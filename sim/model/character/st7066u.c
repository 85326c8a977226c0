/* Sitronix's ST7066U, which differs from the HD44780U only in its timing tables. */
#include "model/character/base_set.h"

const struct chip_type st7066u_chip = {PLAIN_CHIP, .spec.bus = BUS_PARALLEL, .spec.name = "ST7066U",
                                       .spec.other_name = "ST7066"};
