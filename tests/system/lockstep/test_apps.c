/* Whole boards: the model must put every pin edge, UART byte and LED where the RTL does. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "board/firmware/firmware_file.h"
#include "support/board/rig.h"
#include "system/wiring_test.h"

static void log_pins(void *log, const struct pin_change *change)
{
    fprintf(log, "%ld %ld %ld pins %x\n", change->time, change->leave, change->arrive, change->levels);
}

static void log_uart(void *log, ps_t time, uint8_t byte)
{
    fprintf(log, "%ld uart %x\n", time, byte);
}

static void log_leds(void *log, ps_t time, unsigned lit)
{
    fprintf(log, "%ld leds %x\n", time, lit);
}

/* The stuck SCL outlasts the controller's stretch timeout. */
static void disturb(struct board *board)
{
    static const char *const faults[] = {
        "cpu-reset@20ms",   "nack@70ms+10ms",       "e-glitch@120ms",        "brownout@130ms",
        "unplug@150ms+5ms", "sda-stuck@170ms+30ms", "scl-stuck@220ms+200ms",
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        struct fault fault;
        struct error error;
        cr_assert(fault_parse(faults[i], &fault, &error));
        if (fault_applies(fault.kind, board_panel(board)->bus))
            board_inject(board, fault);
    }
    board_uart_send(board, "some text to echo", 17, US(111111));
    board_press(board, 2, MS(250), MS(50));
    board_uart_send(board, "!", 1, MS(500));
}

static void use(struct board *board)
{
    board_uart_send(board, "text\r\n", 6, MS(70));
    board_press(board, 1, MS(80), MS(40));
}

struct trial {
    struct board_options options; /* with `rtl` or `no_skip` */
    void (*give_inputs)(struct board *board);
    ps_t length;
};

static struct board_counts log_run(const struct trial *trial, struct board_options options, const char *name)
{
    options.on_pins = log_pins;
    options.on_uart = log_uart;
    options.on_leds = log_leds;
    options.context = fopen(scratch_path(name), "w");

    struct board *board = wiring_boot(&options);
    trial->give_inputs(board);
    board_run_until(board, trial->length);
    cr_expect_not_null(board_cpu(board), "the model strayed from the RTL beside it");
    struct board_counts counts = board_counts(board);
    board_free(board);
    fclose(options.context);
    return counts;
}

/* `make lockstep` gives every run more time, and leaves out no clock of the RTL. */
static void expect_the_same(struct trial trial)
{
    const char *longer = getenv("LOCKSTEP_MS");
    trial.length += longer ? MS(atoi(longer)) : 0;
    trial.options.no_skip |= longer != NULL;
    struct board_options modelled = trial.options;
    modelled.rtl = modelled.no_skip = false;

    struct board_counts model = log_run(&trial, modelled, "model"),
                        rtl = log_run(&trial, trial.options, "rtl");
    cr_expect_eq(model.clocks, rtl.clocks);
    cr_expect_eq(model.awake, rtl.awake);
    run_ok("cd %s && cmp model rtl", scratch_path(""));
}

static void expect_a_rich_log(void)
{
    run_ok("cd %s && grep -q 'uart 78' rtl && test $(grep -c pins rtl) -gt 100", scratch_path(""));
}

/* On two wirings, this also shows that the RTL may skip. */
WiringTest(apps, faults_buttons_and_uart_input_move_nothing)
{
    struct trial trial = {wiring_options(wiring, "probe", OSC_TYP), disturb, MS(900)};
    trial.options.rtl = true;
    trial.options.no_skip = strcmp(wiring->name, "bo1602d") == 0 || strcmp(wiring->name, "bc2004b-4r") == 0;
    expect_the_same(trial);
    expect_a_rich_log();
    run_ok("grep -q leds %s", scratch_path("rtl"));
}

Test(apps, every_app_runs_the_same)
{
    glob_t apps;
    cr_assert_eq(glob("build/firmware/bc2004b-8r/*.elf", 0, NULL, &apps), 0);
    cr_expect_geq(apps.gl_pathc, 15);
    for (size_t i = 0; i < apps.gl_pathc; i++) {
        struct trial trial = {wiring_options(wiring_named("bc2004b-8r"), "", OSC_TYP), use, MS(150)};
        trial.options.firmware_path = apps.gl_pathv[i];
        trial.options.rtl = true;
        expect_the_same(trial);
    }
    globfree(&apps);
}

Test(apps, a_full_i2c_bus_runs_the_same)
{
    struct trial trial = {wiring_options(wiring_named("bo9864b"), "bench", OSC_TYP), use, MS(220)};
    trial.options.no_skip = true;
    expect_the_same(trial);
}

static void type_after_the_boot(struct board *board)
{
    board_uart_send(board, "x", 1, MS(330));
}

Test(apps, a_boot_from_flash_runs_the_same)
{
    uint8_t sync_word[] = {0x7e, 0xaa, 0x99, 0x7e};
    struct trial trial = {wiring_options(wiring_named("bc2004b-4"), "probe", OSC_TYP), type_after_the_boot,
                          MS(500)};
    struct firmware elf;
    struct blob image;
    struct error error;
    cr_assert(elf_load(trial.options.firmware_path, &elf, &error));
    cr_assert(image_build(&(struct blob){sync_word, sizeof sync_word}, &elf, &image, &error));
    trial.options.flash_path = scratch_bytes("flash.bin", image.bytes, image.size);
    trial.options.firmware_path = NULL;
    trial.options.no_skip = true;
    free(elf.contents.bytes);
    free(image.bytes);
    expect_the_same(trial);
    expect_a_rich_log();
}
