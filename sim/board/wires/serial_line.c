#include "board/wires/serial_line.h"

#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "board/fpga/clock.h"

enum { STOP_BIT = 9, RESET_BAUD = 115200 };

struct serial_chunk {
    struct serial_chunk *next;
    ps_t not_before;
    size_t size, sent;
    uint8_t bytes[];
};

void serial_line_init(struct serial_line *line)
{
    *line = (struct serial_line){
        .to_board.bit = -1, .from_board.bit = -1, .to_board_high = true, .from_board_high = true};
}

static void drop_first_chunk(struct serial_line *line)
{
    struct serial_chunk *chunk = line->first;
    line->first = chunk->next;
    free(chunk);
}

void serial_line_free(struct serial_line *line)
{
    while (line->first)
        drop_first_chunk(line);
}

void serial_line_send(struct serial_line *line, const void *bytes, size_t size, ps_t not_before)
{
    if (size == 0)
        return;
    struct serial_chunk *chunk = allocate(1, sizeof *chunk + size);
    chunk->not_before = not_before;
    chunk->size = size;
    memcpy(chunk->bytes, bytes, size);
    *(line->first ? &line->last->next : &line->first) = chunk;
    line->last = chunk;
    line->waiting += size;
}

/* A host cannot match the board's divider exactly, and the receiver has to bear the difference. */
static ps_t bit_time(unsigned divisor)
{
    static const int standard[] = {1200,  2400,   4800,   9600,   19200, 38400,
                                   57600, 115200, 230400, 460800, 921600};
    int baud = divisor ? SOC_CLOCK_HZ / (int)divisor : RESET_BAUD; /* zero until the FPGA runs */
    for (size_t i = 0; i < COUNT_OF(standard); i++)
        if (abs(standard[i] - baud) < standard[i] / 50)
            return MS(1000) / standard[i];
    return MS(1000) / baud;
}

static ps_t next_send(const struct serial_line *line)
{
    if (line->to_board.bit >= 0)
        return line->to_board.start + line->to_board.bit * line->to_board.bit_time;
    return line->first ? line->first->not_before : NEVER;
}

static ps_t next_sample(const struct serial_frame *frame)
{
    return frame->bit < 0 ? NEVER : frame->start + frame->bit * frame->bit_time + frame->bit_time / 2;
}

static void send_bit(struct serial_line *line, ps_t now, unsigned divisor)
{
    struct serial_frame *frame = &line->to_board;
    if (frame->bit > STOP_BIT) {
        frame->bit = -1;
        line->waiting--;
        return;
    }
    if (frame->bit < 0) {
        struct serial_chunk *chunk = line->first;
        *frame =
            (struct serial_frame){now, bit_time(divisor), 0, 1u << STOP_BIT | chunk->bytes[chunk->sent] << 1};
        if (++chunk->sent == chunk->size)
            drop_first_chunk(line);
    }
    line->to_board_high = frame->bits >> frame->bit++ & 1;
}

int serial_line_update(struct serial_line *line, ps_t now, bool from_board_high, unsigned divisor)
{
    while (next_send(line) <= now)
        send_bit(line, now, divisor);

    struct serial_frame *frame = &line->from_board;
    int received = -1;
    if (next_sample(frame) <= now) {
        frame->bits |= (unsigned)from_board_high << frame->bit;
        if (frame->bit++ == STOP_BIT) {
            frame->bit = -1;
            received = from_board_high ? (int)(frame->bits >> 1 & 0xff) : -1;
        }
    } else if (frame->bit < 0 && line->from_board_high && !from_board_high) {
        *frame = (struct serial_frame){now, bit_time(divisor), 0, 0};
    }
    line->from_board_high = from_board_high;
    return received;
}

ps_t serial_line_next(const struct serial_line *line)
{
    return smaller(next_send(line), next_sample(&line->from_board));
}
