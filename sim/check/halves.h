/* halves.h: a panel with two controllers, such as a 40x4, as two panels that share all but E. */
#ifndef CHECK_HALVES_H
#define CHECK_HALVES_H
#include "check/findings.h"

struct halves {
    struct panel whole, half;
    struct run_options given;

    /* Joined */
    struct findings findings;
    struct finding sorted[MAX_FINDINGS];
    struct timing_row rows[PARAM_COUNT];

    /* Of both, as they came */
    struct finding log[MAX_FINDINGS];
    size_t log_count, logged[2];
};

/* From a settled panel and its options, which become the upper half's. Each half has `half` as its panel. */
bool halves_init(struct halves *halves, const struct panel *panel, struct run_options *upper,
                 struct run_options *lower, struct error *error);

/* The pins as the other half sees them: with E and E2 exchanged. */
struct pin_change halves_exchange(const struct pin_change *change);

/* For checker_findings(): a list that only grows. */
const struct finding *halves_findings(struct halves *halves, const struct findings *upper,
                                      const struct findings *lower, size_t *count);

/* These make the upper half's the whole panel's. */
void halves_join_glass(struct glass *upper, const struct glass *lower);
void halves_join_result(struct halves *halves, struct result *upper, const struct result *lower,
                        bool lower_was_running);
#endif
