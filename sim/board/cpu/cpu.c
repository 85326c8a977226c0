/* Runs the CPU in the cheapest way that is exact: by a shortcut, by a clock without traps, or by a full one.
 */
#include <string.h>

#include "board/cpu/clock.h"

enum { CLOCKS_TO_SETTLE = 16 };

#define UNUSUAL_OUTCOME UINT32_MAX

static bool stage_is_system(bool valid, const struct instruction *instruction)
{
    return valid && instruction->opcode <= LAST_SYSTEM_OP;
}

/* Whether the clock that leaves out traps would now do the same as the full one. */
static bool is_uneventful(const struct cpu *cpu)
{
    const struct cpu_pipeline *pipe = &cpu->pipeline;
    const struct cpu_traps *traps = &cpu->traps;
    uint32_t mip = traps->irq & traps->irq_mask ? 1 << INTERRUPT_EXTERNAL : 0;
    bool interrupting = traps->interrupt || traps->drained || traps->mip != mip ||
                        ((traps->mstatus & MSTATUS_MIE) && (mip & traps->mie));
    return !interrupting && !traps->excepting && !traps->excepted && !cpu->observer && !cpu->fetch.stopping &&
           !cpu->request.miss && !stage_is_system(pipe->decode.valid, &pipe->decode.instruction) &&
           !stage_is_system(pipe->execute.valid, &pipe->execute.instruction) && !pipe->memory.faulting &&
           !pipe->memory.returning && !pipe->write_back.returning;
}

static bool full_clock(struct cpu *cpu, const struct cpu_inputs *inputs)
{
    cpu->shortcuts.last = NULL;
    if (!clock(cpu, inputs, true))
        return false;
    cpu->eventful = !is_uneventful(cpu);
    return true;
}

/* The instructions in the execute and memory stages never write their registers. What has no reset moves on.
 */
static void reset_clock(struct cpu *cpu, const struct cpu_inputs *inputs)
{
    uint32_t registers[REGISTER_COUNT + 1];
    const struct cpu_late_stage *late = &cpu->pipeline.memory;
    memcpy(registers, cpu->registers, sizeof registers);
    if (late->valid && !late->faulting)
        registers[late->rd] = late->overwritten;
    full_clock(cpu, inputs);
    memcpy(cpu->registers, registers, sizeof registers);

    const struct cpu_traps *old = &cpu->traps;
    cpu->traps = (struct cpu_traps){.mstatus = MSTATUS_MPP,
                                    .mip = old->mip,
                                    .mtvec = old->mtvec,
                                    .mepc = old->mepc,
                                    .mcause = old->mcause,
                                    .mtval = old->mtval,
                                    .irq = old->irq};
    cpu->pipeline = (struct cpu_pipeline){0};
    cpu->fetch = (struct cpu_fetch){.pc = SOC_ROM_BASE};
    cpu->request = (struct cpu_request){0};
    cpu->pc = SOC_ROM_BASE;
    cpu->calls.depth = cpu->calls.traps = cpu->stalled = 0;
    cpu->eventful = cpu->bus_changed = true;
    cpu->redirected = false;
    shortcuts_forget(&cpu->shortcuts);
}

/* All that the registers add to the timing of an instruction that is about to run. */
INLINE uint32_t outcome_of(struct cpu *cpu, const struct instruction *instruction)
{
    if (instruction->opcode < OP_JUMP_TO_REGISTER)
        return 0;
    uint32_t a = cpu->registers[instruction->rs1], b = cpu->registers[instruction->rs2];
    if (instruction->opcode == OP_JUMP_TO_REGISTER)
        return (a + instruction->immediate) & ~1u;
    if (instruction->opcode < FIRST_SHIFT_OP)
        return branches(instruction, a, b);
    if (instruction->opcode < FIRST_ACCESS_OP)
        return (b + instruction->immediate) % 32;
    const uint32_t *word = memory_ram_word(&cpu->memory, a + instruction->immediate);
    bool usual = word && !is_misaligned(cpu, instruction) &&
                 (instruction->opcode == OP_LOAD || !cpu->shortcuts.is_code[word - cpu->memory.ram]);
    return usual ? 0 : UNUSUAL_OUTCOME;
}

/* An instruction that has entered the execute stage may hold the others up by its registers, even if a jump
 * is about to cancel it. */
