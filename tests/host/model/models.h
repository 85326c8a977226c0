/* models.h: a model that has been sent some bytes, with no bus in between. */
#ifndef MODEL_TEST_MODELS_H
#define MODEL_TEST_MODELS_H
#include <criterion/criterion.h>

#include "model/model.h"
#include "support/command.h"
#include "support/traffic_check.h"

/* From reset. The bytes are in hex: "38 0C" are instructions, "=41" is data and "?" is a read of RAM.
 * The model lives until the next call. */
const struct model *model_after(const char *panel, const char *bytes);
const struct glass *glass_at(const struct model *model, ps_t now);

/* Part of the glass, as rows of '#' and '.' with a space between them. */
const char *dots_in(const struct glass *glass, int left, int top, int width, int height);
#endif
