#include "bus/expander/pcf8574.h"

#include "bus/parallel/parallel.h"

void pcf8574_write(struct pcf8574 *expander, struct bus *behind, uint8_t port, ps_t time)
{
    const struct backpack *backpack = &behind->options->backpack;
    struct pin_change change = {time, time, time, backpack_levels(backpack, port), 0};
    meter_remember(behind->meter, &change);
    /* What the outputs held before the first write is unknown, so that write makes no edge. */
    (expander->written ? behind->type->step : behind->type->start)(behind, &change);
    expander->written = true;
    behind->levels = change.levels;
}

void pcf8574_read(struct bus *behind, uint8_t port)
{
    parallel_sampled((struct parallel_bus *)behind, backpack_levels(&behind->options->backpack, port));
}
