#include <stdlib.h>
#include <string.h>

#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/simulators/simulator.h"
#include "cli/lcdrun/text.h"

#define QUOTED_NAME "\"(([^\"\\]|\\\\.)*)\""

static struct command start_command(const struct job *job, const char *top)
{
    struct command command = {0};
    COMMAND_ADD(&command, "iverilog", job->simulator->dialect, "-o", workshop_path("simulation.vvp"), "-s",
                top);
    return command;
}

static char *unescaped(char *name)
{
    char *to = name;
    for (const char *from = name; *from; from++)
        *to++ = *(from += *from == '\\' && from[1]);
    *to = '\0';
    return name;
}

/* A port's direction and width come first, and its range with the net or the variable of its name. */
static void read_line(const char *line, struct design *design, struct settings *parameters)
{
    char *groups[5];
    struct port *port;
    if (text_matches(line, "^ *\\.port_info [0-9]+ /(INPUT|OUTPUT|INOUT) ([0-9]+) " QUOTED_NAME, groups, 3)) {
        port = design_add_port(design, unescaped(groups[2]),
                               *groups[0] == 'O'     ? PORT_OUT
                               : groups[0][2] == 'P' ? PORT_IN
                                                     : PORT_INOUT);
        if (atoi(groups[1]) > 1)
            port_set_range(port, atoi(groups[1]) - 1, 0);
    } else if (text_matches(line, "^[^ ]+ \\.(net|var)[^ ]* " QUOTED_NAME ", (-?[0-9]+) (-?[0-9]+)", groups,
                            5)) {
        port = design_port(design, unescaped(groups[1]));
        if (port && port->is_vector && strcmp(port->name, groups[1]) == 0)
            port_set_range(port, atoi(groups[3]), atoi(groups[4]));
    } else if (text_matches(line, "^[^ ]+ \\.param[^ ]* " QUOTED_NAME " 0 ", groups, 1)) {
        settings_add(parameters, unescaped(groups[0]), NULL);
    }
}

static bool refuse_parameter(const struct lcdrun_options *options, const char *name, struct error *error)
{
    return fail(error, "--param: %s has no parameter '%s'", options->top, name);
}

/* Icarus 11 only warns of a parameter that is not there. Icarus 12 stops. */
static bool has_parameters(const struct settings *known, const struct lcdrun_options *options,
                           struct error *error)
{
    for (size_t i = 0; i < options->parameters.count; i++) {
        size_t place = 0;
        while (place < known->count && strcmp(known->list[place].name, options->parameters.list[i].name) != 0)
            place++;
        if (place == known->count)
            return refuse_parameter(options, options->parameters.list[i].name, error);
    }
    return true;
}

bool icarus_list_ports(const struct job *job, struct design *design, struct error *error)
{
    struct command command = start_command(job, job->options->top);
    verilog_add_parameters(&command, job, text_printf("-P%s.", job->options->top), design);
    verilog_add_sources(&command, job);
    struct tool_result result = tool_run(&command, LONGEST_BUILD, error);
    char *unknown[2];
    if (result.output &&
        text_matches(result.output, "(^|\n):0: error: parameter `([^`]*)` not found", unknown, 2))
        return refuse_parameter(job->options, unknown[1], error);
    if (!result.succeeded)
        return false;
    struct settings parameters = {0};
    char *rest = text_of_file(workshop_path("simulation.vvp")), *line;
    while ((line = strsep(&rest, "\n")) && !strstr(line, " .scope module, "))
        continue;
    while ((line = strsep(&rest, "\n")) && !strstr(line, " .scope "))
        read_line(line, design, &parameters);
    verilog_find_escapes(job, design);
    return has_parameters(&parameters, job->options, error);
}

/* The bench comes first, so a design with no timescale takes that of the bench. */
bool icarus_build(const struct job *job, struct command *simulation, struct error *error)
{
    struct command command = start_command(job, BENCH_NAME);
    COMMAND_ADD(&command, "-L", workshop_path(""), "-m", "icelcd", job->bench, workshop_path("icelcd.v"));
    verilog_add_sources(&command, job);
    COMMAND_ADD(simulation, "vvp", "-n", workshop_path("simulation.vvp"), "-none");
    return tool_run(&command, LONGEST_BUILD, error).succeeded;
}
