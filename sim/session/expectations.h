/* expectations.h: each --expect FILE[@TIME], and what came of it. */
#ifndef SESSION_EXPECTATIONS_H
#define SESSION_EXPECTATIONS_H
#include "check/checker.h"
#include "report/expected_screen.h"

struct expectation {
    char *path;
    ps_t time; /* NEVER: the end */
    struct expected_screen screen;
    struct finding finding; /* its count stays 0 if the screen matches */
};

/* Starts zeroed. */
struct expectations {
    struct expectation *list; /* in order of time */
    size_t count, judged;
};

bool expectations_add(struct expectations *expectations, const char *value, struct error *error);
void expectations_free(struct expectations *expectations);

/* The time of the first that is still to be judged, or NEVER. */
ps_t expectations_next(const struct expectations *expectations);

/* Those before the start of the input, or after its end, fail: they could not be checked. */
void expectations_start(struct expectations *expectations, ps_t start);
void expectations_judge_before(struct expectations *expectations, const struct checker *checker, ps_t time);
void expectations_end(struct expectations *expectations, const struct glass *glass, ps_t end);
#endif
