/* faulty_lines.h: traffic as it arrives over data lines that have a fault. */
#ifndef FAULTS_FAULTY_LINES_H
#define FAULTS_FAULTY_LINES_H
#include "infer/line_fault.h"
#include "support/traffic.h"

/* False if no strobe latches anything else for it. */
bool spoil_lines(struct traffic *traffic, struct line_fault fault);

/* D0 to D7 are wired to D7 to D0. */
void reverse_lines(struct traffic *traffic);
#endif
