/* recording.h: lcdsim --gif, an animation of the glass. */
#ifndef CLI_RECORDING_H
#define CLI_RECORDING_H
#include <stdio.h>

#include "model/glass.h"
#include "spec/panel.h"

struct recording;

struct recording *recording_begin(FILE *stream, const struct panel *panel, struct error *error);

/* Called about every 10 ms of simulated time. Frames that repeat are merged. */
void recording_frame(struct recording *recording, ps_t time, const struct glass *glass);

/* Frees the recording. The caller closes the stream. */
bool recording_end(struct recording *recording, ps_t end, struct error *error);
#endif
