/* fpga.h: the Verilated design. The bits of its inputs and outputs are named in fpga_pins_pkg.sv. */
#ifndef BOARD_FPGA_FPGA_H
#define BOARD_FPGA_FPGA_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "fpga_pins.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FPGA_BIT(name)                ((uint64_t)1 << FPGA_##name)
#define FPGA_FIELD(word, name, width) ((unsigned)((word) >> FPGA_##name) & ((1u << (width)) - 1))

/* A register that may move by one each clock while the rest of the design stands still. */
struct fpga_counter {
    void *value;
    size_t size; /* in bytes */
    bool counts_up;
    uint64_t stop; /* the first value that the design acts on, or at which it wraps */
};

/* All of the simulator's state but the RAM, which cannot change while the CPU's buses stand still. */
struct fpga_state {
    struct {
        void *bytes;
        size_t size;
    } blocks[2];
    size_t counter_count;
    struct fpga_counter counters[16];
};

struct fpga;

/* NULL if the FST file, which is optional, cannot be created. With `rest_cpu`, a sleeping CPU is not clocked
 * once its pipeline has filled and stalled, which changes nothing and halves the work. */
struct fpga *fpga_new(const char *fst_path, bool rest_cpu);
void fpga_free(struct fpga *fpga);

void fpga_load_ram(struct fpga *fpga, const uint8_t *bytes, size_t size);
void fpga_set_inputs(struct fpga *fpga, uint32_t inputs);
uint64_t fpga_outputs(const struct fpga *fpga);

/* Runs at least one clock, and stops after one that changes an output. `first` numbers the clock for the
 * FST dump. Gives the number run. */
uint64_t fpga_run(struct fpga *fpga, uint64_t first, uint64_t most);

/* Has no counters if the design's insides are not known, as for a packed bitstream. */
struct fpga_state fpga_state(struct fpga *fpga);

#ifdef __cplusplus
}
#endif
#endif
