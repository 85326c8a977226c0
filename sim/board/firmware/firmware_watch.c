#include "board/firmware/firmware_watch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "board/board_rules.h"
#include "board/firmware/crash_words.h"
#include "board/fpga/clock.h"

#define LAST_WORDS MS(1000) /* enough for the trap handler's line at the slowest baud rate */

enum {
    BUSY_CLOCKS = SOC_CLOCK_HZ / 1000,    /* awake for less than this, a CPU is between two sleeps */
    LONGEST_HANDLER = SOC_CLOCK_HZ / 100, /* in a handler for less than this, it is only passing through */
};

void firmware_watch_byte(struct firmware_watch *watch, uint8_t byte)
{
    if (byte == '\r' || byte == '\n') {
        watch->line_ended = true;
        return;
    }
    if (watch->line_ended) {
        memcpy(watch->line_before, watch->line, watch->length + 1);
        watch->length = 0;
    }
    watch->line_ended = false;
    if (watch->length + 1 < sizeof watch->line)
        watch->line[watch->length++] = byte ? (char)byte : ' ';
    watch->line[watch->length] = '\0';
}

static const char *after_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static void report_stop(struct firmware_watch *watch, const char *words, struct checker *checker, ps_t time)
{
    const struct source_trace *trace = &watch->backtrace;
    checker_report(checker, &trap_rule, SEVERITY_ERROR, time, "The firmware stopped: %s%s", words,
                   watch->symbols ? "" : " Run its ELF file with --firmware for the names and lines.");
    checker_blame_crash(checker, &trap_rule, trace->count ? trace : NULL);
    watch->crashed = true;
}

static void report_crash(struct firmware_watch *watch, const struct cpu *cpu, const struct crash *crash,
                         struct checker *checker, ps_t now)
{
    symbols_trace(watch->symbols, &crash->backtrace, &watch->backtrace);
    report_stop(watch, describe_crash(crash, &watch->backtrace, watch->symbols).text, checker,
                now - clock_time(cpu->clock - crash->clock - 1));
}

/* Firmware that has not set the guard goes on as if nothing had happened. */
void firmware_watch_cpu(struct firmware_watch *watch, const struct cpu *cpu, struct checker *checker,
                        ps_t now)
{
    if (!cpu || !cpu->crash.kind || watch->crashed)
        return;
    report_crash(watch, cpu, &cpu->crash, checker, now);
    watch->gives_up = now + (cpu->memory.guarded ? LAST_WORDS : 0);
}

static void drop_frames(struct backtrace *trace, size_t count)
{
    trace->count -= count;
    memmove(trace->frames, trace->frames + count, trace->count * sizeof *trace->frames);
}

/* `address` is that of the call of abort(). For an assertion, the C library makes it. */
static void report_abort(struct firmware_watch *watch, const struct cpu *cpu, uint32_t address,
                         struct checker *checker, ps_t now)
{
    struct phrase assertion = describe_assertion(watch->line_before);
    struct backtrace trace = {.count = 1, .frames = {{.pc = address, .repeats = 1}}};
    if (cpu)
        trace = cpu_backtrace(cpu);
    size_t caller = 0;
    while (caller < trace.count && trace.frames[caller].pc != address)
        caller++;
    caller += *assertion.text != '\0';
    drop_frames(&trace, caller < trace.count ? caller : 0);
    symbols_trace(watch->symbols, &trace, &watch->backtrace);

    uint32_t place = trace.frames[0].pc;
    struct phrase words =
        *assertion.text ? phrase_of("%s. The failed assertion is at 0x%08x.", assertion.text, place)
                        : phrase_of("abort() at 0x%08x, %s.", place, describe_place(&watch->backtrace).text);
    report_stop(watch, words.text, checker, now);
}

static void report_halt(struct firmware_watch *watch, const struct cpu *cpu, struct checker *checker,
                        ps_t now)
{
    const char *cause = after_prefix(watch->line, "trap: "), *hex = strstr(watch->line, "0x");
    uint32_t address = hex ? (uint32_t)strtoul(hex, NULL, 16) : 0;
    if (cause && after_prefix(cause, "abort()")) {
        report_abort(watch, cpu, address, checker, now);
    } else if (cause && cpu && cpu->exception.kind) {
        report_crash(watch, cpu, &cpu->exception, checker, now);
    } else {
        struct backtrace trace = {.count = hex != NULL, .frames = {{.pc = address, .repeats = 1}}};
        if (cpu)
            trace = cpu_backtrace(cpu);
        symbols_trace(watch->symbols, &trace, &watch->backtrace);
        report_stop(watch, phrase_of("%.400s.", cause ? cause : watch->line).text, checker, now);
    }
}

