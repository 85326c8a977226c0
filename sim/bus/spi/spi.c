#include "bus/spi/spi.h"

#define SCK  PIN_BIT(PIN_SCK)
#define MOSI PIN_BIT(PIN_MOSI)
#define CS_N PIN_BIT(PIN_CS_N)
#define DC   PIN_BIT(PIN_DC)

static void start(struct bus *bus, const struct pin_change *first)
{
    struct spi_bus *spi = (struct spi_bus *)bus;
    spi->unknown = first->unknown & bus->options->wired & PINS_SPI;
    spi->levels = (first->levels & bus->options->wired & PINS_SPI & ~spi->unknown) | (spi->unknown & CS_N);
    spi->strays = bus->options->stray_clocks;
    spi->whole = bus->options->live;
}

static void reset(struct bus *bus)
{
    struct spi_bus *spi = (struct spi_bus *)bus;
    spi->bits = spi->strays = 0;
}

static void measure_from(struct spi_bus *spi, enum parameter parameter, const struct edge *from,
                         const struct pin_change *to, pins_t pins)
{
    if (from->seen)
        meter_span(spi->bus.meter, parameter, from->arrive, to->leave, pins);
}

static void select_chip(struct spi_bus *spi, const struct pin_change *change)
{
    measure_from(spi, PARAM_TCSW, &spi->release, change, CS_N);
    spi->select = edge_of(change);
    spi->selects++;
    spi->whole = true;
    TELL(spi->bus.listener, EVENT_SPI_SELECT, change->time);
}

static void release_chip(struct spi_bus *spi, const struct pin_change *change)
{
    measure_from(spi, PARAM_TCSH, &spi->rise, change, SCK | CS_N);
    TELL(spi->bus.listener, EVENT_SPI_END, change->time);
    spi->release = edge_of(change);
    spi->rise.seen = spi->fall.seen = false;
    spi->bits = spi->strays = 0;
}

static void data_moves(struct spi_bus *spi, const struct pin_change *change)
{
    if (spi->holding_data)
        measure_from(spi, PARAM_TSDH, &spi->rise, change, SCK | MOSI);
    spi->holding_data = false;
    spi->brief_bits +=
        spi_is_selected(spi) && meter_is_brief(spi->bus.meter, change->time - spi->data_moved_at);
    spi->data_moved_at = change->time;
    spi->data = edge_of(change);
}

static void dc_moves(struct spi_bus *spi, const struct pin_change *change)
{
    measure_from(spi, PARAM_TSAH, &spi->latch, change, SCK | DC);
    spi->latch.seen = false;
    spi->dc = edge_of(change);
}

static void finish_byte(struct spi_bus *spi, const struct pin_change *change)
{
    const struct bus_target *target = &spi->bus.target;
    measure_from(spi, PARAM_TSAS, &spi->dc, change, SCK | DC);
    spi->dc.seen = false;
    spi->latch = edge_of(change);
    spi->bits = 0;
    spi->bytes++;
    target->take(target->context, &(struct bus_byte){.rs = spi->levels & DC,
                                                     .byte = spi->byte,
                                                     .begin = change->time,
                                                     .time = change->time,
                                                     .pins = SCK});
}

static void clock_rises(struct spi_bus *spi, const struct pin_change *change)
{
    if (spi->rise.seen) {
        meter_span(spi->bus.meter, PARAM_TSCYC, spi->rise.time, change->time, SCK);
        bool paused = change->time - spi->rise.time > SPI_PAUSE_SAMPLES * spi->bus.options->sample_period;
        spi->pauses += paused;
        spi->pauses_in_bytes += paused && spi->bits;
    }
    measure_from(spi, PARAM_TSLW, &spi->fall, change, SCK);
    measure_from(spi, PARAM_TSDS, &spi->data, change, SCK | MOSI);
    measure_from(spi, PARAM_TCSS, &spi->select, change, SCK | CS_N);
    spi->data.seen = spi->select.seen = false;
    spi->rise = edge_of(change);
    spi->holding_data = true;
    spi->clocks++;
    if (spi->strays) {
        spi->strays--;
        return;
    }

    bool is_last = ++spi->bits == SPI_BYTE_CLOCKS;
    if (spi->unknown & (is_last ? MOSI | DC : MOSI))
        TELL(spi->bus.listener, EVENT_SPI_UNKNOWN, change->time, .change = change);
    spi->byte = (uint8_t)(spi->byte << 1 | !!(spi->levels & MOSI));
    if (is_last)
        finish_byte(spi, change);
}

