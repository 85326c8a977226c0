#include "board/firmware/firmware_watch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "board/board_rules.h"
#include "board/firmware/firmware_file.h"
#include "soc_regs.h"

void firmware_watch_byte(struct firmware_watch *watch, uint8_t byte)
{
    if (byte == '\r' || byte == '\n') {
        watch->line_ended = true;
        return;
    }
    if (watch->line_ended)
        watch->length = 0;
    watch->line_ended = false;
    if (watch->length + 1 < sizeof watch->line)
        watch->line[watch->length++] = byte ? (char)byte : ' ';
    watch->line[watch->length] = '\0';
}

static const char *after_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static void report_trap(const struct firmware_watch *watch, struct checker *checker, ps_t now)
{
    const char *cause = after_prefix(watch->line, "trap: "), *address = strstr(watch->line, "0x");
    char function[100], where[120] = "";
    if (address && watch->elf_path &&
        elf_function_at(watch->elf_path, (uint32_t)strtoul(address, NULL, 16), function, sizeof function))
        snprintf(where, sizeof where, ", in %s()", function);
    checker_report(
        checker, &trap_rule, SEVERITY_ERROR, now,
        "The firmware stopped: %s%s. riscv64-unknown-elf-addr2line -e ELF ADDRESS gives the source line.",
        cause ? cause : watch->line, where);
}

static void report_refusal(struct firmware_watch *watch, const char *why, unsigned leds,
                           struct checker *checker, ps_t now)
{
    if (watch->read_was_noisy)
        checker_note(checker, "boot-retry",
                     "Noise spoilt the boot ROM's read of the flash at %s, so it waited and read again.",
                     format_moment(now).text);
    else
        checker_report(checker, &boot_rule, SEVERITY_ERROR, now,
                       "The boot ROM refused to run the image: %s. On the board, %sLED%d are lit. Build it "
                       "again with `make image`.",
                       why, leds & 1 ? "the red LED and " : "", ffs((int)leds >> 2));
    watch->image_is_bad |= !watch->read_was_noisy;
    watch->read_was_noisy = false;
}

void firmware_watch_state(struct firmware_watch *watch, unsigned state, unsigned leds,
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
    else if (state == SOC_STATE_HALTED)
        report_trap(watch, checker, now);
    else if (state == SOC_STATE_GAVE_UP)
        checker_report(checker, &exit_rule, SEVERITY_WARNING, now,
                       "main() returned %d. --uart-out shows what the firmware printed.",
                       status ? (int)strtoul(status, NULL, 16) : 1);
}
