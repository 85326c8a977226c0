/* deflate.h: gzip and zlib data as a stream. This is all that the readers use of zlib. */
#ifndef CAPTURE_FORMATS_PACKING_DEFLATE_H
#define CAPTURE_FORMATS_PACKING_DEFLATE_H
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Deflate packs by 1,000 at the most, and a real capture by far less. */
enum { FREELY_UNPACKED_MB = 100, MOST_UNPACKED_RATIO = 200 };

enum inflation_state { INFLATING, INFLATED, INFLATION_CUT, INFLATION_DAMAGED, INFLATION_TOO_LARGE };

struct inflation {
    /* The packed bytes: `head`, which stays the caller's, and then `packed`. */
    const char *head;
    size_t head_size;
    FILE *packed;
    bool many_members; /* as in a gzip file; otherwise what follows the first is not looked at */
    int64_t most;
    bool limits_ratio; /* past FREELY_UNPACKED_MB, to MOST_UNPACKED_RATIO */

    enum inflation_state state; /* the last two make the stream fail; a cut is only its end */
    int64_t packed_size, size;
};

/* For the caller to close, before `inflation` goes. It reads ahead in `packed`, which it leaves open. */
FILE *inflation_open(struct inflation *inflation);
#endif
