/* connector.h: the panel's pins. Whatever reaches them goes to the checker and to an observer. */
#ifndef BOARD_WIRES_CONNECTOR_H
#define BOARD_WIRES_CONNECTOR_H
#include "check/checker.h"

struct connector {
    struct checker *checker;
    pins_t wired, levels;
    bool dark; /* the whole board is off */
    void (*on_pins)(void *context, const struct pin_change *change);
    void *context;
};

/* The levels at time 0. */
void connector_start(struct connector *connector, pins_t levels);

/* Sets the pins in `mask` to `edge.levels`, if that changes any that is wired. */
void connector_edge(struct connector *connector, pins_t mask, struct pin_change edge);

/* The same, with no time between the levels. */
static inline void connector_set(struct connector *connector, pins_t mask, pins_t levels, ps_t time)
{
    if ((connector->levels & mask) != (levels & mask & connector->wired))
        connector_edge(connector, mask,
                       (struct pin_change){.time = time, .leave = time, .arrive = time, .levels = levels});
}

/* While the board is off, its bus has no levels and so no edges, and a transfer that was under way is void.
 */
void connector_set_dark(struct connector *connector, bool dark, ps_t time);
#endif
