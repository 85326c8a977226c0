#include "board/fault.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *name;
    bool i2c, parallel;
    ps_t span;
} kinds[FAULT_KIND_COUNT] = {
    [FAULT_UNPLUG] = {"unplug", true, true, NEVER},
    [FAULT_BROWNOUT] = {"brownout", true, true, MS(2)},
    [FAULT_NACK] = {"nack", true, false, NEVER},
    [FAULT_SDA_STUCK] = {"sda-stuck", true, false, NEVER},
    [FAULT_SCL_STUCK] = {"scl-stuck", true, false, NEVER},
    [FAULT_E_GLITCH] = {"e-glitch", false, true, NS(500)},
    [FAULT_CPU_RESET] = {"cpu-reset", true, true, US(10)},
    [FAULT_SPIKES] = {"spikes", true, false, NEVER},
    [FAULT_FLASH_NOISE] = {"flash-noise", true, true, US(2700)}, /* as when the FT2232H enumerates */
    [FAULT_POWER_CUT] = {"power-cut", true, true, MS(20)},
};

const char *fault_name(enum fault_kind kind)
{
    return kinds[kind].name;
}

bool fault_applies(enum fault_kind kind, enum bus_kind bus)
{
    return bus == BUS_I2C ? kinds[kind].i2c : kinds[kind].parallel;
}

struct fault fault_at(enum fault_kind kind, ps_t start)
{
    return (struct fault){kind, start, kinds[kind].span};
}

bool parse_period(const char *text, ps_t *start, ps_t *span, struct error *error)
{
    char start_text[64];
    size_t length = strcspn(text, "+");
    snprintf(start_text, sizeof start_text, "%.*s", (int)length, text);
    if (!parse_quantity(start_text, UNIT_PS, start, error))
        return false;
    if (!text[length])
        return true;
    return parse_quantity(text + length + 1, UNIT_PS, span, error) &&
           (*span > 0 || fail(error, "the span must not be zero"));
}

bool fault_parse(const char *text, struct fault *fault, struct error *error)
{
    size_t length = strcspn(text, "@");
    for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++) {
        if (strlen(kinds[kind].name) != length || strncasecmp(kinds[kind].name, text, length) != 0)
            continue;
        if (!text[length])
            return fail(error, "'%s' needs a time, as in %s@1s", text, kinds[kind].name);
        *fault = fault_at(kind, 0);
        return parse_period(text + length + 1, &fault->start, &fault->span, error);
    }
    fail(error, "unknown fault '%.*s'; the kinds are", (int)length, text);
    for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++)
        fail(error, "%s%s %s", error->message, kind ? "," : "", kinds[kind].name);
    return false;
}
