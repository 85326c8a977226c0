#include "board/board_rules.h"

#include "check/rule.h"

const struct rule trap_rule = PROGRAM_RULE(
    "trap", "The firmware crashed: a null or wild pointer, a stack overflow, a failed assertion or a trap",
    "Follow the backtrace, or stop there with `make debug`");
const struct rule exit_rule =
    PROGRAM_RULE("exit", "`main()` returned a failure", "`--uart-out` shows what it printed");
const struct rule boot_rule = PROGRAM_RULE("boot", "The boot ROM refused the image", "`make image`");
const struct rule flash_rule =
    PROGRAM_RULE("flash", "The flash chip ignored a command",
                 "Wake it, leave its fast modes, enable writing, and wait while it is busy");
const struct rule contention_rule = PROGRAM_RULE(
    "contention", "Two sides drove the data lines at once, or in a bench SDA",
    "Release the lines for the panel's answer. Turn the level shifter before R/W rises; use a faster one");
const struct rule device_rule = PROGRAM_RULE("device", "A chip of `--device` was used against its datasheet",
                                             "Check the register's number, and that times are in BCD");
const struct rule device_timing_rule = PROGRAM_RULE(
    "device-timing", "The bus broke a limit of I2C's fast mode, which binds the chips of `--device`",
    "Slow the clock, or use stronger pull-ups");
const struct rule interrupted_rule =
    PROGRAM_RULE("interrupted", "The run was stopped early", "Run it to the end");

const struct rule *const board_rules[] = {
    &trap_rule,   &exit_rule,          &boot_rule,        &flash_rule, &contention_rule,
    &device_rule, &device_timing_rule, &interrupted_rule, NULL,
};

const struct topic *const board_topics = (const struct topic[]){
    {"firmware", "The firmware was built for another panel, or another size"},
    {"bus-width", "The firmware was built for another number of data lines, or another backpack"},
    {"level-shifter", "An I2C module's supply is more than the FPGA's pins take"},
    {"flash", "The image holds no bitstream"},
    {"boot-retry", "Injected noise spoilt a read of the flash, and the boot ROM tried again"},
    {"devices", "How many transfers each chip of `--device` had"},
    {"uart", "The first line that the firmware printed, if no option shows the UART"},
    {"fault", "Faults were injected, and the findings include their effects; or one was timed after the end"},
    {"busy", "Where the CPU was, if the run ended with it awake for 1 ms or more, or was interrupted"},
    {"stack", "How much of its stack the firmware used"},
    {"gdb", "A debugger changed registers or memory"},
    {"cpu-model", "The RTL and the model of the CPU beside it differed"},
    {0},
};
