/* A block has, in order: its first and last times; every signal's opening value; a packed chain of changes
 * for each signal that has any; an index of the chains; and a table of times, by whose places the chains
 * count. Only the pins' chains are unpacked, and the table is read as a stream. */
#include "capture/formats/fst/block.h"

#include <inttypes.h>
#include <stdlib.h>

#include "capture/formats/packing/deflate.h"

#define NO_MORE UINT64_MAX

struct chain {
    const struct channel *channel;
    pins_t pins;
    struct bytes bytes;
    uint64_t place; /* of the next change in the table of times, or NO_MORE */
    uint64_t code;  /* which also has the value of a single bit */
};

struct time_table {
    struct inflation inflation;
    FILE *stream;
    uint64_t count, taken, ticks; /* `ticks` is the last that was taken */
    size_t at, size;
    uint8_t run[1 << 14];
};

struct block {
    struct fst_playback *playback;
    struct fst_file *fst;
    struct time_table times;
    int chain_count;
    struct chain chains[PIN_COUNT];
};

/* Where a signal's chain is, from the byte before the first. */
struct index_entry {
    uint64_t start, end;
};

static bool move_to(struct fst_playback *playback, uint64_t ticks)
{
    struct source *source = playback->fst->source;
    if (ticks > playback->tick.most)
        return source_fail(source, 0, "time overflows at #%" PRIu64 ": expected " TIME_RANGE, ticks);
    ps_t time = time_of_ticks(&playback->tick, ticks);
    if (time < playback->time)
        return fst_is_damaged(playback->fst, "times, which run backwards");
    if (time > playback->time && playback->has_values)
        playback->enough =
            !source_emit(source, playback->time, playback->levels.high, playback->levels.unknown);
    playback->time = time;
    playback->has_values = true;
    return true;
}

static void set_pin(struct fst_playback *playback, int pin, uint8_t character)
{
    enum level level = level_of((char)character);
    set_level(&playback->levels, PIN_BIT(pin), level == NOT_A_LEVEL ? LEVEL_UNKNOWN : level);
}

/* How many bits stand before a pin's own in its signal's value. */
static size_t bits_before(const struct fst_playback *playback, int pin)
{
    struct tap tap = playback->map->taps[pin];
    return (size_t)(tap.channel->width - 1 - tap.position);
}

static bool take_opening_values(struct fst_playback *playback, struct extent frame, uint64_t size)
{
    struct bytes values;
    bool ok = fst_load(playback->fst, frame, frame.end - frame.at == size ? STORED : DEFLATE, size, &values,
                       "values");
    for (pins_t pins = ok ? playback->map->wired : 0; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        uint64_t place = playback->frame_places[pin] + bits_before(playback, pin);
        set_pin(playback, pin, place < values.size ? values.start[place] : 'x');
    }
    fst_drop(playback->fst, &values);
    return ok;
}

/* One entry of the index. It gives a chain's distance from the last, or the signal whose chain this one
 * shares, counted from 1, or else a number of signals that have none. */
struct index_step {
    uint64_t distance, shared, signals;
};

static struct index_step read_index_step(struct bytes *index, bool signed_index, uint64_t *last_shared)
{
    size_t first = index->at;
    uint64_t code = bytes_varint(index);
    size_t bits = 7 * (index->at - first);
    if (!signed_index && !code)
        return (struct index_step){.shared = bytes_varint(index), .signals = 1};
    if (!(code & 1))
        return (struct index_step){.signals = code >> 1};
    bool negative = signed_index && bits < 64 && code >> (bits - 1);
    if (negative)
        *last_shared = ((UINT64_C(1) << bits) - code + 1) >> 1;
    else if (code > 1)
        return (struct index_step){.distance = code >> 1, .signals = 1};
    return (struct index_step){.shared = *last_shared, .signals = 1};
}

/* Turns each entry into its signal's own chain. An entry that shares one is left with that signal as its
 * `end`. */
