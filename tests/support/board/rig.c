#include "support/board/rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/wiring_name.h"

static _Noreturn void give_up(const struct error *error)
{
    fprintf(stderr, "%s\n", error->message);
    exit(EXIT_UNUSABLE);
}

struct board_options wiring_options(const struct wiring *wiring, const char *app, enum oscillator oscillator)
{
    static struct panel panel;
    static char path[200];
    struct error error;
    struct panel_wiring joined;
    if (!wiring_load(wiring->name, &panel, &joined, &error))
        give_up(&error);
    snprintf(path, sizeof path, "build/firmware/%s/%s.elf", wiring->name, app);

    struct board_options options = board_defaults(&panel);
    options.firmware_path = path;
    options.checker.oscillator = oscillator;
    options.checker.backpack = joined.backpack;
    return options;
}

struct board *wiring_boot(const struct board_options *options)
{
    struct error error;
    struct board *board = board_new(options, &error);
    if (!board)
        give_up(&error);
    return board;
}

bool glass_differs(const struct glass *a, const struct glass *b)
{
    for (int y = 0; y < a->height; y++)
        if (memcmp(a->dots[y], b->dots[y], (size_t)a->width) != 0)
            return true;
    return memcmp(a->icons, b->icons, sizeof a->icons) != 0 || a->drive_mv != b->drive_mv ||
           a->contrast_percent != b->contrast_percent || a->visible != b->visible ||
           a->backlight != b->backlight;
}

uint64_t count_findings(struct board *board)
{
    const struct result *result = checker_result(board_checker(board), board_now(board));
    uint64_t count = 0;
    for (size_t i = 0; i < result->finding_count; i++)
        count += result->findings[i].count;
    return count;
}

void print_findings(struct board *board)
{
    const struct result *result = checker_result(board_checker(board), board_now(board));
    for (size_t i = 0; i < result->finding_count; i++)
        printf("  %s, first at %s: %s\n", result->findings[i].rule,
               format_moment(result->findings[i].time).text, result->findings[i].message);
}
