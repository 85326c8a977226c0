/* Hitachi's HD44780U. */
#include "model/character/base_set.h"

const struct chip_type hd44780u_chip = {PLAIN_CHIP, .spec.bus = BUS_PARALLEL, .spec.name = "HD44780U",
                                        .spec.other_name = "HD44780"};
