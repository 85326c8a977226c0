/* fuzz_capture.c: any bytes as a capture, through the checker and a report. The seeds pick the format. */
#include <stdlib.h>

#include "capture/check_capture.h"
#include "fuzz/fuzz.h"
#include "model/catalog.h"
#include "report/report.h"

static const struct panel *panel_for(size_t size)
{
    static const char *const names[] = {"hd44780", "bo2002a", "bo9864b"};
    static struct panel panels[COUNT_OF(names)];
    struct panel *panel = &panels[size % COUNT_OF(names)];
    struct error error;
    if (!*panel->name && !panel_load(names[size % COUNT_OF(names)], panel, &error))
        abort();
    return panel;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static FILE *nowhere;
    if (!nowhere && !(nowhere = fopen("/dev/null", "w")))
        abort();
    FILE *file = open_bytes(bytes, size);
    struct capture_check check = {.panel = panel_for(size), .checker.oscillator = OSC_TYP};
    struct error error = {""};
    struct checker *checker = check_capture(&check, file, "input", &error);
    fclose(file);
    if (!checker) {
        require_named_cause(&error);
        return 0;
    }
    checker_finish(checker, check.summary.end);
    report_json(&(struct report){.result = checker_result(checker, check.summary.end),
                                 .program = "fuzz",
                                 .input = "input"},
                nowhere);
    checker_free(checker);
    return 0;
}
