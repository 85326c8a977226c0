#include "check/timing/init_wait.h"

void startup_begin(struct startup *startup)
{
    *startup = (struct startup){
        .powered_at = NEVER, .released_at = NEVER, .driven_at = NEVER, .deaf_until = INT64_MIN};
}

void startup_power_on(struct startup *startup, const struct check *check, ps_t time)
{
    const struct meter *meter = &check->meter;
    startup_begin(startup);
    startup->powered_at = time;
    if (meter->gauges[PARAM_POWER_ON_WAIT].active)
        startup->deaf_until = time + meter->gauges[PARAM_POWER_ON_WAIT].min -
                              (meter->sample_period ? meter->sample_period : meter->rounding);
}

void startup_reset_released(struct startup *startup, ps_t time)
{
    struct startup before = *startup;
    startup_begin(startup);
    startup->powered_at = before.powered_at;
    startup->deaf_until = before.deaf_until;
    startup->released_at = time;
}

bool startup_accepts(struct startup *startup, struct check *check, ps_t time, pins_t pins)
{
    if (startup->powered_at != NEVER)
        meter_span(&check->meter, PARAM_POWER_ON_WAIT, startup->powered_at, time, PIN_BIT(PIN_POWER) | pins);
    if (startup->released_at != NEVER)
        meter_span(&check->meter, PARAM_RESET_WAIT, startup->released_at, time, PIN_BIT(PIN_RST_N) | pins);
    startup->powered_at = startup->released_at = NEVER;
    return time >= startup->deaf_until;
}

/* A running panel that is set up again needs none of these waits. */
static void judge_wait(struct check *check, enum parameter parameter, ps_t from, ps_t to, pins_t pins)
{
    if (check->origin != ORIGIN_REFRESH || to - from >= check->meter.gauges[parameter].min)
        meter_span(&check->meter, parameter, from, to, pins);
}

/* Two Function Sets are the short flow, so the waits are judged only when a third arrives. */
static void follow_wake_up(struct startup *startup, struct check *check, struct instruction instruction,
                           ps_t time, pins_t pins)
{
    int count = startup->wake_count;
    if (count > 0 && startup->wake_to[count - 1] == NEVER)
        startup->wake_to[count - 1] = time;
    if (instruction.byte == 0x00 || instruction.byte == 0x0f)
        return; /* the empty nibble that comes first when 0x03 is sent as a whole byte */

    if (instruction.operation != OP_FUNCTION_SET || !(instruction.byte & 0x10)) {
        startup->wake_count = -1;
    } else if (count < WAKE_WAITS) {
        startup->wake_from[count] = time;
        startup->wake_to[count] = NEVER;
        startup->wake_count++;
    } else {
        judge_wait(check, PARAM_WAKE_WAIT_1, startup->wake_from[0], startup->wake_to[0], pins);
        judge_wait(check, PARAM_WAKE_WAIT_2, startup->wake_from[1], startup->wake_to[1], pins);
        startup->wake_count = -1;
    }
}

static void follow_drive(struct startup *startup, struct check *check, struct instruction instruction,
                         ps_t time, pins_t pins)
{
    bool shows = (instruction.operation == OP_DISPLAY && (instruction.byte & 0x04)) ||
                 (instruction.operation == OP_WRITE && check->model.character.display_on);
    if (instruction.operation == OP_FOLLOWER && !check->model.character.follower) {
        startup->driven_at = instruction.byte & 0x08 ? time : NEVER;
    } else if (shows && startup->driven_at != NEVER) {
        judge_wait(check, PARAM_DRIVE_WAIT, startup->driven_at, time, pins);
        startup->drive_judged = true;
    }
}

void startup_follow(struct startup *startup, struct check *check, struct instruction instruction, ps_t time,
                    pins_t pins)
{
    if (check->origin == ORIGIN_RUNNING)
        return;
    if (startup->wake_count >= 0)
        follow_wake_up(startup, check, instruction, time, pins);
    if (!startup->drive_judged)
        follow_drive(startup, check, instruction, time, pins);
}
