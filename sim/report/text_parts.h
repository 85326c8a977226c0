/* text_parts.h: the larger parts of the text report. */
#ifndef REPORT_TEXT_PARTS_H
#define REPORT_TEXT_PARTS_H
#include "report/wording.h"

void text_screen(const struct terminal *terminal, const struct glass *glass, bool with_dots);

/* In a brief report, only the rows that do not pass. */
void text_timing(const struct terminal *terminal, const struct report *report);
#endif
