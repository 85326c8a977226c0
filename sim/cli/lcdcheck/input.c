#include "cli/lcdcheck/input.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "capture/formats/input.h"
#include "session/values.h"

bool lcdcheck_open(struct lcdcheck_options *options, struct error *error)
{
    if (options->file)
        return true;
    bool is_standard = strcmp(options->path, "-") == 0;
    options->name = is_standard ? "standard input" : options->path;
    if (is_standard && isatty(STDIN_FILENO))
        return fail(error, "standard input is a terminal: expected a capture in a pipe or a file");
    options->file = is_standard ? stdin : fopen(options->path, "rb");
    return options->file || fail(error, "%s: cannot open it: %s", options->path, strerror(errno));
}

static bool make_seekable(struct lcdcheck_options *options, struct error *error)
{
    int64_t most = options->check.capture.max_unpacked;
    if (ftell(options->file) == 0 && fseek(options->file, 0, SEEK_SET) == 0)
        return true;
    FILE *copy = store_stream("", 0, options->file, most ? most : DEFAULT_MAX_UNPACKED);
    if (!copy)
        return fail(error, "%s: cannot keep a copy, to work out the panel from: %s. Give --panel",
                    options->name, strerror(errno));
    fclose(options->file);
    rewind(copy);
    options->file = copy;
    return true;
}

/* A word of --bus that is none is refused later, when the panel is known. */
static void follow_bus_word(const char *word, struct panel_hints *hints)
{
    struct backpack *backpack = &hints->checker.backpack;
    for (enum expander_kind kind = EXPANDER_NONE + 1; kind < EXPANDER_COUNT; kind++)
        if (strcasecmp(word, expander_word(kind)) == 0 && !backpack->present)
            *backpack = (struct backpack){.present = true, .detect_pins = true, .chip = kind};
    bool parallel = parse_bus_width(word, &hints->capture.bus_width, &(struct error){""}) ||
                    strcasecmp(word, bus_word(BUS_PARALLEL)) == 0;
    hints->capture.bus = backpack->present                          ? WANT_I2C
                         : parallel                                 ? WANT_PARALLEL_OR_I2C
                         : strcasecmp(word, bus_word(BUS_SPI)) == 0 ? WANT_SPI
                         : strcasecmp(word, bus_word(BUS_I2C)) == 0 ? WANT_I2C_AND_RESET
                                                                    : WANT_ANY;
}

bool lcdcheck_choose_panel(void *context, const char **name, const char **size, struct error *error)
{
    struct lcdcheck_options *options = context;
    struct panel_hints hints = {options->check.capture,
                                {.oscillator = OSC_TYP,
                                 .address = options->common.address,
                                 .backpack = options->check.checker.backpack},
                                *size};
    follow_bus_word(options->bus ? options->bus : "", &hints);
    if (!lcdcheck_take_path(options, error) || !lcdcheck_open(options, error) ||
        !make_seekable(options, error) ||
        !choose_panel(options->file, options->name, &hints, &options->chosen, error))
        return false;
    rewind(options->file);
    *name = options->chosen.name;
    *size = *size ? *size : options->chosen.size;
    options->common.address = (uint8_t)options->chosen.address;
    options->check.choice = options->chosen.why;
    return true;
}
