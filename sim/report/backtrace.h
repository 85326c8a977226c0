/* backtrace.h: a finding's backtrace as lines of text. */
#ifndef REPORT_BACKTRACE_H
#define REPORT_BACKTRACE_H
#include "report/wording.h"

size_t backtrace_lines(const struct finding *finding); /* 0 if it has none */
struct phrase backtrace_line(const struct finding *finding, size_t index);
#endif
