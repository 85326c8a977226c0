/* film.h: the glass over time, for --frames, --gif and the HTML report's strip. Its files are opened only
 * once the input has begun, so a refused command leaves them alone. */
#ifndef SESSION_FILM_H
#define SESSION_FILM_H
#include "check/checker.h"
#include "report/animation.h"
#include "report/report.h"

/* Starts zeroed, but for the first three. */
struct film {
    const struct panel *panel;
    const char *frames_path, *gif_path; /* or NULL */

    struct glass shown;
    ps_t shown_since;
    struct strip strip;

    ps_t start, last_change;
    ps_t last_update; /* of the chip, or NEVER once the glass has been looked at since */
    ps_t next_tick;   /* a blink or the backlight changes the glass with no update, so it is sampled too */
    FILE *frames, *gif;
    struct animation *animation;
    struct error failure; /* empty until a file fails */
};

void film_start(struct film *film, const struct checker *checker, ps_t time);

/* Looks at the glass as it was before `time`. Call it before the checker takes a change. */
void film_run_until(struct film *film, const struct checker *checker, ps_t time);
void film_note_change(struct film *film, ps_t time);
void film_note_update(struct film *film, ps_t time);

/* The last picture is kept however short it is, since it stays on the glass. */
void film_end(struct film *film, const struct glass *glass, ps_t end);

/* False if a file could not be written. It may be called again, or without film_end(). */
bool film_close(struct film *film, struct error *error);
#endif
