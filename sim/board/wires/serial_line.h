/* serial_line.h: the host's end of the board's UART, bit by bit, at the standard rate nearest to the one
 * that the firmware has set. */
#ifndef BOARD_WIRES_SERIAL_LINE_H
#define BOARD_WIRES_SERIAL_LINE_H
#include "base/units.h"

struct serial_chunk;

struct serial_frame {
    ps_t start, bit_time;
    int bit; /* the next to send or sample; 0 is the start bit, and -1 means idle */
    unsigned bits;
};

struct serial_line {
    struct serial_chunk *first, *last;
    size_t waiting;
    struct serial_frame to_board, from_board;
    bool to_board_high, from_board_high;
};

void serial_line_init(struct serial_line *line);
void serial_line_free(struct serial_line *line);
void serial_line_send(struct serial_line *line, const void *bytes, size_t size, ps_t not_before);

/* Call at each change of the board's output, and at serial_line_next(). Gives a byte from the board, or -1.
 */
int serial_line_update(struct serial_line *line, ps_t now, bool from_board_high, unsigned divisor);
ps_t serial_line_next(const struct serial_line *line);
#endif
