#include "cli/lcdcheck/options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"
#include "capture/formats/source.h"

enum {
    OPTION_MAP = FIRST_PROGRAM_OPTION,
    OPTION_BUS,
    OPTION_BACKPACK,
    OPTION_SAMPLE_RATE,
    OPTION_TIME_UNIT,
    OPTION_POWER_ON,
    OPTION_AT,
    OPTION_MAX_UNPACKED,
};

static const struct option own_options[] = {
    {"map", required_argument, NULL, OPTION_MAP},
    {"bus", required_argument, NULL, OPTION_BUS},
    {"backpack", required_argument, NULL, OPTION_BACKPACK},
    {"sample-rate", required_argument, NULL, OPTION_SAMPLE_RATE},
    {"time-unit", required_argument, NULL, OPTION_TIME_UNIT},
    {"power-on", required_argument, NULL, OPTION_POWER_ON},
    {"at", required_argument, NULL, OPTION_AT},
    {"max-unpacked", required_argument, NULL, OPTION_MAX_UNPACKED},
    {0},
};

static const char usage[] =
    "Usage: lcdcheck [--panel NAME] [OPTION]... CAPTURE\n"
    "Shows what an LCD's glass shows after a recording of its bus, checks the timing\n"
    "against the datasheet, and says what is wrong. CAPTURE is a VCD, an FST, a\n"
    "sigrok or DSView session, a test bench's log, or a CSV from an analyser or an\n"
    "oscilloscope. It may be packed with gzip; - is standard input.\n"
    "Without --panel, the bus and the chip are worked out from the traffic.\n"
    "\n"
    "The capture:\n"
    "  --map PIN=CH,...      which channel is which pin, if the names do not tell.\n"
    "                        PIN: e e2 rs rw d d0..d7 scl sda sck mosi cs_n dc\n"
    "                        rst_n backlight power.\n"
    "                        CH: a name, tb.dut.en, bus[3], bus[7:4], a number, none\n"
    "  --bus BUS             4 or 8 data lines, i2c, spi, or the expander: pcf8574,\n"
    "                        mcp23008, mcp23017 (default: as found)\n"
    "  --backpack ORDER      the panel is behind an expander: auto (the default if only\n"
    "                        SCL and SDA are found), a named order, or its outputs,\n"
    "                        as in rs=0,rw=1,e=2,bl=3,d4=4,d5=5,d6=6,d7=7\n"
    "  --sample-rate RATE    the analyser's, such as 24MHz; or exact\n"
    "  --time-unit TIME      what 1 stands for in the file's times, such as 1ns\n"
    "  --power-on TIME       when the panel got power, to check the start-up wait\n"
    "  --at TIME             end the input there, to see the screen at that moment\n"
    "  --max-unpacked MB     the most that a file may unpack to (default: 2000)\n";

static const char examples[] =
    "Examples:\n"
    "  lcdcheck --panel hd44780 --size 20x4 --decode capture.sr\n"
    "  lcdcheck --panel hd44780 --map rs=0,e=1,d4=2,d5=3,d6=4,d7=5 digital.csv\n"
    "  lcdcheck --panel bo2002a --power-on 0 --expect screen.txt --junit lcd.xml tb.vcd\n"
    "  lcdcheck --panel i2c-fast --json - bus.vcd.gz\n";

static bool add_map(struct lcdcheck_options *options, const char *text, struct error *error)
{
    size_t used = strlen(options->map), room = sizeof options->map - used;
    options->check.capture.map = options->map;
    return (size_t)snprintf(options->map + used, room, "%s,", text) < room ||
           fail(error, "--map is too long");
}

static bool parse_sample_rate(const char *text, struct capture_options *capture, struct error *error)
{
    capture->exact = strcasecmp(text, "exact") == 0;
    capture->sample_hz = read_sample_rate(text);
    return capture->exact || capture->sample_hz ||
           fail(error, "--sample-rate: '%s' is neither a rate such as 24MHz, nor exact", text);
}

static bool parse_time_unit(const char *text, ps_t *unit, struct error *error)
{
    int exponent;
    bool ok = time_unit_exponent(text, &exponent)
                  ? scale_decimal((struct decimal){1, 0}, 1, exponent, NEVER, unit)
                  : parse_quantity(text, UNIT_PS, unit, error);
    return (ok && *unit > 0) ||
           fail(error, "--time-unit: '%s' is not a time of 1ps or more, such as 1ns or s", text);
}

static bool parse_megabytes(const char *text, int64_t *bytes, struct error *error)
{
    size_t digits = strspn(text, "0123456789");
    *bytes = digits < 10 && (!text[digits] || !strcasecmp(text + digits, "MB")) ? atoll(text) * 1000000 : 0;
    return *bytes > 0 || fail(error, "--max-unpacked: '%s' is not a number of megabytes", text);
}

static bool take_option(void *context, int option, const char *value, struct error *error)
{
    struct lcdcheck_options *options = context;
    struct capture_options *capture = &options->check.capture;
    switch (option) {
    case OPTION_MAP:
        return add_map(options, value, error);
    case OPTION_BUS:
        options->bus = value;
        return options->check.bus_is_given = true;
    case OPTION_BACKPACK:
        return parse_backpack(value, &options->check.checker.backpack, error);
    case OPTION_SAMPLE_RATE:
        return parse_sample_rate(value, capture, error);
    case OPTION_TIME_UNIT:
        return parse_time_unit(value, &capture->time_unit, error);
    case OPTION_POWER_ON:
        options->check.knows_power_on = true;
        return parse_moment("--power-on", value, &options->check.power_on, error);
    case OPTION_AT:
        options->check.ends_early = true;
        return parse_moment("--at", value, &options->check.early_end, error);
    default:
        return parse_megabytes(value, &capture->max_unpacked, error);
    }
}

const struct program lcdcheck_program = {"lcdcheck", usage, examples, own_options, take_option, NULL, NULL};

bool lcdcheck_take_path(struct lcdcheck_options *options, struct error *error)
{
    const struct session *common = &options->common;
    if (common->operand_count != 1)
        return fail(error, "expected one capture, or - for standard input, and got %d; see lcdcheck --help",
                    common->operand_count);
    options->path = common->operands[0];
    return true;
}

bool lcdcheck_parse(struct lcdcheck_options *options, int argc, char **argv, struct error *error)
{
    struct session *common = &options->common;
    if (!common_parse(common, &lcdcheck_program, options, argc, argv, error) ||
        (options->bus && !parse_bus(options->bus, &common->panel, &options->check.capture.bus_width, error) &&
         !fail(error, "--bus: %s", error->message)) ||
        !bus_suits_panel(&common->panel, &options->check.checker.backpack, options->check.capture.bus_width,
                         error))
        return false;
    if (!lcdcheck_take_path(options, error))
        return false;

    struct backpack backpack = options->check.checker.backpack;
    options->check.checker = session_run_options(common);
    options->check.checker.backpack = backpack;
    options->check.panel = &common->panel;
    options->check.needs_times = session_needs_times(common);
    options->check.needs_screen = session_needs_screen(common);
    return session_claim_input(common, strcmp(options->path, "-") == 0 ? "/dev/stdin" : options->path, error);
}
