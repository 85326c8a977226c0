/* start_up.h: whether the bytes that a recording opens with are a chip's start-up, in whichever sense of D/C
 * they came. */
#ifndef INFER_START_UP_H
#define INFER_START_UP_H
#include "infer/signatures.h"

/* It must have the signs of some chip's, and set this panel's chip up. `address` is 0 on SPI. */
bool is_start_up(const struct panel *panel, const struct opening_run *run, int address);
#endif
