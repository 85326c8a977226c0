#include "cli/common/common_options.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "cli/common/output_file.h"
#include "model/catalog.h"
#include "report/safe_text.h"
#include "report/wording.h"

enum {
    OPTION_HELP = 'h',
    OPTION_PANEL = 256,
    OPTION_SIZE,
    OPTION_ROM,
    OPTION_ADDRESS,
    OPTION_OSC,
    OPTION_DECODE,
    OPTION_EXPECT,
    OPTION_JSON,
    OPTION_JUNIT,
    OPTION_HTML,
    OPTION_PNG,
    OPTION_STRICT,
    OPTION_VERSION,
};

static const struct shared_option {
    int id;
    const char *name, *value, *help;
} shared_options[] = {
    {OPTION_PANEL, "panel", "NAME", "one of the panels below, or the path of a panel file"},
    {OPTION_SIZE, "size", "COLSxROWS", "the size of a character panel, such as 16x2"},
    {OPTION_ROM, "rom", "NAME", "the character ROM, if it is not the panel's usual one"},
    {OPTION_ADDRESS, "address", "0xNN", "the panel's 7-bit I2C address"},
    {OPTION_OSC, "osc", "slow|typ|fast", "the rate of the controller's oscillator (default: typ)"},
    {OPTION_DECODE, "decode", NULL, "list each instruction in words, with its time"},
    {OPTION_EXPECT, "expect", "FILE", "fail unless the screen ends up as in this text file"},
    {OPTION_JSON, "json", "FILE", "write the report as JSON"},
    {OPTION_JUNIT, "junit", "FILE", "write the report as JUnit XML"},
    {OPTION_HTML, "html", "FILE", "write the report as one page, with waveforms"},
    {OPTION_PNG, "png", "FILE", "write a picture of the glass"},
    {OPTION_STRICT, "strict", NULL, "fail on warnings too"},
    {OPTION_HELP, "help", NULL, "show this help"},
    {OPTION_VERSION, "version", NULL, "show the version"},
};

/* These take effect once the whole command line has been read, so that their order does not matter. */
struct panel_choice {
    const char *name, *size, *rom;
};

static struct phrase panel_names(void)
{
    struct phrase names = {""};
    for (size_t i = 0; panel_builtin_name(i); i++)
        phrase_add(&names, ", ", "%s", panel_builtin_name(i));
    return names;
}

static void print_help(const struct program *program)
{
    printf("%s\nPanel and reports:\n", program->usage);
    for (size_t i = 0; i < COUNT_OF(shared_options); i++) {
        const struct shared_option *option = &shared_options[i];
        printf("  --%-19s %s\n", phrase_of("%s %s", option->name, option->value ? option->value : "").text,
               option->help);
    }
    printf("\nPanels: ");
    terminal_paragraph(&(struct terminal){.stream = stdout, .width = 80}, 8, panel_names().text);
    printf("An output FILE of - is standard output, which then carries nothing else.\n"
           "Exit status: 0, no errors; 1, an error was found; 2, unusable command or input.\n\n%s",
           program->examples);
}

static _Noreturn void exit_after_printing(const struct program *program)
{
    struct error error;
    if (output_close(stdout, "-", &error))
        exit(EXIT_CLEAN);
    exit((int)common_refuse(program, &error));
}

static bool parse_oscillator(const char *text, enum oscillator *oscillator, struct error *error)
{
    for (*oscillator = 0; *oscillator < OSC_COUNT; ++*oscillator)
        if (strcasecmp(text, oscillator_name(*oscillator)) == 0)
            return true;
    return fail(error, "--osc: '%s' is not slow, typ or fast", text);
}

bool parse_bus_width(const char *text, int *width, struct error *error)
{
    *width = strcmp(text, "4") == 0 ? 4 : strcmp(text, "8") == 0 ? 8 : 0;
    return *width || fail(error, "'%s' is not 4 or 8", text);
}

bool parse_signed_time(const char *text, ps_t *time, struct error *error)
{
    if (!parse_quantity(text + (*text == '-'), UNIT_PS, time, error))
        return false;
    *time *= *text == '-' ? -1 : 1;
    return true;
}

static bool take_shared_option(struct common_options *common, struct panel_choice *choice, int id,
                               const char *value, struct error *error)
{
    const char **const texts[FIRST_PROGRAM_OPTION] = {
        [OPTION_PANEL] = &choice->name,     [OPTION_SIZE] = &choice->size,
        [OPTION_ROM] = &choice->rom,        [OPTION_EXPECT] = &common->expect_path,
        [OPTION_JSON] = &common->json_path, [OPTION_JUNIT] = &common->junit_path,
        [OPTION_HTML] = &common->html_path, [OPTION_PNG] = &common->png_path,
    };
    switch (id) {
    case OPTION_ADDRESS:
        return parse_i2c_address(value, &common->address, error) ||
               fail(error, "--address: %s", error->message);
    case OPTION_OSC:
        return parse_oscillator(value, &common->oscillator, error);
    case OPTION_DECODE:
        common->decode = true;
        return true;
    case OPTION_STRICT:
        common->strict = true;
        return true;
    case OPTION_HELP:
        print_help(common->program);
        exit_after_printing(common->program);
    case OPTION_VERSION:
        printf("%s (icelcd) %s\n", common->program->name, ICELCD_VERSION);
        exit_after_printing(common->program);
    default:
        *texts[id] = value;
        return true;
    }
}

