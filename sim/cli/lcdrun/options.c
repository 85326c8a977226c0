#include "cli/lcdrun/options.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "capture/words.h"
#include "check/rule.h"
#include "cli/common/command_line.h"
#include "cli/lcdrun/text.h"

enum {
    OPTION_TOP = FIRST_OPTION_AFTER_HARNESS,
    OPTION_CLOCK,
    OPTION_RESET,
    OPTION_SET,
    OPTION_PARAM,
    OPTION_MAP,
    OPTION_INCLUDE,
    OPTION_DEFINE,
    OPTION_RUN,
    OPTION_STALL,
    OPTION_SIMULATOR,
    OPTION_KEEP_BENCH,
};

static const struct option own_options[] = {
    HARNESS_OPTIONS,
    {"top", required_argument, NULL, OPTION_TOP},
    {"clock", required_argument, NULL, OPTION_CLOCK},
    {"reset", required_argument, NULL, OPTION_RESET},
    {"set", required_argument, NULL, OPTION_SET},
    {"param", required_argument, NULL, OPTION_PARAM},
    {"map", required_argument, NULL, OPTION_MAP},
    {"include", required_argument, NULL, OPTION_INCLUDE},
    {"define", required_argument, NULL, OPTION_DEFINE},
    {"run", required_argument, NULL, OPTION_RUN},
    {"stall", required_argument, NULL, OPTION_STALL},
    {"simulator", required_argument, NULL, OPTION_SIMULATOR},
    {"keep-bench", required_argument, NULL, OPTION_KEEP_BENCH},
    {0},
};

static const char usage[] =
    "Usage: lcdrun --panel NAME --top MODULE --clock PORT=RATE [OPTION]... SOURCE...\n"
    "Simulates an LCD driver in Verilog, SystemVerilog or VHDL against a panel that\n"
    "answers. It writes the test bench itself, and shows the glass and the verdict.\n"
    "\n"
    "The design:\n"
    "  --top MODULE          the module or entity that has the panel's pins\n"
    "  --clock PORT=RATE     a clock, such as clk=50MHz\n"
    "  --reset PORT=LEVEL    a reset and its active level (default: by the name)\n"
    "  --set PORT=VALUE      tie an input to a number, such as 1 or 0x41, or to text\n"
    "  --param NAME=VALUE    set a parameter or a generic\n"
    "  --map PIN=PORT,...    which port is which pin, if the names do not tell.\n"
    "                        PIN: e e2 rs rw d d0..d7 scl sda sck mosi cs_n dc rst_n;\n"
    "                        and for d, scl and sda, PIN_in, PIN_oe and PIN_oe_n\n"
    "  --include FOLDER      where `include looks, besides the sources' folders\n"
    "  --define NAME[=TEXT]  a Verilog macro\n"
    "All but --top may be repeated.\n"
    "\n"
    "The run:\n"
    "  --run TIME            how long (default: until the screen has settled)\n"
    "  --simulator NAME      verilator, icarus or ghdl (default: the first that can)\n"
    "  --stall TIME          stop a simulation that takes this much CPU time without\n"
    "                        advancing (default: 10s)\n"
    "  --keep-bench FILE     write the test bench there, as a start for your own\n"
    "  --vcd FILE            record the panel's pins\n"
    "  --bus BUS             4 or 8 data lines, i2c, spi, or the expander: pcf8574,\n"
    "                        mcp23008, mcp23017 (default: as the ports show)\n"
    "  --backpack ORDER      the expander's pin order (default: its usual one)\n"
    "  --power-on TIME       when the panel gets power (default: 0; may be negative)\n";

static const char examples[] =
    "Examples:\n"
    "  lcdrun --panel hd44780 --top lcd --clock clk=50MHz lcd.v\n"
    "  lcdrun --panel ssd1306 --top oled --clock clk=12MHz --reset rst_n=0 *.vhd\n"
    "  lcdrun --panel hd44780 --top lcd --clock clk=1MHz --param CLOCK_HZ=1000000 \\\n"
    "      --set start=1 --expect screen.txt --junit lcd.xml lcd.sv\n";

const struct rule unfinished_rule = PROGRAM_RULE("interrupted", NULL, NULL);

void settings_add(struct settings *settings, const char *name, const char *value)
{
    settings->list = reallocate(settings->list, settings->count + 1, sizeof *settings->list);
    settings->list[settings->count++] = (struct setting){name, value};
}

