/* review.h: diagnoses of what the controller was told. Each part sees every instruction before it is
 * executed, and has a last word at the end. */
#ifndef CHECK_REVIEW_H
#define CHECK_REVIEW_H
#include "check/check.h"

struct step {
    struct instruction instruction;
    ps_t time;
};

/* Zero after a reset. */
struct review {
    unsigned seen;     /* an OP_BIT for each kind of instruction so far */
    struct step last;  /* OP_NOTHING at first */
    struct step order; /* the last that was no data */
    int data_count;    /* since then */
    ps_t last_gap;     /* before `last` */
    ps_t switched_off_at;
    bool was_on;        /* the display */
    bool cut_off;       /* the input has ended, with more traffic clearly to come */
    bool ends_abruptly; /* it has ended before the next byte was due */

    struct instruction_review {
        int unused_addresses; /* Set CGRAM Address in a row, with no data after it */
        struct step first_unused;
        char as_text[9];
        char letters[9]; /* the last instructions, if they are printable and no data has come */
        ps_t letters_at;
        int unusual_letters;
        int small_bytes; /* data that could be glyph rows, since `order` */
        bool prefetch_valid;
    } instructions;

    struct glyph_review {
        uint64_t defined; /* a bit for each CGRAM address */
        int run_start;    /* the address of the first data since `order` */
        bool icons_written;
    } glyphs;

    struct text_review {
        bool address_known;
        bool ever_written, shifted; /* `shifted`: since the last Clear */
        bool hidden[DDRAM_ADDRESSES];
        ps_t hidden_at[DDRAM_ADDRESSES];
        int row, column; /* of the last character; the row is -1 off the glass */
        int spaces;      /* in a row, up to that one; it stops at two */
    } text;

    struct encoding_review {
        uint8_t recent[4]; /* the last characters of this run, newest first */
        int wanted;        /* bytes that a UTF-8 sequence still lacks */
        int length;        /* and those that it has */
        uint64_t high_bytes, suspect_bytes;
        struct step example; /* the first suspect */
        char example_words[160];
        bool beyond_ascii;
    } encoding;

    struct graphic_review {
        bool written[GRAPHIC_PAGES][GRAPHIC_COLUMNS];
        bool drawn_upright;
    } graphic;
};

void review_step(struct review *review, struct check *check, struct step step);

void review_finish(struct review *review, struct check *check, ps_t end, bool cut_off);

/* The parts, for review.c. A NULL step is the end of the input. */
void review_instruction(struct review *review, struct check *check, const struct step *step);
void review_glyph_data(struct review *review, struct check *check, const struct step *step);
void review_glyphs_shown(const struct review *review, struct check *check, ps_t end);
void review_text(struct review *review, struct check *check, const struct step *step);
void review_encoding(struct review *review, struct check *check, const struct step *step);
void review_character_glass(const struct review *review, struct check *check, ps_t end);
void review_graphic(struct review *review, struct check *check, const struct step *step);
void review_graphic_glass(const struct review *review, struct check *check, ps_t end);
void review_drive(const struct review *review, struct check *check, bool meant_to_show, ps_t end);

void note_unfinished_start(struct check *check);

/* Whether the controller is known or assumed to have started from its reset state. */
static inline bool starts_from_reset(const struct check *check)
{
    return check->origin == ORIGIN_RESET || check->origin == ORIGIN_INITIALISATION;
}
#endif
