/* traffic_check.h: runs generated traffic through a checker, and asks about the result. */
#ifndef SUPPORT_TRAFFIC_CHECK_H
#define SUPPORT_TRAFFIC_CHECK_H
#include "check/checker.h"
#include "support/traffic.h"

/* "bo1602d", or "hd44780 20x4" with a size. It lives until the next call. */
struct panel *panel_for_test(const char *name);

/* Checks the traffic as a capture, and frees it. `options` may be NULL; the pins and a backpack are filled
 * in. The result lives until the next call. */
const struct result *check_traffic(const struct panel *panel, struct traffic *traffic,
                                   const struct run_options *options);
const struct result *check_script(const char *panel, enum traffic_bus bus, const char *script);

/* About the last check: its --decode lines. */
const char *decoded_words(void);

/* The rows in UTF-8 without their trailing spaces, joined by '|'. */
const char *screen_text(const struct glass *glass);

/* In order, as "error:busy warning:nack"; and the same with their messages, and the notes. */
const char *finding_names(const struct result *result);
const char *all_messages(const struct result *result);

/* These fail the test if there is none. */
const struct timing_row *row_of(const struct result *result, enum parameter parameter);
const char *note_of(const struct result *result, const char *topic);

#define expect_findings(result, names)                                                                       \
    cr_expect_str_eq(finding_names(result), names, "expected \"%s\", but:\n%s", names, all_messages(result))
#define expect_screen(result, text)                                                                          \
    cr_expect_str_eq(screen_text(&(result)->glass), text, "\"%s\" is not \"%s\"",                            \
                     screen_text(&(result)->glass), text)
#endif
