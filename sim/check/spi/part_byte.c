#include "check/rule.h"

static ON_EVENT(judge)
{
    const struct spi_bus *spi = spi_of(run);
    if (!spi->bits || !spi->whole)
        return;
    FIND_WARNING(run, event->time, "CS rose after %d bit%s of a byte, which is lost. %s", spi->bits,
                 PLURAL(spi->bits),
                 spi->bits == 1 ? "Check for a clock too many, or for three-wire SPI with nine bits to a "
                                  "byte, which is not modelled."
                                : "Wait until the last bit has left the shift register before raising CS, "
                                  "and check that the analyser is fast enough.");
}

const struct rule part_byte_rule = {
    .name = "transfer-cut",
    .meaning = "CS rose in the middle of a byte",
    .cure = "Raise it after the eighth clock",
    .certain = true,
    .scope = SCOPE_SPI,
    .on[EVENT_SPI_END] = judge,
};
