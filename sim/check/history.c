#include "check/history.h"

#include "model/character/characters.h"
#include "model/graphic/pages.h"

static void follow_display_switch(struct history *history, const struct model *model, const struct step *step)
{
    struct model after = *model;
    model_execute(&after, step->instruction);
    if (model_display_is_on(model) && !model_display_is_on(&after)) {
        history->was_on = true;
        history->switched_off_at = step->time;
    }
}

static void follow_write(struct history *history, const struct model *model, uint8_t byte)
{
    history->small_bytes += byte <= DOT_MASK && history->small_bytes < COUNT_CAP;
    history->data_count += history->data_count < COUNT_CAP;
    if (model->panel->graphic) {
        if (pages_next_write(model) >= 0)
            history->page_bytes[pages_next_write(model)] = true;
    } else if (model->characters.ram == RAM_ICONS) {
        history->icons_written |= byte != 0;
    } else if (model->characters.ram == RAM_DISPLAY) {
        history->text_written |= byte != ' ';
    }
}

void history_add(struct history *history, const struct model *model, const struct step *step)
{
    enum operation operation = step->instruction.operation;
    if (operation == OP_DISPLAY)
        follow_display_switch(history, model, step);
    if (operation == OP_WRITE) {
        follow_write(history, model, step->instruction.byte);
    } else {
        history->order = *step;
        history->data_count = history->small_bytes = 0;
    }
    history->seen |= OP_BIT(operation);
    history->last_gap = step->time - history->last.time;
    history->last = *step;
}
