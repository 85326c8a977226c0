#include "capture/formats/sigrok/metadata.h"

#include <ini.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"

struct parser {
    struct sigrok_metadata *metadata;
    struct source *source;
    const char *rest;
    uint64_t line;
    bool failed;
};

static bool refuse(struct parser *parser, const char *expected, const char *found)
{
    if (!parser->failed)
        source_fail(parser->source, 0, "metadata, line %u: expected %s, found '%.40s'",
                    (unsigned)parser->line, expected, found);
    parser->failed = true;
    return false;
}

/* Old files indent some keys, which inih would take as more of the line before. */
static char *next_line(char *line, int size, void *context)
{
    struct parser *parser = context;
    const char *start = parser->rest + strspn(parser->rest, " \t");
    if (!*start || parser->failed)
        return NULL;
    size_t length = strcspn(start, "\n");
    parser->rest = start + length + (start[length] != '\0');
    parser->line++;
    if (length + 2 >= (size_t)size) {
        refuse(parser, "a shorter line", start);
        return NULL;
    }
    memcpy(line, start, length);
    strcpy(line + length, "\n");
    return line;
}

static int read_count(const char *text, int most)
{
    size_t digits = strspn(text, "0123456789");
    return digits && digits < 6 && !text[digits] && atoi(text) <= most ? atoi(text) : 0;
}

static bool take_probe(struct parser *parser, const char *key, const char *name)
{
    int number = read_count(key + strlen("probe"), MAX_UNIT_BYTES * 8);
    if (!number)
        return refuse(parser, "probe1 to probe512", key);
    struct source *source = parser->source;
    return channels_add(&source->channels, "", name, 1, (uint32_t)number - 1, source->error) ||
           refuse(parser, "a shorter name", name);
}

static int take_entry(void *context, const char *section, const char *key, const char *value)
{
    struct parser *parser = context;
    struct sigrok_metadata *metadata = parser->metadata;
    if (strcasecmp(section, "device 1") != 0 || !key || !value)
        return true;
    if (strncasecmp(key, "probe", strlen("probe")) == 0)
        return take_probe(parser, key, value);
    if (strcasecmp(key, "unitsize") == 0)
        return (metadata->unit_size = read_count(value, MAX_UNIT_BYTES)) ||
               refuse(parser, "a unitsize from 1 to 64", value);
    if (strcasecmp(key, "samplerate") == 0)
        return (metadata->sample_hz = read_sample_rate(value)) || *value == '0' ||
               refuse(parser, "a samplerate such as 4 MHz", value);
    if (strcasecmp(key, "capturefile") == 0)
        return snprintf(metadata->capture_file, sizeof metadata->capture_file, "%s", value) <
                   (int)sizeof metadata->capture_file ||
               refuse(parser, "a capturefile such as logic-1", value);
    return true;
}

/* Some files name more probes than a sample holds; some name none. */
static void fit_channels(const struct sigrok_metadata *metadata, struct source *source)
{
    struct channels *channels = &source->channels;
    uint32_t bits = (uint32_t)metadata->unit_size * 8;
    for (size_t i = 0; i < channels->count; i++)
        if (channels->list[i].source >= bits)
            channels->list[i].width = 0;
    for (uint32_t bit = channels->count ? bits : 0; bit < bits; bit++) {
        char name[16];
        snprintf(name, sizeof name, "%u", bit);
        channels_add(channels, "", name, 1, bit, source->error);
    }
}

bool sigrok_read_metadata(const char *text, struct sigrok_metadata *metadata, struct source *source)
{
    struct parser parser = {.metadata = metadata, .source = source, .rest = text};
    *metadata = (struct sigrok_metadata){0};
    int bad_line = ini_parse_stream(next_line, &parser, take_entry, &parser);
    if (parser.failed)
        return false;
    if (bad_line)
        return source_fail(source, 0, "metadata, line %d: expected [section] or key=value", bad_line);
    if (!*metadata->capture_file || !metadata->unit_size)
        return source_fail(source, 0,
                           "metadata: expected capturefile and unitsize under [device 1]; a session with "
                           "only analog channels has neither");
    fit_channels(metadata, source);
    return true;
}
