#include "check/review.h"

/* These judge a run of bytes when the next instruction, or the end, shows that it is over. */
static void review_runs(struct review *review, struct check *check, const struct step *step)
{
    review_instruction(review, check, step);
    review_glyph_data(review, check, step);
}

static void follow_display_switch(struct review *review, const struct model *model, struct step step)
{
    uint8_t on_bits = model->panel->graphic ? 0x05 : 0x04;
    bool on = model->panel->graphic ? model->graphic.d || model->graphic.e : model->character.display_on;
    if (on && !(step.instruction.byte & on_bits)) {
        review->was_on = true;
        review->switched_off_at = step.time;
    }
}

void review_step(struct review *review, struct check *check, struct step step)
{
    enum operation operation = step.instruction.operation;
    if (check->panel->graphic) {
        review_graphic(review, check, &step);
    } else {
        review_runs(review, check, &step);
        review_text(review, check, &step);
        review_encoding(review, check, &step);
    }
    if (operation == OP_DISPLAY)
        follow_display_switch(review, &check->model, step);
    if (operation == OP_WRITE) {
        review->data_count += review->data_count < COUNT_CAP;
    } else {
        review->order = step;
        review->data_count = 0;
    }
    review->seen |= OP_BIT(operation);
    review->last_gap = step.time - review->last.time;
    review->last = step;
}

void review_finish(struct review *review, struct check *check, ps_t end, bool cut_off)
{
    review->cut_off = cut_off;
    review->ends_abruptly = end - review->last.time < review->last_gap;
    if (check->panel->graphic) {
        review_graphic_glass(review, check, end);
        return;
    }
    if (!cut_off)
        review_runs(review, check, NULL);
    review_text(review, check, NULL);
    review_encoding(review, check, NULL);
    review_glyphs_shown(review, check, end);
    review_character_glass(review, check, end);
}
