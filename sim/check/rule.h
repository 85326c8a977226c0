/* rule.h: what a rule consists of. It listens to events, reads the run, and adds findings and notes. It
 * cannot change what the bus or the chip does. */
#ifndef CHECK_RULE_H
#define CHECK_RULE_H
#include "base/message.h"
#include "bus/spi/spi.h"
#include "check/findings.h"
#include "check/history.h"
#include "infer/inference.h"

struct run {
    const struct panel *panel;
    const struct run_options *options;
    const struct bus *const *buses; /* by kind; NULL for those not in use */
    const struct bus *lower_half;   /* the other controller's, if this is the upper one of two; or NULL */
    const struct device *device;
    const struct model *model;
    const struct inference *inference;
    const struct established *established;
    const struct history *history;

    /* Where results go */
    struct findings *findings;
    struct meter *meter;

    /* The rule being called, and its own state */
    const struct rule *rule;
    void *state;
};

/* Which runs a rule takes part in. It is also the rule's section of the manual. */
enum scope {
    SCOPE_ANY,
    SCOPE_I2C,
    SCOPE_PARALLEL,
    SCOPE_SPI,
    SCOPE_EXECUTION, /* any chip: its supply, and the time that it needs */
    /* For these three, the state is zeroed at each reset, and at_end is called only if there was a step
       since. */
    SCOPE_INSTRUCTIONS, /* any chip */
    SCOPE_CHARACTERS,
    SCOPE_DOTS,
    SCOPE_PROGRAM, /* none: a program reports it */
};

struct rule {
    const char *name; /* NULL for one that only makes notes. Rules of different scopes may share a name */
    const char *meaning, *cure; /* Markdown, for docs/rules.md */
    bool certain;               /* otherwise it is a heuristic, and never an error */
    enum scope scope;
    enum bearing bearing; /* of its findings, unless one says otherwise */

    size_t state_size; /* starts zeroed */
    void (*on[EVENT_COUNT])(const struct run *run, const struct event *event);
    void (*at_end)(const struct run *run, ps_t end);
};

/* One that a program reports with checker_report(). */
#define PROGRAM_RULE(its_name, its_meaning, its_cure)                                                        \
    {.name = its_name, .meaning = its_meaning, .cure = its_cure, .certain = true, .scope = SCOPE_PROGRAM}

/* Heads a function for `on`, or for `at_end`. */
#define ON_EVENT(function) void function(const struct run *run, const struct event *event UNUSED)
#define AT_END(function)   void function(const struct run *run, ps_t end UNUSED)

/* What a note is about. */
struct topic {
    const char *name, *meaning;
};

/* Counts an occurrence of one of the rule's causes. The first of each severity has a count of 1 and no
 * message yet. */
static inline struct finding *rule_count_cause(const struct rule *rule, struct findings *findings,
                                               struct cause cause, enum severity severity, ps_t time)
{
    return findings_count(findings, rule->name, cause,
                          severity == SEVERITY_ERROR && !rule->certain ? SEVERITY_WARNING : severity,
                          rule->bearing, time);
}

/* The same for a rule that has one cause, or for its main one. */
static inline struct finding *rule_count(const struct rule *rule, struct findings *findings,
                                         enum severity severity, ps_t time)
{
    return rule_count_cause(rule, findings, (struct cause){rule, 0}, severity, time);
}

/* Each use of these is a cause of its own, and so is each variant. A repeat only counts, so its message is
 * never formatted. */
#define FIND_AS(run, variant, its_bearing, severity, time, ...)                                              \
    do {                                                                                                     \
        static char site;                                                                                    \
        struct finding *found =                                                                              \
            rule_count_cause((run)->rule, (run)->findings, (struct cause){&site, variant}, severity, time);  \
        if (found->count == 1) {                                                                             \
            found->bearing = its_bearing;                                                                    \
            APPEND(found->message, __VA_ARGS__);                                                             \
        }                                                                                                    \
    } while (0)

#define FIND_EACH(run, variant, ...) FIND_AS(run, variant, (run)->rule->bearing, __VA_ARGS__)
#define FIND(run, ...)               FIND_EACH(run, 0, __VA_ARGS__)
#define FIND_ERROR(run, time, ...)   FIND(run, SEVERITY_ERROR, time, __VA_ARGS__)
#define FIND_WARNING(run, time, ...) FIND(run, SEVERITY_WARNING, time, __VA_ARGS__)

/* The topic is a literal from check/topics.c. Each use makes one note at most. */
#define NOTE(run, topic, ...)                                                                                \
    do {                                                                                                     \
        static char site;                                                                                    \
        struct note *noted = findings_new_note((run)->findings, topic, &site);                               \
        if (noted)                                                                                           \
            APPEND(noted->message, __VA_ARGS__);                                                             \
    } while (0)

/* A line of the decoded traffic. The arguments are not evaluated unless someone is listening. */
#define DECODE(run, time, ...)                                                                               \
    do {                                                                                                     \
        if ((run)->options->on_decode) {                                                                     \
            char decoded[256] = "";                                                                          \
            APPEND(decoded, __VA_ARGS__);                                                                    \
            (run)->options->on_decode((run)->options->context, time, decoded);                               \
        }                                                                                                    \
    } while (0)

static inline const struct i2c_bus *i2c_of(const struct run *run)
{
    return (const struct i2c_bus *)run->buses[BUS_I2C];
}

static inline const struct parallel_bus *parallel_of(const struct run *run)
{
    return (const struct parallel_bus *)run->buses[BUS_PARALLEL];
}

static inline const struct spi_bus *spi_of(const struct run *run)
{
    return (const struct spi_bus *)run->buses[BUS_SPI];
}

/* Whether the chip is known or assumed to have started from its reset state. */
static inline bool starts_from_reset(const struct run *run)
{
    return run->device->origin == ORIGIN_RESET || run->device->origin == ORIGIN_INITIALISATION;
}

/* Whether a rule may judge by this part of the model's state. */
static inline bool knows(const struct run *run, enum fact fact)
{
    return is_established(run->established, fact);
}

/* Whether the input shows a reset, and then none of the instructions that every start-up has. */
static inline bool lacks_start_up(const struct run *run)
{
    return run->device->origin == ORIGIN_RESET &&
           !(run->established->seen & (OP_BIT(OP_FUNCTION_SET) | OP_BIT(OP_DISPLAY)));
}

/* Whether the pins come from a user's simulation, which has no supply, wires or noise to advise on. */
static inline bool is_test_bench(const struct run *run)
{
    return run->options->simulated || (run->options->live && !run->options->host);
}
#endif
