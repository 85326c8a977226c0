/* pin_order.h: which of a backpack's outputs drives which pin, from the writes to it. */
#ifndef INFER_PIN_ORDER_H
#define INFER_PIN_ORDER_H
#include "bus/expander/backpack.h"
#include "infer/i2c_log.h"

/* How much the writes look like an LCD's strobes. */
enum fit { FIT_NONE, FIT_LIKELY, FIT_CLEAR };

/* With detect_pins it tries the common orders of that chip and port, and leaves the best in `backpack`. */
enum fit backpack_fit(struct backpack *backpack, const struct i2c_log *log);

/* Whether the writes, in this order of pins, are the nibbles 3, 3, 3, 2 and a whole start-up. */
bool backpack_shows_start_up(const struct backpack *backpack, const struct i2c_log *log);

/* Looks among all orders for one in which they are. It cannot tell R/W or the backlight. */
bool backpack_search(struct backpack *backpack, const struct i2c_log *log);

/* How many writes at the start only test the expander, and are not meant for the LCD. */
size_t backpack_probe_length(const struct backpack *backpack, const struct i2c_log *log);
#endif
