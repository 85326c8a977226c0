/* periodic.h: functions that are called every so often, whether the app computes, sleeps or waits. They take
 * SOC_IRQ_TIMER, so an app that uses them must not attach it. */
#ifndef PERIODIC_H
#define PERIODIC_H
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* All private. It must last until it is stopped, so make it static. */
struct periodic {
    struct periodic *next;
    void (*call)(void *context);
    void *context;
    uint32_t period_ms, ms_left; /* the latter beyond `due` */
    uint32_t due;                /* in clocks */
};

/* The first call comes after one period, and they do not drift. One that is late by a whole period is left
 * out. They run in the interrupt: keep them short, and off the display, the I2C bus and the storage. Starting
 * a timer that runs starts it afresh. False if the period is 0. */
bool periodic_start(struct periodic *timer, uint32_t period_ms, void (*call)(void *context), void *context);
void periodic_stop(struct periodic *timer); /* also from its own call */

#ifdef __cplusplus
}
#endif
#endif
