/* animation.h: --gif, an animation of the glass. */
#ifndef REPORT_ANIMATION_H
#define REPORT_ANIMATION_H
#include <stdio.h>

#include "model/glass.h"
#include "spec/panel.h"

struct animation;

struct animation *animation_begin(FILE *stream, const struct panel *panel, struct error *error);

/* Called at most every 10 ms, counted from 0. Frames that repeat are merged. */
void animation_frame(struct animation *animation, ps_t time, const struct glass *glass);

/* Frees the animation. The caller closes the stream. */
bool animation_end(struct animation *animation, ps_t end, struct error *error);
#endif