static struct option *all_options(const struct program *program)
{
    size_t count = 0;
    while (program->options[count].name)
        count++;
    struct option *options = allocate(count + COUNT_OF(shared_options) + 1, sizeof *options);
    memcpy(options, program->options, count * sizeof *options);
    for (size_t i = 0; i < COUNT_OF(shared_options); i++)
        options[count + i] = (struct option){
            .name = shared_options[i].name,
            .has_arg = shared_options[i].value ? required_argument : no_argument,
            .val = shared_options[i].id,
        };
    return options;
}

static const char *name_of(const struct option *options, int id)
{
    while (options->name && options->val != id)
        options++;
    return options->name;
}

static bool refuse_option(const struct program *program, const struct option *options, const char *word,
                          struct error *error)
{
    if (name_of(options, optopt))
        return fail(error, "--%s takes no value", name_of(options, optopt));
    return fail(error, "unknown option '%s'; %s --help lists the options",
                optopt ? phrase_of("-%c", optopt).text : word, program->name);
}

static bool read_options(struct common_options *common, struct panel_choice *choice, void *context, int argc,
                         char **argv, struct error *error)
{
    struct option *options = all_options(common->program);
    bool ok = true;
    optind = 0;
    for (int id; ok && (id = getopt_long(argc, argv, ":h", options, NULL)) != -1;) {
        if (id == '?')
            ok = refuse_option(common->program, options, argv[optind - 1], error);
        else if (id == ':')
            ok = fail(error, "--%s needs a value", name_of(options, optopt));
        else if (optarg && optarg == argv[optind - 1] && strncmp(optarg, "--", 2) == 0)
            ok = fail(error, "--%s needs a value, but is followed by %s", name_of(options, id), optarg);
        else if (id >= FIRST_PROGRAM_OPTION)
            ok = common->program->take_option(context, id, optarg, error);
        else
            ok = take_shared_option(common, choice, id, optarg, error);
    }
    free(options);
    common->operand_count = argc - optind;
    common->operands = argv + optind;
    return ok;
}

bool common_claim_input(struct common_options *common, const char *path, struct error *error)
{
    return !path || claim_input(&common->claims, path, error);
}

bool common_claim_output(struct common_options *common, const char *option, const char *path,
                         struct error *error)
{
    if (!path)
        return true;
    if (is_standard_output(path)) {
        if (common->stdout_owner)
            return fail(error, "%s and %s cannot both write to standard output", common->stdout_owner,
                        option);
        common->stdout_owner = option;
    }
    return claim_output(&common->claims, option, path, error);
}

static bool load_panel(struct common_options *common, const struct panel_choice *choice, struct error *error)
{
    if (!choice->name)
        return fail(error, "--panel is needed: one of %s, or a panel file; see %s --help", panel_names().text,
                    common->program->name);
    return panel_load(choice->name, &common->panel, error) &&
           common_claim_input(common, choice->name, error) &&
           (!choice->size || panel_set_size(&common->panel, choice->size, error)) &&
           (!choice->rom || panel_set_rom(&common->panel, choice->rom, error));
}

static bool load_expected_screen(struct common_options *common, struct error *error)
{
    const char *path = common->expect_path;
    return !path || (expected_screen_load(&common->expected, path, &common->panel, error) &&
                     common_claim_input(common, path, error));
}

static bool claim_reports(struct common_options *common, struct error *error)
{
    if (common->png_path && !panel_has_glass(&common->panel))
        return fail(error, "--png needs a panel with a screen, and %s checks the bus alone",
                    common->panel.name);
    if (common->png_path && is_standard_output(common->png_path) && isatty(STDOUT_FILENO))
        return fail(error, "--png - would write a picture to the terminal; redirect it, or name a file");
    return common_claim_output(common, "--json", common->json_path, error) &&
           common_claim_output(common, "--junit", common->junit_path, error) &&
           common_claim_output(common, "--html", common->html_path, error) &&
           common_claim_output(common, "--png", common->png_path, error);
}

bool common_parse(struct common_options *common, const struct program *program, void *context, int argc,
                  char **argv, struct error *error)
{
    signal(SIGXFSZ, SIG_IGN); /* so that a limit on file size is a write error like any other */
    *common = (struct common_options){.program = program, .oscillator = OSC_TYP};
    struct panel_choice choice = {0};
    return read_options(common, &choice, context, argc, argv, error) && load_panel(common, &choice, error) &&
           load_expected_screen(common, error) && claim_reports(common, error);
}

enum exit_status common_refuse(const struct program *program, const struct error *error)
{
    struct error lines = *error;
    fflush(stdout);
    fprintf(stderr, "%s: ", program->name);
    for (char *rest = lines.message; rest;) {
        put_printable(stderr, strsep(&rest, "\n"));
        fputs(rest ? "\n  " : "\n", stderr);
    }
    return EXIT_UNUSABLE;
}
