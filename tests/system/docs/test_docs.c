/* The manual cannot go stale: its `sh` blocks are run, its `c` blocks are built, and its links are followed.
 */
#include <criterion/criterion.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "support/command.h"

typedef void (*visitor)(const char *page, const char *found);

/* Visits whatever stands between `open` and `close` on every page. Gives how many there were. */
static int for_each_between(const char *open, const char *close, visitor visit)
{
    glob_t pages;
    int count = 0;
    cr_assert_eq(glob("README.md", 0, NULL, &pages), 0);
    cr_assert_eq(glob("docs/*.md", GLOB_APPEND, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *text = read_file(pages.gl_pathv[i], NULL);
        for (const char *start = text; (start = strstr(start, open)); count++) {
            start += strlen(open);
            const char *end = strstr(start, close);
            cr_assert_not_null(end, "%s: %s is not closed", pages.gl_pathv[i], open);
            visit(pages.gl_pathv[i], text_of("%.*s", (int)(end - start), start));
        }
    }
    globfree(&pages);
    return count;
}

static void run_commands(const char *page, const char *commands)
{
    struct outcome outcome = run("set -e\n%s", commands);
    cr_expect_eq(outcome.status, 0, "%s:\n%s\n%.2000s%.2000s", page, commands, outcome.out, outcome.err);
}

static void build_app(const char *page, const char *source)
{
    scratch_file("main.c", text_of("%s\n", source));
    run_commands(page, text_of("make firmware APP=%s APP_CFLAGS=-Werror", scratch_path("")));
}

static void follow_link(const char *page, const char *link)
{
    if (strstr(link, "://") || strpbrk(link, " \n"))
        return;
    int length = (int)strcspn(link, "#");
    const char *path = length ? text_of("%s%.*s", strchr(page, '/') ? "docs/" : "", length, link) : page;
    cr_expect_eq(access(path, R_OK), 0, "%s links to %s", page, link);
    if (link[length])
        cr_expect_eq(run("sed -n 's/^#* //p' %s | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9\\n_-' | grep -qx -- '%s'",
                         path, link + length + 1)
                         .status,
                     0, "%s links to %s", page, link);
}

/* One test, because commands and examples write the same files under build/. */
Test(docs, commands_succeed_and_examples_build)
{
    cr_expect_gt(for_each_between("```sh\n", "\n```", run_commands), 0);
    cr_expect_gt(for_each_between("```c\n", "\n```", build_app), 0);
}

Test(docs, links_lead_somewhere)
{
    cr_expect_gt(for_each_between("](", ")", follow_link), 0);
}

Test(docs, the_readme_lists_every_page)
{
    run_ok("for page in docs/*.md; do grep -qF \"($page)\" README.md || { echo $page; exit 1; }; done");
}

Test(docs, generated_pages_are_current)
{
    run_ok("for page in build/docs/*.md; do diff $page docs || exit; done # make docs");
}

Test(docs, every_option_of_lcdsim_is_described)
{
    run_ok(
        "for option in $(build/bin/lcdsim --help | grep -oE '^  --[a-z-]+'); do\n"
        "    grep -qE -e \"$option([^a-z-]|$)\" docs/lcdsim.md docs/reports.md || { echo $option; exit 1; }\n"
        "done; test -n \"$option\"");
}