static void report_refusal(struct firmware_watch *watch, const char *why, unsigned leds,
                           struct checker *checker, ps_t now)
{
    if (watch->read_was_noisy)
        checker_note(
            checker, "boot-retry",
            "Noise spoilt the boot ROM's read of the flash at %s, or the flash was still writing, so it "
            "waited and read again.",
            format_moment(now).text);
    else
        checker_report(checker, &boot_rule, SEVERITY_ERROR, now,
                       "The boot ROM refused to run the image: %s. On the board, %sLED%d are lit. Build it "
                       "again with `make image`.",
                       why, leds & 1 ? "the red LED and " : "", ffs((int)leds >> 2));
    watch->image_is_bad |= !watch->read_was_noisy;
    watch->read_was_noisy = false;
}

void firmware_watch_state(struct firmware_watch *watch, unsigned state, unsigned leds, const struct cpu *cpu,
                          struct checker *checker, ps_t now)
{
    watch->refusing &= state == SOC_STATE_HALTED;
    if (state == watch->state || watch->refusing)
        return;
    const char *refusal = after_prefix(watch->line, "boot: "),
               *status = after_prefix(watch->line, "exit: status ");
    watch->refusing = state == SOC_STATE_HALTED && refusal;
    watch->state = watch->refusing ? SOC_STATE_RUNNING : state; /* the ROM never gives up */
    if (watch->refusing)
        report_refusal(watch, refusal, leds, checker, now);
    else if (state == SOC_STATE_HALTED && !watch->crashed)
        report_halt(watch, cpu, checker, now);
    else if (state == SOC_STATE_GAVE_UP)
        checker_report(checker, &exit_rule, SEVERITY_WARNING, now,
                       "main() returned %d. --uart-out shows what the firmware printed.",
                       status ? (int)strtoul(status, NULL, 16) : 1);
}

static struct phrase describe_position(const struct firmware_watch *watch, const struct cpu *cpu)
{
    struct backtrace calls = cpu_backtrace(cpu);
    size_t interrupted = 0;
    while (interrupted < calls.count && !calls.frames[interrupted].interrupted)
        interrupted++;
    if (interrupted < calls.count && cpu->clock - cpu->trapped_at < LONGEST_HANDLER)
        drop_frames(&calls, interrupted);
    struct source_trace trace;
    symbols_trace(watch->symbols, &calls, &trace);
    return describe_calls(&trace);
}

static void note_position(const struct firmware_watch *watch, const struct cpu *cpu, bool cut_short,
                          struct checker *checker)
{
    uint64_t awake = cpu->clock - cpu->woke_at;
    if (!cpu->slept)
        checker_note(checker, "busy", "The CPU never slept, and at the end was %s.",
                     describe_position(watch, cpu).text);
    else if (awake >= BUSY_CLOCKS)
        checker_note(checker, "busy", "The CPU was still busy at the end, %s after it last slept. It was %s.",
                     format_quantity(clock_time(awake), UNIT_PS).text, describe_position(watch, cpu).text);
    else if (cut_short)
        checker_note(checker, "busy", "The CPU was %s%s.", awake ? "" : "asleep ",
                     describe_position(watch, cpu).text);
}

void firmware_watch_end(const struct firmware_watch *watch, const struct cpu *cpu, bool cut_short,
                        struct checker *checker)
{
    if (!cpu) {
        checker_note(
            checker, "cpu-model",
            "The RTL did not do what the CPU's model did, so crashes and the stack were not followed. "
            "If you have changed rtl/soc, use --no-skip until sim/board/cpu matches it.");
        return;
    }
    if (!watch->crashed && !address_in_rom(cpu->pc))
        note_position(watch, cpu, cut_short, checker);
    if (!cpu->deepest_stack || cpu->crash.kind == CRASH_STACK_OVERFLOW)
        return;
    if (cpu->deepest_stack > cpu_stack_room(cpu))
        checker_note(checker, "stack",
                     "The stack reached %u bytes. The heap has grown since, and leaves it only %u.",
                     cpu->deepest_stack, cpu_stack_room(cpu));
    else
        checker_note(checker, "stack", "The stack reached %u bytes, of the %u that it may use.",
                     cpu->deepest_stack, cpu_stack_room(cpu));
}
