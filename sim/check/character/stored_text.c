#include "check/character/stored_text.h"

struct stored_text stored_text(const struct model *model)
{
    struct stored_text text = {0};
    for (int address = 0, row, column; address < DDRAM_ADDRESSES; address++) {
        if (model->characters.ddram[address] == ' ')
            continue;
        text.count++;
        if (character_cell_of(model, (uint8_t)address, &row, &column))
            text.in_window++;
        else
            text.hidden_on_second_line += address >= character_line_start(model->panel, 1);
    }
    return text;
}
