/* message.h: putting a message together in a fixed buffer. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H
#include "base/units.h"

/* Adds to a string, as far as there is room. */
void append_text(char *text, size_t size, const char *format, ...) __attribute__((format(printf, 3, 4)));
#define APPEND(array, ...) append_text(array, sizeof(array), __VA_ARGS__)

/* Arguments for a %s. */
#define SPAN(ps)   format_quantity(ps, UNIT_PS).text
#define VOLTS(mv)  format_quantity(mv, UNIT_MV).text
#define HERTZ(hz)  format_quantity(hz, UNIT_HZ).text
#define MOMENT(ps) format_moment(ps).text
#define PLURAL(n)  ((n) == 1 ? "" : "s")
#define ON_OFF(on) ((on) ? "on" : "off")
#endif
