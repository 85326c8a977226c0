#include "buttons.h"

#include <stddef.h>

#include "periodic.h"
#include "soc.h"
#include "timer.h"

/* A button changes once two samples in a row say so. */
enum { BUTTONS = 4, ALL_BUTTONS = (1 << BUTTONS) - 1, SAMPLE_MS = 10 };

static uint32_t watched, last_sample;
static struct button {
    bool down, is_long;
    int ms_left; /* until the next LONG or REPEAT */
} states[BUTTONS];

static struct button_event queue[BUTTON_QUEUE_EVENTS];
static unsigned added, taken;

static void add(unsigned button, enum button_action action)
{
    if (added - taken < BUTTON_QUEUE_EVENTS)
        queue[added++ % BUTTON_QUEUE_EVENTS] = (struct button_event){button, action};
}

static bool repeat_is_waiting(unsigned button)
{
    for (unsigned i = taken; i != added; i++)
        if (queue[i % BUTTON_QUEUE_EVENTS].button == button &&
            queue[i % BUTTON_QUEUE_EVENTS].action == BUTTON_REPEAT)
            return true;
    return false;
}

static void follow(unsigned button, bool down)
{
    struct button *state = &states[button];
    if (down != state->down) {
        if (!down && !state->is_long)
            add(button, BUTTON_CLICK);
        add(button, down ? BUTTON_DOWN : BUTTON_UP);
        *state = (struct button){.down = down, .ms_left = BUTTON_LONG_MS};
    } else if (down && (state->ms_left -= SAMPLE_MS) <= 0) {
        if (!state->is_long)
            add(button, BUTTON_LONG);
        else if (!repeat_is_waiting(button))
            add(button, BUTTON_REPEAT);
        state->is_long = true;
        state->ms_left = BUTTON_REPEAT_MS;
    }
}

static void sample(void *context)
{
    (void)context;
    uint32_t now = buttons_down() & watched, steady = ~(now ^ last_sample);
    last_sample = now;
    for (unsigned button = 0; button < BUTTONS; button++)
        if (steady >> button & 1 && (now >> button & 1 || states[button].down))
            follow(button, now >> button & 1);
}

void buttons_watch(uint32_t buttons)
{
    static struct periodic timer;
    watched = buttons & ALL_BUTTONS;
    periodic_start(&timer, SAMPLE_MS, sample, NULL);
}

bool button_wait(struct button_event *event, uint32_t timeout_ms)
{
    if (!watched)
        buttons_watch(ALL_BUTTONS);
    /* The samples end each nap, so an event that just misses the test waits for one of them at most. */
    for (uint32_t start = timer_ms();;) {
        bool were_on = irq_disable(), any = taken != added;
        if (any)
            *event = queue[taken++ % BUTTON_QUEUE_EVENTS];
        irq_restore(were_on);
        uint32_t gone = timer_ms() - start;
        if (any || gone >= timeout_ms)
            return any;
        nap_ms(timeout_ms - gone, 0);
    }
}
