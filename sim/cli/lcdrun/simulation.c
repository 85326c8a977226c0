#include "cli/lcdrun/simulation.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/message.h"
#include "base/minmax.h"
#include "cli/lcdrun/settling.h"
#include "cli/lcdrun/text.h"
#include "library/hdl/trace.h"

#define LOOK_PITCH MS(1)

enum {
    IDLE_STALLS = 12
}; /* so many times --stall on the clock, for a simulator that waits and does not spin */

struct run {
    struct lcdrun_options *options;
    struct stand_in *panel;
    ps_t first_edge, next_look;
    struct settling settling;
    bool is_over;

    pid_t simulator;
    clockid_t its_cpu;
    ps_t reached, cpu_then, clock_then; /* when the time last advanced */
    ps_t next_progress;
    bool shows_progress;
};

static void look_at(struct run *run, ps_t time)
{
    stand_in_wires(run->panel, time, run->panel->wires);
    const char *reason = run->options->run ? NULL : settling_verdict(&run->settling, run->panel);
    if (reason)
        checker_note(run->panel->checker, "bench",
                     "The run was stopped at %s, when %s. --run sets its length.", SPAN(time), reason);
    run->is_over = reason || time == run->options->run;
}

/* The looks are at fixed times, so every simulator stops at the same one. */
static void take_record(struct run *run, const struct trace_record *record)
{
    ps_t end = run->options->run ? run->options->run : NEVER;
    for (ps_t look; !run->is_over && (look = smaller(run->next_look, end)) < record->time;
         run->next_look += LOOK_PITCH)
        look_at(run, look);
    if (run->is_over)
        return;
    run->panel->step = record->step;
    stand_in_wires(run->panel, larger(record->time <= run->first_edge ? 0 : record->time, run->panel->now),
                   record->wires);
    settling_follow_pins(&run->settling, run->panel);
    run->reached = record->time;
}

static void show_progress(struct run *run, ps_t clock)
{
    bool on_terminal = isatty(STDERR_FILENO);
    if (clock < run->next_progress)
        return;
    run->next_progress = clock + (on_terminal ? MS(250) : MS(10000));
    run->shows_progress = on_terminal;
    fprintf(stderr, "%sSimulated %s%s%s", on_terminal ? "\r" : "", SPAN(run->reached),
            run->options->run ? text_printf(" of %s", SPAN(run->options->run)) : "",
            on_terminal ? "\033[K" : "\n");
}

static bool is_advancing(struct run *run, bool has_advanced, struct error *error)
{
    ps_t clock = clock_now(CLOCK_MONOTONIC), cpu = clock_now(run->its_cpu), stall = run->options->stall;
    if (has_advanced) {
        run->cpu_then = cpu;
        run->clock_then = clock;
    }
    show_progress(run, clock);
    return (cpu - run->cpu_then < stall && (clock - run->clock_then) / IDLE_STALLS < stall) ||
           fail(error,
                "the simulation's time is stuck at %s, so a time step never ends: look for a loop with no "
                "delay "
                "in it, or logic that feeds itself. If the design is only slow, raise --stall",
                MOMENT(run->reached));
}

/* True at the end of the run or of the trace. */
static bool follow(struct run *run, int trace, struct error *error)
{
    static struct trace_record records[2048];
    while (!run->is_over) {
        ps_t before = run->reached;
        if (poll(&(struct pollfd){.fd = trace, .events = POLLIN}, 1, 50) > 0) {
            /* Each record is written whole, and a pipe keeps it so. */
            ssize_t size = read(trace, records, sizeof records);
            if (size <= 0)
                return true;
            for (size_t i = 0; i < (size_t)size / sizeof *records && !run->is_over; i++)
                take_record(run, &records[i]);
            if ((size_t)size < sizeof records / 8)
                poll(NULL, 0, 2); /* waking for every record would slow the simulator */
        }
        if (caught_signal)
            return fail(error, "the run was interrupted at %s", MOMENT(run->panel->now));
        if (!run->is_over && !is_advancing(run, run->reached > before, error))
            return false;
    }
    return true;
}

static bool judge_own_end(struct run *run, int status, struct error *error)
{
    if (status == 0 && run->reached > 0) {
        checker_note(run->panel->checker, "bench", "The design ended the simulation itself, at %s.",
                     SPAN(run->reached));
        return true;
    }
    return fail(error, "the simulator stopped at about %s, %s; its own words are above", MOMENT(run->reached),
                WIFSIGNALED(status) ? text_printf("on the signal '%s'", strsignal(WTERMSIG(status)))
                                    : text_printf("with status %d", WEXITSTATUS(status)));
}

bool simulate(const struct command *command, struct lcdrun_options *options, ps_t first_edge,
              struct error *error)
{
    static struct run run;
    int trace[2];
    run = (struct run){.options = options,
                       .panel = &options->panel,
                       .first_edge = first_edge,
                       .next_look = first_edge / LOOK_PITCH * LOOK_PITCH + LOOK_PITCH,
                       .its_cpu = CLOCK_MONOTONIC,
                       .clock_then = clock_now(CLOCK_MONOTONIC)};
    run.next_progress = run.clock_then + MS(2000);
    if (pipe(trace) != 0 || fcntl(trace[0], F_SETFD, FD_CLOEXEC) != 0)
        return fail(error, "cannot make a pipe: %s", strerror(errno));
    setenv(TRACE_VARIABLE, text_printf("%d", trace[1]), true);
    run.simulator = tool_start(command, STDERR_FILENO, error);
    close(trace[1]);
    if (run.simulator < 0)
        return false;
    clock_getcpuclockid(run.simulator, &run.its_cpu);
    run.cpu_then = clock_now(run.its_cpu);

    bool followed = follow(&run, trace[0], error);
    if (run.shows_progress)
        fputs("\r\033[K", stderr);
    if (followed && !run.is_over)
        tool_await(run.simulator, options->stall);
    int status = tool_stop(run.simulator);
    close(trace[0]);
    return followed && (run.is_over || judge_own_end(&run, status, error));
}
