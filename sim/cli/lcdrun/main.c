/* lcdrun: from a driver's source to its screen and a verdict, by way of a bench that it writes. */
#include <libgen.h>
#include <string.h>

#include "cli/common/command_line.h"
#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/simulation.h"
#include "cli/lcdrun/simulators/simulator.h"
#include "cli/lcdrun/text.h"
#include "report/safe_text.h"
#include "session/output_file.h"

/* In the order in which they are tried. */
static const struct simulator simulators[] = {
    {"verilator", "Verilator", "verilator", false, NULL, verilator_list_ports, verilator_build},
    {"icarus", "Icarus Verilog", "iverilog", false, "-g2012", icarus_list_ports, icarus_build},
    {"icarus", "Icarus Verilog", "iverilog", false, "-g2005", icarus_list_ports, icarus_build},
    {"ghdl", "GHDL", "ghdl", true, "--std=08", ghdl_list_ports, ghdl_build},
    {"ghdl", "GHDL", "ghdl", true, "--std=93c", ghdl_list_ports, ghdl_build},
};

struct run {
    struct lcdrun_options options;
    struct job job;
    struct design design;
    struct plan plan;
    struct command simulation;
};

static bool is_vhdl(const char *path)
{
    return text_matches(path, "\\.vhdl?$", NULL, 0);
}

static bool gather_sources(struct run *run, struct error *error)
{
    const struct lcdrun_options *options = &run->options;
    const char *last_folder = "";
    for (size_t i = 0; i < options->includes.count; i++)
        COMMAND_ADD(&run->job.includes, plain_path(options->includes.list[i].name));
    for (int i = 0; i < options->source_count; i++) {
        const char *path = options->sources[i], *folder = dirname(text_printf("%s", path));
        if (is_vhdl(path) != is_vhdl(options->sources[0]))
            return fail(error, "%s and %s mix Verilog and VHDL, which none of the simulators takes",
                        options->sources[0], path);
        COMMAND_ADD(&run->job.sources, plain_source(path));
        if (strcmp(folder, last_folder) != 0)
            COMMAND_ADD(&run->job.includes, plain_path(last_folder = folder));
    }
    return true;
}

static bool write_bench(const struct run *run, const char *path, ps_t end, struct error *error)
{
    FILE *stream = output_open(path, error);
    if (stream)
        (run->design.is_vhdl ? write_vhdl_bench : write_verilog_bench)(stream, &run->plan, &run->options,
                                                                       end);
    return stream && output_close(stream, path, error);
}

static bool keep_bench(const struct run *run, ps_t end, struct error *error)
{
    return !run->options.bench_path || write_bench(run, run->options.bench_path, end, error);
}

enum attempt { BUILT, DECLINED, HOPELESS };

static enum attempt attempt(struct run *run, const struct simulator *simulator, struct error *error)
{
    run->job.simulator = simulator;
    run->job.options = &run->options;
    run->job.bench = workshop_path(simulator->is_vhdl ? BENCH_NAME ".vhd" : BENCH_NAME ".v");
    run->design = (struct design){.is_vhdl = simulator->is_vhdl};
    run->plan = (struct plan){.design = &run->design};
    run->simulation = (struct command){0};
    if (!simulator->list_ports(&run->job, &run->design, error))
        return DECLINED;
    if (!plan_given_inputs(&run->plan, &run->options, error) ||
        !plan_pins(&run->plan, &run->options, error) || !plan_other_inputs(&run->plan, error) ||
        !write_bench(run, run->job.bench, 0, error))
        return HOPELESS;
    if (simulator->build(&run->job, &run->simulation, error))
        return BUILT;
    keep_bench(run, 0, &(struct error){""}); /* the tool's message may point into it */
    return DECLINED;
}

static void tell(const char *label, const char *text)
{
    fprintf(stderr, "%-9s", label);
    put_printable(stderr, text);
    fputc('\n', stderr);
}

struct refusal {
    const char *brief, *full;
};

static struct refusal refusal_of(const struct simulator *simulator, bool is_installed,
                                 const struct design *design, const struct error *error)
{
    const char *title = simulator->title;
    if (!is_installed)
        return (struct refusal){
            text_printf("%s is not installed", title),
            text_printf("%s is not installed: there is no '%s' on the PATH", title, simulator->program)};
    if (design->objection) {
        const char *words = text_printf("%s %s", title, design->objection);
        return (struct refusal){words, words};
    }
    const char *first = strstr(error->message, "%Error");
    return (struct refusal){first ? text_printf("%s says: %.*s", title, (int)strcspn(first, "\n"), first)
                                  : text_printf("%s cannot build it", title),
                            text_printf("%s says:\n%s", title, error->message)};
}

