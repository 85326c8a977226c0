#include <stdlib.h>
#include <string.h>

#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/simulators/simulator.h"
#include "cli/lcdrun/text.h"

static struct command start_command(const char *top)
{
    struct command command = {0};
    COMMAND_ADD(&command, "verilator", "--timing", "--timescale", "1ns/1ps", "-Wno-fatal", "-Wno-lint",
                "-Wno-style", "--Mdir", workshop_path("verilated"), "--top-module", top);
    return command;
}

/* The XML has a tag to a line. Gives NULL if the tag lacks the attribute. */
static char *attribute(const char *tag, const char *name)
{
    static const char *const entities[][2] = {
        {"&quot;", "\""}, {"&apos;", "'"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}};
    const char *key = text_printf(" %s=\"", name), *start = memmem(tag, strcspn(tag, "\n"), key, strlen(key));
    if (!start)
        return NULL;
    start += strlen(key);
    char *value = text_printf("%.*s", (int)strcspn(start, "\""), start);
    for (char *next = value; (next = strchr(next, '&')); next++) {
        for (size_t i = 0; i < COUNT_OF(entities); i++) {
            size_t length = strlen(entities[i][0]);
            if (strncmp(next, entities[i][0], length) == 0) {
                *next = *entities[i][1];
                memmove(next + 1, next + length, strlen(next + length) + 1);
                break;
            }
        }
    }
    return value;
}

static const char *next_tag(const char *tag)
{
    return strchr(tag + 1, '<');
}

static bool is_tag(const char *tag, const char *name)
{
    return strncmp(tag + 1, name, strlen(name)) == 0 && strchr(" >", tag[1 + strlen(name)]);
}

static const char *type_tag(const char *types, const char *id)
{
    const char *tag = id ? strstr(types, text_printf(" id=\"%s\"", id)) : NULL;
    while (tag && *tag != '<')
        tag--;
    return tag;
}

static long bound_at(const char *constant)
{
    const char *name = attribute(constant, "name"), *digits = name ? strchr(name, 'h') : NULL;
    return digits ? (int32_t)strtoul(digits + 1, NULL, 16) : 0;
}

/* Of a packed type; 0 for any other. */
static long width_of(const char *types, const char *tag)
{
    if (!tag)
        return 0;
    if (is_tag(tag, "basicdtype")) {
        if (attribute(tag, "left"))
            return labs(atol(attribute(tag, "left")) - atol(attribute(tag, "right"))) + 1;
        return text_matches(attribute(tag, "name"), "^(logic|bit)$", NULL, 0);
    }
    long width = 0;
    if (is_tag(tag, "structdtype")) {
        while ((tag = next_tag(tag)) && is_tag(tag, "memberdtype"))
            width += width_of(types, type_tag(types, attribute(tag, "sub_dtype_id")));
        return width;
    }
    width = width_of(types, type_tag(types, attribute(tag, "sub_dtype_id")));
    if (!is_tag(tag, "packarraydtype"))
        return is_tag(tag, "refdtype") || is_tag(tag, "enumdtype") ? width : 0;
    const char *left = next_tag(next_tag(tag));
    return width * (labs(bound_at(left) - bound_at(next_tag(left))) + 1);
}

static void add_port(struct design *design, const char *tag, const char *types)
{
    const char *direction = attribute(tag, "dir"), *type = type_tag(types, attribute(tag, "dtype_id"));
    struct port *port = design_add_port(design, attribute(tag, "name"),
                                        strcmp(direction, "input") == 0    ? PORT_IN
                                        : strcmp(direction, "output") == 0 ? PORT_OUT
                                                                           : PORT_INOUT);
    port->width = (int)width_of(types, type);
    if (port->width && is_tag(type, "basicdtype") && attribute(type, "left"))
        port_set_range(port, atoi(attribute(type, "left")), atoi(attribute(type, "right")));
    else if (port->width > 1)
        port_set_range(port, port->width - 1, 0);
}

/* Whether each module counts in the bench's nanoseconds, and nothing is finer than its picoseconds. */
static bool shares_time_unit(const struct job *job, struct error *error)
{
    struct command command = start_command(job->options->top);
    COMMAND_ADD(&command, "-E", "-P");
    verilog_add_sources(&command, job);
    struct tool_result result = tool_run(&command, LONGEST_BUILD, error);
    for (const char *word = result.output; result.succeeded && (word = strstr(word, "time")); word++) {
        const char *line = text_printf("%.*s", (int)strcspn(word, ";\n"), word);
        if (text_matches(line, "^time(scale|unit|precision)[[:space:]]+[0-9]", NULL, 0) &&
            !text_matches(line, "^time((scale|unit)[[:space:]]+1 *ns|precision)([^f]|f[^s])*$", NULL, 0))
            return false;
    }
    return result.succeeded;
}

