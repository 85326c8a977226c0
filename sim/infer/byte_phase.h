/* byte_phase.h: where the bytes begin in a recording of SPI that may open in the middle of one. */
#ifndef INFER_BYTE_PHASE_H
#define INFER_BYTE_PHASE_H
#include "bus/pins.h"

/* The clocks that end a byte which began before the first change. */
int infer_stray_clocks(const struct pin_change *changes, size_t count, pins_t wired);
#endif
