#include <criterion/criterion.h>

#include "board/fault.h"
#include "board/schedule.h"

Test(fault, a_span_is_optional)
{
    struct fault fault;
    struct error error;
    cr_assert(fault_parse("SDA-stuck@1.5s+20ms", &fault, &error));
    cr_expect(fault.kind == FAULT_SDA_STUCK && fault.start == MS(1500) && fault.span == MS(20));
    cr_assert(fault_parse("unplug@0", &fault, &error));
    cr_expect(fault.kind == FAULT_UNPLUG && fault.start == 0 && fault.span == NEVER);
}

Test(schedule, overlapping_periods_hold_a_switch_on)
{
    struct schedule schedule = {0};
    schedule_add(&schedule, 2, 10, 10);
    schedule_add(&schedule, 2, 15, 15);
    schedule_add(&schedule, 0, 25, NEVER);
    static const struct {
        ps_t time;
        unsigned on;
    } steps[] = {{0, 0}, {10, 4}, {15, 4}, {20, 4}, {25, 5}, {30, 1}};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        cr_expect_eq(schedule.next, steps[i].time);
        schedule_update(&schedule, steps[i].time);
        cr_expect_eq(schedule.on, steps[i].on);
    }
    cr_expect_eq(schedule.next, NEVER);
    schedule_free(&schedule);
}
