#include "capture/formats/sigrok/metadata.h"

#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"
#include "capture/formats/settings.h"

static bool take_probe(struct settings *settings, const char *key, const char *name)
{
    int64_t number = read_count(key + strlen("probe"), MAX_UNIT_BYTES * 8);
    if (number <= 0)
        return settings_refuse(settings, "probe1 to probe512", key);
    struct source *source = settings->source;
    return channels_add(&source->channels, "", name, 1, (uint32_t)number - 1, source->error) ||
           settings_refuse(settings, "a shorter name", name);
}

static bool take_entry(struct settings *settings, const char *key, const char *value)
{
    struct sigrok_metadata *metadata = settings->context;
    if (strncasecmp(key, "probe", strlen("probe")) == 0)
        return take_probe(settings, key, value);
    if (strcasecmp(key, "unitsize") == 0)
        return (metadata->unit_size = (int)read_count(value, MAX_UNIT_BYTES)) > 0 ||
               settings_refuse(settings, "a unitsize from 1 to 64", value);
    if (strcasecmp(key, "samplerate") == 0)
        return (metadata->sample_hz = read_sample_rate(value)) || *value == '0' ||
               settings_refuse(settings, "a samplerate such as 4 MHz", value);
    if (strcasecmp(key, "capturefile") == 0)
        return snprintf(metadata->capture_file, sizeof metadata->capture_file, "%s", value) <
                   (int)sizeof metadata->capture_file ||
               settings_refuse(settings, "a capturefile such as logic-1", value);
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
    struct settings settings = {.source = source,
                                .member = "metadata",
                                .section = "device 1",
                                .take = take_entry,
                                .context = metadata};
    *metadata = (struct sigrok_metadata){0};
    if (!settings_read(&settings, text))
        return false;
    if (!*metadata->capture_file || !metadata->unit_size)
        return source_fail(source, 0,
                           "metadata: expected capturefile and unitsize under [device 1]; a session with "
                           "only analog channels has neither");
    fit_channels(metadata, source);
    return true;
}
