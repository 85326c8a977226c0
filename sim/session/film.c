#include "session/film.h"

#include <string.h>

#include "session/output_file.h"

#define TICK          MS(10)    /* also the least that a picture must last to count */
#define LONGEST_BLINK MS(60000) /* with no traffic; an idle capture may last for days */

static bool same_text(const struct glass *one, const struct glass *other)
{
    return memcmp(one->text, other->text, sizeof one->text) == 0;
}

static bool same_picture(const struct glass *one, const struct glass *other)
{
    return same_text(one, other) && memcmp(one->icons, other->icons, sizeof one->icons) == 0 &&
           memcmp(one->dots, other->dots, (size_t)one->height * sizeof one->dots[0]) == 0;
}

static bool is_blink_of(const struct glass *last, const struct glass *glass)
{
    return last->blink && glass->blink && same_text(last, glass) && last->cursor_row == glass->cursor_row &&
           last->cursor_column == glass->cursor_column &&
           memcmp(last->glyphs, glass->glyphs, sizeof glass->glyphs) == 0;
}

/* A full strip keeps its first half, and lets the second run on. */
static void add_to_strip(struct strip *strip, ps_t time, const struct glass *glass)
{
    if (strip->count && is_blink_of(&strip->screens[strip->count - 1].glass, glass))
        return;
    if (strip->count == STRIP_SCREENS) {
        struct screen *oldest = &strip->screens[STRIP_SCREENS / 2];
        memmove(oldest, oldest + 1, (STRIP_SCREENS / 2 - 1) * sizeof *oldest);
        strip->count--;
        strip->left_out++;
    }
    strip->screens[strip->count].time = time;
    strip->screens[strip->count++].glass = *glass;
}

static void keep_shown(struct film *film)
{
    add_to_strip(&film->strip, film->shown_since, &film->shown);
    if (film->frames)
        report_frame(film->shown_since, &film->shown, film->frames);
}

static void show(struct film *film, const struct glass *glass, ps_t time)
{
    if (!same_picture(glass, &film->shown)) {
        if (time - film->shown_since >= TICK)
            keep_shown(film);
        film->shown_since = time;
    }
    film->shown = *glass;
}

static void look(struct film *film, const struct checker *checker, ps_t time)
{
    struct glass glass;
    checker_glass(checker, time, &glass);
    show(film, &glass, time);
}

static void animate(struct film *film, ps_t time)
{
    if (film->animation)
        animation_frame(film->animation, time - film->start, &film->shown);
}

void film_start(struct film *film, const struct checker *checker, ps_t time)
{
    if (film->frames_path)
        film->frames = output_open(film->frames_path, &film->failure);
    if (film->gif_path && (film->gif = output_open(film->gif_path, &film->failure)))
        film->animation = animation_begin(film->gif, film->panel, &film->failure);
    film->start = film->shown_since = film->last_change = film->last_update = film->next_tick = time;
    checker_glass(checker, time, &film->shown);
}

void film_run_until(struct film *film, const struct checker *checker, ps_t time)
{
    if (film->last_update < time) {
        look(film, checker, film->last_update);
        film->last_update = NEVER;
    }
    while (film->next_tick < time) {
        ps_t tick = film->next_tick;
        look(film, checker, tick);
        animate(film, tick);
        film->next_tick = film->shown.blink && tick - film->last_change < LONGEST_BLINK ? tick + TICK : NEVER;
    }
}

void film_note_change(struct film *film, ps_t time)
{
    film->last_change = time;
    if (film->next_tick == NEVER)
        film->next_tick = film->start + (time - film->start + TICK - 1) / TICK * TICK;
}

void film_note_update(struct film *film, ps_t time)
{
    film->last_update = time;
}

void film_end(struct film *film, const struct glass *glass, ps_t end)
{
    show(film, glass, end);
    keep_shown(film);
    animate(film, end);
    film->last_change = end;
}

bool film_close(struct film *film, struct error *error)
{
    if (film->animation)
        animation_end(film->animation, film->last_change - film->start, &film->failure);
    if (film->gif)
        output_close(film->gif, film->gif_path, &film->failure);
    if (film->frames)
        output_close(film->frames, film->frames_path, &film->failure);
    film->animation = NULL;
    film->gif = film->frames = NULL;
    return !*film->failure.message || fail(error, "%s", film->failure.message);
}
