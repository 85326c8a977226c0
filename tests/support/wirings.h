/* wirings.h: the wirings that firmware/names.mk lists. */
#ifndef SUPPORT_WIRINGS_H
#define SUPPORT_WIRINGS_H
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "wiring_list.h"

/* No pointers, since Criterion copies a test's parameter to another process. */
struct wiring {
    char name[24], panel[24];
};

static const struct wiring wirings[] = {WIRINGS};
static const struct wiring more_wirings[] = {MORE_WIRINGS};
static const struct wiring all_wirings[] = {WIRINGS MORE_WIRINGS};

static inline bool wiring_has_reads(const struct wiring *wiring)
{
    return strchr(wiring->name + strlen(wiring->panel), 'r') != NULL;
}

/* Aborts if there is none. */
static inline const struct wiring *wiring_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(all_wirings); i++)
        if (strcmp(all_wirings[i].name, name) == 0)
            return &all_wirings[i];
    fprintf(stderr, "no wiring is named %s\n", name);
    abort();
}
#endif
