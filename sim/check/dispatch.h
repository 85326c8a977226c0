/* dispatch.h: hands each event to the rules that listen for it, and keeps their state. */
#ifndef CHECK_DISPATCH_H
#define CHECK_DISPATCH_H
#include "check/rule_list.h"

struct dispatch {
    struct run run;
    struct history history;
    struct run runs[RULE_COUNT]; /* each rule's own */
    struct rule_listener {
        ON_EVENT((*hear));
        const struct run *run;
    } listeners[EVENT_COUNT][RULE_COUNT + 1]; /* each list ends with an empty one */
};

/* `run` lacks only the history. False if there is no memory; free it either way. */
bool dispatch_init(struct dispatch *dispatch, struct run run);
void dispatch_free(struct dispatch *dispatch);

void dispatch_set_lower_half(struct dispatch *dispatch, const struct bus *lower_half);

/* For a struct listener, with the dispatch as its context. */
bool dispatch_hear(void *context, const struct event *event);

void dispatch_end(struct dispatch *dispatch, ps_t end, bool in_transfer);
#endif
