/* wiring_name.h: what firmware was built for, as in "bc2004b-8r", "own-128x32" or "bc2004b-pcf8574-mjkdz": a
 * panel, and then its size, its bus and a backpack's pin order, where they are not the panel file's. */
#ifndef BOARD_WIRING_NAME_H
#define BOARD_WIRING_NAME_H
#include "bus/expander/backpack.h"
#include "spec/panel.h"

#define OWN_PIN_ORDER "own" /* for one that has no name */

struct wiring_name {
    char panel[48], size[48], bus[48], backpack[96]; /* each but the first may be empty */
    bool reads;
};

struct wiring_text {
    char text[256];
};

/* How a panel is joined to the board. */
struct panel_wiring {
    int bus_width; /* 0 unless it is on the parallel pins */
    bool reads;
    struct backpack backpack;
};

struct wiring_name wiring_name_parse(const char *text);
struct wiring_text wiring_name_text(const struct wiring_name *name);

/* The size is left out. */
struct wiring_name wiring_name_of(const struct panel *panel, const struct panel_wiring *wiring);

/* Applies the name's size, bus and backpack to the panel. What they leave open is as usual. */
bool wiring_name_apply(const struct wiring_name *name, struct panel *panel, struct panel_wiring *wiring,
                       struct error *error);

/* Loads the panel first. */
bool wiring_load(const char *name, struct panel *panel, struct panel_wiring *wiring, struct error *error);

bool panel_is_builtin(const char *name);

/* Whether the board has the pins for this panel. */
bool board_has_port_for(const struct panel *panel, struct error *error);
#endif
