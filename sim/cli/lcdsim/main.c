/* lcdsim: runs firmware on the simulated board, and joins that to files, terminals and a debugger. */
#include <signal.h>
#include <string.h>

#include "base/minmax.h"
#include "board/board_rules.h"
#include "board/cpu/cpu.h"
#include "capture/formats/vcd/writer.h"
#include "cli/common/command_line.h"
#include "cli/lcdsim/gdb/gdb.h"
#include "cli/lcdsim/live/live.h"
#include "cli/lcdsim/options.h"
#include "cli/lcdsim/pace.h"
#include "cli/lcdsim/profile.h"
#include "cli/lcdsim/pty.h"
#include "session/output_file.h"

#define SLICE MS(10)

/* A run with no stated length ends once the bus has been QUIET, which is longer than any start-up wait. */
#define QUIET                MS(300)
#define HEALING              MS(2000) /* what the library may take after a fault */
#define LONGEST_RUN          MS(15000)
#define LONGEST_DEBUGGED_RUN MS(24 * 60 * 60 * 1000)
#define READY_BY             MS(900) /* for firmware that never sleeps */

enum { PTY_BACKLOG = 256 };

struct run {
    struct lcdsim_options options;
    struct board *board;
    struct live *live;
    struct gdb *gdb;
    struct profile *profile;
    struct pty pty;
    struct pace pace;
    FILE *uart_out, *vcd, *profile_out;
    struct vcd_writer vcd_writer;

    char uart_start[121]; /* what the board sent first */
    uint64_t uart_bytes;
    struct pin_change last_change;
    ps_t slice_end;
    ps_t inputs_end; /* of the faults, presses and UART bytes so far */
};

static volatile sig_atomic_t interrupted;

static void on_signal(int number)
{
    interrupted = number;
}

static void catch_signals(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESTART}, NULL);
}

static void on_pins(void *context, const struct pin_change *change)
{
    struct run *run = context;
    run->last_change = *change;
    if (run->vcd)
        vcd_writer_change(&run->vcd_writer, change);
}

static void on_uart(void *context, ps_t time, uint8_t byte)
{
    struct run *run = context;
    (void)time;
    if (run->uart_bytes < sizeof run->uart_start - 1)
        run->uart_start[run->uart_bytes] = (char)byte;
    run->uart_bytes++;
    if (run->uart_out)
        fputc(byte, run->uart_out);
    if (run->pty.link)
        pty_write(&run->pty, byte);
    if (run->live)
        live_uart_byte(run->live, byte);
}

static bool on_instruction(void *context, struct cpu *cpu)
{
    struct run *run = context;
    if (run->profile)
        profile_instruction(run->profile, cpu);
    return run->gdb && gdb_observe(run->gdb);
}

static void schedule_inputs(struct run *run)
{
    const struct lcdsim_options *options = &run->options;
    for (const struct fault *fault = options->faults; fault != options->faults + options->fault_count;
         fault++) {
        board_inject(run->board, *fault);
        if (options->run && fault->start >= options->run)
            checker_note(board_checker(run->board), "fault",
                         "The %s at %s was never injected, because --run ended first.",
                         fault_name(fault->kind), format_quantity(fault->start, UNIT_PS).text);
        run->inputs_end =
            larger(run->inputs_end, fault->start + (fault->span == NEVER ? 0 : fault->span) + HEALING);
    }
    if (options->fault_count > 0)
        checker_note(board_checker(run->board), "fault",
                     "Faults were injected with --fault, and the findings include their effects.");
    for (const struct press *press = options->presses; press != options->presses + options->press_count;
         press++) {
        board_press(run->board, press->button, press->start, press->span);
        run->inputs_end = larger(run->inputs_end, press->start + press->span);
    }
}

/* Bytes that came before the firmware had set its baud rate would be garbled, so untimed ones wait. */
static void feed_uart(struct run *run, ps_t slice_end)
{
    ps_t now = board_now(run->board);
    struct board_counts counts = board_counts(run->board);
    bool firmware_ready = counts.awake < counts.clocks || now >= READY_BY;

    for (size_t i = 0; i < run->options.uart_input_count; i++) {
        struct uart_input *input = &run->options.uart_inputs[i];
        ps_t start = input->start == NEVER && firmware_ready ? now : input->start;
        if (input->contents.size > 0)
            run->inputs_end = larger(run->inputs_end, start == NEVER ? slice_end : start);
        if (start < slice_end) {
            board_uart_send(run->board, input->contents.bytes, input->contents.size, start);
            input->contents.size = 0;
        }
    }
    if (run->pty.link && firmware_ready && board_uart_waiting(run->board) < PTY_BACKLOG) {
        uint8_t bytes[PTY_BACKLOG];
        size_t count = pty_read(&run->pty, bytes, sizeof bytes);
        board_uart_send(run->board, bytes, count, now);
    }
    if (board_uart_waiting(run->board) > 0)
        run->inputs_end = larger(run->inputs_end, slice_end);
}

static bool is_paced(const struct run *run)
{
    return run->live || run->pty.link;
}

static bool is_over(const struct run *run)
{
    ps_t now = board_now(run->board);
    if (run->options.run || is_paced(run))
        return run->options.run && now >= run->options.run;
    bool debugged = gdb_is_attached(run->gdb),
         settled = now >= larger(run->inputs_end, run->last_change.time) + QUIET;
    return (settled && (board_exited(run->board) || (run->options.uart_input_count > 0 && !debugged))) ||
           now >= larger(debugged ? LONGEST_DEBUGGED_RUN : LONGEST_RUN, run->inputs_end + QUIET);
}

/* A slice in which a debugger has stopped the board is taken up again, so that the inputs keep their times.
 */
