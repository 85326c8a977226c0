/* fuzz_metadata.c: any bytes as a sigrok session's metadata. The zip around it is libzip's to read. */
#include "capture/channels/find_pins.h"
#include "capture/formats/sigrok/metadata.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct error error = {""};
    struct capture_options options = {.bus = WANT_PARALLEL_OR_I2C};
    struct source source = {.name = "input", .options = &options, .error = &error};
    struct sigrok_metadata metadata;
    struct found_pins found;
    char *text = text_of_bytes(bytes, size, &error);
    if (!text || !sigrok_read_metadata(text, &metadata, &source))
        require_named_cause(&error);
    else if (find_pins(&source.channels, &options, &found, &error))
        for (int pin = 0; pin < PIN_COUNT; pin++)
            if (found.map.wired & PIN_BIT(pin) &&
                found.map.taps[pin].channel->source / 8 >= (unsigned)metadata.unit_size)
                abort(); /* the reader would look outside the sample */
    channels_free(&source.channels);
    free(text);
    return 0;
}
