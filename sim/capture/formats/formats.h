/* formats.h: which format a file has, by its contents. */
#ifndef CAPTURE_FORMATS_FORMATS_H
#define CAPTURE_FORMATS_FORMATS_H
#include "capture/formats/format.h"

/* Opens the source's container. NULL, with the source's error set, unless the format can be read. */
const struct format *format_recognise(struct source *source);

/* Closes whatever format_recognise() opened, also after a failure. */
void container_close(struct source *source);
#endif
