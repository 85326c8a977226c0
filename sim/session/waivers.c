#include "session/waivers.h"

#include <string.h>
#include <strings.h>

#include "check/rule_list.h"
#include "check/timing/limits.h"
#include "report/expected_screen.h"

#define START_UP_RULE "init-wait"

/* Every name in turn, with "" for a rule that has none. NULL past the last. */
static const char *name_at(size_t index, const struct rule *const *own)
{
    if (index < PARAM_COUNT)
        return parameter_symbol((enum parameter)index);
    index -= PARAM_COUNT;
    if (index < RULE_COUNT)
        return rules[index]->name ? rules[index]->name : "";
    index -= RULE_COUNT;
    if (index == 0)
        return expect_rule.name;
    return own && own[index - 1] ? own[index - 1]->name : NULL;
}

static bool has(const struct waivers *waivers, const char *rule)
{
    for (size_t i = 0; i < waivers->count; i++)
        if (strcmp(waivers->rules[i], rule) == 0)
            return true;
    return false;
}

static bool add_one(struct waivers *waivers, const char *word, size_t length, const struct rule *const *own,
                    struct error *error)
{
    const char *name;
    for (size_t i = 0; length && (name = name_at(i, own)); i++) {
        if (strlen(name) != length || strncasecmp(name, word, length) != 0)
            continue;
        if (waivers->count == MAX_WAIVERS)
            return fail(error, "--ignore takes at most %d rules", MAX_WAIVERS);
        if (!has(waivers, name))
            waivers->rules[waivers->count++] = name;
        return true;
    }
    return fail(error,
                "--ignore: there is no rule '%.*s'. Give the name that a finding has in the report, such as "
                "tAS or busy; the manual's rules.md lists them all",
                (int)length, word);
}

bool waivers_add(struct waivers *waivers, const char *list, const struct rule *const *own,
                 struct error *error)
{
    do {
        list += strspn(list, " ");
        size_t length = strcspn(list, ",");
        if (!add_one(waivers, list, length, own, error))
            return false;
        list += length;
    } while (*list++);
    return true;
}

static bool is_start_up_wait(enum parameter parameter)
{
    const struct limit_words *limit = start_up_limits;
    while (limit->measures && limit->parameter != parameter)
        limit++;
    return limit->measures;
}

bool waivers_cover_row(const struct waivers *waivers, const struct timing_row *row)
{
    return has(waivers, parameter_symbol(row->parameter)) ||
           (is_start_up_wait(row->parameter) && has(waivers, START_UP_RULE));
}

/* A finding of init-wait names each wait that was short. */
static bool covers_each_wait(const struct waivers *waivers, const struct finding *finding)
{
    bool any = false;
    for (const struct limit_words *limit = start_up_limits; limit->measures; limit++) {
        const char *wait = parameter_symbol(limit->parameter);
        if (!strstr(finding->message, wait))
            continue;
        if (!has(waivers, wait))
            return false;
        any = true;
    }
    return any;
}

bool waivers_cover_finding(const struct waivers *waivers, const struct finding *finding)
{
    return has(waivers, finding->rule) ||
           (strcmp(finding->rule, START_UP_RULE) == 0 && covers_each_wait(waivers, finding));
}
