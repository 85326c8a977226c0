/* The panel's pins among the design's ports. The names are those that lcdcheck knows in a dump; what is new
 * here is a two-way wire that is split into an output, an enable and an input. */
#include <string.h>

#include "capture/channels/find_pins.h"
#include "capture/channels/pin_names.h"
#include "capture/check_capture.h"
#include "cli/lcdrun/bench/plan.h"
#include "cli/lcdrun/text.h"

#define LOW_ENABLES "oe_?[nb]|n_?oe|padoen|en_n|t|tri|hiz|release"
#define ENABLES     LOW_ENABLES "|oe|en|ena|enable|out_?en|dir|drive|drv|low|pull|pull_low|pulldown"

/* "lcd_data_o", "o_lcd_data" and "lcd_data_in" are all "lcd_data"; "dout" and "din" are "d". */
static const char *stem_of(const char *name)
{
    const char *stem = snake_name(name);
    for (char *groups[4]; text_matches(stem, "^(.+_)?(i|o|in|out|pad)_(.+)$", groups, 3);)
        stem = text_printf("%s%s", groups[0], groups[2]);
    for (char *group; text_matches(stem, "^(.+)_(i|o|in|out|pad)$", &group, 1) ||
                      text_matches(stem, "^((.*_)?d)(in|out)$", &group, 1);)
        stem = group;
    return stem;
}

/* What an enable is for, as "sda" of "sda_oe_n". NULL if the name is no enable's. */
static const char *enabled_stem(const char *name, bool *is_low)
{
    char *groups[2];
    const char *snake = snake_name(name), *stem = stem_of(name);
    *is_low = text_matches(stem, "^(.+)_(" LOW_ENABLES ")$", groups, 2);
    if (*is_low || text_matches(snake, "^(.+)_(out_?en)$", groups, 2) ||
        text_matches(stem, "^(.+)_(" ENABLES ")$", groups, 2))
        return stem_of(groups[0]);
    return NULL;
}

static const struct port *named_in_map(struct plan *plan, const struct setting *setting, bool is_input,
                                       struct error *error)
{
    const struct port *port = plan_free_port(plan, "--map", setting->value, is_input, error);
    if (port)
        use_of(plan, port)->role = ROLE_PANEL;
    return port;
}

struct search {
    const char *map; /* the rest of --map, for find_pins() */
    bool enable_is_given[3], input_is_given[3];
};

static bool take_map(struct plan *plan, const struct settings *map, struct search *search,
                     struct error *error)
{
    for (const struct setting *setting = map->list; setting < map->list + map->count; setting++) {
        char *groups[2];
        if (!text_matches(setting->name, "^(d|scl|sda)_(in|oe|oe_n)$", groups, 2)) {
            search->map =
                text_printf("%s%s=%s,", search->map ? search->map : "", setting->name, setting->value);
            continue;
        }
        size_t index = 0;
        while (strcasecmp(plan->splits[index].name, groups[0]) != 0)
            index++;
        struct split *split = &plan->splits[index];
        bool is_input = strcasecmp(groups[1], "in") == 0;
        (is_input ? search->input_is_given : search->enable_is_given)[index] = true;
        if (strcasecmp(setting->value, "none") != 0 &&
            !(*(is_input ? &split->in : &split->enable) = named_in_map(plan, setting, is_input, error)))
            return false;
        split->enable_is_low |= strcasecmp(groups[1], "oe_n") == 0;
    }
    return true;
}

static bool is_free(const struct plan *plan, const struct port *port, enum direction direction)
{
    return port->direction == direction && port->width && !use_of(plan, port)->role;
}

static bool means(const char *stem, const struct split *split)
{
    int pin = name_meaning(stem).pin;
    return pin >= 0 && PIN_BIT(pin) & split->pins;
}

