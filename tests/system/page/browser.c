#include "system/page/browser.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/command.h"

enum { PATIENCE_MS = 180000, COMMANDS = 3, REPLIES = 4 };

static pid_t browser;
static FILE *commands, *replies;
static const char *session;
static int outside_requests;

static void launch(void)
{
    int in[2], out[2];
    cr_assert(pipe2(in, O_CLOEXEC) == 0 && pipe2(out, O_CLOEXEC) == 0);
    const char *home = scratch_path("home"), *log = scratch_path("chromium.log");
    const char *profile = text_of("--user-data-dir=%s", home);
    cr_assert_geq(browser = fork(), 0);
    if (browser == 0) {
        int from = fcntl(in[0], F_DUPFD_CLOEXEC, 10), to = fcntl(out[1], F_DUPFD_CLOEXEC, 10);
        dup2(open(log, O_WRONLY | O_CREAT | O_CLOEXEC, 0600), STDERR_FILENO);
        dup2(from, COMMANDS);
        dup2(to, REPLIES);
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        setenv("HOME", home, 1);
        /* Root, as in a container, gets no sandbox. No name resolves, so the browser itself reaches nothing.
         */
        execlp("chromium", "chromium", "--headless", "--no-sandbox", "--disable-gpu",
               "--disable-dev-shm-usage", "--disable-background-networking", "--disable-component-update",
               "--host-resolver-rules=MAP * ~NOTFOUND", "--remote-debugging-pipe", profile, "about:blank",
               NULL);
        _exit(127);
    }
    close(in[0]);
    close(out[1]);
    commands = fdopen(in[1], "w");
    replies = fdopen(out[0], "r");
    cr_assert_not_null(commands);
    cr_assert_not_null(replies);
    setvbuf(replies, NULL, _IONBF, 0); /* so that poll() tells the truth */
}

static json_t *next_message(void)
{
    cr_assert_eq(poll(&(struct pollfd){fileno(replies), POLLIN, 0}, 1, PATIENCE_MS), 1, "Chromium is silent");
    char *text = NULL;
    size_t size = 0;
    cr_assert_gt(getdelim(&text, &size, '\0', replies), 0, "Chromium has gone:\n%s",
                 read_file(scratch_path("chromium.log"), NULL));
    json_t *message = parse_json(text);
    free(text);
    return message;
}

static void note_event(json_t *message)
{
    const char *method = "", *address = "";
    json_unpack(message, "{ss}", "method", &method);
    cr_expect_str_neq(method, "Runtime.exceptionThrown", "%s", json_dumps(message, 0));
    if (strcmp(method, "Network.requestWillBeSent") == 0 &&
        json_unpack(message, "{s{s{ss}}}", "params", "request", "url", &address) == 0)
        outside_requests += strncmp(address, "data:", 5) != 0 && strncmp(address, "blob:", 5) != 0 &&
                            !strstr(address, "/build/lcdcheck.html");
}

json_t *browser_call(const char *method, json_t *parameters)
{
    static int id;
    json_t *command = json_pack("{si ss so* ss*}", "id", ++id, "method", method, "params", parameters,
                                "sessionId", session);
    json_dumpf(command, commands, 0);
    json_decref(command);
    fputc('\0', commands);
    fflush(commands);
    json_t *message;
    while (json_integer_value(json_object_get(message = next_message(), "id")) != id)
        note_event(message);
    cr_assert_null(json_object_get(message, "error"), "%s: %s", method, json_dumps(message, 0));
    return json_object_get(message, "result");
}

static const char *string_in(json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

static json_t *evaluate(const char *expression)
{
    json_t *reply =
        browser_call("Runtime.evaluate", json_pack("{ss sb}", "expression", expression, "awaitPromise", 1));
    cr_assert_null(json_object_get(reply, "exceptionDetails"), "%s: %s", expression, json_dumps(reply, 0));
    return json_object_get(reply, "result");
}

const char *page_value(const char *expression)
{
    return string_in(evaluate(text_of("Promise.resolve(%s).then(String)", expression)), "value");
}

void page_wait_until(const char *condition)
{
    for (int waited_ms = 0; strcmp(page_value(text_of("!!(%s)", condition)), "true") != 0; waited_ms += 20) {
        cr_assert_lt(waited_ms, PATIENCE_MS, "still not %s; the page says: %s", condition,
                     page_value("document.body.innerText"));
        usleep(20000);
    }
}

static const char *absolute(const char *path)
{
    char real[PATH_MAX];
    cr_assert(realpath(path, real), "%s", path);
    return text_of("%s", real);
}

void browser_open(void)
{
    launch();
    json_t *target = browser_call("Target.createTarget", json_pack("{ss}", "url", "about:blank"));
    session =
        string_in(browser_call("Target.attachToTarget",
                               json_pack("{ss sb}", "targetId", string_in(target, "targetId"), "flatten", 1)),
                  "sessionId");
    browser_call("Network.enable", NULL);
    browser_call("Runtime.enable", NULL);
    browser_call("Page.navigate",
                 json_pack("{ss}", "url", text_of("file://%s", absolute("build/lcdcheck.html"))));
    page_wait_until("document.querySelector('#try:enabled')");
}

void browser_close(void)
{
    if (!commands)
        return;
    fclose(commands); /* which tells Chromium to leave */
    for (int waited_ms = 0; waitpid(browser, NULL, WNOHANG) == 0; waited_ms += 20) {
        if (waited_ms > 20000)
            kill(browser, SIGKILL);
        usleep(20000);
    }
    fclose(replies);
}

void page_choose_file(const char *selector, const char *path)
{
    const char *input = string_in(evaluate(text_of("document.querySelector('%s')", selector)), "objectId");
    browser_call("DOM.setFileInputFiles", json_pack("{ss s[s]}", "objectId", input, "files", absolute(path)));
}

void page_drop_file(const char *path)
{
    static const char *const steps[] = {"dragEnter", "dragOver", "drop"};
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
        browser_call("Input.dispatchDragEvent",
                     json_pack("{ss si si s{s[] s[s] si}}", "type", steps[i], "x", 40, "y", 40, "data",
                               "items", "files", absolute(path), "dragOperationsMask", 1));
}

void page_press(const char *key)
{
    int code = strcmp(key, "Tab") == 0 ? '\t' : strcmp(key, "Enter") == 0 ? '\r' : *key;
    browser_call("Input.dispatchKeyEvent",
                 json_pack("{ss ss si ss}", "type", "keyDown", "key", key, "windowsVirtualKeyCode", code,
                           "text", code == '\t' ? "" : text_of("%c", code)));
    browser_call("Input.dispatchKeyEvent",
                 json_pack("{ss ss si}", "type", "keyUp", "key", key, "windowsVirtualKeyCode", code));
}

void page_type(const char *text)
{
    browser_call("Input.insertText", json_pack("{ss}", "text", text));
}

int page_outside_requests(void)
{
    page_value("0"); /* so that the events before it have been read */
    return outside_requests;
}
