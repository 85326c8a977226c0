/* The skipper against a toy design, whose output toggles whenever its timer runs out. */
#include <criterion/criterion.h>

#include "board/fpga/skip.h"

struct rtl {
    uint16_t timer;
    uint8_t output, hidden; /* the latter moves, if asked to, without being declared a counter */
    uint8_t hidden_step;
};

uint64_t rtl_outputs(const struct rtl *rtl)
{
    return rtl->output;
}

uint64_t rtl_run(struct rtl *rtl, uint64_t first, uint64_t most)
{
    (void)first;
    uint64_t done = 0;
    for (uint8_t before = rtl->output; done < most && rtl->output == before; done++) {
        rtl->hidden += rtl->hidden_step;
        rtl->output ^= rtl->timer == 1;
        rtl->timer = rtl->timer == 1 ? 5000 : rtl->timer - 1;
    }
    return done;
}

struct design_state rtl_state(struct rtl *rtl)
{
    return (struct design_state){
        1, 1, {{(uint8_t *)rtl, sizeof *rtl}}, {{&rtl->timer, sizeof rtl->timer, -1, 2, UINT16_MAX}}};
}

Test(skip, stops_exactly_at_the_budget_and_at_an_output)
{
    struct rtl rtl = {.timer = 5000};
    struct skipper skipper;
    skipper_init(&skipper, &rtl);
    cr_expect_eq(skipper_run(&skipper, 0, 1234), 1234);
    cr_expect_eq(rtl.timer, 5000 - 1234);
    cr_expect_eq(skipper_run(&skipper, 1234, 1000000), 5000 - 1234);
    cr_expect_eq(rtl.output, 1);
    cr_expect_gt(skipper.skipped, 4800);
    skipper_free(&skipper);
}

Test(skip, skips_nothing_while_anything_else_moves)
{
    struct rtl rtl = {.timer = 5000, .hidden_step = 1};
    struct skipper skipper;
    skipper_init(&skipper, &rtl);
    cr_expect_eq(skipper_run(&skipper, 0, 1000000), 5000);
    cr_expect_eq(skipper.skipped, 0);
    cr_expect_eq(rtl.hidden, 5000 % 256);
    skipper_free(&skipper);
}
