#include "board/wiring_name.h"

#include <stdio.h>
#include <string.h>

#include "base/message.h"
#include "model/catalog.h"
#include "session/values.h"

static bool is_size(const char *word)
{
    int end = 0;
    sscanf(word, "%*[0-9]x%*[0-9]%n", &end);
    return end && !word[end];
}

static bool is_bus(const char *word)
{
    for (enum expander_kind kind = EXPANDER_NONE + 1; kind < EXPANDER_COUNT; kind++)
        if (strcmp(word, expander_word(kind)) == 0)
            return true;
    return strcmp(word, bus_word(BUS_I2C)) == 0 ||
           ((*word == '4' || *word == '8') && (!word[1] || strcmp(word + 1, "r") == 0));
}

/* The names of panels and of pin orders may have dashes of their own. */
struct wiring_name wiring_name_parse(const char *text)
{
    struct wiring_name name = {0};
    while (*text && !*name.bus) {
        char word[sizeof name.panel];
        size_t length = strcspn(text, "-");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        text += length + (text[length] == '-');
        if (*name.panel && is_size(word))
            strcpy(name.size, word);
        else if (*name.panel && is_bus(word))
            strcpy(name.bus, word);
        else
            APPEND(name.panel, "%s%s", *name.panel ? "-" : "", word);
    }
    if ((name.reads = name.bus[1] == 'r'))
        name.bus[1] = '\0';
    APPEND(name.backpack, "%s", text);
    return name;
}

struct wiring_text wiring_name_text(const struct wiring_name *name)
{
    struct wiring_text joined = {""};
    APPEND(joined.text, "%s%s%s%s%s%s%s%s", name->panel, *name->size ? "-" : "", name->size,
           *name->bus ? "-" : "", name->bus, name->reads ? "r" : "", *name->backpack ? "-" : "",
           name->backpack);
    return joined;
}

struct wiring_name wiring_name_of(const struct panel *panel, const struct panel_wiring *wiring)
{
    struct wiring_name name = {.reads = wiring->reads};
    APPEND(name.panel, "%s", panel->name);
    if (panel->expander) {
        struct backpack usual;
        const char *order = backpack_name(&wiring->backpack);
        backpack_usual_order(panel->expander, &usual);
        APPEND(name.bus, "%s", expander_word(panel->expander));
        if (!order || strcmp(order, backpack_name(&usual)) != 0)
            APPEND(name.backpack, "%s", order ? order : OWN_PIN_ORDER);
    } else if (panel->bus == BUS_PARALLEL) {
        APPEND(name.bus, "%d", wiring->bus_width);
    } else if (panel->bus != panel->chip->bus) {
        APPEND(name.bus, "%s", bus_word(panel->bus));
    }
    return name;
}

static bool choose_backpack(const char *order, struct panel *panel, struct panel_wiring *wiring,
                            struct error *error)
{
    struct backpack *backpack = &wiring->backpack;
    if (*order && !(parse_backpack(order, backpack, error) &&
                    bus_suits_panel(panel, backpack, wiring->bus_width, error)))
        return false;
    if (backpack->detect_pins)
        return fail(error, "--backpack: only lcdcheck can work a pin order out; name it");
    if (backpack->present && !panel->expander &&
        !panel_set_expander(panel, backpack->chip ? backpack->chip : EXPANDER_PCF8574, error))
        return false;
    if (panel->expander && !backpack->present)
        backpack_usual_order(panel->expander, backpack);
    backpack->chip = panel->expander;
    return true;
}

bool wiring_name_apply(const struct wiring_name *name, struct panel *panel, struct panel_wiring *wiring,
                       struct error *error)
{
    *wiring = (struct panel_wiring){0};
    if ((*name->size && !panel_set_size(panel, name->size, error)) ||
        (*name->bus && !parse_bus(name->bus, panel, &wiring->bus_width, error)) ||
        !choose_backpack(name->backpack, panel, wiring, error))
        return false;
    if (panel->expander && name->reads)
        return fail(error, "the board only writes to a panel behind a backpack, so it cannot have reads");
    bool parallel = panel_front_bus(panel) == BUS_PARALLEL;
    wiring->bus_width = !parallel ? 0 : wiring->bus_width ? wiring->bus_width : 4;
    wiring->reads = parallel && name->reads;
    return true;
}

bool wiring_load(const char *name, struct panel *panel, struct panel_wiring *wiring, struct error *error)
{
    struct wiring_name parts = wiring_name_parse(name);
    return panel_load(parts.panel, panel, error) && wiring_name_apply(&parts, panel, wiring, error);
}

bool panel_is_builtin(const char *name)
{
    for (size_t i = 0; panel_builtin_name(i); i++)
        if (strcmp(panel_builtin_name(i), name) == 0)
            return true;
    return false;
}

bool board_has_port_for(const struct panel *panel, struct error *error)
{
    if (panel->bus == BUS_SPI)
        return fail(
            error,
            "the board cannot drive %s on SPI, for which it has no port; lcdcheck can check a recording "
            "of it%s",
            panel->name,
            chip_has_bus(panel->chip, BUS_I2C) ? ". If yours is the I2C kind, say BUS=i2c, or --bus i2c"
                                               : "");
    return !panel_has_halves(panel) ||
           fail(error,
                "the board cannot drive %dx%d characters, which need two E lines; lcdcheck can check a "
                "recording of them",
                panel->columns, panel->rows);
}