static bool is_at_point(const struct cpu *cpu)
{
    const struct cpu_pipeline *pipe = &cpu->pipeline;
    const struct instruction *entered = &pipe->execute.instruction;
    bool may_wait = pipe->memory.jumping && cpu->request.valid && entered->opcode >= FIRST_ACCESS_OP;
    bool hangs_on_data =
        pipe->execute.valid && (may_wait || (instruction_shifts(entered) && entered->rs2 != 0));
    return !hangs_on_data && !cpu->eventful && !cpu->request.to_device;
}

static void plain_clock(struct cpu *cpu, const struct cpu_inputs *inputs)
{
    const struct instruction instruction = cpu->pipeline.execute.instruction;
    uint32_t outcome = cpu->pipeline.execute.valid ? outcome_of(cpu, &instruction) : 0;
    clock(cpu, inputs, false);
    if (!cpu->executed)
        return;
    if (outcome == UNUSUAL_OUTCOME || !is_at_point(cpu)) {
        cpu->shortcuts.last = NULL;
        return;
    }
    struct cpu_timing timing = {cpu->pipeline, cpu->fetch, cpu->request};
    timing.pipeline.memory.overwritten = timing.request.address = timing.request.data = 0;
    shortcuts_arrive(&cpu->shortcuts, &timing, cpu->clock, &instruction, outcome);
    cpu->shortcuts.taking = true;
}

/* execute() has kept the data up to date. No instruction is due in the clocks since the point. */
void cpu_settle(struct cpu *cpu)
{
    struct shortcuts *shortcuts = &cpu->shortcuts;
    if (!shortcuts->taking)
        return;
    shortcuts->taking = false;
    uint32_t overwritten = cpu->pipeline.memory.overwritten, address = cpu->request.address,
             data = cpu->request.data;
    const struct cpu_timing *timing = &shortcuts->timings[shortcuts->last - shortcuts->points];
    cpu->pipeline = timing->pipeline;
    cpu->fetch = timing->fetch;
    cpu->request = timing->request;
    cpu->pipeline.memory.overwritten = overwritten;
    cpu->request.address = address;
    cpu->request.data = data;

    uint64_t now = cpu->clock;
    for (cpu->clock = shortcuts->last_clock; cpu->clock < now;)
        plain_clock(cpu, &(struct cpu_inputs){0});
}

/* Goes on up to the clock `end`, or settles at an instruction that has no shortcut. */
static void take_shortcuts(struct cpu *cpu, uint64_t end)
{
    struct shortcuts *shortcuts = &cpu->shortcuts;
    struct cpu_point *point = shortcuts->last;
    uint64_t clock = shortcuts->last_clock, taken = 0;
    const struct shortcut *shortcut;
    while ((shortcut = shortcut_for(point, outcome_of(cpu, &point->next))) &&
           clock + shortcut->clocks <= end) {
        clock += shortcut->clocks;
        cpu->clock = clock - 1;
        cpu->pipeline.execute.instruction = point->next;
        cpu->pipeline.execute.pc = cpu->pc;
        execute(cpu, NULL, false);
        point = shortcut->to;
        taken++;
    }
    shortcuts->last = point;
    shortcuts->last_clock = clock;
    shortcuts->taken += taken;
    cpu->clock = shortcut ? end : clock;
    if (!shortcut)
        cpu_settle(cpu);
}

uint64_t cpu_run(struct cpu *cpu, const struct cpu_inputs *given, uint64_t most)
{
    const struct cpu_inputs inputs = *given;
    uint64_t start = cpu->clock, end = start + most;
    cpu->bus_changed = false;
    if (inputs.irq != cpu->traps.irq || inputs.reset || cpu->observer)
        cpu_settle(cpu);
    if (inputs.irq != cpu->traps.irq || inputs.ack)
        cpu->stalled = 0;
    cpu->eventful |= inputs.irq != cpu->traps.irq || cpu->observer;
    cpu->traps.irq = inputs.irq;
    if (inputs.reset) {
        reset_clock(cpu, &inputs);
        return 1;
    }
    while (cpu->clock < end && !cpu->bus_changed) {
        if (cpu->stalled >= CLOCKS_TO_SETTLE)
            cpu->clock = end;
        else if (cpu->shortcuts.taking)
            take_shortcuts(cpu, end);
        else if (!cpu->eventful)
            plain_clock(cpu, &inputs);
        else if (!full_clock(cpu, &inputs))
            break;
    }
    return cpu->clock - start;
}

void cpu_set_pc(struct cpu *cpu, uint32_t pc)
{
    cpu->redirected = true;
    cpu->pc = pc;
}
