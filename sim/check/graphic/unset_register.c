#include "check/graphic/stored_dots.h"

static AT_END(judge)
{
    static const enum operation needed[] = {OP_BIAS, OP_BIT_ORDER, OP_V0_RANGE, OP_PAGE, OP_COLUMN};
    if (!glass_shows_ram(run))
        return;
    char unset[160] = "";
    for (size_t i = 0; i < COUNT_OF(needed) && page_chip_of(run->model)->reset_undocumented; i++) {
        const char *name = operation_name(run->model, needed[i]);
        if (name && !(run->history->seen & OP_BIT(needed[i])))
            APPEND(unset, "%s%s", *unset ? ", " : "", name);
    }

    int unwritten = stored_dots(run).unwritten;
    if (run->device->origin == ORIGIN_RESET && *unset)
        FIND_WARNING(
            run, end,
            "Never sent since the reset: %s. No datasheet gives this chip's reset values, so set them all.",
            unset);
    else if (run->device->origin != ORIGIN_RESET && (unwritten || *unset))
        NOTE(run, "ram",
             "%d bytes of the glass are never written in the capture, and are drawn blank; after "
             "power-on they hold random dots.%s%s",
             unwritten, *unset ? " Never sent, so assumed: " : "", unset);
}

const struct rule unset_register_rule = {
    .name = "unset-register",
    .meaning = "A register was left at its undocumented reset value",
    .cure = "Set them all",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
