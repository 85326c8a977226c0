/* Frames whose length does not suit the window that the address counts through. Wrapping is legal, and the
 * bus does not mark a frame, so this goes by the breaks in the data and by how the picture repeats. */
#include <stdlib.h>
#include <string.h>

#include "check/graphic/frame_bytes.h"
#include "check/graphic/stored_dots.h"

#define PAUSE_BETWEEN_FRAMES MS(3)

enum { ALIKE_PERCENT = 50 };

/* What lies between two bytes of data. */
enum gap {
    GAP_NONE,
    GAP_EVEN,  /* the end of a transfer like any other, or of none where transfers tell nothing */
    GAP_SHORT, /* that of one which is shorter than the one before */
    GAP_CLEAR, /* a pause, an instruction, or the end of a transfer of more than half a window */
};

/* The stretches between gaps of at least some kind. */
struct cadence {
    int start, last_length;
    int frame; /* a length that came twice in a row, and does not suit the window; or 0 */
};

/* Since the address was last set. */
struct stream {
    int window, columns;
    int in_transfer, last_transfer;
    enum gap gap, gap_at_wrap;
    bool in_pieces;
    struct cadence by_clear_gaps, by_short_transfers;
    int offset, displaced; /* in the window: of the stretch at hand, and of a whole frame after a fill */
};

struct state {
    bool mixed_transfer; /* SPI: CS has stayed low from an instruction on */
    struct stream stream;
    struct frame_bytes bytes;
};

static void end_stretch(struct cadence *cadence, int count, int window)
{
    int length = count - cadence->start;
    if (!cadence->frame && length == cadence->last_length && 2 * length > window && length % window)
        cadence->frame = length;
    cadence->start = count;
    cadence->last_length = length;
}

static void take_gap(struct state *state, enum gap gap)
{
    struct stream *stream = &state->stream;
    int count = state->bytes.count, start = stream->by_clear_gaps.start;
    if (gap == GAP_CLEAR && stream->offset && count - start == stream->window && 2 * start > stream->window &&
        frame_bytes_are_fill(&state->bytes, start) &&
        !frame_bytes_are_fill(&state->bytes, count - stream->offset))
        stream->displaced = stream->offset;
    if (gap == GAP_CLEAR)
        end_stretch(&stream->by_clear_gaps, count, stream->window);
    if (gap >= GAP_SHORT)
        end_stretch(&stream->by_short_transfers, count, stream->window);
}

static bool is_frame(const struct state *state, int length)
{
    const struct stream *stream = &state->stream;
    if (!length)
        return false;
    int as_sent = frame_bytes_likeness(&state->bytes, length),
        as_shown = frame_bytes_likeness(&state->bytes, stream->window);
    if (as_sent != as_shown && (as_sent >= ALIKE_PERCENT || as_shown >= ALIKE_PERCENT))
        return as_sent > as_shown;
    return state->bytes.count % stream->window && abs(length - stream->window) <= stream->columns;
}

/* A picture that moves by itself repeats likewise, but its stream ends with a window. */
static int length_of_frames(const struct run *run, bool is_whole)
{
    const struct state *state = run->state;
    const struct stream *stream = &state->stream;
    int count = state->bytes.count;
    if (is_frame(state, stream->by_clear_gaps.frame))
        return stream->by_clear_gaps.frame;
    if (is_frame(state, stream->by_short_transfers.frame))
        return stream->by_short_transfers.frame;
    int period =
        count % stream->window ? frame_bytes_period(&state->bytes, stream->window, stream->columns) : 0;
    if (!period || period % stream->window == 0)
        return 0;
    if (is_whole && count % period == 0)
        return period;
    NOTE(run, "shift",
         "The picture repeats after %d bytes, but the window holds %d, so it moves from frame to frame. If "
         "that is not meant, send exactly one window's bytes.",
         period, stream->window);
    return 0;
}

/* As if the window's last column had been taken to lie outside it. */
static bool is_a_column_too_wide(const struct run *run, int count)
{
    const struct stream *stream = &((const struct state *)run->state)->stream;
    int pages = stream->window / stream->columns, wider = stream->columns + 1;
    return stream->columns < run->panel->columns && (count == wider * pages || count == wider * (pages + 1));
}

static void judge_surplus(const struct run *run, ps_t time, bool is_readdressed)
{
    const struct state *state = run->state;
    const struct stream *stream = &state->stream;
    const struct frame_bytes *bytes = &state->bytes;
    int count = bytes->count, surplus = count - stream->window;
    bool too_wide = is_a_column_too_wide(run, count);
    bool harmless = frame_bytes_are_fill(bytes, stream->window)
                        ? !too_wide || !frame_bytes_are_fill(bytes, count)
                        : !too_wide && is_readdressed &&
                              !memcmp(bytes->kept, bytes->kept + stream->window, (size_t)surplus);
    if (harmless || stream->gap_at_wrap >= GAP_SHORT)
        return;
    if (too_wide || (stream->gap_at_wrap == GAP_NONE && !stream->in_pieces))
        FIND_WARNING(run, time,
                     "%d bytes were written to a window of %d, so the last %d overwrote its start. Check the "
                     "window's last column and last page, which are both included.",
                     count, stream->window, surplus);
    else
        NOTE(
            run, "shift",
            "%d bytes were written to a window of %d, so the last %d overwrote its start. If they were meant "
            "as one frame, it is too long.",
            count, stream->window, surplus);
}

