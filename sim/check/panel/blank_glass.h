/* blank_glass.h: what the rules for character and graphic panels share in explaining a blank glass. */
#ifndef CHECK_PANEL_BLANK_GLASS_H
#define CHECK_PANEL_BLANK_GLASS_H
#include "check/rule.h"
#include "model/lcd_voltage.h"

/* Judges an LCD voltage that is on, under the caller's rule. */
void judge_lcd_voltage(const struct run *run, ps_t end);

void note_unfinished_start(const struct run *run);
#endif
