/* values.h: the values of options that several programs have, though not all. */
#ifndef SESSION_VALUES_H
#define SESSION_VALUES_H
#include "bus/expander/backpack.h"
#include "spec/panel.h"

/* The caller adds the option's name to an error. */
bool parse_bus_width(const char *text, int *width, struct error *error);
/* Any word of --bus. The width is 0 for those that are no number. */
bool parse_bus(const char *text, struct panel *panel, int *width, struct error *error);
bool parse_signed_time(const char *text, ps_t *time, struct error *error);

/* A point on the input's time axis. */
bool parse_moment(const char *option, const char *text, ps_t *time, struct error *error);

bool parse_backpack(const char *text, struct backpack *backpack, struct error *error);

/* Whether --backpack and --bus, or 0 without it, go with the panel and with each other. */
bool bus_suits_panel(const struct panel *panel, const struct backpack *backpack, int bus_width,
                     struct error *error);
#endif
