/* What gdb would never send, to the test's own server. */
#include <arpa/inet.h>
#include <criterion/criterion.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "system/debugging/server.h"

TestSuite(packets, .fini = server_kill);

static int connect_to(int port)
{
    int client = socket(AF_INET, SOCK_STREAM, 0);
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons((uint16_t)port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    setsockopt(client, SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){.tv_sec = 60}, sizeof(struct timeval));
    cr_assert_eq(connect(client, (struct sockaddr *)&address, sizeof address), 0);
    return client;
}

static void put(int client, const char *text)
{
    cr_assert_eq(write(client, text, strlen(text)), (ssize_t)strlen(text));
}

static char get(int client)
{
    char byte;
    cr_assert_eq(read(client, &byte, 1), 1);
    return byte;
}

static const char *ask(int client, const char *body)
{
    char answer[8192] = "";
    uint8_t sum = 0;
    for (const char *next = body; *next; next++)
        sum += (uint8_t)*next;
    put(client, text_of("$%s#%02x", body, sum));
    cr_assert(get(client) == '+' && get(client) == '$', "after %.40s", body);
    for (size_t length = 0; (answer[length] = get(client)) != '#';)
        cr_assert_lt(++length, sizeof answer - 1);
    get(client);
    get(client);
    return text_of("%.*s", (int)strlen(answer) - 1, answer);
}

Test(packets, malformed_ones_are_refused_and_change_nothing)
{
    static const char *const refused[] = {
        "m",
        "m10000000",
        "m10000000,",
        "m,4",
        "m110000000,4",
        "mffffffff,ffffffff",
        "m30000020,4",
        "m-1,4",
        "M10000000,4:00",
        "M10000000,1:0000",
        "M10000000,1:zz",
        "M10000000,ffffffff:00",
        "M1001ffff,2:0000",
        "M0,1:00",
        "p",
        "p21",
        "pffffffff",
        "P21=00000000",
        "P1=00",
        "P20=01000010",
        "Pffffffff=00000000",
        "G",
        "G00",
        "gx",
        "Z",
        "Z0",
        "Z9,0,4",
        "Z2,10000000,0",
        "z0,zz,4",
        "czz",
        "Czz",
        "s10000000",
        "Dx",
        "kx",
        "qRcmd,6",
        "qRcmd,zz",
        "qXfer:features:read:target.xml:ffffffff,1",
        "qXfer:features:read:target.xml:",
    };
    int client = connect_to(server_start("bo1602d", "menu", "--run 1s"));
    const char *registers = ask(client, "g"), *code = ask(client, "m10000000,ffffffff");
    cr_expect_eq(strlen(code), 4096);
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        cr_expect_str_eq(ask(client, refused[i]), "E01", "%s", refused[i]);
    cr_expect_str_eq(ask(client, text_of("M10000000,8000:%065536d", 0)), "E01");
    cr_expect_str_eq(ask(client, ""), "");
    cr_expect_str_eq(ask(client, "%s%n"), "");
    put(client, "\xff\x03junk$c#00");
    cr_expect_eq(get(client), '-');
    put(client, "$cut off");
    for (int i = 0; i < 300; i++)
        cr_expect_str_eq(ask(client, text_of("Z0,%x,4", 0x10000000 + 4 * i)), i < 256 ? "OK" : "E01");
    cr_expect_str_eq(ask(client, "g"), registers);
    cr_expect_str_eq(ask(client, "m10000000,800"), code);
    put(client, "$m1000");
    close(client);

    /* It has never run, so it waits for the next. */
    expect_contains(run_ok("%s", gdb_command("continue\n")), "exited normally");
    cr_expect_str_eq(screen_row(server_report(0), 0), "> Volume  2");
}

Test(packets, a_debugger_that_vanishes_lets_the_run_finish)
{
    int client = connect_to(server_start("bo1602d", "menu", "--run 1s"));
    cr_expect_str_eq(ask(client, "s"), "S05");
    close(client);
    cr_expect_eq(json_integer_value(json_object_get(server_report(0), "end_ns")), 1000000000);
}

Test(packets, it_listens_on_loopback_alone_and_says_if_the_port_is_taken)
{
    int port = server_start("bo1602d", "menu", "");
    cr_expect_str_eq(run_ok("cat /proc/net/tcp* | awk '$4 == \"0A\" && $2 ~ /:%04X$/ { print $2 }'", port),
                     text_of("%08X:%04X\n", htonl(INADDR_LOOPBACK), port));
    struct outcome second = run("%s --gdb %d", lcdsim_command("bo1602d", "menu"), port);
    cr_expect_eq(second.status, 2);
    expect_contains(second.err, "cannot listen on 127.0.0.1");
    expect_contains(run("%s --gdb 65536", lcdsim_command("bo1602d", "menu")).err, "is not a port");
}
