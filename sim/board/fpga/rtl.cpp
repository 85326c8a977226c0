// Wraps the Verilated design for C. With FPGA_PACKED the design is an unpacked bitstream, whose insides
// have no names.
#include "board/fpga/rtl.h"

#include "Vfpga.h"
#include "Vfpga__Syms.h"
#include "board/fpga/clock.h"
#include "board/fpga/counters.h"
#include "fpga_pins.h"
#if VM_TRACE
#include "verilated_fst_c.h"
#endif

struct rtl {
    VerilatedContext context;
    Vfpga model{&context, "board"};
    bool rest_cpu = false;
    unsigned clocks_asleep = 0;
#if VM_TRACE
    VerilatedFstC fst;
#endif
};

#ifdef FPGA_PACKED
const uint64_t rtl_real_outputs = ones(FPGA_OUT_STATE);

static void fill_rom(rtl *, const uint32_t *)
{
}

uint32_t *rtl_ram(rtl *)
{
    return nullptr;
}

design_state rtl_state(rtl *)
{
    return {};
}
#else
#define SOC(name) (rtl->model.rootp->fpga__DOT__soc__DOT__##name)
#define LCD(name) SOC(lcd__DOT__##name)
#define IO(name)  SOC(io__DOT__##name)

const uint64_t rtl_real_outputs = UINT64_MAX;

static void fill_rom(rtl *rtl, const uint32_t *rom)
{
    std::copy_n(rom, SOC_ROM_BYTES / 4, &SOC(memory__DOT__rom)[0]);
}

uint32_t *rtl_ram(rtl *rtl)
{
    return &SOC(memory__DOT__ram)[0];
}

design_state rtl_state(rtl *rtl)
{
    return state_without(
        span_of(*rtl->model.rootp), {span_of(SOC(memory__DOT__ram))},
        {counter_of(SOC(cpu__DOT__CsrPlugin_mcycle), 1, 0, UINT64_MAX), LCD_COUNTERS(LCD), IO_COUNTERS(IO)});
}

struct rtl_buses rtl_buses(const rtl *rtl)
{
    const Vfpga &model = rtl->model;
    return {model.fetching_o != 0, model.accessing_o != 0, model.writing_o != 0,
            model.fetch_address_o, model.address_o,        model.data_o};
}
#endif

rtl *rtl_new(const uint32_t *rom, const char *fst_path, bool rest_cpu)
{
    rtl *rtl = new struct rtl;
    rtl->rest_cpu = rest_cpu;
    fill_rom(rtl, rom);
    bool dumping = false;
#if VM_TRACE
    if (fst_path) {
        rtl->context.traceEverOn(true);
        rtl->model.trace(&rtl->fst, 99);
        rtl->fst.open(fst_path);
        dumping = rtl->fst.isOpen();
    }
#endif
    if (fst_path && !dumping) {
        delete rtl;
        return nullptr;
    }
    rtl->model.eval();
    return rtl;
}

void rtl_free(rtl *rtl)
{
    Verilated::threadContextp(&rtl->context); // the destructors use it, and it may be another board's
    rtl->model.final();
    delete rtl;
}

void rtl_set_inputs(rtl *rtl, uint32_t inputs)
{
    rtl->model.in_i = inputs;
}

uint64_t rtl_outputs(const rtl *rtl)
{
    return rtl->model.out_o;
}

static void dump([[maybe_unused]] rtl *rtl, [[maybe_unused]] uint64_t clock, [[maybe_unused]] bool high)
{
#if VM_TRACE
    if (rtl->fst.isOpen())
        rtl->fst.dump(static_cast<uint64_t>(clock_time(clock) - (high ? 0 : clock_time(1) / 2)));
#endif
}

static bool cpu_needs_clock(rtl *rtl)
{
    constexpr unsigned PIPELINE_SETTLES = 32; // five stages, and two clocks a fetch
    if (!rtl->rest_cpu || !(rtl->model.out_o & (uint64_t{1} << FPGA_OUT_ASLEEP)))
        rtl->clocks_asleep = 0;
    else if (rtl->clocks_asleep < PIPELINE_SETTLES)
        rtl->clocks_asleep++;
    return rtl->clocks_asleep < PIPELINE_SETTLES;
}

uint64_t rtl_run(rtl *rtl, uint64_t first, uint64_t most)
{
    Vfpga &model = rtl->model;
    uint64_t outputs = model.out_o, done = 0;
    do {
        model.clk_i = model.cpu_clk_i = 0;
        model.eval();
        dump(rtl, first + done, false);
        model.clk_i = 1;
        model.cpu_clk_i = cpu_needs_clock(rtl);
        model.eval();
        dump(rtl, first + done, true);
    } while (++done < most && model.out_o == outputs);
    return done;
}
