/* A character panel that has its supply and no start-up, and the row of blocks that people see on it. */
#include "check/rule.h"
#include "model/character/characters.h"
#include "model/lcd_voltage.h"

struct state {
    bool reads_what_it_would_write; /* RAM, or a Function Set at the very start */
    bool was_written;               /* before the last reset, which has a rule of its own */
    bool had_data;
    bool lacked_lines; /* at the first data */
};

static ON_EVENT(follow_strobe)
{
    struct state *state = run->state;
    const struct strobe *strobe = event->strobe;
    state->reads_what_it_would_write |=
        strobe->rs || (run->inference->rhythm.strobes == 1 && strobe_nibble(strobe) == 3);
}

static ON_EVENT(follow_supply)
{
    ((struct state *)run->state)->was_written |= run->history->seen != 0;
}

static bool lacks_lines(const struct run *run)
{
    return character_needs_two_lines(run->panel) && !run->model->characters.two_lines;
}

static ON_EVENT(follow_data)
{
    struct state *state = run->state;
    if (state->had_data || event->step->instruction.operation != OP_WRITE)
        return;
    state->had_data = true;
    state->lacked_lines = lacks_lines(run);
}

static bool shows_blocks(const struct run *run)
{
    const struct state *state = run->state;
    const struct characters *chip = &run->model->characters;

    if (model_lcd_setters(run->model) || !character_needs_two_lines(run->panel) || !run->device->powered)
        return false;

    if (!run->device->writes && state->reads_what_it_would_write)
        return true;
    return run->device->origin == ORIGIN_RESET && !chip->two_lines && !chip->display_on &&
           !run->history->was_on;
}

static bool start_up_came_too_soon(const struct run *run)
{
    const struct write *first = run->inference->transcript.writes;
    return !first->rs && first->time < run->device->deaf_until;
}

/* Garbled bytes may well hold a Function Set or a Display Control, but not those that the panel needs. */
static bool start_up_is_garbled(const struct run *run)
{
    const struct state *state = run->state;
    if (run->device->origin != ORIGIN_RESET || !findings_of_rule(run->findings, "wiring", SEVERITY_WARNING))
        return false;
    bool never_on = !run->model->characters.display_on && !run->history->was_on;
    return state->lacked_lines || (!run->history->cut_off && (never_on || lacks_lines(run)));
}

static AT_END(judge)
{
    const struct state *state = run->state;
    if (run->panel->chip->glass != GLASS_CHARACTERS)
        return;
    run->findings->shows_blocks = shows_blocks(run);
    if (run->findings->shows_blocks)
        NOTE(run, "blocks",
             "The panel was never initialised, so it shows a row of blocks: its controller drives only the "
             "first line then, and so too hard. How dark they are depends on the contrast.");
    if (state->was_written || start_up_came_too_soon(run))
        return;
    ps_t first = run->inference->transcript.writes[0].time;
    if (start_up_is_garbled(run))
        FIND_ERROR(run, first,
                   "The panel was never initialised: the start-up after power-on did not leave it switched "
                   "on, with the lines that its glass has%s. The wiring finding gives the likely cause.",
                   run->findings->shows_blocks ? ", so it shows a row of blocks" : "");
    else if (lacks_start_up(run) && run->history->text_written)
        FIND_ERROR(
            run, first,
            "Text is written, but the panel was never initialised: it has taken no Function Set and no "
            "Display Control since power-on, so %s. Send the start-up first.",
            run->findings->shows_blocks ? "it shows a row of blocks" : "its glass stays blank");
    else if (run->findings->shows_blocks && state->had_data && !run->history->cut_off)
        FIND_ERROR(run, first,
                   "Data is written, but the panel was never initialised: since power-on it has been neither "
                   "set to two lines nor switched on, so it shows a row of blocks. Send the whole start-up "
                   "first.");
}

const struct rule not_initialised_rule = {
    .name = "not-initialised",
    .meaning = "Text is written after a power-on or a reset, with no Function Set and no Display Control; or "
               "what came in their place leaves the panel without its lines, or off",
    .cure = "Send the start-up first, and mend any `wiring`",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_READ_STROBE] = follow_strobe, [EVENT_SUPPLY] = follow_supply, [EVENT_TURN] = follow_data},
    .at_end = judge,
};
