#include "check/rule.h"

static AT_END(judge)
{
    const struct spi_bus *spi = spi_of(run);
    if (spi->bytes)
        return;
    FIND_ERROR(
        run, end, "Nothing was written to the panel: %s",
        spi->unselected_clocks > spi->clocks
            ? "SCK runs only while CS is high. CS is active low: check its sense, and that it is the panel's."
        : spi->clocks
            ? "there is no whole byte between the edges of CS. Check that SCK and CS are not swapped."
            : "SCK never rises. Check the channels, and that the recording covers the traffic.");
}

const struct rule spi_no_traffic_rule = {
    .name = "no-traffic",
    .meaning = "No byte was sent while CS was low",
    .cure = "Check CS, the channels and the length of the recording",
    .certain = true,
    .scope = SCOPE_SPI,
    .at_end = judge,
};