/* Before the pins are looked for, or "sda_en" might be taken for E. */
static void find_enable(struct plan *plan, struct split *split)
{
    const struct design *design = plan->design;
    for (const struct port *port = design->ports; port < design->ports + design->port_count && !split->enable;
         port++) {
        bool is_low;
        const char *stem = enabled_stem(port->name, &is_low);
        bool is_bare =
            split->pins == PINS_DATA && text_matches(stem_of(port->name), "^lcd_oe(_?n)?$", NULL, 0);
        bool is_strobe = stem && split->pins == PINS_DATA &&
                         !text_matches(stem, "(^|_|lcd)(d|db|dq|dat|data|bus)$", NULL, 0); /* "lcd_en" */
        if (is_free(plan, port, PORT_OUT) && stem && (is_bare || (!is_strobe && means(stem, split)))) {
            split->enable = port;
            split->enable_is_low = is_low;
            use_of(plan, port)->role = ROLE_PANEL;
        }
    }
}

static bool add_channel(struct channels *channels, const struct plan *plan, const struct port *port,
                        const char *name, struct error *error)
{
    const char *range = port->is_vector ? text_printf(" [%d:%d]", port->left, port->right) : "";
    return channels_add(channels, "", text_printf("%s%s", name, range), port->width,
                        (uint32_t)(port - plan->design->ports), error);
}

/* An open-drain line may be nothing but its enable, which then stands for it. */
static bool list_channels(const struct plan *plan, struct channels *channels, struct error *error)
{
    const struct design *design = plan->design;
    bool has_output[COUNT_OF(plan->splits)] = {0};
    for (const struct port *port = design->ports; port < design->ports + design->port_count; port++) {
        if (!is_free(plan, port, PORT_OUT) && !is_free(plan, port, PORT_INOUT))
            continue;
        if (!add_channel(channels, plan, port, port->name, error))
            return false;
        for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
            has_output[i] |= means(port->name, &plan->splits[i]);
    }
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++) {
        const struct split *split = &plan->splits[i];
        if (split->pins & PINS_I2C && split->enable && !has_output[i] &&
            !add_channel(channels, plan, split->enable, split->name, error))
            return false;
    }
    return true;
}

static bool find_outputs(struct plan *plan, const struct lcdrun_options *options, const char *map,
                         struct error *error)
{
    const struct harness *harness = &options->panel.harness;
    struct capture_options wanted = {
        .bus = wanted_bus_of(&options->panel.session.panel, harness->backpack.present, harness->bus),
        .map = map,
        .two_enables = panel_has_halves(&options->panel.session.panel),
        .bus_width = harness->bus_width};
    struct channels channels = {0};
    struct found_pins found;
    if (!list_channels(plan, &channels, error) || !find_pins(&channels, &wanted, &found, error))
        return fail(error,
                    "cannot find the panel's pins among the outputs of %s: %s.\nThe ports are: %s.\nName the "
                    "pins with --map PIN=PORT,...",
                    options->top, error->message, design_list_ports(plan->design));
    /* The bindings have no backlight or supply pin. */
    plan->wired = found.map.wired & ~found.stray & ~PIN_BIT(PIN_BACKLIGHT) & ~PIN_BIT(PIN_POWER);
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (plan->wired & PIN_BIT(pin))
            plan->pins[pin] = (struct bit){&plan->design->ports[found.map.taps[pin].channel->source],
                                           found.map.taps[pin].position};
    return true;
}

/* A `data_in` is more often what to print than the other half of `data_out`. */
static bool reads_back(const struct plan *plan, const struct split *split, const struct port *input,
                       const struct port *output)
{
    const char *stem = stem_of(input->name);
    return plan->wired & PIN_BIT(PIN_RW) && strcmp(stem, stem_of(output->name)) == 0 &&
           (split->enable || text_matches(stem, "lcd|db$", NULL, 0));
}

static void find_input(struct plan *plan, struct split *split, const struct port *output)
{
    const struct design *design = plan->design;
    for (const struct port *port = design->ports; port < design->ports + design->port_count && !split->in;
         port++) {
        bool fits = split->pins == PINS_DATA ? reads_back(plan, split, port, output)
                                             : means(stem_of(port->name), split);
        if (is_free(plan, port, PORT_IN) && port->width == output->width && fits)
            split->in = port;
    }
}

