#include "support/controller/bench_panel.h"

static void show_levels(struct bench_panel *attached, const struct bench *bench)
{
    ps_t now = bench_time(bench);
    pins_t levels = bench->levels & attached->wired;
    checker_pins(attached->checker,
                 &(struct pin_change){.time = now, .leave = now, .arrive = now, .levels = levels});
}

static void follow_wires(void *context, struct bench *bench, pins_t levels_before)
{
    struct bench_panel *attached = context;
    if (!((bench->levels ^ levels_before) & attached->wired))
        return;
    show_levels(attached, bench);

    struct panel_drive drive = checker_drive(attached->checker);
    if (attached->wired & PIN_BIT(PIN_SDA))
        bench->outside.sda_low = drive.sda_low;
    else
        bench->outside.data_low = drive.data_enable & ~drive.data & attached->wired;
}

void bench_attach_panel(struct bench *bench, struct bench_panel *attached, const struct panel *panel,
                        struct run_options options)
{
    options.live = options.fine_times = true;
    *attached = (struct bench_panel){.checker = checker_new(panel, &options, &(struct error){""}),
                                     .wired = options.wired};
    show_levels(attached, bench);
    bench_listen(bench, (struct bench_listener){follow_wires, attached});
}
