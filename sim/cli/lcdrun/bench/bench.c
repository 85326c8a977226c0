#include "cli/lcdrun/bench/bench.h"

#include "cli/lcdrun/text.h"

struct binding binding_for(pins_t wired)
{
    struct binding binding = {0};
    for (enum bus_kind kind = 0; kind < BUS_COUNT && !binding.name; kind++) {
        const struct bus_type *type = bus_type_of(kind);
        size_t count = 0;
        if (!(type->wires[0].pins & wired))
            continue;
        binding.name = text_printf("icelcd_%s%s", type->name, wired & PIN_BIT(PIN_E2) ? "_dual" : "");
        for (const struct wire *wire = type->wires; wire->name; wire++)
            if (wire->pins & (wired | ~PIN_BIT(PIN_E2)))
                binding.ports[count++] = wire;
        if (kind != BUS_PARALLEL)
            binding.ports[count] = wire_with(PIN_BIT(PIN_RST_N));
    }
    return binding;
}

bool idle_level(const struct wire *wire)
{
    return wire->pins & PINS_PULLED_UP;
}

struct bit split_releaser(const struct plan *plan, const struct split *split, int position)
{
    return split->pins == PINS_DATA && plan->pins[PIN_RW].port ? plan->pins[PIN_RW]
                                                               : (struct bit){split->out, position};
}

int data_width(const struct plan *plan)
{
    return __builtin_popcount(plan->wired & PINS_DATA);
}

const struct port *data_port(const struct plan *plan)
{
    struct bit top = plan->pins[PIN_D7];
    for (int below = 1; below < data_width(plan); below++)
        if (plan->pins[PIN_D7 - below].port != top.port ||
            plan->pins[PIN_D7 - below].position != top.position - below)
            return NULL;
    return top.port;
}