static void release(struct plan *plan, const struct port **port)
{
    if (*port)
        use_of(plan, *port)->role = ROLE_NONE;
    *port = NULL;
}

static void describe_split(struct plan *plan, const struct split *split)
{
    if (split->in)
        *use_of(plan, split->in) =
            (struct use){.role = ROLE_PANEL, .words = text_printf("reads %s", split->name)};
    if (split->enable)
        use_of(plan, split->enable)->words =
            text_printf(split->out ? "drives %s while it is %d" : "pulls %s low while it is %d", split->name,
                        !split->enable_is_low);
    else
        use_of(plan, split->out)->words =
            text_printf("%s, released while %s is 1", use_of(plan, split->out)->words,
                        split->pins == PINS_DATA && plan->wired & PIN_BIT(PIN_RW) ? "rw" : "it");
}

static bool join_split(struct plan *plan, struct split *split, bool input_is_given, struct error *error)
{
    pins_t pins = plan->wired & split->pins;
    const struct port *output = pins ? plan->pins[__builtin_ctz(pins)].port : NULL;
    if (!output || output->direction == PORT_INOUT) {
        release(plan, &split->enable);
        release(plan, &split->in);
        return true;
    }
    if (!input_is_given)
        find_input(plan, split, output);
    if (!split->enable && !split->in)
        return true;
    if (split->in && split->in->width != output->width)
        return fail(error, "--map: %s is not as wide as %s", port_label(split->in), port_label(output));
    if (split->enable && split->enable->width != 1 && split->enable->width != output->width)
        return fail(error,
                    "the enable %s is neither one bit nor as wide as %s; --map %s_oe=none leaves it out",
                    port_label(split->enable), port_label(output), split->name);

    split->out = output == split->enable ? NULL : output;
    split->wire = (struct port){.name = text_printf("icelcd_%s", split->name),
                                .direction = PORT_INOUT,
                                .width = output->width,
                                .is_vector = output->is_vector,
                                .left = output->left,
                                .right = output->right};
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        if (!(pins & PIN_BIT(pin)))
            continue;
        if (plan->pins[pin].port != output)
            return fail(error,
                        "a data bus with an enable or an input must be one port, and not %s and %s; --map "
                        "d_oe=none,d_in=none leaves those out",
                        output->name, plan->pins[pin].port->name);
        plan->pins[pin].port = &split->wire;
    }
    describe_split(plan, split);
    return true;
}

/* A port's pins are listed from its left bit to its right one. */
static void describe_pins(struct plan *plan)
{
    for (uint32_t left = plan->wired; left;) {
        int pin = __builtin_ctz(left);
        for (int other = pin; other < PIN_COUNT; other++)
            if (left & PIN_BIT(other) && plan->pins[other].position > plan->pins[pin].position)
                pin = other;
        left &= ~PIN_BIT(pin);
        struct use *use = use_of(plan, plan->pins[pin].port);
        use->role = ROLE_PANEL;
        use->words = text_printf("%s %s", use->words ? use->words : "the panel's", pin_map_key(pin));
    }
}

bool plan_pins(struct plan *plan, const struct lcdrun_options *options, struct error *error)
{
    struct search search = {0};
    plan->splits[0] = (struct split){.name = "d", .pins = PINS_DATA};
    plan->splits[1] = (struct split){.name = "scl", .pins = PIN_BIT(PIN_SCL)};
    plan->splits[2] = (struct split){.name = "sda", .pins = PIN_BIT(PIN_SDA)};
    if (!take_map(plan, &options->map, &search, error))
        return false;
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
        if (!search.enable_is_given[i])
            find_enable(plan, &plan->splits[i]);
    if (!find_outputs(plan, options, search.map, error))
        return false;
    describe_pins(plan);
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
        if (!join_split(plan, &plan->splits[i], search.input_is_given[i], error))
            return false;
    return true;
}
