#include "check/rule.h"

static ON_EVENT(judge)
{
    pins_t unknown = event->change->unknown;
    FIND_ERROR(run, event->time,
               "%s is unknown (x or z) inside a byte, and is taken to keep its last level. Drive it, and "
               "check for two drivers or a register that has no reset.",
               unknown & PIN_BIT(PIN_SCK)    ? "SCK"
               : unknown & PIN_BIT(PIN_MOSI) ? "MOSI"
                                             : "D/C");
}

const struct rule spi_unknown_level_rule = {
    .name = "unknown-level",
    .meaning = "SCK, MOSI or D/C is x or z when it counts",
    .cure = "Drive the line",
    .certain = true,
    .scope = SCOPE_SPI,
    .on[EVENT_SPI_UNKNOWN] = judge,
};
