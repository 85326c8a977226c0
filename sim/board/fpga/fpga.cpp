// Wraps the Verilated design for C. With FPGA_PACKED the design is an unpacked bitstream, whose insides
// have no names.
#include "board/fpga/fpga.h"

#include <cstdio>
#include <cstring>

#include "Vfpga.h"
#include "Vfpga__Syms.h"
#include "board/fpga/clock.h"
#include "lcd_regs.h"
#if VM_TRACE
#include "verilated_fst_c.h"
#endif

struct fpga {
    VerilatedContext context;
    Vfpga model{&context, "board"};
    bool rest_cpu = false;
    unsigned clocks_asleep = 0;
#if VM_TRACE
    VerilatedFstC fst;
#endif
};

#ifdef FPGA_PACKED
static void fill_memories(fpga *)
{
}

void fpga_load_ram(fpga *, const uint8_t *, size_t)
{
}

struct fpga_state fpga_state(fpga *fpga)
{
    return {{{fpga, 0}, {fpga, 0}}, 0, {}};
}
#else
#define SOC(name) (fpga->model.rootp->fpga__DOT__soc__DOT__##name)

static void fill_memories(fpga *fpga)
{
    static const uint32_t boot_rom[SOC_ROM_BYTES / 4] = {
#include "boot_rom.inc"
    };
    memcpy(&SOC(memory__DOT__rom), boot_rom, sizeof boot_rom);
    memset(&SOC(memory__DOT__ram), 0xa5, SOC_RAM_BYTES); // SPRAM does not start as zeros
}

void fpga_load_ram(fpga *fpga, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        uint32_t &word = SOC(memory__DOT__ram)[i / 4];
        word = (word & ~(0xffu << i % 4 * 8)) | uint32_t{bytes[i]} << i % 4 * 8;
    }
}

template <typename Register> static fpga_counter counter(Register &value, bool counts_up, uint64_t stop)
{
    return {&value, sizeof value, counts_up, stop};
}

struct fpga_state fpga_state(fpga *fpga)
{
    char *start = reinterpret_cast<char *>(fpga->model.rootp),
         *ram = reinterpret_cast<char *>(&SOC(memory__DOT__ram));
    size_t before_ram = ram - start, after_ram = sizeof *fpga->model.rootp - before_ram - SOC_RAM_BYTES;
    const fpga_counter counters[] = {
        counter(SOC(cpu__DOT__CsrPlugin_mcycle), true, UINT64_MAX),
        counter(SOC(io__DOT__timer__DOT__clocks_q), true, UINT32_MAX),
        counter(SOC(io__DOT__timer__DOT__fraction_q), false, 0),
        counter(SOC(io__DOT__timer__DOT__alarm_q), false, 0),
        counter(SOC(io__DOT__transmitter__DOT__left_q), false, 1),
        counter(SOC(io__DOT__receiver__DOT__left_q), false, 1),
        counter(SOC(lcd__DOT__tick_q), true, (1 << LCDC_TICK_SHIFT) - 1),
        counter(SOC(lcd__DOT__i2c__DOT__stretch_q), true, 1 << LCDC_STRETCH_SHIFT),
        counter(SOC(lcd__DOT__i2c__DOT__wait_timer__DOT__left_q), false, 1),
        counter(SOC(lcd__DOT__par__DOT__wait_timer__DOT__left_q), false, 1),
    };
    struct fpga_state state = {
        {{start, before_ram}, {ram + SOC_RAM_BYTES, after_ram}}, sizeof counters / sizeof *counters, {}};
    static_assert(sizeof counters <= sizeof state.counters, "too many counters");
    memcpy(state.counters, counters, sizeof counters);
    return state;
}
#endif

fpga *fpga_new(const char *fst_path, bool rest_cpu)
{
    fpga *fpga = new struct fpga;
    fpga->rest_cpu = rest_cpu;
    fill_memories(fpga);
    bool dumping = false;
#if VM_TRACE
    if (fst_path) {
        fpga->context.traceEverOn(true);
        fpga->model.trace(&fpga->fst, 99);
        fpga->fst.open(fst_path);
        dumping = fpga->fst.isOpen();
    }
#endif
    if (fst_path && !dumping) {
        delete fpga;
        return nullptr;
    }
    fpga->model.eval();
    return fpga;
}

void fpga_free(fpga *fpga)
{
    Verilated::threadContextp(&fpga->context); // the destructors use it, and it may be another board's
    fpga->model.final();
    delete fpga;
}

void fpga_set_inputs(fpga *fpga, uint32_t inputs)
{
    fpga->model.in_i = inputs;
}

uint64_t fpga_outputs(const fpga *fpga)
{
    return fpga->model.out_o;
}

static void dump([[maybe_unused]] fpga *fpga, [[maybe_unused]] uint64_t clock, [[maybe_unused]] bool high)
{
#if VM_TRACE
    if (fpga->fst.isOpen())
        fpga->fst.dump(static_cast<uint64_t>(clock_time(clock) - (high ? 0 : clock_time(1) / 2)));
#endif
}

static bool cpu_needs_clock(fpga *fpga)
{
    constexpr unsigned PIPELINE_SETTLES = 32; // five stages, and two clocks a fetch
    if (!fpga->rest_cpu || !(fpga->model.out_o & FPGA_BIT(OUT_ASLEEP)))
        fpga->clocks_asleep = 0;
    else if (fpga->clocks_asleep < PIPELINE_SETTLES)
        fpga->clocks_asleep++;
    return fpga->clocks_asleep < PIPELINE_SETTLES;
}

uint64_t fpga_run(fpga *fpga, uint64_t first, uint64_t most)
{
    Vfpga &model = fpga->model;
    uint64_t outputs = model.out_o, done = 0;
    do {
        model.clk_i = model.cpu_clk_i = 0;
        model.eval();
        dump(fpga, first + done, false);
        model.clk_i = 1;
        model.cpu_clk_i = cpu_needs_clock(fpga);
        model.eval();
        dump(fpga, first + done, true);
    } while (++done < most && model.out_o == outputs);
    return done;
}
