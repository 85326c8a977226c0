/* line_fault.h: the one fault of a parallel bus's data lines that best explains garbled traffic. */
#ifndef INFER_LINE_FAULT_H
#define INFER_LINE_FAULT_H
#include "infer/transcript.h"

enum line_fault_kind {
    LINE_SOUND,
    LINE_LOW,
    LINE_HIGH,
    LINES_SWAPPED,
    LINES_BRIDGED_HIGH, /* both are high if either is driven high */
    LINES_BRIDGED_LOW,
    LINE_FOLLOWS,     /* `line` carries what `other` does */
    LINE_PULLED_HIGH, /* by `other`, which is itself sound */
    LINE_PULLED_LOW,
    LINE_FAULT_KINDS
};

struct line_fault {
    enum line_fault_kind kind;
    int line, other; /* 0 is D0 */
};

struct line_diagnosis {
    struct line_fault best;  /* LINE_SOUND unless it is far likelier than that the program meant the bytes */
    struct line_fault rival; /* one on other lines that is nearly as likely, or LINE_SOUND */
    double bits;             /* the logarithm of the best one's odds against sound lines */
};

struct line_diagnosis line_diagnose(const struct transcript *bytes, bool four_bit);

/* What arrives of a byte. */
uint8_t line_fault_apply(struct line_fault fault, uint8_t byte, bool four_bit);
#endif
