#include <string.h>

#include "check/character/unused_addresses.h"

struct state {
    struct unused_addresses unused;
    char letters[9]; /* the last instructions, if they are printable and no data has come */
    ps_t letters_at;
    int unusual_letters;
    int unusual_signs; /* those of them that are no setting in any instruction table */
};

static void report(const struct run *run, ps_t time, const char *text)
{
    FIND_WARNING(run, time, "Bytes that read as text (\"%s\") were sent as instructions. %s", text,
                 run->panel->bus == BUS_I2C
                     ? "Send text in a transfer of its own, after control byte 0x40."
                     : "RS must be high for text: check its wire, and the pin that the program drives.");
}

static void follow_addresses(const struct run *run, const struct step *step)
{
    struct unused_addresses *unused = &((struct state *)run->state)->unused;
    int count = unused_addresses_step(unused, step);
    if (count >= TEXT_LIKE_RUN && !unused_addresses_fit_table_1(unused, count, run->model))
        report(run, unused->first.time, unused->as_text);
}

/* If no data came at all, far less is needed to call instructions text. */
static bool no_data_came(const struct run *run)
{
    return !(run->history->seen & (OP_BIT(OP_WRITE) | OP_BIT(OP_READ)));
}

/* Digits are Function Sets. */
static void follow_letters(const struct run *run, const struct step *step)
{
    static const char usual_function_sets[] = " (0238/?"; /* also with D3 to D0 floating high */
    static const char with_tables[] = "()014589:<=";      /* and double height */
    struct state *state = run->state;
    uint8_t byte = step->instruction.byte;
    if (byte < ' ' || byte > 'z' || !run->model->characters.display_on) {
        state->letters[0] = '\0';
        state->unusual_letters = state->unusual_signs = 0;
    } else if (strlen(state->letters) < sizeof state->letters - 1) {
        state->letters_at = *state->letters ? state->letters_at : step->time;
        state->unusual_letters += !strchr(usual_function_sets, byte);
        state->unusual_signs += byte < 0x40 && !strchr(with_tables, byte);
        APPEND(state->letters, "%c", byte);
    }
}

static bool letters_are_text(const struct run *run)
{
    const struct state *state = run->state;
    if (!model_is_extended(run->model))
        return state->unusual_letters >= 2;
    int count = (int)strlen(state->letters), letters = 0;
    for (int i = 0; i < count; i++)
        letters += state->letters[i] >= 0x40;
    return state->unusual_signs >= 2 ||
           (letters >= 2 && !letters_fit_table_1(state->letters, count, run->model));
}

static ON_EVENT(follow_step)
{
    follow_addresses(run, event->step);
    if (no_data_came(run))
        follow_letters(run, event->step);
}

static AT_END(follow_end)
{
    const struct state *state = run->state;
    if (run->history->cut_off)
        return;
    follow_addresses(run, NULL);
    if (no_data_came(run) && letters_are_text(run))
        report(run, state->letters_at, state->letters);
}

const struct rule text_as_instructions_rule = {
    .name = "text-as-instructions",
    .meaning = "Letters arrived as instructions",
    .cure = "Raise RS, or send control byte 0x40",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_TURN] = follow_step,
    .at_end = follow_end,
};
