/* stored_dots.h: what a graphic chip's RAM holds at the end, for the rules that explain its glass. */
#ifndef CHECK_GRAPHIC_STORED_DOTS_H
#define CHECK_GRAPHIC_STORED_DOTS_H
#include "check/rule.h"
#include "model/graphic/pages.h"

/* In bytes. Those that were never written do not count as dark. */
struct stored_dots {
    int unwritten, dark_shown, dark_hidden;
};

struct stored_dots stored_dots(const struct run *run);

/* The input ends in mid-traffic, before the display has ever been switched on. */
bool start_is_unfinished(const struct run *run);

bool glass_shows_ram(const struct run *run);

/* "blank", or "dark" for an OLED. */
const char *empty_look(const struct run *run);
#endif
