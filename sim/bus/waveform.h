/* waveform.h: a short stretch of pin changes. */
#ifndef BUS_WAVEFORM_H
#define BUS_WAVEFORM_H
#include "bus/pins.h"

enum { WAVEFORM_MAX_CHANGES = 48 };

/* The pins around a worst case, oldest first. changes[0] gives the levels at the start. */
struct waveform {
    int count;
    struct pin_change changes[WAVEFORM_MAX_CHANGES];
};
#endif
