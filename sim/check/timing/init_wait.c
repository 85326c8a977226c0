/* The waits between power-on or reset and a working display. The meter reports those that are short. */
#include "check/rule.h"
#include "model/lcd_voltage.h"

enum { WAKE_WAITS = 2 };

/* A time is NEVER while its event is unseen, and again once the wait after it has been judged. */
struct state {
    ps_t powered_at, released_at, driven_at;
    bool drive_judged;
    bool first_wait_unseen; /* perhaps: then the first wait here is the flow's second */

    int wake_count; /* Function Sets in the Hitachi flow so far; -1 once anything else has come */
    ps_t wake_from[WAKE_WAITS], wake_to[WAKE_WAITS];
};

static void begin(struct state *state, ps_t powered_at, ps_t released_at)
{
    *state = (struct state){.powered_at = powered_at, .released_at = released_at, .driven_at = NEVER};
}

static ON_EVENT(start)
{
    bool powered_now = run->options->wired & PIN_BIT(PIN_POWER) && run->device->powered;
    begin(run->state, powered_now ? event->time : NEVER, NEVER);
}

static ON_EVENT(follow_supply)
{
    struct state *state = run->state;
    if (run->device->powered && !event->supply->was_powered)
        begin(state, event->time, NEVER);
    else if (event->supply->releases_reset)
        begin(state, state->powered_at, event->time);
}

static ON_EVENT(follow_opening)
{
    struct state *state = run->state;
    state->first_wait_unseen = event->opening->first_wake_up_unseen && run->device->origin != ORIGIN_RESET;
}

static void judge_first_write(const struct run *run, const struct step *step)
{
    struct state *state = run->state;
    if (state->powered_at != NEVER)
        meter_span(run->meter, PARAM_POWER_ON_WAIT, state->powered_at, step->begin,
                   PIN_BIT(PIN_POWER) | step->pins);
    if (state->released_at != NEVER)
        meter_span(run->meter, PARAM_RESET_WAIT, state->released_at, step->begin,
                   PIN_BIT(PIN_RST_N) | step->pins);
    state->powered_at = state->released_at = NEVER;
}

/* A running panel that is set up again needs none of these waits. */
static void judge_wait(const struct run *run, enum parameter parameter, ps_t from, ps_t to, pins_t pins)
{
    if (run->device->origin != ORIGIN_REFRESH || to - from >= run->meter->gauges[parameter].min)
        meter_span(run->meter, parameter, from, to, pins);
}

static void judge_wake_up(const struct run *run, const struct step *step)
{
    const struct state *state = run->state;
    ps_t first = state->wake_to[0] - state->wake_from[0];
    if (state->first_wait_unseen && first < run->meter->gauges[PARAM_WAKE_WAIT_1].min / 4 &&
        first >= run->meter->gauges[PARAM_WAKE_WAIT_2].min) {
        NOTE(run, "unseen",
             "The capture may open after the first of four Function Sets, so the wake-up's waits are not "
             "judged. "
             "If it shows the first, its wait of %s is too short: give --power-on.",
             SPAN(first));
        return;
    }
    judge_wait(run, PARAM_WAKE_WAIT_1, state->wake_from[0], state->wake_to[0], step->pins);
    judge_wait(run, PARAM_WAKE_WAIT_2, state->wake_from[1], state->wake_to[1], step->pins);
}

/* Two Function Sets are the short flow, so the waits are judged only when a third arrives. */
static void follow_wake_up(const struct run *run, const struct step *step)
{
    struct state *state = run->state;
    struct instruction instruction = step->instruction;
    int count = state->wake_count;
    if (count > 0 && state->wake_to[count - 1] == NEVER)
        state->wake_to[count - 1] = step->time;
    if (instruction.byte == 0x00 || instruction.byte == 0x0f)
        return; /* the empty nibble that comes first when 0x03 is sent as a whole byte */

    if (instruction.operation != OP_FUNCTION_SET || !(instruction.byte & 0x10)) {
        state->wake_count = -1;
    } else if (count < WAKE_WAITS) {
        state->wake_from[count] = step->time;
        state->wake_to[count] = NEVER;
        state->wake_count++;
    } else {
        judge_wake_up(run, step);
        state->wake_count = -1;
    }
}

static void follow_follower(const struct run *run, const struct step *step)
{
    struct state *state = run->state;
    struct instruction instruction = step->instruction;
    bool shows = (instruction.operation == OP_DISPLAY && (instruction.byte & 0x04)) ||
                 (instruction.operation == OP_WRITE && model_display_is_on(run->model));
    if (instruction.operation == OP_FOLLOWER && !model_lcd_mv(run->model)) {
        state->driven_at = instruction.byte & 0x08 ? step->time : NEVER;
    } else if (shows && state->driven_at != NEVER) {
        judge_wait(run, PARAM_DRIVE_WAIT, state->driven_at, step->time, step->pins);
        state->drive_judged = true;
    }
}

__attribute__((noinline)) static void follow_start_up(const struct run *run, const struct step *step)
{
    const struct state *state = run->state;
    if (step->instruction.operation == OP_READ || !device_is_awake(run->device))
        return;
    judge_first_write(run, step);
    if (step->fate != FATE_TAKEN || run->device->origin == ORIGIN_RUNNING)
        return;
    if (state->wake_count >= 0)
        follow_wake_up(run, step);
    if (!state->drive_judged)
        follow_follower(run, step);
}

/* Data matters only while a wait is open. */
static ON_EVENT(follow_write)
{
    const struct state *state = run->state;
    bool is_waiting = state->powered_at != NEVER || state->released_at != NEVER ||
                      (state->wake_count >= 0 && run->device->origin != ORIGIN_RUNNING) ||
                      (state->driven_at != NEVER && !state->drive_judged);
    if (is_waiting || event->step->instruction.operation != OP_WRITE)
        follow_start_up(run, event->step);
}

const struct rule init_wait_rule = {
    .name = "init-wait",
    .meaning = "One of the waits below is short; each is a finding of its own",
    .cure = "Wait longer",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_START] = start,
           [EVENT_OPENING] = follow_opening,
           [EVENT_SUPPLY] = follow_supply,
           [EVENT_BYTE] = follow_write},
};
