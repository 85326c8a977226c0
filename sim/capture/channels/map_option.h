/* map_option.h: the text of --map, read and written. */
#ifndef CAPTURE_CHANNELS_MAP_OPTION_H
#define CAPTURE_CHANNELS_MAP_OPTION_H
#include <stdio.h>

#include "capture/channels/channels.h"

/* Adds the pins that the text names. `absent` gets those that it sets to "none". */
bool map_option_read(const char *text, const struct channels *channels, struct pin_map *map, pins_t *absent,
                     struct error *error);

/* Writes `pins` as --map would take them, with CHANNEL for those that are not wired. */
void map_option_write(FILE *stream, const struct channels *channels, const struct pin_map *map, pins_t pins);

/* Writes a name with its bit range, and with its scope if another signal has that name too. */
void channel_write(FILE *stream, const struct channels *channels, const struct channel *channel);

/* A stream for those two that fills `text`, and drops what does not fit. */
FILE *text_buffer(char *text, size_t size);
#endif
