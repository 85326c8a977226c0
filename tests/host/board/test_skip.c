/* The skipper against a toy design, whose output toggles whenever its timer runs out. */
#include <criterion/criterion.h>

#include "board/fpga/skip.h"

struct fpga {
    uint16_t timer;
    uint8_t output, hidden; /* the latter moves, if asked to, without being declared a counter */
    uint8_t hidden_step;
};

uint64_t fpga_outputs(const struct fpga *fpga)
{
    return fpga->output;
}

uint64_t fpga_run(struct fpga *fpga, uint64_t first, uint64_t most)
{
    (void)first;
    uint64_t done = 0;
    for (uint8_t before = fpga->output; done < most && fpga->output == before; done++) {
        fpga->hidden += fpga->hidden_step;
        fpga->output ^= fpga->timer == 1;
        fpga->timer = fpga->timer == 1 ? 5000 : fpga->timer - 1;
    }
    return done;
}

struct fpga_state fpga_state(struct fpga *fpga)
{
    return (struct fpga_state){
        {{fpga, sizeof *fpga}, {fpga, 0}}, 1, {{&fpga->timer, sizeof fpga->timer, false, 1}}};
}

Test(skip, stops_exactly_at_the_budget_and_at_an_output)
{
    struct fpga fpga = {.timer = 5000};
    struct skipper skipper;
    skipper_init(&skipper, &fpga);
    cr_expect_eq(skipper_run(&skipper, 0, 1234), 1234);
    cr_expect_eq(fpga.timer, 5000 - 1234);
    cr_expect_eq(skipper_run(&skipper, 1234, 1000000), 5000 - 1234);
    cr_expect_eq(fpga.output, 1);
    cr_expect_gt(skipper.skipped, 4800);
    skipper_free(&skipper);
}

Test(skip, skips_nothing_while_anything_else_moves)
{
    struct fpga fpga = {.timer = 5000, .hidden_step = 1};
    struct skipper skipper;
    skipper_init(&skipper, &fpga);
    cr_expect_eq(skipper_run(&skipper, 0, 1000000), 5000);
    cr_expect_eq(skipper.skipped, 0);
    cr_expect_eq(fpga.hidden, 5000 % 256);
    skipper_free(&skipper);
}
