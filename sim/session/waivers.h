/* waivers.h: --ignore, the rules whose findings do not count. */
#ifndef SESSION_WAIVERS_H
#define SESSION_WAIVERS_H
#include "check/result.h"

struct rule;

enum { MAX_WAIVERS = 256 };

struct waivers {
    size_t count;
    const char *rules[MAX_WAIVERS]; /* spelt as in the findings */
};

/* Takes "tAS,busy", in any letter case. `own` has the program's rules, and ends with NULL; it may be NULL. */
bool waivers_add(struct waivers *waivers, const char *list, const struct rule *const *own,
                 struct error *error);

bool waivers_cover_finding(const struct waivers *waivers, const struct finding *finding);
bool waivers_cover_row(const struct waivers *waivers, const struct timing_row *row);
#endif
