/* Wuxi I-CORE's AiP31068L: the HD44780's instructions behind I2C. Its DL bit does not matter there. */
#include "model/character/base_set.h"

const struct chip_type aip31068_chip = {
    PLAIN_CHIP,          .spec.name = "AiP31068",    .spec.other_name = "AiP31068L",
    .spec.bus = BUS_I2C, .spec.address_first = 0x3E, .spec.address_last = 0x3E};
