/* preamble.h: a CSV's lines up to its first row, told apart. */
#ifndef CAPTURE_FORMATS_CSV_PREAMBLE_H
#define CAPTURE_FORMATS_CSV_PREAMBLE_H
#include "capture/formats/csv/fields.h"
#include "capture/formats/text_window.h"

enum { MAX_PREAMBLE_LINES = 200 };

typedef char csv_line[MAX_TOKEN_BYTES + 16];

/* A line that the file lacks is empty. */
struct preamble {
    struct csv_dialect dialect;
    csv_line heading; /* the last line that was none of the others */
    csv_line units;   /* "second,Volt,Volt", or Vivado's radixes */
    csv_line labels;  /* an oscilloscope's "Label,SCL,SDA" */
    csv_line listed;  /* the names in sigrok's "Channels" comment */
    csv_line comment; /* the last, which may be a log's heading */
    uint64_t heading_line;
    int64_t stated_hz;
    bool from_sigrok, from_waveforms;
    bool beside_settings; /* Tektronix's older layout: the rows start at once, in the fourth column */

    char *first_row; /* still in the window; NULL if there is none */
    uint64_t first_row_line;

    struct csv_fields fields;
    csv_line scratch;
};

bool preamble_read(struct preamble *preamble, struct source *source);

/* The fields of a copy of the line, valid until the next call. */
const struct csv_fields *preamble_split(struct preamble *preamble, const char *line);
#endif