static bool add_setting(struct settings *settings, const char *text, size_t name_length)
{
    settings_add(settings, text_printf("%.*s", (int)name_length, text),
                 text[name_length] ? text + name_length + 1 : NULL);
    return true;
}

static bool add_pair(struct settings *settings, const char *option, const char *form, const char *text,
                     struct error *error)
{
    size_t length = strcspn(text, "=");
    return length && text[length] && text[length + 1]
               ? add_setting(settings, text, length)
               : fail(error, "%s: expected %s, found '%s'", option, form, text);
}

static bool add_map(struct settings *map, const char *text, struct error *error)
{
    char *rest = text_printf("%s", text);
    for (char *pair; (pair = strsep(&rest, ","));)
        if (*pair && !add_pair(map, "--map", "PIN=PORT", pair + strspn(pair, " "), error))
            return false;
    return true;
}

static bool parse_span(const char *option, const char *text, ps_t *span, struct error *error)
{
    return parse_moment(option, text, span, error) &&
           (*span > 0 || fail(error, "%s: the time must be more than 0", option));
}

static bool take_option(void *context, int option, const char *value, struct error *error)
{
    struct lcdrun_options *options = context;
    switch (option) {
    case OPTION_TOP:
        return (options->top = value);
    case OPTION_CLOCK:
        return add_pair(&options->clocks, "--clock", "PORT=RATE, such as clk=50MHz", value, error);
    case OPTION_RESET:
        return add_pair(&options->resets, "--reset", "PORT=ACTIVE_LEVEL, such as rst_n=0", value, error);
    case OPTION_SET:
        return add_pair(&options->ties, "--set", "PORT=VALUE", value, error);
    case OPTION_PARAM:
        return add_pair(&options->parameters, "--param", "NAME=VALUE", value, error);
    case OPTION_MAP:
        return add_map(&options->map, value, error);
    case OPTION_INCLUDE:
        return add_setting(&options->includes, value, strlen(value));
    case OPTION_DEFINE:
        return add_setting(&options->defines, value, strcspn(value, "="));
    case OPTION_RUN:
        return parse_span("--run", value, &options->run, error);
    case OPTION_STALL:
        return parse_span("--stall", value, &options->stall, error);
    case OPTION_SIMULATOR:
        return (options->simulator = value);
    case OPTION_KEEP_BENCH:
        return (options->bench_path = value);
    default:
        return harness_take_option(&options->panel.harness, option, value, error);
    }
}

static bool is_about_design(const char *name)
{
    const struct option *option = own_options;
    while (option->name && strcmp(option->name, name) != 0)
        option++;
    return option->val >= FIRST_OPTION_AFTER_HARNESS;
}

/* The bench's own model must answer as ours does, but it writes and expects nothing. */
static void note_option(void *context, const char *name, const char *value)
{
    struct lcdrun_options *options = context;
    if (!is_about_design(name) && !is_among(name, " json junit html png gif frames vcd decode expect "))
        options->panel_options =
            text_printf("%s%s--%s%s%s", options->panel_options, *options->panel_options ? " " : "", name,
                        value ? " " : "", value ? shell_word(value) : "");
}

const struct program lcdrun_program = {.name = "lcdrun",
                                       .usage = usage,
                                       .examples = examples,
                                       .options = own_options,
                                       .take_option = take_option,
                                       .note_option = note_option,
                                       .rules = stand_in_rules};

static bool claim_source(struct session *session, const char *path, struct error *error)
{
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return fail(error, "%s: cannot open it: %s", path, strerror(errno));
    return S_ISREG(status.st_mode) ? session_claim_input(session, path, error)
                                   : fail(error, "%s: a source must be a plain file", path);
}

bool lcdrun_parse(struct lcdrun_options *options, int argc, char **argv, struct error *error)
{
    struct session *session = &options->panel.session;
    options->stall = MS(10000);
    options->panel_options = text_printf("%s", "");
    if (!common_parse(session, &lcdrun_program, options, argc, argv, error) ||
        !harness_choose_bus(&options->panel.harness, &session->panel, error))
        return false;
    if (!session->operand_count)
        return fail(error, "expected the design's source files; see lcdrun --help");
    if (!options->top)
        return fail(error, "--top is needed: the module or entity that has the panel's pins");
    options->sources = session->operands;
    options->source_count = session->operand_count;
    for (int i = 0; i < options->source_count; i++)
        if (!claim_source(session, options->sources[i], error))
            return false;
    return session_claim_output(session, "--keep-bench", options->bench_path, error) &&
           session_claim_output(session, "--vcd", options->panel.harness.vcd_path, error);
}
