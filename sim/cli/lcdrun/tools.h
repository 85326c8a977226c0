/* tools.h: a folder to work in, and other people's programs. No command passes through a shell. */
#ifndef CLI_LCDRUN_TOOLS_H
#define CLI_LCDRUN_TOOLS_H
#include <signal.h>
#include <sys/types.h>
#include <time.h>

#include "base/units.h"

extern volatile sig_atomic_t caught_signal; /* or 0 */

/* Makes a temporary folder that goes when the program ends, and links the bindings' files into it. From then
 * on, a signal that would end the program only sets `caught_signal`. */
bool workshop_open(struct error *error);
const char *workshop_path(const char *name);

/* Beside bin/, whether that is under build/ or installed. */
const char *installed_path(const char *name);

/* The same file or folder, by a name that no tool takes for an option, a variable or two words. */
const char *plain_path(const char *path);

/* The same for a source, which also loses the byte order mark that Windows editors write and simulators trip
 * on. */
const char *plain_source(const char *path);

/* Starts zeroed. */
struct command {
    const char **words;
    size_t count;
};

void command_add(struct command *command, const char *const *words);
#define COMMAND_ADD(command, ...) command_add(command, (const char *const[]){__VA_ARGS__, NULL})

bool tool_is_installed(const char *name);

/* In a process group of its own, with all its output on `output`. -1 is a failure. */
pid_t tool_start(const struct command *command, int output, struct error *error);

/* Whether it has ended within the limit. tool_stop() must still follow. */
bool tool_await(pid_t tool, ps_t limit);

/* Ends it and its children, and gives its status as wait() does. */
int tool_stop(pid_t tool);

struct tool_result {
    bool succeeded, ran_out_of_time;
    char *output;
};

/* The limit is on the clock. If it does not succeed, the error is the tool's own words. */
struct tool_result tool_run(const struct command *command, ps_t limit, struct error *error);

ps_t clock_now(clockid_t clock);
#endif
