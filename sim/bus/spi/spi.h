/* spi.h: four-wire SPI to a panel: write only, MSB first, on the rising edge, with D/C taken at the eighth.
 */
#ifndef BUS_SPI_SPI_H
#define BUS_SPI_SPI_H
#include "bus/bus.h"
#include "bus/edge.h"

enum { SPI_BYTE_CLOCKS = 8, SPI_PAUSE_SAMPLES = 12 };

struct spi_bus {
    struct bus bus;
    pins_t levels, unknown; /* an unknown line keeps its level; a CS that is not wired is low */

    int bits; /* of the byte under way */
    uint8_t byte;
    int strays; /* clocks still to pass over */
    bool whole; /* the input shows where this transfer began */
    uint64_t selects, bytes;
    uint64_t clocks, unselected_clocks;
    uint64_t brief_phases;            /* of SCK, that last one sample */
    uint64_t brief_bits;              /* levels of MOSI that do */
    uint64_t pauses, pauses_in_bytes; /* periods of SCK over SPI_PAUSE_SAMPLES */

    struct edge rise, fall, data, dc, select,
        release;       /* the last of each that is still to be measured from */
    struct edge latch; /* the last byte's eighth rise, until D/C moves */
    bool holding_data;
    ps_t data_moved_at;
};

static inline bool spi_is_selected(const struct spi_bus *spi)
{
    return !(spi->levels & PIN_BIT(PIN_CS_N));
}
#endif
