#include "lcd/text/flow.h"

#include "lcd/text/utf8.h"

static bool within(uint32_t unicode, uint32_t first, uint32_t last)
{
    return unicode - first <= last - first;
}

bool lcd_takes_cell(uint32_t unicode)
{
    if (unicode < 0x300)
        return within(unicode, ' ', '~') || unicode >= 0xa0;
    return !(within(unicode, 0x300, 0x36f) ||   /* combining accents */
             within(unicode, 0x200b, 0x200f) || /* joiners and direction marks */
             within(unicode, 0xfe00, 0xfe0f) || /* variation selectors */
             unicode == 0xfeff);                /* the byte-order mark */
}

uint32_t lcd_next_visible(const char **text)
{
    for (;;) {
        uint32_t unicode = lcd_utf8_next(text);
        if (!unicode || lcd_takes_cell(unicode))
            return unicode;
    }
}

static unsigned next_row(struct lcd_flow *flow)
{
    flow->column = 0;
    if (flow->row + 1 < flow->rows)
        flow->row++;
    else if (flow->scrolls)
        return LCD_FLOW_SCROLL;
    else
        flow->row = 0;
    return 0;
}

unsigned lcd_flow_step(struct lcd_flow *flow, uint32_t unicode)
{
    if (lcd_takes_cell(unicode)) {
        unsigned actions = flow->column < flow->columns ? 0 : next_row(flow);
        flow->column++;
        return actions | LCD_FLOW_DRAW;
    }
    switch (unicode) {
    case '\n':
        return next_row(flow);
    case '\f':
        flow->column = flow->row = 0;
        return LCD_FLOW_CLEAR;
    case '\r':
        flow->column = 0;
        break;
    case '\b':
        flow->column -= flow->column > 0;
        break;
    case '\t':
        flow->column = (flow->column | (LCD_TAB_WIDTH - 1)) + 1;
        if (flow->column > flow->columns)
            flow->column = flow->columns;
        break;
    }
    return 0;
}
