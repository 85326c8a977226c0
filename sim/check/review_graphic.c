/* The ST7548i's instructions, and why its glass is blank or wrong at the end. */
#include "check/review.h"
#include "model/graphic/pages.h"

static bool is_upright(const struct model *model)
{
    return model->graphic.mirror_x == model->panel->mirror_x &&
           model->graphic.mirror_y == model->panel->mirror_y;
}

static void report_reserved(struct check *check, const struct step *step)
{
    struct model other = check->model;
    other.graphic.extended = !other.graphic.extended;
    enum operation meant = graphic_decode(&other, step->instruction.byte);
    if (meant == OP_RESERVED)
        FIND_WARNING(&check->findings, RULE_RESERVED, step->time,
                     "0x%02X is not an instruction of the ST7548i, and is ignored here. Sequences for "
                     "related chips, such as the ST7558, do not fit it.",
                     step->instruction.byte);
    else
        FIND_WARNING(&check->findings, RULE_INSTRUCTION_TABLE, step->time,
                     "0x%02X is %s only with H=%d; with H=%d it is undefined, and is ignored here. Change H "
                     "with Function Set first, keeping MX and MY.",
                     step->instruction.byte, operation_name(&other, meant), other.graphic.extended,
                     !other.graphic.extended);
}

static void check_write(struct review *review, struct check *check)
{
    const struct graphic_chip *chip = &check->model.graphic;
    if (review->last.instruction.operation == OP_V0)
        FIND_WARNING(&check->findings, RULE_INSTRUCTION_TABLE, review->last.time,
                     "0x%02X before data looks like an X address, but with H=1 it sets V0. Select H=0 first.",
                     review->last.instruction.byte);
    if (chip->page < GRAPHIC_PAGES && chip->column < GRAPHIC_COLUMNS)
        review->graphic.written[chip->page][chip->column] = true;
    review->graphic.drawn_upright |= is_upright(&check->model);
}

void review_graphic(struct review *review, struct check *check, const struct step *step)
{
    enum operation operation = step->instruction.operation;
    int page = step->instruction.byte & 0x0f, column = step->instruction.byte & 0x7f;
    if (operation == OP_WRITE)
        check_write(review, check);
    else if (operation == OP_RESERVED)
        report_reserved(check, step);
    else if ((operation == OP_PAGE && page >= GRAPHIC_PAGES) ||
             (operation == OP_COLUMN && column >= GRAPHIC_COLUMNS))
        FIND_ERROR(
            &check->findings, RULE_ADDRESS, step->time,
            "%s %d does not exist: pages run to %d and columns to %d. Data written there is dropped here.",
            operation == OP_PAGE ? "Page" : "Column", operation == OP_PAGE ? page : column, GRAPHIC_PAGES - 1,
            GRAPHIC_COLUMNS - 1);
}

struct census {
    int unwritten, dark_shown, dark_hidden; /* bytes */
};

static struct census count_bytes(const struct review *review, const struct model *model)
{
    struct census census = {0};
    int pages = (model->panel->rows + PAGE_HEIGHT - 1) / PAGE_HEIGHT;
    for (int page = 0; page < GRAPHIC_PAGES; page++) {
        for (int column = 0; column < GRAPHIC_COLUMNS; column++)
            census.dark_hidden += review->graphic.written[page][column] && model->graphic.ram[page][column];
        for (int x = 0; x < model->panel->columns && page < pages; x++) {
            int column = graphic_column_at(model, x);
            census.unwritten += !review->graphic.written[page][column];
            census.dark_shown += review->graphic.written[page][column] && model->graphic.ram[page][column];
        }
    }
    census.dark_hidden -= census.dark_shown;
    return census;
}

/* True if the display mode shows RAM. */
static bool review_mode(const struct review *review, struct check *check, bool has_picture, ps_t end)
{
    const struct graphic_chip *chip = &check->model.graphic;
    if (review->cut_off && !chip->d && !review->was_on) {
        note_unfinished_start(check);
        return false;
    }
    if (!chip->power_down)
        review_drive(review, check, has_picture || chip->d, end);
    if (chip->power_down && (has_picture || chip->d))
        FIND_WARNING(&check->findings, RULE_DISPLAY_OFF, end,
                     "The glass is blank because the controller is powered down. Send Function Set with PD=0 "
                     "(0x%02X).",
                     0x20 | check->panel->mirror_x << 4 | check->panel->mirror_y << 3);
    else if (!chip->d && has_picture)
        FIND_WARNING(&check->findings, RULE_DISPLAY_OFF, end,
                     "The glass %s. RAM holds a picture; Display Control 0x0C, with H=0, shows it.",
                     chip->e          ? "is all dark because Display Control has all dots on"
                     : review->was_on ? "is blank because Display Control has blanked it"
                                      : "is blank because the display was never switched on");
    return chip->d && !chip->power_down;
}

static void review_defaults(const struct review *review, struct check *check, int unwritten, ps_t end)
{
    static const enum operation needed[] = {OP_BIAS, OP_BIT_ORDER, OP_V0_RANGE, OP_PAGE, OP_COLUMN};
    char unset[160] = "";
    for (size_t i = 0; i < COUNT_OF(needed); i++)
        if (!(review->seen & OP_BIT(needed[i])))
            APPEND(unset, "%s%s", *unset ? ", " : "", operation_name(&check->model, needed[i]));

    if (check->origin != ORIGIN_RESET) {
        if (unwritten || *unset)
            NOTE(&check->findings, TOPIC_RAM,
                 "%d bytes of the glass are never written in the capture, and are drawn blank; after "
                 "power-on they hold random dots.%s%s",
                 unwritten, *unset ? " Never sent, so assumed: " : "", unset);
        return;
    }
    if (unwritten)
        FIND_WARNING(&check->findings, RULE_UNDEFINED_RAM, end,
                     "%d bytes of the glass were never written since the reset, and show random dots: this "
                     "chip has no Clear. Write every page before switching the display on.",
                     unwritten);
    if (*unset)
        FIND_WARNING(
            &check->findings, RULE_UNSET_REGISTER, end,
            "Never sent since the reset: %s. No datasheet gives this chip's reset values, so set them all.",
            unset);
}

void review_graphic_glass(const struct review *review, struct check *check, ps_t end)
{
    const struct panel *panel = check->panel;
    const struct graphic_chip *chip = &check->model.graphic;
    struct census census = count_bytes(review, &check->model);
    if (!census.dark_shown && !census.dark_hidden)
        NOTE(&check->findings, TOPIC_BLANK, "No dot is set in RAM.");
    if (!review_mode(review, check, census.dark_shown, end))
        return;
    review_defaults(review, check, census.unwritten, end);
    if (census.dark_hidden && !census.dark_shown)
        FIND_WARNING(&check->findings, RULE_HIDDEN_TEXT, end,
                     "The glass is blank because every dot was written outside its %d columns and %d rows. "
                     "Check the X and Y addresses.",
                     panel->columns, panel->rows);
    if (census.dark_shown && !is_upright(&check->model) && !review->graphic.drawn_upright)
        FIND_WARNING(&check->findings, RULE_MIRRORED, end,
                     "The picture is mirrored: MX=%d and MY=%d, but this glass needs MX=%d and MY=%d. Every "
                     "Function Set writes both, also one that only changes H.",
                     chip->mirror_x, chip->mirror_y, panel->mirror_x, panel->mirror_y);
    else if (!is_upright(&check->model))
        NOTE(&check->findings, TOPIC_GEOMETRY, "The picture is mirrored at the end: MX=%d and MY=%d.",
             chip->mirror_x, chip->mirror_y);
}
