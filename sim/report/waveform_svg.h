/* waveform_svg.h: a timing row's worst case as an annotated drawing, styled by the HTML report. */
#ifndef REPORT_WAVEFORM_SVG_H
#define REPORT_WAVEFORM_SVG_H
#include <stdio.h>

#include "check/result.h"

bool row_has_waveform(const struct timing_row *row);
void waveform_svg(FILE *stream, const struct result *result, const struct timing_row *row);
#endif
