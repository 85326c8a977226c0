#include "lcd/chips/voltages.h"

#include <stdint.h>
#include <stdlib.h>

/* V0 = ratio * VDD * (contrast + 36) / 100 */
enum { CONTRAST_BASE = 36, MAX_CONTRAST = 63 };
static const uint16_t ratio_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};

/* V0 = a + 30 mV * VOP. The high range's a is the low range's top, so VOP 127 and 128 are one voltage. */
enum { PUMP_BASE_MV = 2940, PUMP_STEP_MV = 30, MAX_VOP = 127 };

/* V0 = (3 + ratio / 2) * (99 + contrast) / 162 * 2.1 V, below a booster that gives four times the supply. */
enum {
    REGULATOR_BASE = 99,
    REGULATOR_TOP = 162,
    HALF_REFERENCE_MV = 1050,
    LEAST_HALVES = 6,
    RATIOS = 8,
    BOOST = 4
};

static int nearest(unsigned dividend, unsigned divisor)
{
    return (int)((dividend + divisor / 2) / divisor);
}

static int follower_millivolts(const struct lcd_panel *panel, struct lcd_voltage_level level)
{
    return nearest(
        (unsigned)(ratio_percent[level.ratio] * panel->supply_mv * (level.contrast + CONTRAST_BASE)), 10000);
}

/* Takes the ratio that leaves the contrast most room both ways, and the nearest contrast that leaves the
 * headroom. */
static bool follower_choose(const struct lcd_panel *panel, int millivolts, struct lcd_voltage_level *level)
{
    int least_off = MAX_CONTRAST + 1;
    if (millivolts < 0 || millivolts > lcd_booster_millivolts(panel))
        return false;
    unsigned wanted = (unsigned)millivolts * 10000, most = (unsigned)lcd_follower_ceiling(panel) * 10000;
    for (int ratio = 0; ratio < (int)(sizeof ratio_percent / sizeof *ratio_percent); ratio++) {
        unsigned step = (unsigned)(ratio_percent[ratio] * panel->supply_mv), rounded = wanted + step / 2;
        int contrast = (int)((rounded < most ? rounded : most) / step) - CONTRAST_BASE;
        int off_centre = abs(2 * contrast - MAX_CONTRAST);
        if (off_centre < least_off) {
            least_off = off_centre;
            *level = (struct lcd_voltage_level){contrast, ratio};
        }
    }
    return least_off <= MAX_CONTRAST;
}

static int pump_millivolts(const struct lcd_panel *panel, struct lcd_voltage_level level)
{
    (void)panel;
    int steps = level.contrast > MAX_VOP ? level.contrast - 1 : level.contrast;
    return steps ? PUMP_BASE_MV + PUMP_STEP_MV * steps : 0; /* zero stops the pump */
}

static bool pump_choose(const struct lcd_panel *panel, int millivolts, struct lcd_voltage_level *level)
{
    (void)panel;
    if (millivolts < PUMP_BASE_MV + PUMP_STEP_MV || millivolts > PUMP_BASE_MV + 2 * MAX_VOP * PUMP_STEP_MV)
        return false;
    int steps = nearest((unsigned)(millivolts - PUMP_BASE_MV), PUMP_STEP_MV);
    *level = (struct lcd_voltage_level){.contrast = steps > MAX_VOP ? steps + 1 : steps};
    return true;
}

static unsigned regulator_top_mv(int ratio)
{
    return (unsigned)(LEAST_HALVES + ratio) * HALF_REFERENCE_MV;
}

static int regulator_millivolts(const struct lcd_panel *panel, struct lcd_voltage_level level)
{
    (void)panel;
    return nearest(regulator_top_mv(level.ratio) * (unsigned)(REGULATOR_BASE + level.contrast),
                   REGULATOR_TOP);
}

/* Takes the ratio that leaves the contrast most room both ways, of those that the booster can follow. */
static bool regulator_choose(const struct lcd_panel *panel, int millivolts, struct lcd_voltage_level *level)
{
    int least_off = MAX_CONTRAST + 1,
        most_mv = panel->outside_voltage ? (int)regulator_top_mv(RATIOS - 1) : BOOST * panel->supply_mv;
    if (millivolts < 0 || millivolts > most_mv)
        return false;
    for (int ratio = 0; ratio < RATIOS && (int)regulator_top_mv(ratio) <= most_mv; ratio++) {
        int contrast =
            nearest((unsigned)millivolts * REGULATOR_TOP, regulator_top_mv(ratio)) - REGULATOR_BASE;
        if (abs(2 * contrast - MAX_CONTRAST) < least_off) {
            least_off = abs(2 * contrast - MAX_CONTRAST);
            *level = (struct lcd_voltage_level){contrast, ratio};
        }
    }
    return least_off <= MAX_CONTRAST;
}

const struct lcd_voltage lcd_regulator_voltage = {regulator_millivolts, regulator_choose};
const struct lcd_voltage lcd_follower_voltage = {follower_millivolts, follower_choose};
const struct lcd_voltage lcd_pump_voltage = {pump_millivolts, pump_choose};
