/* The model beside the whole RTL, on random programs and random pins. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "board/fpga/fpga.h"
#include "board/fpga/model.h"
#include "board/fpga/rtl.h"
#include "system/lockstep/random_program.h"

struct pair {
    struct model_soc *model;
    struct cpu *cpu;
    struct rtl *rtl;
    uint64_t seed, clock;
    uint32_t pins;
    int program;
    uint32_t
        settling; /* in eight comparisons: it costs the model its shortcut, and is needed to see the buses */
    uint32_t causes_seen; /* a bit for each exception, and 16 higher for each interrupt */
};

static void compare(struct pair *pair)
{
    bool settled = random_below(&pair->seed, 8) < pair->settling;
    if (settled)
        cpu_settle(pair->cpu);
    struct rtl_buses buses = rtl_buses(pair->rtl);
    const struct cpu_request *request = &pair->cpu->request;
    const struct cpu_fetch *fetch = &pair->cpu->fetch;
    const struct {
        const char *name;
        bool matters;
        uint64_t model, rtl;
    } signals[] = {
        {"outputs", true, model_soc_outputs(pair->model), rtl_outputs(pair->rtl)},
        {"fetch strobe", true, fetch->requesting, buses.fetching},
        {"fetch address", buses.fetching, fetch->address, buses.fetch_address},
        {"data strobe", true, request->valid, buses.accessing},
        {"write", buses.accessing, request->write, buses.writing},
        {"address", buses.accessing, request->address & ~3u, buses.address},
        {"data", buses.accessing && buses.writing, request->data, buses.data},
    };
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        if (signals[i].matters && (settled || i == 0) && signals[i].model != signals[i].rtl)
            cr_assert_fail("program %d, clock %lu, near %#x: %s is %#lx in the model and %#lx in the RTL",
                           pair->program, pair->clock, pair->cpu->pc, signals[i].name, signals[i].model,
                           signals[i].rtl);
    uint32_t cause = pair->cpu->traps.mcause;
    pair->causes_seen |= (uint32_t)(pair->cpu->traps.mepc != 0) << (cause % 16 + (cause >> 31) * 16);
}

/* Both must stop after the same clock. */
static void run(struct pair *pair, uint32_t inputs, uint64_t most)
{
    model_soc_set_inputs(pair->model, inputs);
    rtl_set_inputs(pair->rtl, inputs);
    uint64_t by_rtl = rtl_run(pair->rtl, pair->clock, most), by_model = model_soc_run(pair->model, most);
    if (by_model != by_rtl)
        cr_assert_fail(
            "program %d, clock %lu: an output moved after %lu clocks in the model and %lu in the RTL",
            pair->program, pair->clock, by_model, by_rtl);
    pair->clock += by_rtl;
    compare(pair);
}

static void reset_and_load(struct pair *pair)
{
    for (int i = 0; i < 4; i++)
        run(pair, pair->pins | FPGA_BIT(IN_RESET), 1);
    cr_assert(memcmp(pair->cpu->memory.ram, rtl_ram(pair->rtl), SOC_RAM_BYTES) == 0,
              "program %d: the RAM differs", pair->program);
    random_program(&pair->seed, pair->cpu->memory.ram);
    memcpy(rtl_ram(pair->rtl), pair->cpu->memory.ram, PROGRAM_WORDS * sizeof(uint32_t));
}

/* The I2C lines mostly follow the FPGA, or no byte would ever be sent. */
static uint32_t next_inputs(struct pair *pair, uint32_t calm)
{
    if (random_below(&pair->seed, calm) == 0)
        pair->pins ^= 1u << random_below(&pair->seed, FPGA_IN_RESET);
    if (random_below(&pair->seed, calm) == 0)
        pair->pins |= FPGA_BIT(IN_SCL);
    uint64_t outputs = rtl_outputs(pair->rtl);
    return pair->pins & ~(FPGA_FIELD(outputs, OUT_SCL_LOW, 1) << FPGA_IN_SCL) &
           ~(FPGA_FIELD(outputs, OUT_SDA_LOW, 1) << FPGA_IN_SDA);
}

static void run_programs(uint64_t seed, uint32_t longest_step)
{
    static const uint32_t rom[SOC_ROM_BYTES / 4] = {0x100002b7, 0x00028067,
                                                    0x12345678}; /* jumps to the RAM */
    const char *wanted = getenv("LOCKSTEP_PROGRAMS");
    struct pair pair = {.model = model_soc_new(rom), .rtl = rtl_new(rom, NULL, false), .seed = seed};
    pair.cpu = model_soc_cpu(pair.model);
    for (; pair.program < (wanted ? atoi(wanted) : 200); pair.program++) {
        reset_and_load(&pair);
        uint32_t calm = 1u << random_below(&pair.seed, 7);
        pair.settling = pair.program % 2 ? 8 : 1;
        uint64_t end = pair.clock + 500 + random_below(&pair.seed, pair.program % 16 ? 5000 : 40000);
        while (pair.clock < end) {
            uint32_t inputs = next_inputs(&pair, calm);
            run(&pair, inputs, 1 + random_below(&pair.seed, longest_step));
        }
    }
    cr_expect_eq(pair.causes_seen, 1u << 0 | 1u << 2 | 1u << 4 | 1u << 6 | 1u << 11 | 1u << (16 + 11),
                 "the traps taken were %#x", pair.causes_seen);
    cr_expect_gt(pair.cpu->slept, 0);
    cr_expect_gt(pair.cpu->shortcuts.taken, pair.clock / 50, "few instructions took a shortcut");
    model_soc_free(pair.model);
    rtl_free(pair.rtl);
}

Test(random, the_buses_and_pins_agree_in_every_clock)
{
    run_programs(1, 1);
}

Test(random, they_agree_when_the_model_runs_many_clocks_at_once)
{
    run_programs(2, 200);
}
