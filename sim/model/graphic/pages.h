/* pages.h: the way from a graphic chip's RAM to its glass. */
#ifndef MODEL_GRAPHIC_PAGES_H
#define MODEL_GRAPHIC_PAGES_H
#include "model/model.h"

/* What differs from chip to chip in that way, and in the words for it. */
struct page_chip {
    int (*row_at)(const struct model *model, int y); /* for pages_row_at() */
    bool mirrors_writes; /* mirror_x decides where a byte is stored, and moves nothing that is there */
    bool column_in_halves;
    bool reset_undocumented;
    const char *foreign_with_argument; /* a relative's codes that take one, or NULL */

    /* Each ends a sentence, or is one, in the rules' messages. */
    const char *to_wake, *to_show;         /* from power-down; from off or all dots on */
    const char *mirror_x[2], *mirror_y[2]; /* the names of the settings */
    const char *mirror_trap;               /* how they get lost */
    const char *foreign_trap;              /* why a driver sends those codes */
    const char *page_trap,
        *column_trap; /* why a driver runs off a page's end, and why it misses the first column; or NULL */
};

const struct page_chip *page_chip_of(const struct model *model);

static inline bool pages_address_is_known(const struct pages *pages)
{
    return pages->page_known && pages->low_column_known && pages->high_column_known;
}

/* In bytes; 0 if the address does not count through a window. */
static inline int pages_window_size(const struct pages *pages)
{
    int columns = pages->last_column - pages->first_column + 1,
        count = pages->last_page - pages->first_page + 1;
    return pages->addressing != ADDRESS_IN_PAGE && columns > 0 && count > 0 ? columns * count : 0;
}

/* The place in `ram` of the next write, or -1 if there is none. */
int pages_next_write(const struct model *model);

/* The column of `ram` that a column of the glass shows now, and likewise the row; -1 if that is not driven.
 */
int pages_column_at(const struct model *model, int x);
int pages_row_at(const struct model *model, int y);

/* One of the words above, or "" for none. */
static inline const char *words_or_none(const char *words)
{
    return words ? words : "";
}

/* Whether the mirroring is what the glass needs. */
bool pages_are_upright(const struct model *model);

/* For the chips' own files */
void pages_start(struct model *model, enum model_start start, int count, int columns);
void pages_store(struct model *model, uint8_t byte);
void pages_step_in_window(struct pages *pages);
void pages_set_page(struct pages *pages, int page);
void pages_set_column(struct pages *pages, int column);
void pages_describe_address(const struct model *before, const struct model *after,
                            struct instruction instruction, struct description *words);
void pages_draw_row(const struct model *model, int y, struct glass *glass);
void pages_draw(const struct model *model, ps_t now, struct glass *glass);
#endif