static void clock_moves(struct spi_bus *spi, const struct pin_change *change)
{
    const struct edge *last = spi->levels & SCK ? &spi->fall : &spi->rise;
    spi->brief_phases += last->seen && meter_is_brief(spi->bus.meter, change->time - last->time);
    if (spi->levels & SCK) {
        clock_rises(spi, change);
    } else {
        measure_from(spi, PARAM_TSHW, &spi->rise, change, SCK);
        spi->fall = edge_of(change);
    }
}

/* A line that moves together with SCK is taken to move while SCK is low, and so to be latched by a rise. A
 * clock edge that comes with an edge of CS is inside the transfer. */
static void step(struct bus *bus, const struct pin_change *change)
{
    struct spi_bus *spi = (struct spi_bus *)bus;
    pins_t unknown = change->unknown & bus->options->wired & PINS_SPI;
    pins_t moved = (change->levels ^ spi->levels) & bus->options->wired & PINS_SPI & ~unknown;
    pins_t clock_edge = moved & SCK & ~spi->unknown;
    bool was_selected = spi_is_selected(spi);
    if (unknown & ~spi->unknown & SCK && was_selected && spi->bits)
        TELL(bus->listener, EVENT_SPI_UNKNOWN, change->time, .change = change);
    spi->levels ^= moved;
    spi->unknown = unknown;

    if (moved & CS_N && !was_selected)
        select_chip(spi, change);
    if (moved & MOSI)
        data_moves(spi, change);
    if (moved & DC)
        dc_moves(spi, change);
    if (clock_edge && (was_selected || spi_is_selected(spi)))
        clock_moves(spi, change);
    else if (clock_edge)
        spi->unselected_clocks += !!(spi->levels & SCK);
    if (moved & CS_N && was_selected)
        release_chip(spi, change);
}

static bool in_transfer(const struct bus *bus)
{
    return ((const struct spi_bus *)bus)->bits;
}

static void count(const struct bus *bus, struct bus_counts *counts)
{
    counts->bytes = ((const struct spi_bus *)bus)->bytes;
    counts->selects = ((const struct spi_bus *)bus)->selects;
}

static const struct wire wires[] = {
    {"sck", "SCK", 11, 'k', SCK, {{" sck sclk ", 2, true}}},
    {"mosi",
     "MOSI",
     12,
     'o',
     MOSI,
     {{" mosi copi ", 0, true}, {" sdin sdi si din ", 2, false}, {" sdo ", 4, false}}},
    {"cs_n", "CS", 9, 'x', CS_N, {{" csn ncs csb cs sce ssn nss ss ", 0, false}, {" ce cen nce ", 3, false}}},
    {"dc", "D/C", 10, 'r', DC, {{" dc dcn dcx ", 0, true}}},
    {0},
};

static const struct limit_words limits[] = {
    {PARAM_TSCYC, "One rise of SCK to the next", "Slow the clock."},
    {PARAM_TSHW, "SCK high", "Keep SCK high for longer, or slow the clock."},
    {PARAM_TSLW, "SCK low", "Keep SCK low for longer, or slow the clock."},
    {PARAM_TSDS, "MOSI's last change to SCK's rise",
     "Change MOSI as SCK falls (SPI mode 0 or 3), or slow the clock."},
    {PARAM_TSDH, "SCK's rise to MOSI's next change",
     "Change MOSI as SCK falls (SPI mode 0 or 3), or slow the clock."},
    {PARAM_TSAS, "D/C's last change to a byte's eighth rise of SCK", "Set D/C before the byte is sent."},
    {PARAM_TSAH, "That rise to D/C's next change",
     "Wait until the byte has left the shift register before changing D/C."},
    {PARAM_TCSS, "CS's fall to the first rise of SCK",
     "Wait longer between lowering CS and the first clock."},
    {PARAM_TCSH, "The last rise of SCK to CS's rise", "Wait longer between the last clock and raising CS."},
    {PARAM_TCSW, "CS high", "Keep CS high for longer between transfers."},
    {0},
};

const struct bus_type spi_bus = {
    .name = "spi",
    .wires = wires,
    .limits = limits,
    .size = sizeof(struct spi_bus),
    .start = start,
    .step = step,
    .reset = reset,
    .in_transfer = in_transfer,
    .count = count,
};
