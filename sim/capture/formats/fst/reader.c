/* reader.c: GTKWave's FST: a row of sections, each with a tag and a size. The signals' names come last. */
#include <string.h>

#include "capture/formats/format.h"
#include "capture/formats/fst/block.h"

enum section_tag {
    TAG_HEADER,
    TAG_CHANGES,
    TAG_GEOMETRY = 3,
    TAG_NAMES_GZIP,
    TAG_CHANGES_SHARED,
    TAG_NAMES_LZ4,
    TAG_NAMES_LZ4_TWICE,
    TAG_CHANGES_SIGNED,
    TAG_UNFINISHED = 255,
};

/* In the list of names, any other tag is a signal's type. */
enum name_tag { NAME_ATTRIBUTE = 252, NAME_ATTRIBUTE_END, NAME_SCOPE, NAME_SCOPE_END };

enum { WRITER_SIZE = 128, REAL_SIZE = 8, LAST_TYPE = 29, MAX_SECTIONS = 100000 };

struct fst {
    struct fst_file file;
    struct fst_playback playback;
    struct extent geometry;
    uint64_t last_ticks;
};

struct section {
    enum section_tag tag;
    struct extent body;
};

/* The header's tag, and its size of 329. */
static bool matches(const struct source *source)
{
    return source_starts_with(source, "\0\0\0\0\0\0\0\x01\x49", 9);
}

static bool next_section(const struct fst_file *file, struct extent *rest, struct section *section)
{
    section->tag = (enum section_tag)fst_fixed(file, rest, 1);
    section->body = extent_take(rest, fst_fixed(file, rest, 8) - 8);
    return !rest->overrun && section->tag != TAG_UNFINISHED;
}

static bool take_header(struct fst *fst, struct extent header)
{
    struct source *source = fst->file.source;
    extent_take(&header, 8);
    fst->last_ticks = fst_fixed(&fst->file, &header, 8);
    extent_take(&header, 48);
    int8_t exponent = (int8_t)fst_fixed(&fst->file, &header, 1);
    if (exponent < -15 || exponent > 2)
        return source_fail(source, 0, "expected a timescale from 1 fs to 100 s, found 1e%d s", exponent);
    int64_t tick_fs = 1;
    while (exponent-- > -15)
        tick_fs *= 10;
    fst->playback.tick = dump_settle_time_base(source, tick_fs, false, 0);

    struct bytes writer;
    bool ok = fst_load(&fst->file, extent_take(&header, WRITER_SIZE), STORED, 0, &writer, "header");
    if (ok)
        dump_take_writer(source, (const char *)writer.start);
    source->summary->simulated = !source->starts_at_power_on;
    fst_drop(&fst->file, &writer);
    return ok;
}

static const char *next_text(struct bytes *names)
{
    const char *text = (const char *)names->start + names->at;
    return bytes_take(names, strlen(text) + 1) ? text : "";
}

static bool has_bits(uint8_t type)
{
    enum { EVENT = 0, REAL = 3, REAL_PARAMETER = 4, PORT = 18, REAL_TIME = 20, STRING = 21, SHORT_REAL = 29 };
    return type != EVENT && type != REAL && type != REAL_PARAMETER && type != PORT && type != REAL_TIME &&
           type != STRING && type != SHORT_REAL;
}

/* A signal is new, or another name for an earlier one, counted from 1. */
static bool take_signal(struct source *source, struct bytes *names, uint8_t type, const char *scope,
                        uint32_t *count)
{
    bytes_next(names); /* its direction */
    const char *name = next_text(names);
    uint64_t width = bytes_varint(names), earlier = bytes_varint(names);
    names->overrun |= type > LAST_TYPE || earlier > *count || width > 1 << 28;
    return names->overrun || channels_add(&source->channels, scope, name, has_bits(type) ? (int32_t)width : 0,
                                          earlier ? (uint32_t)earlier - 1 : (*count)++, source->error);
}

static bool take_names(struct fst *fst, struct bytes *names)
{
    struct source *source = fst->file.source;
    struct scopes scopes = {0};
    uint32_t signal_count = 0;
    bool ok = true;
    while (ok && names->at < names->size && !names->overrun) {
        uint8_t tag = bytes_next(names);
        if (tag == NAME_SCOPE) {
            bytes_next(names); /* its kind */
            ok = scopes_enter(&scopes, next_text(names), source->error);
            next_text(names); /* its module */
        } else if (tag == NAME_SCOPE_END) {
            scopes_leave(&scopes);
        } else if (tag == NAME_ATTRIBUTE) {
            bytes_take(names, 2);
            next_text(names);
            bytes_varint(names);
        } else if (tag != NAME_ATTRIBUTE_END) {
            ok = take_signal(source, names, tag, scopes.path, &signal_count);
        }
    }
    if (!ok)
        return source_fail(source, 0, "%s", source->error->message);
    return !names->overrun || fst_is_damaged(&fst->file, "names");
}

