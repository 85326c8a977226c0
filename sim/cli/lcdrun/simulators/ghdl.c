#include <stdlib.h>
#include <string.h>

#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/bench/literals.h"
#include "cli/lcdrun/simulators/simulator.h"
#include "cli/lcdrun/text.h"

#define NAME  "([a-z][a-z0-9_]*|\\\\([^\\]|\\\\\\\\)+\\\\)" /* two groups */
#define LEVEL "[UX01ZWLH-]"

/* -c takes the files in any order, and keeps no library. */
static struct command start_command(const struct job *job)
{
    struct command command = {0};
    COMMAND_ADD(&command, "ghdl", "-c", job->simulator->dialect, "-fsynopsys", "-fexplicit", "-frelaxed",
                "-C", text_printf("--workdir=%s", workshop_path("")));
    command_add(&command, job->sources.words);
    return command;
}

/* A subtype of the user's own shows no range, so its value must tell the width. */
static void take_type(struct port *port, const char *type, const char *value, bool is_2008)
{
    char *groups[3];
    port->initial = value;
    port->logic_type = text_matches(type, "^bit(_vector .*)?$", NULL, 0) ? LOGIC_BIT : LOGIC_STANDARD;
    if (text_matches(type, "^(character|string)( |$)", NULL, 0))
        port->width = 0;
    else if (text_matches(value, "^\"" LEVEL "+\"$", NULL, 0))
        port_set_range(port, (int)strlen(value) - 3, 0);
    else if (text_matches(value, "^\\('" LEVEL "'(, '" LEVEL "')*\\)$", NULL, 0))
        port_set_range(port, (int)strlen(value) / (int)strlen(", 'U'") - 1, 0);
    else
        port->width = text_matches(value, "^'" LEVEL "'$", NULL, 0);
    if (!port->is_vector || !text_matches(type, "^(.*) \\((-?[0-9]+) [downto]+ (-?[0-9]+)\\)$", groups, 3))
        return;
    port_set_range(port, atoi(groups[1]), atoi(groups[2]));
    if (!port->logic_type && strcmp(groups[0], is_2008 ? "std_ulogic_vector" : "std_logic_vector") != 0)
        port->logic_type = LOGIC_BY_ELEMENT;
}

static void take_generic(struct design *design, const struct settings *given, char *const groups[4])
{
    for (size_t i = given->count; i-- > 0;) {
        if (strcasecmp(given->list[i].name, groups[0]) == 0) {
            bool is_string = text_matches(groups[2], "^string ", NULL, 0);
            settings_add(&design->parameters, groups[0],
                         is_string ? vhdl_string(given->list[i].value) : groups[3]);
            return;
        }
    }
}

/* The tree has the directions, and the run-time information has the types. In that, the top's entity is the
 * first to be indented by one. */
static void read_listing(const struct job *job, const char *listing, struct design *design)
{
    char *groups[4];
    for (char *rest = text_printf("%s", listing), *line; (line = strsep(&rest, "\n"));) {
        if (strstr(line, " [port ") && text_matches(line, "^[+`]-" NAME " \\[port ([a-z]+)\\]$", groups, 3))
            design_add_port(design, groups[0],
                            strcmp(groups[2], "in") == 0      ? PORT_IN
                            : strcmp(groups[2], "inout") == 0 ? PORT_INOUT
                                                              : PORT_OUT)
                ->width = 0;
        else if (strncmp(line, "work.", 5) == 0 &&
                 text_matches(line, "^work\\." NAME " \\[package\\]$", groups, 1))
            settings_add(&design->packages, groups[0], NULL);
    }
    const char *entity = strstr(listing, "\n ghdl_rtik_entity");
    char *rest = text_printf("%s", entity ? strchr(entity + 1, '\n') + 1 : "");
    for (char *line; (line = strsep(&rest, "\n")) && strncmp(line, "  ", 2) == 0;) {
        if (!text_matches(line, "^  ghdl_rtik_[a-z]+, [^;]*; " NAME ": ([^:]*) := (.*)$", groups, 4))
            continue;
        if (strncmp(line, "  ghdl_rtik_generic,", 20) == 0)
            take_generic(design, &job->options->parameters, groups);
        else if (strncmp(line, "  ghdl_rtik_port,", 17) == 0 && design_port(design, groups[0]))
            take_type(design_port(design, groups[0]), groups[2], groups[3],
                      strstr(job->simulator->dialect, "08"));
    }
}

/* GHDL lists a design only by running it, for no time. */
bool ghdl_list_ports(const struct job *job, struct design *design, struct error *error)
{
    const struct lcdrun_options *options = job->options;
    if (!text_matches(options->top, "^" NAME "$", NULL, 0))
        return fail(error, "--top: '%s' is not a name in VHDL", options->top);
    struct command command = start_command(job), compile = start_command(job);
    COMMAND_ADD(&compile, "-r", options->top);
    COMMAND_ADD(&command, "-r", options->top, "--stop-time=0ns", "--assert-level=none", "--dump-rti",
                "--disp-tree=port");
    for (const struct setting *generic = options->parameters.list;
         generic < options->parameters.list + options->parameters.count; generic++) {
        COMMAND_ADD(&compile, text_printf("-g%s=%s", generic->name, generic->value));
        COMMAND_ADD(&command, compile.words[compile.count - 1]);
    }
    COMMAND_ADD(&compile, "--no-run");
    ps_t start = clock_now(CLOCK_MONOTONIC);
    if (!tool_run(&compile, LONGEST_BUILD, error).succeeded)
        return false;
    struct tool_result listing =
        tool_run(&command, options->stall + 4 * (clock_now(CLOCK_MONOTONIC) - start), error);
    if (listing.ran_out_of_time)
        return fail(error, "the design never ends its first time step: look for a loop with no wait in it");
    read_listing(job, listing.output, design);
    return listing.succeeded || design->port_count;
}

bool ghdl_build(const struct job *job, struct command *simulation, struct error *error)
{
    struct command trial = {0};
    *simulation = start_command(job);
    COMMAND_ADD(simulation, workshop_path("icelcd.vhd"), job->bench, "-r", BENCH_NAME,
                "--ieee-asserts=disable");
    command_add(&trial, simulation->words);
    COMMAND_ADD(&trial, "--no-run");
    return tool_run(&trial, LONGEST_BUILD, error).succeeded;
}
