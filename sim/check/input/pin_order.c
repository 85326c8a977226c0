#include "check/rule.h"

static AT_END(judge_given_order)
{
    const struct misfit *misfit = &run->inference->misfit;
    if (misfit->kind != MISFIT_PIN_ORDER)
        return;
    findings_set_aside(run->findings, NULL);
    FIND_ERROR(run, misfit->time,
               "The traffic to 0x%02X does not fit the order given, %s: P%d does not pulse like E. It fits "
               "--backpack %s. If the board is wired as given, the panel is never initialised, and stays "
               "blank or shows a row of blocks: change the driver's pins. If not, correct --backpack.",
               misfit->address, backpack_words(&run->options->backpack).text, run->options->backpack.e,
               backpack_words(&misfit->order).text);
}

static ON_EVENT(judge_order_found)
{
    const struct backpack *order = &run->options->backpack;
    if (order->present && order->detect_pins && !backpack_name(order))
        FIND_WARNING(
            run, event->time,
            "The driver's pins are in none of the common orders. The traffic reads as --backpack %s, "
            "and is shown so. On a board that is wired otherwise, the panel stays blank or shows a "
            "row of blocks. If yours is wired so, give that option.",
            backpack_words(order).text);
}

const struct rule pin_order_rule = {
    .name = "pin-order",
    .meaning = "The traffic does not fit the order of `--backpack`, or fits none of the common ones; the "
               "message gives the order that it does fit",
    .cure = "Give the driver the board's pins, or correct `--backpack`",
    .certain = true,
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .on[EVENT_OPENING] = judge_order_found,
    .at_end = judge_given_order,
};
