#include "check/parallel/wiring.h"

static AT_END(judge)
{
    const struct transcript *strobes = &run->inference->transcript;
    struct strobe first[WAKE_UP_STROBES + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(first); i++)
        first[i] = (struct strobe){
            .rs = strobes->writes[i].rs, .data = strobes->writes[i].data, .fall = strobes->writes[i].time};
    int three = strobe_nibble(&first[0]), two = strobe_nibble(&first[3]);
    if (strobes->count <= WAKE_UP_STROBES || !has_wake_up_shape(first) ||
        run->inference->rhythm.low_lines_move)
        return;
    if (!first[0].rs && (three != 3 || two != 2))
        FIND_ERROR(run, wiring_time(run),
                   "The wake-up nibbles 3, 3, 3, 2 arrive as %X, %X, %X, %X: D4 to D7 are in the wrong "
                   "order, in the wiring, in the program or in --map.",
                   three, three, three, two);
    else if (first[0].rs && three == 3 && two == 2)
        FIND_ERROR(run, wiring_time(run),
                   "The wake-up nibbles 3, 3, 3, 2 arrive with RS high, as data: RS is inverted, stuck high "
                   "or on the wrong pin.");
}

const struct rule wake_up_wiring_rule = {
    .name = "wiring",
    .meaning = "The wake-up nibbles arrive on the wrong lines, or with RS high",
    .cure = "Mend the wires, or correct `--map`",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .at_end = judge,
};
