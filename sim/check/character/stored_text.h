/* stored_text.h: where the characters in DDRAM are, for the rules that explain a blank glass. */
#ifndef CHECK_CHARACTER_STORED_TEXT_H
#define CHECK_CHARACTER_STORED_TEXT_H
#include "check/rule.h"
#include "model/character/characters.h"

/* Characters other than spaces. */
struct stored_text {
    int count, in_window, hidden_on_second_line;
};

struct stored_text stored_text(const struct model *model);
#endif
