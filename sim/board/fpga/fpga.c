#include "board/fpga/fpga.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "board/fpga/model.h"
#include "board/fpga/skip.h"

enum { RAM_JUNK = 0xa5 }; /* SPRAM does not start as zeros */

struct fpga {
    enum fpga_engine engine;
    struct model_soc *model;
    struct rtl *rtl; /* NULL for ENGINE_MODEL */
    struct skipper skipper;
    bool strayed; /* the model from the RTL */
};

static void write_ram(struct fpga *fpga, const uint8_t *bytes, size_t size)
{
    uint32_t *const rams[] = {model_soc_cpu(fpga->model)->memory.ram, fpga->rtl ? rtl_ram(fpga->rtl) : NULL};
    for (size_t which = 0; which < COUNT_OF(rams) && rams[which]; which++) {
        for (size_t i = 0; i < size; i++) {
            uint32_t *word = &rams[which][i / 4], byte = bytes ? bytes[i] : RAM_JUNK;
            *word = (*word & ~(0xffu << i % 4 * 8)) | byte << i % 4 * 8;
        }
    }
}

void fpga_load_ram(struct fpga *fpga, const uint8_t *bytes, size_t size)
{
    write_ram(fpga, bytes, size);
}

void fpga_lose_power(struct fpga *fpga)
{
    write_ram(fpga, NULL, SOC_RAM_BYTES);
}

struct fpga *fpga_new(const struct fpga_options *options)
{
    static const uint32_t boot_rom[SOC_ROM_BYTES / 4] = {
#include "boot_rom.inc"
    };
    static const uint32_t jump_to_ram[SOC_ROM_BYTES / 4] = {SOC_RAM_BASE | 0x2b7 /* lui t0 */,
                                                            0x28067 /* jr t0 */};
    const uint32_t *rom = options->skip_boot ? jump_to_ram : boot_rom;

    struct rtl *rtl = NULL;
    if (options->engine != ENGINE_MODEL &&
        !(rtl = rtl_new(rom, options->fst_path, options->engine == ENGINE_RTL)))
        return NULL;
    struct fpga *fpga = allocate(1, sizeof *fpga);
    *fpga = (struct fpga){.engine = options->engine, .model = model_soc_new(rom), .rtl = rtl};
    if (rtl)
        skipper_init(&fpga->skipper, rtl);
    fpga_lose_power(fpga);
    return fpga;
}

void fpga_free(struct fpga *fpga)
{
    if (fpga->rtl) {
        skipper_free(&fpga->skipper);
        rtl_free(fpga->rtl);
    }
    model_soc_free(fpga->model);
    free(fpga);
}

void fpga_set_inputs(struct fpga *fpga, uint32_t inputs)
{
    model_soc_set_inputs(fpga->model, inputs);
    if (fpga->rtl)
        rtl_set_inputs(fpga->rtl, inputs);
}

uint64_t fpga_outputs(const struct fpga *fpga)
{
    return fpga->rtl ? rtl_outputs(fpga->rtl) : model_soc_outputs(fpga->model);
}

/* The RTL has just run these clocks, and its outputs were `before` until the last of them. */
static bool model_follows(struct fpga *fpga, uint64_t clocks, uint64_t before)
{
    while (clocks > 0) {
        clocks -= model_soc_run(fpga->model, clocks);
        uint64_t expected = clocks > 0 ? before : rtl_outputs(fpga->rtl);
        if ((model_soc_outputs(fpga->model) ^ expected) & rtl_real_outputs)
            return false;
    }
    return true;
}

uint64_t fpga_run(struct fpga *fpga, uint64_t first, uint64_t most)
{
    if (!fpga->rtl)
        return model_soc_run(fpga->model, most);
    uint64_t before = rtl_outputs(fpga->rtl);
    uint64_t ran = fpga->engine == ENGINE_RTL && before & FPGA_BIT(OUT_ASLEEP)
                       ? skipper_run(&fpga->skipper, first, most)
                       : rtl_run(fpga->rtl, first, most);
    fpga->strayed = fpga->strayed || !model_follows(fpga, ran, before);
    return ran;
}

struct cpu *fpga_cpu(struct fpga *fpga)
{
    return fpga->strayed ? NULL : model_soc_cpu(fpga->model);
}
