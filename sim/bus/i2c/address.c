#include "bus/i2c/address.h"

#include "base/message.h"
#include "bus/expander/expander.h"

enum { MOST_RANGES = 2, EXPANDER_STRAPS = 7 };

/* One that is not in use is 0 to 0. */
struct range {
    int first, last;
};

static bool overlaps(const struct range ranges[MOST_RANGES], int first, int last)
{
    for (const struct range *range = ranges; range < ranges + MOST_RANGES; range++)
        if (range->last && first <= range->last && last >= range->first)
            return true;
    return false;
}

static void append_range(struct error *error, const char *before, struct range range)
{
    APPEND(error->message, "%s0x%02X", before, range.first);
    if (range.last != range.first)
        APPEND(error->message, " to 0x%02X", range.last);
}

bool check_chip_address(const struct panel *panel, int first, int last, struct error *error)
{
    const struct expander_type *expander = panel->expander ? expander_type_of(panel->expander) : NULL;
    struct range ranges[MOST_RANGES] = {{panel->chip->address_first, panel->chip->address_last}};
    for (int i = 0; i < MOST_RANGES && expander && expander->base_addresses[i]; i++)
        ranges[i] =
            (struct range){expander->base_addresses[i], expander->base_addresses[i] + EXPANDER_STRAPS};
    if (!ranges[0].last || panel->chip->address_is_assumed || overlaps(ranges, first, last))
        return true;
    fail(error, "the %s cannot be", expander ? expander->name : panel->chip->name);
    append_range(error, " at ", (struct range){first, last});
    append_range(error, ", only at ", ranges[0]);
    if (ranges[1].last)
        append_range(error, " or ", ranges[1]);
    if (first == last && overlaps(ranges, first / 2, first / 2))
        APPEND(error->message, "; without its R/W bit that is 0x%02X", first / 2);
    return false;
}
