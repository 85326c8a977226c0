/* wirings.h: a test that runs once for each wiring. */
#ifndef SUPPORT_WIRINGS_H
#define SUPPORT_WIRINGS_H
#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

#include "support/simulate.h"

struct wiring {
    char name[16];
};

#define WiringTest(suite, test)                                                                              \
    ParameterizedTestParameters(suite, test)                                                                 \
    {                                                                                                        \
        static struct wiring all[] = {{"bo2002a"},   {"bo2002b"},   {"bo1602d"},    {"bo9864b"},             \
                                      {"bc2004b-4"}, {"bc2004b-8"}, {"bc2004b-4r"}, {"bc2004b-8r"}};         \
        return cr_make_param_array(struct wiring, all, sizeof all / sizeof *all);                            \
    }                                                                                                        \
    ParameterizedTest(struct wiring *wiring, suite, test)

static inline const char *panel_of(const struct wiring *wiring)
{
    return text_of("%.*s", (int)strcspn(wiring->name, "-"), wiring->name);
}
#endif
