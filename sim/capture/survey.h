/* survey.h: a look at what some channels do, before any is taken for a pin. */
#ifndef CAPTURE_SURVEY_H
#define CAPTURE_SURVEY_H
#include "capture/channels/guess_map.h"
#include "capture/formats/formats.h"

struct survey;

/* Reads the start of the file. A fault in it ends the survey early, and can wait its turn. For the caller to
 * free. */
struct survey *survey_new(struct reader *reader, const struct activity *plan);
const struct activity *survey_activity(const struct survey *survey);
const struct error *survey_fault(const struct survey *survey); /* or NULL */

/* Chooses among signals that the names cannot tell apart, if only one carries traffic or all carry the same.
 */
bool settle_doubt(struct reader *reader, struct found_pins *found);

/* Looks for other channels for pins that never move. It changes `found` only for some that decode, and says
 * so in `remark`. */
void replace_idle(struct reader *reader, struct found_pins *found, pins_t idle, char *remark, size_t size);

/* Whether the names allow for any. */
bool has_stand_ins(struct source *source, const struct found_pins *found, pins_t idle);
#endif
