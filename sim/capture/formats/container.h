/* container.h: what stands between a file and its format's reader: gzip, and then a zip archive or text. */
#ifndef CAPTURE_FORMATS_CONTAINER_H
#define CAPTURE_FORMATS_CONTAINER_H
#include "capture/formats/source.h"

/* Goes to the start of the input, sets source->file, and reads source->head. It closes what was open. */
bool container_open_bytes(struct source *source);

/* After that, sets source->text and reads its first block. */
bool container_open_text(struct source *source);

void container_close(struct source *source);

/* A reader only sees gzip data end, or fail to be read. This says why: in the error, or in the summary if the
 * data was merely cut. */
void container_explain(struct source *source);
#endif
