/* Debian's LCDd, with the manual's configuration, against lcdsim --pty. Every step waits for an answer rather
 * than for a time, so a slow machine only makes it slower. */
#include <arpa/inet.h>
#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/error.h"
#include "firmware/lcdproc/display.h"
#include "support/simulate.h"

enum { PATIENCE_S = 120, RETRY_US = 20000 };

static const struct display *display;
static pid_t lcdsim, lcdd;
static int server = -1;
static time_t deadline;

static pid_t spawn(const char *command)
{
    const char *script = text_of("exec %s </dev/null >>%s 2>&1", command, scratch_path("log"));
    pid_t pid = fork();
    cr_assert_geq(pid, 0);
    if (pid == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL); /* in case the test itself crashes */
        execlp("bash", "bash", "-c", script, NULL);
        _exit(127);
    }
    return pid;
}

static int stop(pid_t *pid, int signal)
{
    int status = 0;
    if (*pid) {
        kill(*pid, signal);
        waitpid(*pid, &status, 0);
    }
    *pid = 0;
    return status;
}

static void stop_all(void)
{
    stop(&lcdd, SIGKILL);
    stop(&lcdsim, SIGKILL);
}

TestSuite(lcdd, .fini = stop_all);

static void keep_waiting(const char *what)
{
    siginfo_t ended = {0};
    waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT);
    if (ended.si_pid || time(NULL) > deadline)
        cr_assert_fail("no sign of %s:\n%s", what, read_file(scratch_path("log"), NULL));
    usleep(RETRY_US);
}

static void await_text(int file, const char *text)
{
    char recent[64] = "", byte;
    size_t length = strlen(text);
    while (strcmp(recent, text) != 0) {
        if (poll(&(struct pollfd){.fd = file, .events = POLLIN}, 1, 0) == 1 && read(file, &byte, 1) == 1) {
            memmove(recent, recent + 1, length);
            recent[length - 1] = byte;
        } else {
            keep_waiting(text);
        }
    }
}

