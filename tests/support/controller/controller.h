/* controller.h: the Verilated lcd_controller, a clock edge at a time. The fields are its ports. */
#ifndef SUPPORT_CONTROLLER_CONTROLLER_H
#define SUPPORT_CONTROLLER_CONTROLLER_H
#include <stdbool.h>
#include <stdint.h>

struct controller_inputs {
    bool rst, cyc, stb, we, scl, sda;
    uint8_t adr, data;
    uint32_t dat;
};

struct controller_outputs {
    bool ack, irq, scl_low, sda_low, rst_n, backlight, e, rs, rw, data_oe, read_dir;
    uint8_t data;
    uint32_t dat;
};

struct controller_model;

/* Every flip-flop starts at a value drawn from the seed, which must not be 0. */
struct controller_model *controller_new(int seed);
void controller_free(struct controller_model *model);

void controller_clock(struct controller_model *model, const struct controller_inputs *in,
                      struct controller_outputs *out);
#endif
