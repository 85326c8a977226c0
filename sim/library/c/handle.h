/* handle.h: what is behind an icelcd *. */
#ifndef LIBRARY_C_HANDLE_H
#define LIBRARY_C_HANDLE_H
#include "library/c/out_of_memory.h"
#include "library/icelcd.h"
#include "library/stand_in.h"

enum life { LIFE_NEW, LIFE_OPEN, LIFE_FINISHED, LIFE_BROKEN };
enum keeper { WIRES_UNCLAIMED, WIRES_OURS, WIRES_THEIRS };

struct icelcd {
    enum life life;
    struct error error;
    const char *name; /* the reports' input, or NULL */
    char *line, **words;
    struct stand_in panel;

    bool quiet;

    enum keeper keeper;
    pins_t host_high, host_low; /* while they are ours */

    bool looked; /* the session's result is up to date */
    struct phrase phrase;
    char *report;
};

/* Heads each call that may allocate. If memory runs out, it returns `failure`, and the handle is spent. */
#define RETURN_IF_MEMORY_RUNS_OUT(lcd, failure)                                                              \
    do {                                                                                                     \
        if (setjmp(out_of_memory_escape)) {                                                                  \
            (lcd)->life = LIFE_BROKEN;                                                                       \
            fail(&(lcd)->error, "out of memory");                                                            \
            return failure;                                                                                  \
        }                                                                                                    \
    } while (0)

/* Whether there is a panel to look at. If not, the error says why. */
bool handle_has_panel(icelcd *lcd);
#endif