static bool read_names(struct fst *fst, struct section section)
{
    struct fst_file *file = &fst->file;
    bool twice = section.tag == TAG_NAMES_LZ4_TWICE;
    uint64_t size = fst_fixed(file, &section.body, 8),
             first_size = twice ? fst_varint(file, &section.body) : size;
    struct bytes names;
    bool ok = fst_load(file, section.body, section.tag == TAG_NAMES_GZIP ? DEFLATE : LZ4, first_size, &names,
                       "names") &&
              (!twice || fst_unpack(file, &names, LZ4, size, "names")) && take_names(fst, &names);
    fst_drop(file, &names);
    return ok;
}

static bool read_header(void *state, struct source *source)
{
    struct fst *fst = state;
    struct fst_file *file = &fst->file;
    *file = (struct fst_file){.source = source, .file = source_stored(source)};
    if (!file->file)
        return false;
    file->size = fseeko(file->file, 0, SEEK_END) == 0 ? (uint64_t)ftello(file->file) : 0;

    struct extent rest = {.end = file->size};
    struct section section, header = {0}, names = {0};
    for (int count = 0; next_section(file, &rest, &section); count++) {
        if (count == MAX_SECTIONS)
            return source_fail(source, 0, "the FST dump has too many blocks: expected at most %d",
                               MAX_SECTIONS);
        if (count == 0)
            header = section;
        else if (section.tag == TAG_GEOMETRY)
            fst->geometry = section.body;
        else if (section.tag == TAG_NAMES_GZIP || section.tag == TAG_NAMES_LZ4 ||
                 section.tag == TAG_NAMES_LZ4_TWICE)
            names = section;
    }
    if (!names.body.end || !fst->geometry.end)
        return source_fail(
            source, 0,
            "the FST dump is cut short or damaged: expected the signals' names at its end. A simulator "
            "writes them only as it closes the file, so let it finish");
    return take_header(fst, header.body) && read_names(fst, names);
}

/* The geometry has the size of each signal's value: 0 for a real, and all ones for a string, which takes
 * none. */
static bool find_frame_places(struct fst *fst, const struct pin_map *map)
{
    struct extent packed = fst->geometry;
    uint64_t size = fst_fixed(&fst->file, &packed, 8), place = 0;
    extent_take(&packed, 8);
    struct bytes sizes;
    bool ok = fst_load(&fst->file, packed, packed.end - packed.at == size ? STORED : DEFLATE, size, &sizes,
                       "widths");
    pins_t placed = 0;
    for (uint32_t signal = 0; ok && sizes.at < sizes.size && signal < MAX_CHANNELS; signal++) {
        uint32_t width = (uint32_t)bytes_varint(&sizes);
        for (pins_t pins = map->wired & ~placed; pins; pins &= pins - 1) {
            int pin = __builtin_ctz(pins);
            const struct channel *channel = map->taps[pin].channel;
            if (channel->source == signal && (uint32_t)channel->width == width) {
                fst->playback.frame_places[pin] = place;
                placed |= PIN_BIT(pin);
            }
        }
        place += width == UINT32_MAX ? 0 : width ? width : REAL_SIZE;
    }
    fst_drop(&fst->file, &sizes);
    return ok && (placed == map->wired || fst_is_damaged(&fst->file, "widths"));
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct fst *fst = state;
    struct source *source = fst->file.source;
    struct fst_playback *playback = &fst->playback;
    playback->fst = &fst->file;
    playback->map = map;
    if (!find_frame_places(fst, map))
        return false;
    struct extent rest = {.end = fst->file.size};
    for (struct section section; !playback->enough && next_section(&fst->file, &rest, &section);) {
        bool signed_index = section.tag == TAG_CHANGES_SIGNED;
        if ((signed_index || section.tag == TAG_CHANGES || section.tag == TAG_CHANGES_SHARED) &&
            !fst_play_block(playback, section.body, signed_index))
            return false;
    }
    if (playback->has_values && !playback->enough)
        source_emit(source, playback->time, playback->levels.high, playback->levels.unknown);
    ps_t end = fst->last_ticks <= playback->tick.most ? time_of_ticks(&playback->tick, fst->last_ticks) : 0;
    source->summary->end = end > playback->time ? end : playback->time;
    return true;
}

static void release(void *state)
{
    const struct fst *fst = state;
    if (fst->file.file)
        fclose(fst->file.file);
}

const struct format fst_format = {
    .name = "FST",
    .listed_as = "an FST",
    .container = IN_BYTES,
    .matches = matches,
    .state_size = sizeof(struct fst),
    .read_header = read_header,
    .read_changes = read_changes,
    .release = release,
};
