/* dispatch.h: hands each event to the rules that listen for it, and keeps their state. */
#ifndef CHECK_DISPATCH_H
#define CHECK_DISPATCH_H
#include "check/rule_list.h"

struct dispatch {
    struct run run;
    struct history history;
    void *states[RULE_COUNT];
    struct rule_listener {
        void (*hear)(const struct run *run, const struct event *event);
        const struct rule *rule;
        void *state;
    } listeners[EVENT_COUNT][RULE_COUNT + 1]; /* each list ends with an empty one */
};

/* `run` lacks only the history. False if there is no memory; free it either way. */
bool dispatch_init(struct dispatch *dispatch, struct run run);
void dispatch_free(struct dispatch *dispatch);

/* For a struct listener, with the dispatch as its context. */
bool dispatch_hear(void *context, const struct event *event);

void dispatch_end(struct dispatch *dispatch, ps_t end, bool in_transfer);
#endif
