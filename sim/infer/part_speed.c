#include "infer/part_speed.h"

bool part_speed_ready(struct part_speed *speed, const struct device *device, ps_t time)
{
    const struct execution *last = &device->execution;
    ps_t elapsed = time - last->since, doubt = device->options->sample_period;
    if (!last->started || elapsed >= speed->longest)
        return false;
    enum operation operation = last->instruction.operation;
    double share = (double)(elapsed + doubt) / (double)speed->longest;
    bool credible = elapsed >= model_duration(&device->model, operation, OSC_FAST);
    if (credible && operation == OP_CLEAR && share < speed->share)
        speed->share = share;
    if (credible && (operation == OP_CLEAR || operation == OP_HOME) && share < speed->least_share)
        speed->least_share = share;
    speed->longest = elapsed - doubt;
    return true;
}
