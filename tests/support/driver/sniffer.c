#include "support/driver/sniffer.h"

#include <stdlib.h>

enum { CONTROL_CO = 0x80, CONTROL_RS = 0x40, MCP_LATCH = 0x0a, MCP_BANK = 0x10 };

static void add(struct sniffer *sniffer, ps_t end, bool data, uint8_t value)
{
    if (sniffer->count == sniffer->capacity) {
        sniffer->capacity = 2 * sniffer->capacity + 256;
        sniffer->writes = reallocate(sniffer->writes, sniffer->capacity, sizeof *sniffer->writes);
    }
    sniffer->writes[sniffer->count++] = (struct write){sniffer->since, end, end, data, value};
    sniffer->since = end;
}

/* Of an MCP230xx, it follows only streams to the latch of the panel's port. */
static void take_port_byte(struct sniffer *sniffer, ps_t time, uint8_t byte)
{
    const struct backpack *backpack = &sniffer->backpack;
    if (backpack->chip != EXPANDER_PCF8574 &&
        sniffer->control != MCP_LATCH + MCP_BANK * (unsigned)backpack->port)
        return;
    pins_t before = sniffer->behind;
    sniffer->behind = backpack_levels(backpack, byte);
    if (before & ~sniffer->behind & PIN_BIT(PIN_E))
        add(sniffer, time, before & PIN_BIT(PIN_RS), before & PINS_DATA);
}

static void take_i2c_byte(struct sniffer *sniffer, ps_t time, uint8_t byte)
{
    sniffer->bytes++;
    if (sniffer->expected == SNIFF_ADDRESS) {
        sniffer->reads += byte & 1;
        sniffer->expected = sniffer->backpack.chip == EXPANDER_PCF8574 ? SNIFF_PAYLOAD : SNIFF_CONTROL;
    } else if (sniffer->expected == SNIFF_CONTROL) {
        sniffer->control = byte;
        sniffer->expected = SNIFF_PAYLOAD;
    } else if (sniffer->backpack.present) {
        take_port_byte(sniffer, time, byte);
    } else {
        add(sniffer, time, sniffer->control & CONTROL_RS, byte);
        if (sniffer->control & CONTROL_CO)
            sniffer->expected = SNIFF_CONTROL;
    }
}

static void take_condition(struct sniffer *sniffer, ps_t time, bool start)
{
    if (start) {
        sniffer->started = sniffer->since = time;
        sniffer->transfers++;
    } else if (sniffer->expected != SNIFF_IDLE) {
        sniffer->busy += time - sniffer->started;
        if (sniffer->count && sniffer->writes[sniffer->count - 1].end > sniffer->started)
            sniffer->writes[sniffer->count - 1].stop = time;
    }
    sniffer->expected = start ? SNIFF_ADDRESS : SNIFF_IDLE;
    sniffer->bits = 0;
}

void sniffer_pins(struct sniffer *sniffer, ps_t time, pins_t levels)
{
    pins_t before = sniffer->levels, rose = levels & ~before, fell = before & ~levels;
    sniffer->levels = levels;
    if (rose | fell)
        sniffer->last_change = time;
    sniffer->resets += !!(fell & PIN_BIT(PIN_RST_N));

    if (rose & PIN_BIT(PIN_E))
        sniffer->since = time;
    if (fell & PIN_BIT(PIN_E) && before & PIN_BIT(PIN_RW))
        sniffer->reads++;
    else if (fell & PIN_BIT(PIN_E))
        add(sniffer, time, before & PIN_BIT(PIN_RS), before & PINS_DATA);

    if (before & levels & PIN_BIT(PIN_SCL) && (rose | fell) & PIN_BIT(PIN_SDA))
        take_condition(sniffer, time, fell & PIN_BIT(PIN_SDA));
    if (rose & PIN_BIT(PIN_SCL)) {
        sniffer->scl_pulses++;
        sniffer->bits++;
        sniffer->shift = sniffer->shift << 1 | !!(levels & PIN_BIT(PIN_SDA));
    }
    if (fell & PIN_BIT(PIN_SCL) && sniffer->bits == 9 && sniffer->expected != SNIFF_IDLE) {
        take_i2c_byte(sniffer, time, (uint8_t)(sniffer->shift >> 1));
        sniffer->bits = 0;
    }
}

void sniffer_forget(struct sniffer *sniffer)
{
    sniffer->count = 0;
    sniffer->transfers = sniffer->bytes = sniffer->reads = sniffer->scl_pulses = sniffer->resets = 0;
    sniffer->busy = 0;
}

void sniffer_free(struct sniffer *sniffer)
{
    free(sniffer->writes);
    *sniffer = (struct sniffer){0};
}

void sniffer_join_nibbles(struct sniffer *sniffer)
{
    sniffer->count /= 2;
    for (size_t i = 0; i < sniffer->count; i++) {
        struct write high = sniffer->writes[2 * i], low = sniffer->writes[2 * i + 1];
        sniffer->writes[i] = (struct write){high.start, low.end, low.end, high.data,
                                            (uint8_t)((high.value & 0xf0) | low.value >> 4)};
    }
}