/* Enough for the glass, or for all 8 pages, in transfers that run across the end of a far smaller window. */
static bool is_frame_in_small_window(const struct run *run)
{
    const struct state *state = run->state;
    const struct frame_bytes *bytes = &state->bytes;
    int count = bytes->count, window = state->stream.window, columns = run->panel->columns;
    return (count == columns * run->panel->rows / 8 || count == columns * 8) && count >= 2 * window &&
           state->stream.gap_at_wrap == GAP_NONE &&
           memcmp(bytes->kept, bytes->kept + window, (size_t)(count - window)) != 0;
}

static void judge_stream(const struct run *run, ps_t time, bool is_whole, bool is_readdressed)
{
    struct state *state = run->state;
    const struct stream *stream = &state->stream;
    int count = state->bytes.count, window = stream->window;
    if (count <= window)
        return;
    take_gap(state, run->history->cut_off ? GAP_NONE : GAP_CLEAR);
    int frame = starts_from_reset(run) ? length_of_frames(run, is_whole) : 0;
    bool knows_window = starts_from_reset(run) || run->history->seen & OP_BIT(OP_WINDOW);
    if (is_whole && knows_window && is_frame_in_small_window(run))
        FIND_WARNING(
            run, time,
            "A frame of %d bytes was written, but the window holds only %d, so the picture overwrote "
            "itself. Check the window's last column and last page, which are both included: one "
            "beyond the chip's last counts as 0.",
            count, window);
    else if (frame)
        FIND_WARNING(run, time,
                     "Each frame has %d bytes, but the window holds %d, and the address is not set in "
                     "between. So the picture slides from frame to frame. Send exactly one window's bytes, "
                     "or set the window before each frame.",
                     frame, window);
    else if (stream->displaced && starts_from_reset(run))
        FIND_WARNING(
            run, time,
            "A frame of %d bytes began %d byte%s into the window, so the picture is out of place: the "
            "clearing before it did not have %d bytes. Set the address after clearing.",
            window, stream->displaced, PLURAL(stream->displaced), window);
    else if (is_whole && count < 2 * window && knows_window)
        judge_surplus(run, time, is_readdressed);
}

static int offset_in_window(const struct pages *pages)
{
    int column = pages->column - pages->first_column, page = pages->page - pages->first_page;
    return pages->addressing == ADDRESS_DOWN ? column * (pages->last_page - pages->first_page + 1) + page
                                             : page * (pages->last_column - pages->first_column + 1) + column;
}

static void follow_write(const struct run *run, const struct event *event)
{
    struct state *state = run->state;
    struct stream *stream = &state->stream;
    const struct pages *pages = &run->model->pages;
    if (!state->bytes.count) {
        *stream = (struct stream){.window = pages_window_size(pages),
                                  .columns = pages->last_column - pages->first_column + 1};
    } else if (!run->options->untimed && event->time - run->history->last.time >= PAUSE_BETWEEN_FRAMES) {
        stream->gap = GAP_CLEAR;
    }
    if (!stream->window)
        return;
    bool transfers_tell = !spi_of(run) || (run->options->wired & PIN_BIT(PIN_CS_N) && !state->mixed_transfer);
    if (state->bytes.count == stream->window)
        stream->gap_at_wrap = stream->gap || transfers_tell ? stream->gap : GAP_EVEN;
    take_gap(state, stream->gap);
    if (stream->gap == GAP_CLEAR) {
        stream->in_pieces = true;
        stream->offset = offset_in_window(pages);
    }
    stream->gap = GAP_NONE;
    stream->in_transfer += stream->in_transfer < COUNT_CAP;
    frame_bytes_add(&state->bytes, event->step->instruction.byte);
}

static ON_EVENT(follow)
{
    const unsigned addressing = OP_BIT(OP_WINDOW) | OP_BIT(OP_PAGE) | OP_BIT(OP_COLUMN);
    struct state *state = run->state;
    enum operation operation = event->step->instruction.operation;
    bool ends_stream = operation == OP_WRITE ? state->stream.gap && state->stream.window !=
                                                                        pages_window_size(&run->model->pages)
                                             : OP_BIT(operation) & addressing;
    if (ends_stream && state->bytes.count) {
        judge_stream(run, event->time, true, true);
        state->bytes.count = 0;
    }
    if (operation == OP_WRITE) {
        follow_write(run, event);
    } else {
        state->stream.gap = GAP_CLEAR;
        state->mixed_transfer = true;
    }
}

static ON_EVENT(end_transfer)
{
    struct state *state = run->state;
    struct stream *stream = &state->stream;
    int length = stream->in_transfer;
    state->mixed_transfer = false;
    if (!length)
        return;
    if (stream->gap != GAP_CLEAR)
        stream->gap = 2 * length > stream->window      ? GAP_CLEAR
                      : length < stream->last_transfer ? GAP_SHORT
                                                       : GAP_EVEN;
    stream->last_transfer = length;
    stream->in_transfer = 0;
}

static AT_END(judge_last)
{
    const struct state *state = run->state;
    bool is_quiet = !run->options->untimed && end - run->history->last.time >= PAUSE_BETWEEN_FRAMES;
    judge_stream(run, end, !run->history->cut_off && (is_quiet || state->stream.gap >= GAP_SHORT), false);
}

const struct rule window_count_rule = {
    .name = "window",
    .meaning = "A frame has more or fewer bytes than the window that the address counts through, so the "
               "picture slides or overwrites itself",
    .cure = "Send one window's bytes, and set the window before each frame",
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on = {[EVENT_STEP] = follow, [EVENT_I2C_END] = end_transfer, [EVENT_SPI_END] = end_transfer},
    .at_end = judge_last,
};
