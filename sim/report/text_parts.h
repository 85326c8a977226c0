/* text_parts.h: the larger parts of the text report. */
#ifndef REPORT_TEXT_PARTS_H
#define REPORT_TEXT_PARTS_H
#include "report/wording.h"

void text_screen(const struct terminal *terminal, const struct glass *glass);
void text_timing(const struct terminal *terminal, const struct report *report);
#endif
