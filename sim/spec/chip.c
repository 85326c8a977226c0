#include "spec/chip.h"

#include <strings.h>

struct choices chip_names(chip_list *chips)
{
    struct choices names = {""};
    for (size_t i = 0; chips(i); i++)
        choices_add(&names, chips(i)->name);
    return names;
}

const struct chip_spec *chip_find(chip_list *chips, const char *name)
{
    const struct chip_spec *chip;
    for (size_t i = 0; (chip = chips(i)); i++)
        if (strcasecmp(chip->name, name) == 0 ||
            (chip->other_name && strcasecmp(chip->other_name, name) == 0))
            return chip;
    return NULL;
}

const struct chip_spec *chip_named(chip_list *chips, const char *name, struct error *error)
{
    const struct chip_spec *chip = chip_find(chips, name);
    if (!chip)
        fail(error, "unknown controller '%s'; the controllers are %s", name, chip_names(chips).text);
    return chip;
}
