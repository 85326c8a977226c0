#include "session/expectations.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/rule.h"
#include "session/values.h"

/* A file's own name may hold an @ too. */
static bool take_time(char *path, ps_t *time, struct error *error)
{
    char *at = strrchr(path, '@');
    *time = NEVER;
    if (!at || strchr(at, '/') || access(path, F_OK) == 0)
        return true;
    *at = '\0';
    return parse_moment("--expect FILE@TIME", at + 1, time, error);
}

bool expectations_add(struct expectations *expectations, const char *value, struct error *error)
{
    struct expectation *list = reallocarray(expectations->list, expectations->count + 1, sizeof *list);
    if (!list)
        return fail(error, "out of memory");
    expectations->list = list;

    ps_t time;
    char *path = strdup(value);
    if (!path)
        return fail(error, "out of memory");
    if (!take_time(path, &time, error)) {
        free(path);
        return false;
    }
    size_t place = expectations->count++;
    for (; place && list[place - 1].time > time; place--)
        list[place] = list[place - 1];
    list[place] = (struct expectation){.path = path, .time = time};
    return true;
}

void expectations_free(struct expectations *expectations)
{
    for (size_t i = 0; i < expectations->count; i++)
        free(expectations->list[i].path);
    free(expectations->list);
}

ps_t expectations_next(const struct expectations *expectations)
{
    return expectations->judged < expectations->count ? expectations->list[expectations->judged].time : NEVER;
}

static struct finding *unmet(struct expectation *expectation, ps_t time)
{
    expectation->finding =
        (struct finding){.rule = expect_rule.name, .severity = SEVERITY_ERROR, .time = time, .count = 1};
    return &expectation->finding;
}

static void compare(struct expectation *expectation, const struct glass *glass, ps_t time)
{
    struct error difference;
    if (expected_screen_matches(&expectation->screen, glass, &difference))
        return;
    struct finding *finding = unmet(expectation, time);
    APPEND(finding->message, "The screen");
    if (expectation->time != NEVER)
        APPEND(finding->message, " at %s", SPAN(time));
    APPEND(finding->message, " differs from %.200s: %s.%s", expectation->path, difference.message,
           glass->visible ? "" : " Nothing shows at all.");
}

static void miss(struct expectation *expectation, const char *edge, ps_t time)
{
    struct finding *finding = unmet(expectation, time);
    APPEND(finding->message, "%.200s is expected at %s, but the input %s at %s, so it was not checked.",
           expectation->path, MOMENT(expectation->time), edge, MOMENT(time));
}

void expectations_start(struct expectations *expectations, ps_t start)
{
    while (expectations_next(expectations) < start)
        miss(&expectations->list[expectations->judged++], "starts", start);
}

void expectations_judge_before(struct expectations *expectations, const struct checker *checker, ps_t time)
{
    while (expectations_next(expectations) < time) {
        struct expectation *expectation = &expectations->list[expectations->judged++];
        struct glass glass;
        checker_glass(checker, expectation->time, &glass);
        compare(expectation, &glass, expectation->time);
    }
}

void expectations_end(struct expectations *expectations, const struct glass *glass, ps_t end)
{
    while (expectations->judged < expectations->count) {
        struct expectation *expectation = &expectations->list[expectations->judged++];
        if (expectation->time == NEVER || expectation->time == end)
            compare(expectation, glass, end);
        else
            miss(expectation, "ends", end);
    }
}
