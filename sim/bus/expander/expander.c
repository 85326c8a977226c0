#include "bus/expander/expander.h"

#define DECLARATION(kind, name, tables) extern const struct expander_type name##_expander;
#define ADDRESS(kind, name, tables)     [kind] = &name##_expander,
EXPANDERS(DECLARATION)

const struct expander_type *expander_type_of(enum expander_kind kind)
{
    static const struct expander_type *const types[EXPANDER_COUNT] = {EXPANDERS(ADDRESS)};
    return types[kind ? kind : EXPANDER_PCF8574];
}

void expander_start(struct expander *expander, enum expander_kind kind, bool from_reset)
{
    *expander = (struct expander){.type = expander_type_of(kind), .from_reset = from_reset};
    expander->type->start(expander);
}
