/* voltage.h: how a chip that makes its own LCD voltage is asked for one. */
#ifndef LCD_CORE_VOLTAGE_H
#define LCD_CORE_VOLTAGE_H
#include "lcd/panel.h"

struct lcd_voltage_level {
    int contrast, ratio;
};

struct lcd_voltage {
    int (*millivolts)(const struct lcd_panel *panel, struct lcd_voltage_level level);
    bool (*choose)(const struct lcd_panel *panel, int millivolts,
                   struct lcd_voltage_level *level); /* false if out of reach */
};

/* Whether a booster may run from the panel's supply. */
static inline bool lcd_booster_suits(const struct lcd_panel *panel)
{
    return panel->supply_mv <= panel->booster_max_mv;
}

static inline int lcd_booster_millivolts(const struct lcd_panel *panel)
{
    return lcd_booster_suits(panel) ? 2 * panel->supply_mv : panel->supply_mv;
}

/* The most that a follower behind that booster may be asked for. */
static inline int lcd_follower_ceiling(const struct lcd_panel *panel)
{
    return lcd_booster_millivolts(panel) - panel->headroom_mv;
}
#endif
