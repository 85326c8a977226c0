/* fuzz_panel.c: any bytes as a panel file. */
#include "fuzz/fuzz.h"
#include "model/catalog.h"
#include "spec/panel.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct error error = {""};
    struct panel panel;
    char *text = text_of_bytes(bytes, size, &error);
    if (!text || !panel_parse("input", text, &panel, &error))
        require_named_cause(&error);
    free(text);
    return 0;
}