static void start(const struct display *chosen, int most_rows)
{
    display = chosen;
    deadline = time(NULL) + PATIENCE_S;
    const char *tty = scratch_path("tty"), *config = scratch_path("LCDd.conf");
    /* The user button is pressed for as long as we would wait: the board never runs ahead of the wall clock.
     */
    lcdsim = spawn(text_of("%s --strict --pty %s --json %s $(seq -f '--press 0@%%.0fms' 200 200 %d)",
                           lcdsim_command(display->wiring, "lcdproc"), tty, scratch_path("report.json"),
                           PATIENCE_S * 1000));
    const char *prefix = run_ok("PATH=build/packages/unpacked/usr/sbin:$PATH:/usr/sbin; "
                                "printf %%s \"$(realpath \"$(dirname \"$(type -P LCDd)\")/..\")\"");
    run_ok("sed \"s|^Device=.*|Device=%s|; s|^Size=.*|Size=%dx%d|; s|^DriverPath=.*|DriverPath=$(ls -d "
           "'%s'/lib*/{,*/}lcdproc/ | head -1)|\" docs/examples/LCDd.conf > %s",
           tty, display->columns, display->rows < most_rows ? display->rows : most_rows, prefix, config);
    while (access(tty, F_OK) != 0)
        keep_waiting("the pseudo-terminal");

    /* A bound socket that does not listen keeps the port free for LCDd. */
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int holder = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    setsockopt(holder, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    cr_assert_eq(bind(holder, (struct sockaddr *)&address, sizeof address), 0);
    getsockname(holder, (struct sockaddr *)&address, &(socklen_t){sizeof address});
    lcdd = spawn(text_of("'%s'/*bin/LCDd -f -s 0 -u \"$(id -un)\" -p %d -c %s", prefix,
                         ntohs(address.sin_port), config));

    server = socket(AF_INET, SOCK_STREAM, 0);
    while (connect(server, (struct sockaddr *)&address, sizeof address) != 0)
        keep_waiting("LCDd");
    close(holder);
    dprintf(server, "hello\nscreen_add s\nscreen_set s -priority hidden -heartbeat off\n");
}

static void add_widget(const char *type, const char *values)
{
    static int id;
    id++;
    dprintf(server, "widget_add s w%d %s\nwidget_set s w%d %s\n", id, type, id, values);
}

static void expect_glass(const struct picture *picture)
{
    /* LCDd says "listen" as it starts a frame, and reads the next command once it has sent that frame. */
    dprintf(server, "screen_set s -priority foreground\n");
    await_text(server, "listen s\n");
    dprintf(server, "noop\n");
    await_text(server, "noop complete\n");
    stop(&lcdd, SIGKILL); /* SIGTERM would bring a farewell screen */

    /* As the next client, ask for a reply that LCDd's queries never bring. Then let the board's own time
     * pass, for its start-up and its painting, by waiting for two more presses. */
    int tty = open(scratch_path("tty"), O_RDWR | O_NOCTTY);
    cr_assert_geq(tty, 0);
    dprintf(tty, "\3767\3767\3767"); /* a key may come between two of the replies */
    await_text(tty, "\5\5");
    await_text(tty, "DD");
    close(tty);

    cr_expect_eq(stop(&lcdsim, SIGTERM), 0, "%s", read_file(scratch_path("log"), NULL));
    expect_picture(parse_json(read_file(scratch_path("report.json"), NULL)), display, picture);
}

#define ON_EVERY_DISPLAY(name)                                                                               \
    ParameterizedTestParameters(lcdd, name)                                                                  \
    {                                                                                                        \
        static int all[] = {BO2002A, BO2002B, BO1602D, BC2004B, BO9864B};                                    \
        return cr_make_param_array(int, all, COUNT_OF(all));                                                 \
    }                                                                                                        \
    ParameterizedTest(const int *which, lcdd, name)

ON_EVERY_DISPLAY(text_and_a_horizontal_bar)
{
    start(&displays[*which], 8);
    add_widget("string", "2 1 {Hello, LCDd!}");
    add_widget("hbar", "3 2 23");
    struct picture picture = {.rows = {" Hello, LCDd!", "  \377\377\377\377\1"}};
    memset(picture.glyphs[1], 0x1C, 8);
    expect_glass(&picture);
}

/* Lengths 6, 7 and 8 are glyphs 6 and 7 and the block, none of which the six-slot panels have. */
ON_EVERY_DISPLAY(vertical_bars)
{
    start(&displays[*which], 4); /* on more rows, LCDd rounds these lengths down */
    static const int lengths[] = {1, 6, 7, 8, 11, 16};
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        add_widget("vbar", text_of("%zu 2 %d", i + 1, lengths[i]));
    struct picture picture = {.rows = {"    \3\377", "\1\6\7\377\377\377"}};
    for (int height = 1; height < 8; height++)
        memset(&picture.glyphs[height][8 - height], 0x1F, (size_t)height);
    expect_glass(&picture);
}

/* The pictures are what LCDd 0.5.9 wrote to a bare pseudo-terminal. */
ON_EVERY_DISPLAY(big_numbers)
{
    static const struct picture two_rows = {
        {"\3\1\2  \5\2", "  \2 \3\4"},
        {[1] = {0, 0, 0, 0, 0, 31, 31, 31},
         {28, 28, 28, 28, 28, 28, 28, 28},
         {7, 7, 7, 7, 7, 7, 7, 7},
         {31, 0, 0, 0, 0, 31, 31, 31},
         {31, 31, 0, 0, 0, 0, 31, 31}},
    };
    static const struct picture four_rows = {
        {" \3\6 \1\2\3", "\1 \6  \5\10", "\2\2\6 \1", "  \10 \2\2\10"},
        {{24, 24, 24, 24},
         {3, 3, 3, 3, 24, 24, 24, 24},
         {27, 27, 27, 27},
         {0, 0, 0, 0, 24, 24, 24, 24},
         [5] = {0, 0, 0, 0, 27, 27, 27, 27},
         {24, 24, 24, 24, 24, 24, 24, 24}},
    };
    start(&displays[*which], 8);
    add_widget("num", "1 4");
    add_widget("num", "5 2");
    expect_glass(display->rows == 2 ? &two_rows : &four_rows);
}

Test(lcdd, a_button_press_reaches_the_client)
{
    start(&displays[BC2004B], 4);
    dprintf(server, "client_add_key -exclusively Escape\n");
    await_text(server, "key Escape\n");
}
