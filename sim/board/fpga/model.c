#include "board/fpga/model.h"

#include <stdlib.h>

#include "base/error.h"
#include "board/fpga/fpga.h"
#include "board/fpga/replay.h"

#define LCD_PINS    (0xff * FPGA_BIT(IN_DATA) | FPGA_BIT(IN_SCL) | FPGA_BIT(IN_SDA))
#define IO_PINS     (FPGA_BIT(IN_UART) | FPGA_BIT(IN_MISO) | 0xf * FPGA_BIT(IN_BUTTONS))
#define SOC_OUTPUTS (FPGA_BIT(OUT_ACK) - 1)

struct model_soc {
    uint32_t inputs;
    bool in_reset; /* the input passes a register */
    struct replay lcd, io;
    struct blocks *blocks;
    struct cpu cpu;
};

struct model_soc *model_soc_new(const uint32_t *rom)
{
    struct model_soc *soc = allocate(1, sizeof *soc);
    struct block lcd, io;
    soc->blocks = blocks_new(&lcd, &io);
    replay_init(&soc->lcd, &lcd);
    replay_init(&soc->io, &io);
    soc->in_reset = true;
    memcpy(soc->cpu.memory.rom, rom, SOC_ROM_BYTES);
    return soc;
}

void model_soc_free(struct model_soc *soc)
{
    replay_free(&soc->lcd);
    replay_free(&soc->io);
    blocks_free(soc->blocks);
    free(soc);
}

void model_soc_set_inputs(struct model_soc *soc, uint32_t inputs)
{
    soc->inputs = inputs;
}

uint64_t model_soc_outputs(const struct model_soc *soc)
{
    return (soc->lcd.outputs | soc->io.outputs) & SOC_OUTPUTS;
}

struct cpu *model_soc_cpu(struct model_soc *soc)
{
    return &soc->cpu;
}

uint64_t model_soc_evaluated(const struct model_soc *soc)
{
    return soc->lcd.evaluated + soc->io.evaluated;
}

/* A device ignores the bus while it acknowledges, and the data of a read. Zeros there make fewer states. */
static uint64_t bus_inputs(const struct cpu_request *request, uint32_t base, const struct replay *device)
{
    if (!request->to_device || !address_in_device(request->address, base) ||
        device->outputs & FPGA_BIT(OUT_ACK))
        return 0;
    uint64_t inputs = FPGA_BIT(IN_STROBE) | (request->address - base) / 4 * FPGA_BIT(IN_ADDRESS);
    return request->write ? inputs | FPGA_BIT(IN_WRITE) | request->data * FPGA_BIT(IN_WORD) : inputs;
}

static struct cpu_inputs cpu_inputs(const struct model_soc *soc)
{
    const struct replay *answering = soc->lcd.outputs & FPGA_BIT(OUT_ACK) ? &soc->lcd : &soc->io;
    return (struct cpu_inputs){
        .reset = soc->in_reset,
        .ack = answering->outputs & FPGA_BIT(OUT_ACK),
        .data = *answering->block.word,
        .irq = FPGA_FIELD(soc->io.outputs, OUT_IRQ, 4),
    };
}

/* Runs the three parts for as long as none of them can notice what another does. */
static uint64_t run_apart(struct model_soc *soc, uint64_t most)
{
    const struct cpu_request *request = &soc->cpu.request;
    uint64_t reset = soc->in_reset * FPGA_BIT(IN_RESET);
    uint64_t lcd = (soc->inputs & LCD_PINS) | reset | bus_inputs(request, SOC_LCD_BASE, &soc->lcd);
    uint64_t io = (soc->inputs & IO_PINS) | reset | bus_inputs(request, SOC_IO_BASE, &soc->io) |
                  FPGA_FIELD(soc->lcd.outputs, OUT_IRQ, 1) * FPGA_BIT(IN_LCD_IRQ) |
                  (request->memory_acks ? request->miss : 0) * FPGA_BIT(IN_MISS);
    bool resetting = soc->inputs & FPGA_BIT(IN_RESET);

    struct cpu_inputs inputs = cpu_inputs(soc);
    uint64_t clocks = replay_look_ahead(&soc->io, io, resetting ? 1 : most);
    clocks = cpu_run(&soc->cpu, &inputs, replay_look_ahead(&soc->lcd, lcd, clocks));
    if (clocks == 0)
        return 0;
    if (soc->io.outputs & FPGA_BIT(OUT_ASLEEP)) {
        soc->cpu.slept += clocks;
        soc->cpu.woke_at = soc->cpu.clock;
    }
    replay_run(&soc->lcd, lcd, clocks);
    replay_run(&soc->io, io, clocks);

    soc->cpu.memory.stack_limit = FPGA_FIELD(soc->io.outputs, OUT_STACK_LIMIT, 9) * SOC_STACK_LIMIT_STEP;
    if (!soc->cpu.memory.guarded)
        soc->cpu.memory.first_limit = soc->cpu.memory.stack_limit;
    soc->cpu.memory.guarded = soc->io.outputs & FPGA_BIT(OUT_GUARDED);
    soc->in_reset = resetting;
    return clocks;
}

uint64_t model_soc_run(struct model_soc *soc, uint64_t most)
{
    uint64_t outputs = model_soc_outputs(soc), done = 0, ran;
    do
        done += ran = run_apart(soc, most - done);
    while (ran > 0 && done < most && model_soc_outputs(soc) == outputs);
    return done;
}
