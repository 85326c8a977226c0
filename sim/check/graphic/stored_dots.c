#include "check/graphic/stored_dots.h"

struct stored_dots stored_dots(const struct run *run)
{
    const struct pages *pages = &run->model->pages;
    const bool *written = run->history->page_bytes;
    struct stored_dots dots = {0};
    for (int at = 0; at < pages->count * pages->columns; at++)
        dots.dark_hidden += written[at] && pages->ram[at];
    bool shown[MOST_PAGES] = {false};
    for (int y = 0; y < run->panel->rows; y++)
        if (pages_row_at(run->model, y) >= 0)
            shown[pages_row_at(run->model, y) / PAGE_HEIGHT] = true;
    for (int page = 0; page < pages->count; page++) {
        for (int x = 0; x < run->panel->columns && shown[page]; x++) {
            int at = page * pages->columns + pages_column_at(run->model, x);
            dots.unwritten += !written[at];
            dots.dark_shown += written[at] && pages->ram[at];
        }
    }
    dots.dark_hidden -= dots.dark_shown;
    return dots;
}

bool start_is_unfinished(const struct run *run)
{
    return run->history->cut_off && !run->model->pages.shows_ram && !run->history->was_on;
}

bool glass_shows_ram(const struct run *run)
{
    return run->model->pages.shows_ram && !run->model->pages.powered_down;
}

const char *empty_look(const struct run *run)
{
    return run->panel->chip->lights ? "dark" : "blank";
}
