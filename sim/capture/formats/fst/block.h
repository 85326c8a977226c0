/* block.h: one block of an FST's value changes. */
#ifndef CAPTURE_FORMATS_FST_BLOCK_H
#define CAPTURE_FORMATS_FST_BLOCK_H
#include "capture/formats/dump.h"
#include "capture/formats/fst/file.h"
#include "capture/formats/levels.h"

/* What lasts from one block to the next. A channel's source is its signal's number. */
struct fst_playback {
    struct fst_file *fst;
    const struct pin_map *map;
    struct tick tick;
    uint64_t frame_places[PIN_COUNT]; /* where each pin's signal is in a block's list of opening values */

    ps_t time;
    struct pin_levels levels;
    bool has_values, enough;
};

/* `signed_index` tells the newer of the two forms of a block's index. The last moment is left to the caller.
 */
bool fst_play_block(struct fst_playback *playback, struct extent block, bool signed_index);
#endif
