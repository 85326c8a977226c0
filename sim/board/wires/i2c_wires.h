/* i2c_wires.h: SCL and SDA as RC curves, between the FPGA, the panel and any other chips. */
#ifndef BOARD_WIRES_I2C_WIRES_H
#define BOARD_WIRES_I2C_WIRES_H
#include "board/devices/device_bus.h"
#include "board/wires/connector.h"
#include "bus/answer.h"

enum threshold { AT_30_PERCENT, AT_HALF, AT_70_PERCENT, AT_FPGA_INPUT, THRESHOLD_COUNT };

/* Voltages are fractions of the supply. The line decays from `start` towards `target`. */
struct i2c_curve {
    double siemens; /* of all that pulls it low */
    double start, target, time_constant;
    ps_t passes[THRESHOLD_COUNT][2]; /* how soon it stands below each, and above; or NEVER */
};

/* Each bit draws much the same curves, and they are costly to work out. */
struct known_curve {
    double start_before, siemens_before;
    ps_t span_before;
    struct i2c_curve curve;
};

struct i2c_line {
    enum pin pin;
    struct i2c_curve curve;
    ps_t since;
    bool high, fpga_high;   /* at the panel, judged half-way; and as the FPGA reads it */
    ps_t flips, fpga_flips; /* when each next changes, or NEVER */
};

struct i2c_wires {
    struct connector *connector;
    struct device_bus *devices; /* or NULL */
    bool has_panel;
    double pullup_siemens, farads, ack_siemens, fpga_rising, fpga_falling;
    struct i2c_line scl, sda;
    struct answer answer;
    ps_t chip_reacts; /* or NEVER */
    uint32_t spiked;  /* the FPGA's inputs that a spike inverts now */
    ps_t spike_moves; /* or NEVER */
    struct known_curve known[512];
};

void i2c_wires_init(struct i2c_wires *wires, struct connector *connector, const struct panel *panel,
                    int64_t pullup_ohm, int64_t bus_cap_ff);

/* Call at each change of the outputs or the faults (a bit for each kind in force), and at i2c_wires_next().
 */
void i2c_wires_update(struct i2c_wires *wires, ps_t now, uint64_t fpga_outputs, unsigned faults);
ps_t i2c_wires_next(const struct i2c_wires *wires);
uint32_t i2c_wires_fpga_inputs(const struct i2c_wires *wires);
#endif
