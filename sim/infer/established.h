/* established.h: how much of the chip's state the input has shown. The model always holds some value; this
 * says whether the glass, the reports and the rules may rely on it. */
#ifndef INFER_ESTABLISHED_H
#define INFER_ESTABLISHED_H
#include "bus/parallel/parallel.h"
#include "infer/knowledge.h"
#include "model/device.h"

enum certainty {
    CERTAINTY_UNKNOWN, /* nothing is drawn or judged by it */
    CERTAINTY_USUAL,   /* as on most running panels: it is drawn so, but not judged */
    CERTAINTY_RESET,   /* as after a reset, since the input opens with a start-up */
    CERTAINTY_SHOWN,
};

struct established {
    enum certainty facts[FACT_COUNT];
    unsigned seen; /* an OP_BIT for each kind of instruction that the chip took */
    enum operation last;
    uint64_t glyph_rows; /* a bit for each CGRAM address that was written */
    bool cells[DDRAM_ADDRESSES];

    /* What was written while the address was unknown. The model counts from 0 meanwhile. */
    struct adrift {
        ps_t since;
        uint64_t count;
        uint8_t first[DDRAM_CELLS];            /* in the order of writing */
        uint8_t ring[DDRAM_CELLS];             /* by the model's address, without the gaps */
        bool in_ring[DDRAM_CELLS], holds_text; /* and not just what may be a glyph's rows */
        int to_take_back;                      /* 1 more than the address that the model is about to write */
        ps_t ready_at;                         /* the first read of a clear flag since the last byte, or 0 */
        int read_at, read_offset;              /* 1 more than the ring's place at the last read; its error */
        bool placed;                           /* by those reads */
    } adrift;
};

void established_start(struct established *established, const struct device *device);

/* Before the chip acts on a byte that it takes, and after. */
void established_step(struct established *established, const struct model *model, const struct step *step);
void established_update(struct established *established, struct model *model);

/* Two reads of the address counter that agree give the address, and so the place of the text before them.
 * True if this read did that. */
bool established_status(struct established *established, struct device *device,
                        const struct status_read *status);

static inline bool is_established(const struct established *established, enum fact fact)
{
    return established->facts[fact] >= CERTAINTY_RESET;
}

/* Many drivers leave the cursor's row alone, so seven rows will do. */
bool established_glyph(const struct established *established, int slot);

/* The cells of the glass that were neither written nor cleared. */
int established_cells_missing(const struct established *established, const struct model *model);
#endif