static bool build(struct run *run, struct error *error)
{
    const struct lcdrun_options *options = &run->options;
    const char *refusals = "", *last_name = "", *passed_over = NULL;
    bool any_installed = false, wants_vhdl = is_vhdl(options->sources[0]);
    for (const struct simulator *simulator = simulators; simulator < simulators + COUNT_OF(simulators);
         simulator++) {
        if (simulator->is_vhdl != wants_vhdl ||
            (options->simulator && strcasecmp(options->simulator, simulator->name) != 0))
            continue;
        bool is_installed = tool_is_installed(simulator->program);
        enum attempt result = is_installed ? attempt(run, simulator, error) : DECLINED;
        if (caught_signal)
            return fail(error, "interrupted");
        if (result == BUILT)
            tell("By", passed_over && !simulator->is_vhdl && !options->simulator
                           ? text_printf("%s, since %s", simulator->title, passed_over)
                           : simulator->title);
        if (result != DECLINED)
            return result == BUILT;
        if (strcmp(last_name, simulator->name) ==
            0) /* what it says of its newest dialect is the likelier to help */
            continue;
        last_name = simulator->name;
        any_installed |= is_installed;
        struct refusal refusal = refusal_of(simulator, is_installed, &run->design, error);
        if (!passed_over)
            passed_over = refusal.brief;
        refusals = text_printf("%s\n%s", refusals, refusal.full);
    }
    if (!*refusals)
        return fail(error, "--simulator: '%s' is not one for %s, which are: %s", options->simulator,
                    wants_vhdl ? "VHDL" : "Verilog", wants_vhdl ? "ghdl" : "verilator, icarus");
    return fail(error, "%s%s",
                any_installed ? text_printf("cannot compile the design with the top '%s'.", options->top)
                              : "a simulator is needed.",
                refusals);
}

/* What the user did not state goes into the reports too, since it may be why nothing shows. */
static void list_ports(const struct run *run)
{
    struct phrase assumed = {""};
    for (size_t i = 0; i < run->design.port_count; i++) {
        const struct port *port = &run->design.ports[i];
        const struct use *use = &run->plan.uses[i];
        tell(i ? "" : "Ports",
             text_printf("%-20s %s%s", port_label(port), use->words, use->is_assumed ? " (assumed)" : ""));
        if (use->is_assumed)
            phrase_add(&assumed, "; ", "%s is %s", port->name, use->words);
    }
    fputc('\n', stderr);
    if (*assumed.text)
        checker_note(run->options.panel.checker, "bench", "Assumed, for want of --set or --reset: %s.",
                     assumed.text);
}

static enum exit_status run_and_report(struct run *run)
{
    struct lcdrun_options *options = &run->options;
    struct stand_in *panel = &options->panel;
    struct error cause, error;
    list_ports(run);
    bool complete = simulate(&run->simulation, options, run->plan.first_edge, &cause);
    if (!complete)
        checker_report(panel->checker, &unfinished_rule, SEVERITY_ERROR, panel->now,
                       "The run did not reach its end: %s.", cause.message);

    const char *input = text_printf("%s in %s%s, under %s", options->top, options->sources[0],
                                    options->source_count > 1 ? " and more" : "", run->job.simulator->title);
    bool kept = keep_bench(run, panel->now, &error);
    if (!kept)
        common_refuse(&lcdrun_program, &error);
    enum exit_status status = stand_in_finish(panel, input, session_terminal(&panel->session), &error);
    if (status == EXIT_UNUSABLE)
        common_refuse(&lcdrun_program, &error);
    return !complete ? common_refuse(&lcdrun_program, &cause) : kept ? status : EXIT_UNUSABLE;
}

int main(int argc, char **argv)
{
    static struct run run;
    struct error error;
    if (!lcdrun_parse(&run.options, argc, argv, &error) || !workshop_open(&error) ||
        !gather_sources(&run, &error) || !build(&run, &error) ||
        !stand_in_start(&run.options.panel, run.plan.wired, &error))
        return (int)common_refuse(&lcdrun_program, &error);
    return (int)run_and_report(&run);
}
