#include "system/debugging/server.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
    pid_t process;
    int port;
    FILE *messages;
    const char *elf;
} server;

int server_start(const char *wiring, const char *app, const char *options)
{
    const char *command = text_of("exec timeout 120 %s --gdb 0 --json %s %s 2>&1 >/dev/null",
                                  lcdsim_command(wiring, app), scratch_path("report.json"), options);
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    server.process = fork();
    if (server.process == 0) {
        dup2(ends[1], STDOUT_FILENO);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    close(ends[1]);
    server.messages = fdopen(ends[0], "r");
    server.elf = text_of("build/firmware/%s/%s.elf", wiring, app);
    cr_assert_eq(fscanf(server.messages, "lcdsim: waiting for gdb on 127.0.0.1:%d", &server.port), 1);
    return server.port;
}

void server_kill(void)
{
    if (server.process > 0) {
        kill(server.process, SIGTERM);
        waitpid(server.process, NULL, 0);
    }
}

json_t *server_report(int status)
{
    int ended;
    cr_assert_eq(waitpid(server.process, &ended, 0), server.process);
    server.process = 0;
    fclose(server.messages);
    cr_assert(WIFEXITED(ended));
    cr_expect_eq(WEXITSTATUS(ended), status);
    return parse_json(read_file(scratch_path("report.json"), NULL));
}

const char *gdb_command(const char *commands)
{
    return text_of("gdb-multiarch -nx -batch %s -ex 'target remote 127.0.0.1:%d' -x %s 2>&1", server.elf,
                   server.port, scratch_file("commands", commands));
}