static void read_index(struct bytes *index, bool signed_index, struct index_entry *entries, uint64_t count,
                       uint64_t end)
{
    struct index_entry *last = NULL;
    uint64_t last_shared = 0;
    for (uint64_t signal = 0; signal < count && index->at < index->size;) {
        struct index_step step = read_index_step(index, signed_index, &last_shared);
        if (step.distance) {
            entries[signal] = (struct index_entry){(last ? last->start : 0) + step.distance, end};
            if (last)
                last->end = entries[signal].start;
            last = &entries[signal];
        } else {
            entries[signal].end = step.shared <= signal ? step.shared : 0;
        }
        signal += step.signals;
    }
}

static void read_code(struct chain *chain)
{
    if (chain->bytes.at == chain->bytes.size || chain->bytes.overrun) {
        chain->place = NO_MORE;
        return;
    }
    chain->code = bytes_varint(&chain->bytes);
    chain->place += chain->code >> (chain->channel->width > 1 ? 1 : chain->code & 1 ? 4 : 2);
}

static bool load_chain(struct block *block, struct chain *chain, struct extent chains,
                       struct index_entry entry)
{
    struct extent whole = chains;
    uint64_t mark = fst_fixed(block->fst, &whole, 1);
    extent_take(&chains, entry.start);
    struct extent packed = extent_take(&chains, entry.end - entry.start);
    uint64_t size = fst_varint(block->fst, &packed);
    enum packing packing = !size ? STORED : mark == '4' ? LZ4 : mark == 'F' ? FASTLZ : DEFLATE;
    return fst_load(block->fst, packed, packing, size, &chain->bytes, "changes");
}

static void list_chains(struct block *block)
{
    const struct pin_map *map = block->playback->map;
    for (pins_t pins = map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        const struct channel *channel = map->taps[pin].channel;
        struct chain *chain = block->chains;
        while (chain->channel &&
               (chain->channel->source != channel->source || chain->channel->width != channel->width))
            chain++;
        block->chain_count += !chain->channel;
        chain->channel = channel;
        chain->pins |= PIN_BIT(pin);
    }
}

static bool load_chains(struct block *block, struct extent chains, struct extent index_extent,
                        bool signed_index)
{
    uint64_t count = block->fst->source->channels.count; /* there are no more signals than that */
    struct index_entry *entries = allocate(count, sizeof *entries);
    struct bytes index;
    bool ok = fst_load(block->fst, index_extent, STORED, 0, &index, "index") && fst_spend(block->fst, count);
    if (ok)
        read_index(&index, signed_index, entries, count, chains.end - chains.at);
    list_chains(block);
    for (struct chain *chain = block->chains; ok && chain < block->chains + block->chain_count; chain++) {
        struct index_entry entry = entries[chain->channel->source];
        while (!entry.start && entry.end)
            entry = entries[entry.end - 1];
        ok = !entry.start || load_chain(block, chain, chains, entry);
        read_code(chain);
    }
    fst_drop(block->fst, &index);
    free(entries);
    return ok;
}

/* Adds up the table's steps, as far as the time at `place`. */
static bool read_times_to(struct time_table *times, uint64_t place)
{
    uint64_t ticks = times->ticks, taken = times->taken;
    size_t at = times->at;
    if (place >= times->count)
        return false;
    for (unsigned shift = 0; taken <= place; at++) {
        if (at == times->size) {
            at = 0;
            if (!(times->size = fread(times->run, 1, sizeof times->run, times->stream)))
                return false;
        }
        unsigned byte = times->run[at];
        ticks += (uint64_t)(byte & 0x7f) << shift % 64;
        shift = byte < 0x80 ? 0 : shift + 7;
        taken += byte < 0x80;
    }
    times->ticks = ticks;
    times->taken = taken;
    times->at = at;
    return true;
}

/* A single bit has its value in the code. A vector's follows it, as characters or, if it can, eight bits a
 * byte. */