static bool run_slice(struct run *run)
{
    ps_t end = run->options.run ? run->options.run : NEVER;
    if (board_now(run->board) >= run->slice_end) {
        run->slice_end = smaller(board_now(run->board) + SLICE, end);
        feed_uart(run, run->slice_end);
    }
    bool running = board_run_until(run->board, run->slice_end);
    if (run->uart_out && (is_paced(run) || run->gdb))
        fflush(run->uart_out);
    if (is_paced(run))
        pace_wait(&run->pace, board_now(run->board));
    else if (!run->gdb)
        pace_show_progress(&run->pace, board_now(run->board), end);
    return running;
}

/* Gives whether the run was cut short. */
static bool simulate(struct run *run)
{
    bool running = true;
    pace_start(&run->pace);
    while (!interrupted) {
        enum live_request user = run->live ? live_update(run->live, run->pace.lagging_speed) : LIVE_RUN;
        enum gdb_request debugger = run->gdb ? gdb_update(run->gdb, running) : GDB_RUN;
        bool lingers =
            run->live && !run->options.run; /* after a crash, a live user gets time to read of it */
        if (debugger == GDB_KILL)
            return running && run->options.run && !is_paced(run);
        if (user == LIVE_QUIT || (debugger == GDB_RUN && (is_over(run) || (!running && !lingers))))
            return false;
        if (debugger == GDB_STAND)
            pace_hold(&run->pace, board_now(run->board));
        else if (user == LIVE_PAUSE || !running)
            pace_pause(&run->pace, SLICE);
        else
            running = run_slice(run);
    }
    return !is_paced(run);
}

/* So that a printf is not lost on someone who has not yet heard of --uart-out. */
static void note_unseen_uart(const struct run *run)
{
    if (!run->uart_bytes || run->uart_out || run->live || run->pty.link)
        return;
    const char *line = run->uart_start + strspn(run->uart_start, "\r\n");
    size_t length = strcspn(line, "\r\n");
    size_t shown = (size_t)(line - run->uart_start) + length + strspn(line + length, "\r\n");
    checker_note(board_checker(run->board), "uart", "The UART sent \"%.*s\"%s.", (int)length, line,
                 shown < run->uart_bytes ? " and more; --uart-out - shows it all" : "");
}

static void finish_run(struct run *run, bool cut_short)
{
    const struct cpu *cpu = board_cpu(run->board);
    pace_clear_progress(&run->pace);
    if (cut_short)
        checker_report(board_checker(run->board), &interrupted_rule, SEVERITY_ERROR, board_now(run->board),
                       "The run was interrupted, so the rest of it was not checked.");
    note_unseen_uart(run);
    board_finish(run->board, cut_short);
    if (run->profile)
        profile_write(run->profile, cpu, run->profile_out);
    if (cpu && cpu->deepest_stack)
        run->options.common.stack = (struct stack_use){cpu->deepest_stack, cpu_stack_room(cpu)};
}

static bool open_if_asked(const char *path, FILE **stream, struct error *error)
{
    return !path || (*stream = output_open(path, error));
}

/* The files come last, so that a run that is refused leaves them alone. */
static bool open_run(struct run *run, struct error *error)
{
    struct lcdsim_options *options = &run->options;
    options->board.on_pins = on_pins;
    options->board.on_uart = on_uart;
    options->board.context = run;
    if ((options->pty_link && !pty_open(&run->pty, options->pty_link, error)) ||
        !(run->board = board_new(&options->board, error)) ||
        (options->gdb &&
         !(run->gdb = gdb_open(run->board, options->gdb_port, options->board.flash_path, error))) ||
        (options->live && !(run->live = live_open(run->board, error))) ||
        !open_if_asked(options->uart_out_path, &run->uart_out, error) ||
        !open_if_asked(options->profile_path, &run->profile_out, error) ||
        !open_if_asked(options->vcd_path, &run->vcd, error))
        return false;
    if (run->vcd) {
        vcd_writer_begin(&run->vcd_writer, run->vcd, board_wired_pins(run->board));
        vcd_writer_change(&run->vcd_writer, &run->last_change);
    }
    if (run->profile_out)
        run->profile = profile_new(board_symbols(run->board));
    if (run->profile || run->gdb) {
        board_cpu(run->board)->observer = on_instruction;
        board_cpu(run->board)->observer_context = run;
    }
    if (run->gdb)
        gdb_announce(run->gdb);
    return true;
}

static bool close_run(struct run *run, struct error *error)
{
    if (run->live)
        live_close(run->live);
    pty_close(&run->pty);
    bool closed = true;
    if (run->vcd) {
        vcd_writer_end(&run->vcd_writer, board_now(run->board));
        closed &= output_close(run->vcd, run->options.vcd_path, error);
    }
    if (run->uart_out)
        closed &= output_close(run->uart_out, run->options.uart_out_path, error);
    if (run->profile_out)
        closed &= output_close(run->profile_out, run->options.profile_path, error);
    profile_free(run->profile);
    return closed;
}

int main(int argc, char **argv)
{
    static struct run run;
    struct error error;
    enum exit_status status = EXIT_UNUSABLE;

    bool opened = lcdsim_parse(&run.options, argc, argv, &error);
    catch_signals();
    opened = opened && open_run(&run, &error);
    if (opened) {
        schedule_inputs(&run);
        finish_run(&run, simulate(&run));
    }
    bool closed = close_run(&run, &error);
    closed &= !opened || board_keep_storage(run.board, &error);
    if (opened)
        status = common_finish(&run.options.common, board_checker(run.board), board_now(run.board),
                               run.options.name);
    if (!opened || !closed)
        status = common_refuse(&lcdsim_program, &error);
    gdb_close(run.gdb, status);
    board_free(run.board);
    lcdsim_options_free(&run.options);
    return (int)status;
}
