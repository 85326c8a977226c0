#include "cli/lcdrun/tools.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <libgen.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/message.h"
#include "cli/lcdrun/text.h"

#define PLAIN_NAME "^[-a-z0-9_./]+$"

volatile sig_atomic_t caught_signal;
static char *workshop, *prefix;

static void on_signal(int number)
{
    caught_signal = number;
}

static int remove_entry(const char *path, const struct stat *status UNUSED, int kind UNUSED,
                        struct FTW *place UNUSED)
{
    remove(path);
    return 0;
}

static void close_workshop(void)
{
    nftw(workshop, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *workshop_path(const char *name)
{
    return text_printf("%s/%s", workshop, name);
}

const char *installed_path(const char *name)
{
    return text_printf("%s/%s", prefix, name);
}

static bool link_bindings(struct error *error)
{
    static const char *const files[] = {"lib/libicelcd_hdl.so", "lib/icelcd/icelcd.vpi",
                                        "share/icelcd/icelcd.v", "share/icelcd/icelcd.vhd"};
    char *program = realpath("/proc/self/exe", NULL);
    if (!program)
        return fail(error, "cannot tell where lcdrun is installed: %s", strerror(errno));
    prefix = dirname(dirname(program));
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *path = installed_path(files[i]);
        if (access(path, R_OK) != 0 || symlink(path, workshop_path(strrchr(path, '/') + 1)) != 0)
            return fail(error, "%s, which is installed with lcdrun: %s", path, strerror(errno));
    }
    return true;
}

bool workshop_open(struct error *error)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESTART}, NULL);

    /* Verilator builds with make, which cannot work under an unusual name. */
    const char *given = getenv("TMPDIR"), *libraries = getenv("LD_LIBRARY_PATH");
    const char *parent = given && *given == '/' && text_matches(given, PLAIN_NAME, NULL, 0) ? given : "/tmp";
    if (!(workshop = mkdtemp(text_printf("%s/lcdrun-XXXXXX", parent))))
        return fail(error, "cannot make a folder in %s: %s", parent, strerror(errno));
    atexit(close_workshop);
    setenv("TMPDIR", workshop, true);
    setenv("LD_LIBRARY_PATH", libraries && *libraries ? text_printf("%s:%s", workshop, libraries) : workshop,
           true);
    unsetenv("MAKEFLAGS");
    return link_bindings(error);
}

const char *plain_path(const char *path)
{
    static int links;
    if (text_matches(path, PLAIN_NAME, NULL, 0))
        return *path == '-' ? text_printf("./%s", path) : path;
    char *target = realpath(path, NULL);
    if (!target)
        return workshop_path("missing");
    char *name = text_printf("%d-%.100s", ++links, strrchr(target, '/') + 1);
    for (char *next = name; *next; next++)
        if (!text_matches((char[]){*next, '\0'}, PLAIN_NAME, NULL, 0))
            *next = '_';
    const char *extension = strrchr(target, '.'), *link = workshop_path(name);
    if (strlen(name) > 100 && extension && text_matches(extension, "^\\.[a-z]+$", NULL, 0))
        link = text_printf("%s%s", link, extension);
    return symlink(target, link) == 0 ? link : workshop_path("missing");
}

const char *plain_source(const char *path)
{
    static const char mark[] = "\xef\xbb\xbf";
    static int copies;
    const char *plain = plain_path(path), *text = text_of_file(path);
    if (strncmp(text, mark, strlen(mark)) != 0)
        return plain;
    const char *copy = workshop_path(text_printf("copy%d-%s", ++copies, basename(text_printf("%s", plain))));
    FILE *file = fopen(copy, "wb");
    bool written = file && fputs(text + strlen(mark), file) >= 0;
    return file && fclose(file) == 0 && written ? copy : plain;
}

void command_add(struct command *command, const char *const *words)
{
    for (; *words; words++) {
        command->words = reallocate(command->words, command->count + 2, sizeof *command->words);
        command->words[command->count++] = *words;
        command->words[command->count] = NULL;
    }
}

bool tool_is_installed(const char *name)
{
    char *folders = text_printf("%s", getenv("PATH") ? getenv("PATH") : "/usr/bin:/bin");
    for (const char *folder; (folder = strsep(&folders, ":"));)
        if (access(text_printf("%s/%s", *folder ? folder : ".", name), X_OK) == 0)
            return true;
    return false;
}

pid_t tool_start(const struct command *command, int output, struct error *error)
{
    fflush(NULL);
    pid_t tool = fork();
    if (tool < 0)
        fail(error, "cannot start %s: %s", command->words[0], strerror(errno));
    if (tool > 0)
        setpgid(tool, tool);
    if (tool)
        return tool;

    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    signal(SIGTTOU, SIG_IGN);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); /* a core file would land in the user's folder */
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execvp(command->words[0], (char *const *)command->words);
    fprintf(stderr, "%s: %s\n", command->words[0], strerror(errno));
    _exit(127);
}

int tool_stop(pid_t tool)
{
    int status = 0;
    kill(-tool, SIGKILL);
    waitpid(tool, &status, 0);
    return status;
}

ps_t clock_now(clockid_t clock)
{
    static time_t first_second; /* picoseconds since the machine started may not fit */
    struct timespec now = {0};
    clock_gettime(clock, &now);
    if (clock == CLOCK_MONOTONIC && !first_second)
        first_second = now.tv_sec;
    return MS(1000) * (now.tv_sec - (clock == CLOCK_MONOTONIC ? first_second : 0)) + NS(now.tv_nsec);
}

static bool has_ended(pid_t tool)
{
    siginfo_t ending = {0};
    return waitid(P_PID, (id_t)tool, &ending, WEXITED | WNOHANG | WNOWAIT) != 0 || ending.si_pid;
}

bool tool_await(pid_t tool, ps_t limit)
{
    for (ps_t end = clock_now(CLOCK_MONOTONIC) + limit; !has_ended(tool); poll(NULL, 0, 5))
        if (caught_signal || clock_now(CLOCK_MONOTONIC) > end)
            return false;
    return true;
}

struct tool_result tool_run(const struct command *command, ps_t limit, struct error *error)
{
    const char *log_path = workshop_path("log");
    struct tool_result result = {.output = text_printf("%s", "")};
    int log = open(log_path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (log < 0) {
        fail(error, "cannot write %s: %s", log_path, strerror(errno));
        return result;
    }
    pid_t tool = tool_start(command, log, error);
    close(log);
    if (tool < 0)
        return result;
    result.ran_out_of_time = !tool_await(tool, limit) && !caught_signal;
    result.succeeded = tool_stop(tool) == 0;
    result.output = text_of_file(log_path);

    int length = (int)strnlen(result.output, 900);
    while (length && result.output[length - 1] == '\n')
        length--;
    if (result.ran_out_of_time)
        fail(error, "%s had not finished after %s", command->words[0], SPAN(limit));
    else if (!result.succeeded)
        fail(error, "%.*s%s", length, result.output, strlen(result.output) > 901 ? "..." : "");
    return result;
}