static bool take_value(struct fst_playback *playback, struct chain *chain)
{
    size_t width = (size_t)chain->channel->width;
    bool as_characters = chain->code & 1;
    const uint8_t *value =
        (const uint8_t *)(as_characters ? "xzhuwl-?" : "01010101") + (chain->code >> 1 & 7);
    if (width > 1 && !(value = bytes_take(&chain->bytes, as_characters ? width : (width + 7) / 8)))
        return false;
    for (pins_t pins = chain->pins; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        size_t bit = bits_before(playback, pin);
        set_pin(playback, pin,
                width == 1 || as_characters ? value[bit] : '0' + (value[bit / 8] >> (7 - bit % 8) & 1));
    }
    return !chain->bytes.overrun;
}

static bool play_chains(struct block *block)
{
    struct fst_playback *playback = block->playback;
    while (!playback->enough) {
        struct chain *first = block->chains;
        for (struct chain *chain = first + 1; chain < block->chains + block->chain_count; chain++)
            if (chain->place < first->place)
                first = chain;
        if (!block->chain_count || first->place == NO_MORE)
            break;
        if (!read_times_to(&block->times, first->place))
            return fst_is_damaged(block->fst, "times");
        if (!source_count_change(block->fst->source) || !move_to(playback, block->times.ticks))
            return false;
        if (playback->enough)
            break;
        if (!take_value(playback, first))
            return fst_is_damaged(block->fst, "changes");
        read_code(first);
    }
    return true;
}

static bool play_with_times(struct block *block, struct extent table, uint64_t size)
{
    struct time_table *times = &block->times;
    FILE *file = block->fst->file;
    if (!fst_spend(block->fst, size))
        return false;
    if (fseeko(file, (off_t)table.at, SEEK_SET) != 0 || times->count > size)
        return fst_is_damaged(block->fst, "times");
    times->inflation = (struct inflation){.packed = file, .most = (int64_t)size};
    times->stream = table.end - table.at == size ? file : inflation_open(&times->inflation);
    bool ok = play_chains(block);
    if (times->stream == file)
        return ok;
    /* The checksum is at the end. */
    while (ok && !block->playback->enough && times->inflation.state == INFLATING &&
           fread(times->run, 1, sizeof times->run, times->stream))
        ;
    fclose(times->stream);
    return ok && (block->playback->enough || times->inflation.state == INFLATED ||
                  fst_is_damaged(block->fst, "times"));
}

static bool play(struct block *block, struct extent rest, bool signed_index)
{
    struct fst_playback *playback = block->playback;
    const struct fst_file *fst = block->fst;
    uint64_t first_ticks = fst_fixed(fst, &rest, 8);
    extent_take(&rest, 16);
    uint64_t frame_size = fst_varint(fst, &rest), packed_frame_size = fst_varint(fst, &rest);
    fst_varint(fst, &rest);
    struct extent frame = extent_take(&rest, packed_frame_size);
    fst_varint(fst, &rest);

    struct extent sizes = extent_take_last(&rest, 24);
    uint64_t table_size = fst_fixed(fst, &sizes, 8);
    struct extent table = extent_take_last(&rest, fst_fixed(fst, &sizes, 8));
    block->times.count = fst_fixed(fst, &sizes, 8);
    sizes = extent_take_last(&rest, 8);
    struct extent index = extent_take_last(&rest, fst_fixed(fst, &sizes, 8));
    if (rest.overrun)
        return fst_is_damaged(fst, "sizes");

    if (!playback->has_values &&
        !(take_opening_values(playback, frame, frame_size) && move_to(playback, first_ticks)))
        return false;
    return load_chains(block, rest, index, signed_index) && play_with_times(block, table, table_size);
}

bool fst_play_block(struct fst_playback *playback, struct extent extent, bool signed_index)
{
    struct block *block = allocate(1, sizeof *block);
    block->playback = playback;
    block->fst = playback->fst;
    bool ok = play(block, extent, signed_index);
    for (int i = 0; i < block->chain_count; i++)
        fst_drop(block->fst, &block->chains[i].bytes);
    free(block);
    return ok;
}
