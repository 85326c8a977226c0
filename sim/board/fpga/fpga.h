/* fpga.h: the design in the FPGA. The bits of its inputs and outputs are named in fpga_pins_pkg.sv. */
#ifndef BOARD_FPGA_FPGA_H
#define BOARD_FPGA_FPGA_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "fpga_pins.h"

#define FPGA_BIT(name)                ((uint64_t)1 << FPGA_##name)
#define FPGA_FIELD(word, name, width) ((unsigned)((word) >> FPGA_##name) & ((1u << (width)) - 1))

/* All three give the same outputs at the same clocks. */
enum fpga_engine {
    ENGINE_MODEL, /* the CPU in C, and the peripherals' RTL only where it does something new */
    ENGINE_RTL,   /* the whole RTL, but for the clocks in which a sleeping CPU leaves only counters moving */
    ENGINE_EVERY_CLOCK, /* the whole RTL */
};

struct fpga_options {
    enum fpga_engine engine;
    const char *fst_path; /* or NULL; it needs the RTL */
    bool skip_boot;       /* the ROM only jumps to the RAM */
};

struct cpu;
struct fpga;

/* NULL if the FST file cannot be created. */
struct fpga *fpga_new(const struct fpga_options *options);
void fpga_free(struct fpga *fpga);

void fpga_load_ram(struct fpga *fpga, const uint8_t *bytes, size_t size);
void fpga_lose_power(struct fpga *fpga); /* the RAM forgets; IN_RESET does the rest */
void fpga_set_inputs(struct fpga *fpga, uint32_t inputs);
uint64_t fpga_outputs(const struct fpga *fpga);

/* Runs up to `most` clocks, and stops after one that changes an output. `first` numbers the clock for the FST
 * dump. Gives the number run, which is zero only if the CPU's observer has stopped it. */
uint64_t fpga_run(struct fpga *fpga, uint64_t first, uint64_t most);

/* What the firmware is doing. Beside the RTL the model runs too, for this. NULL once the two have differed.
 */
struct cpu *fpga_cpu(struct fpga *fpga);
#endif
