/* pin_order.h: which of a backpack's outputs drives which pin, from the writes to it. */
#ifndef INFER_PIN_ORDER_H
#define INFER_PIN_ORDER_H
#include "bus/expander/backpack.h"

/* How much these writes look like an LCD's strobes: at least `count` if they clearly do, and not above zero
 * if they do not. With detect_pins it tries the common orders, and leaves the best in `backpack`. */
int backpack_fit(struct backpack *backpack, const uint8_t *writes, size_t count);
#endif
