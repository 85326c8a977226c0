/* Labels and marquees. */
#include "lcd/text/box.h"
#include "lcd/text/flow.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"

/* A place on an endless tape: the text, a gap, the text again. */
struct tape {
    const char *start, *next;
    int gap, gap_left;
};

static uint32_t read_tape(struct tape *tape)
{
    uint32_t unicode = lcd_next_visible(&tape->next);
    if (unicode)
        return unicode;
    if (--tape->gap_left == 0) {
        tape->next = tape->start;
        tape->gap_left = tape->gap;
    }
    return ' ';
}

static bool paint(struct lcd *lcd, int column, int row, int width, struct tape tape)
{
    bool exact = true;
    for (int i = 0; i < width; i++)
        exact &= lcd_set_char(lcd, column + i, row, read_tape(&tape));
    return exact;
}

static enum lcd_status show(struct lcd *lcd, int column, int row, int width, struct tape tape)
{
    if (!lcd_box_fits(lcd, column, row, width, 1))
        return LCD_OUT_OF_RANGE;
    if (!paint(lcd, column, row, width, tape))
        paint(lcd, column, row, width, tape);
    return LCD_OK;
}

enum lcd_status lcd_label(struct lcd *lcd, int column, int row, int width, const char *utf8)
{
    return show(lcd, column, row, width, (struct tape){utf8, utf8, width, width});
}

enum lcd_status lcd_marquee(struct lcd *lcd, int column, int row, int width, const char *utf8, uint32_t step)
{
    int length = 0;
    for (const char *rest = utf8; lcd_next_visible(&rest);)
        length++;
    if (length <= width)
        return lcd_label(lcd, column, row, width, utf8);

    struct tape tape = {utf8, utf8, LCD_MARQUEE_GAP, LCD_MARQUEE_GAP};
    for (step %= (uint32_t)length + LCD_MARQUEE_GAP; step; step--)
        read_tape(&tape);
    return show(lcd, column, row, width, tape);
}