/* Verilator counts the delays of a module that it inlines in the parent's unit, and cuts them to 32 bits of
 * the precision. */
static bool would_miscount_delays(const struct job *job, const char *xml, struct error *error)
{
    const char *delay = strstr(xml, "<delay ");
    if (!delay)
        return false;
    for (; delay; delay = strstr(delay + 1, "<delay ")) {
        const char *span = next_tag(delay), *value = is_tag(span, "const") ? attribute(span, "name") : NULL;
        const char *digits = value ? strchr(value, 'h') : NULL;
        if (!value || (digits && atoi(value) < 64 && strtoull(digits + 1, NULL, 16) > UINT32_MAX / 1000))
            return true;
    }
    return !shares_time_unit(job, error);
}

/* Each call of such a task is copied into one coroutine, on which the C++ compiler can spend many minutes. */
static bool has_task_that_waits(const char *xml)
{
    bool in_task = false;
    for (const char *tag = strchr(xml, '<'); tag; tag = next_tag(tag)) {
        if (is_tag(tag, "task") || is_tag(tag, "/task"))
            in_task = tag[1] != '/' && tag[strcspn(tag, ">") - 1] != '/';
        else if (in_task && (is_tag(tag, "eventcontrol") || is_tag(tag, "delay") || is_tag(tag, "wait")))
            return true;
    }
    return false;
}

static const char *objection_to(const struct job *job, const char *xml, struct error *error)
{
    if (would_miscount_delays(job, xml, error))
        return "would miscount the design's # delays";
    if (!job->options->simulator && has_task_that_waits(xml) && tool_is_installed("iverilog"))
        return "can take minutes to compile tasks that wait (--simulator verilator insists)";
    return NULL;
}

bool verilator_list_ports(const struct job *job, struct design *design, struct error *error)
{
    struct command command = start_command(job->options->top);
    COMMAND_ADD(&command, "--xml-only", "--xml-output", workshop_path("ports.xml"));
    verilog_add_parameters(&command, job, "-G", design);
    verilog_add_sources(&command, job);
    if (!tool_run(&command, LONGEST_BUILD, error).succeeded)
        return false;
    const char *xml = text_of_file(workshop_path("ports.xml"));
    const char *netlist = strstr(xml, "<netlist>"), *types = strstr(xml, "<typetable");
    const char *tag = netlist ? strstr(netlist, " topModule=\"1\"") : NULL;
    if (!tag || !types)
        return fail(error, "its XML lists no top module");
    design->objection = objection_to(job, xml, error);
    if (design->objection)
        return false;
    while ((tag = next_tag(tag)) && !is_tag(tag, "/module"))
        if (is_tag(tag, "var") && attribute(tag, "pinIndex") && attribute(tag, "dir"))
            add_port(design, tag, types);
    verilog_find_escapes(job, design);
    return true;
}

/* Most of the time goes into compiling, and little of that is won back above -O1. */
static bool compile(const struct job *job, const char *runtime, struct error *error)
{
    struct command command = start_command(BENCH_NAME);
    COMMAND_ADD(&command, "--binary", "-j", "0", "-O3", "--x-initial", "0", "--x-assign", "0", "--no-MMD",
                "-o", "simulation", "-MAKEFLAGS", "-s", "-MAKEFLAGS", "OPT_FAST=-O1", "-MAKEFLAGS",
                "OPT_GLOBAL=-O1", "-LDFLAGS", workshop_path("libicelcd_hdl.so"), "-v",
                workshop_path("icelcd.v"), job->bench);
    if (runtime)
        COMMAND_ADD(&command, "-MAKEFLAGS", "VM_GLOBAL_FAST=", "-LDFLAGS", runtime);
    verilog_add_sources(&command, job);
    struct tool_result result = tool_run(&command, LONGEST_BUILD, error);
    /* A design may need a part of Verilator's library that ours lacks. */
    return result.succeeded ||
           (runtime && strstr(result.output, "undefined reference") && compile(job, NULL, error));
}

/* Verilator's library as it was compiled with lcdrun, or NULL if that was another version's. */
static const char *ready_runtime(struct error *error)
{
    struct command command = {0};
    const char *version = text_of_file(installed_path("lib/icelcd/verilated.version"));
    COMMAND_ADD(&command, "verilator", "--version");
    return *version && strcmp(tool_run(&command, LONGEST_BUILD, error).output, version) == 0
               ? plain_path(installed_path("lib/icelcd/verilated.a"))
               : NULL;
}

bool verilator_build(const struct job *job, struct command *simulation, struct error *error)
{
    COMMAND_ADD(simulation, workshop_path("verilated/simulation"));
    return compile(job, ready_runtime(error), error);
}
