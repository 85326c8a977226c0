#include "session/values.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/channels/pin_names.h"
#include "capture/formats/source.h"

#define EXPANDER_CHOICE(kind, name, tables) " " #name

bool parse_bus_width(const char *text, int *width, struct error *error)
{
    *width = strcmp(text, "4") == 0 ? 4 : strcmp(text, "8") == 0 ? 8 : 0;
    return *width || fail(error, "'%s' is not 4 or 8", text);
}

bool parse_bus(const char *text, struct panel *panel, int *width, struct error *error)
{
    struct error ignored;
    if (parse_bus_width(text, width, &ignored))
        return panel->bus != BUS_PARALLEL || panel_set_bus(panel, bus_word(BUS_PARALLEL), error);
    return panel_set_bus(panel, text, error) ||
           (panel->bus == BUS_PARALLEL &&
            fail(error, "'%s' is not 4 or 8, or one of" EXPANDERS(EXPANDER_CHOICE), text));
}

bool parse_signed_time(const char *text, ps_t *time, struct error *error)
{
    if (!parse_quantity(text + (*text == '-'), UNIT_PS, time, error))
        return false;
    *time *= *text == '-' ? -1 : 1;
    return true;
}

bool parse_moment(const char *option, const char *text, ps_t *time, struct error *error)
{
    if (!parse_signed_time(text, time, error))
        return fail(error, "%s: %s", option, error->message);
    return llabs(*time) <= MAX_CAPTURE_TIME ||
           fail(error, "%s: expected " TIME_RANGE ", found '%s'", option, text);
}

static int8_t *backpack_output(struct backpack *backpack, const char *name)
{
    int8_t *const outputs[PIN_COUNT] = {
        [PIN_D4] = &backpack->d4,
        &backpack->d5,
        &backpack->d6,
        &backpack->d7,
        [PIN_E] = &backpack->e,
        [PIN_RS] = &backpack->rs,
        [PIN_RW] = &backpack->rw,
        [PIN_E2] = &backpack->rw, /* whose place it takes */
        [PIN_BACKLIGHT] = &backpack->backlight,
    };
    struct name_meaning meaning = name_meaning(name);
    int pin = meaning.pin == PIN_D0 ? meaning.number : meaning.pin;
    return pin >= 0 && (meaning.pin != PIN_D0 || pin <= PIN_D7) ? outputs[pin] : NULL;
}

static bool parse_backpack_outputs(const char *text, struct backpack *backpack, struct error *error)
{
    *backpack = (struct backpack){
        .rs = -1, .rw = -1, .e = -1, .backlight = -1, .d4 = -1, .d5 = -1, .d6 = -1, .d7 = -1};
    for (unsigned used = 0; *text; text += *text == ',') {
        char name[16], port[2] = "", number[2];
        int length = 0;
        int8_t *output = NULL;
        if (sscanf(text, " %15[^=,]=%1[0-7]%n", name, number, &length) == 2 ||
            sscanf(text, " %15[^=,]=%*1[pP]%1[0-7]%n", name, number, &length) == 2 ||
            sscanf(text, " %15[^=,]=%1[aAbB]%1[0-7]%n", name, port, number, &length) == 3)
            output = backpack_output(backpack, name);
        if (!output || (text[length] && text[length] != ','))
            return fail(error,
                        "--backpack: expected rs, rw, e, bl or d4 to d7 and an output from 0 to 7, such as "
                        "rs=0; found '%.*s'",
                        (int)strcspn(text, ","), text);
        if (*output >= 0 || used >> atoi(number) & 1)
            return fail(error, "--backpack: '%.*s' repeats a pin or an output", length, text);
        bool on_b = strcasecmp(port, "b") == 0;
        if (used && on_b != backpack->port)
            return fail(
                error,
                "--backpack: '%.*s' is on another port than the pins before it, and all must share one",
                length, text);
        backpack->port = on_b;
        backpack->chip = *port ? EXPANDER_MCP23017 : backpack->chip;
        *output = (int8_t)atoi(number);
        used |= 1u << *output;
        text += length;
    }
    return (backpack->rs | backpack->e | backpack->d4 | backpack->d5 | backpack->d6 | backpack->d7) >= 0 ||
           fail(error, "--backpack needs the outputs of at least rs, e and d4 to d7");
}

static bool parse_backpack_name(const char *text, struct backpack *backpack, struct error *error)
{
    *backpack = (struct backpack){.detect_pins = true};
    if (strcasecmp(text, "auto") == 0)
        return true;
    fail(error, "--backpack: '%s' is not auto", text);
    const char *name;
    for (size_t i = 0; (name = backpack_order(i, backpack)); i++) {
        if (strcasecmp(text, name) == 0)
            return true;
        fail(error, "%s, %s", error->message, name);
    }
    return fail(error, "%s, or a list such as rs=0,rw=1,e=2,bl=3,d4=4,d5=5,d6=6,d7=7", error->message);
}

bool parse_backpack(const char *text, struct backpack *backpack, struct error *error)
{
    bool ok = (strchr(text, '=') ? parse_backpack_outputs : parse_backpack_name)(text, backpack, error);
    backpack->present = true;
    return ok;
}

bool bus_suits_panel(const struct panel *panel, const struct backpack *backpack, int bus_width,
                     struct error *error)
{
    if (panel->bus != BUS_PARALLEL && (backpack->present || bus_width))
        return fail(error, "%s is for a parallel panel, and %s has an %s bus of its own",
                    backpack->present ? "--backpack" : "--bus", panel->name,
                    panel->bus == BUS_SPI ? "SPI" : "I2C");
    if (panel_has_halves(panel) && backpack->present && !backpack->detect_pins && backpack->rw < 0)
        return fail(error, "--backpack has no output for the second E of a %dx%d panel: add e2=N",
                    panel->columns, panel->rows);
    if (backpack->chip && panel->expander && backpack->chip != panel->expander)
        return fail(error, "--backpack names pins of the %s, but the bus is %s",
                    expander_word(backpack->chip), expander_word(panel->expander));
    return !backpack->present || bus_width != 8 ||
           fail(error, "--bus 8 cannot go with --backpack, which has four data lines");
}
