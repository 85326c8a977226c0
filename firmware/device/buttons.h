/* buttons.h: presses, long presses and repeats, debounced and queued in the background. It uses periodic.h.
 */
#ifndef BUTTONS_H
#define BUTTONS_H
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { BUTTON_LONG_MS = 600, BUTTON_REPEAT_MS = 150, BUTTON_QUEUE_EVENTS = 32 };

/* A short press is DOWN, CLICK, UP. A long one is DOWN, LONG, a REPEAT every so often, and UP. */
enum button_action { BUTTON_DOWN, BUTTON_CLICK, BUTTON_LONG, BUTTON_REPEAT, BUTTON_UP };

struct button_event {
    unsigned button; /* 0 is the user button, and 1 to 3 are BTN1 to BTN3 */
    enum button_action action;
};

/* Watches these buttons, a bit for each, from now on. BTN1 to BTN3 float once their part is snapped off. */
void buttons_watch(uint32_t buttons);

/* Takes the oldest event, and sleeps for up to timeout_ms if there is none. If nothing is being watched yet,
 * it starts to watch all four. Repeats do not pile up while the app is busy; a full queue drops new events.
 */
bool button_wait(struct button_event *event, uint32_t timeout_ms);

#ifdef __cplusplus
}
#endif
#endif
