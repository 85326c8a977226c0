/* rtl.h: the whole SoC, Verilated. The functions are as in fpga.h. */
#ifndef BOARD_FPGA_RTL_H
#define BOARD_FPGA_RTL_H
#include <stdbool.h>

#include "board/fpga/state.h"

#ifdef __cplusplus
extern "C" {
#endif

struct rtl;

/* A packed bitstream shows only its pins. */
extern const uint64_t rtl_real_outputs;

/* NULL if the FST file, which is optional, cannot be created. With `rest_cpu`, a sleeping CPU is not clocked
 * once its pipeline has filled and stalled, which changes nothing and halves the work. */
struct rtl *rtl_new(const uint32_t *rom, const char *fst_path, bool rest_cpu);
void rtl_free(struct rtl *rtl);

void rtl_set_inputs(struct rtl *rtl, uint32_t inputs);
uint64_t rtl_outputs(const struct rtl *rtl);
uint64_t rtl_run(struct rtl *rtl, uint64_t first, uint64_t most);

/* A packed bitstream gives NULL and nothing. The state leaves out only the RAM, which cannot change while the
 * CPU's buses stand still. */
uint32_t *rtl_ram(struct rtl *rtl);
struct design_state rtl_state(struct rtl *rtl);

/* The CPU's buses, for the tests. */
struct rtl_buses {
    bool fetching, accessing, writing;
    uint32_t fetch_address, address, data;
};

struct rtl_buses rtl_buses(const struct rtl *rtl);

#ifdef __cplusplus
}
#endif
#endif
