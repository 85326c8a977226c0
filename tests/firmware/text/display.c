#include "display.h"

const char *const panel_names[PANEL_COUNT] = {"bo2002a", "bo2002b", "bo1602d", "bc2004b-4", "bo9864b"};

const struct glass *display_look(void)
{
    return see_glass(rig_settled());
}

void expect_shown(const wchar_t *text, const char *name)
{
    display_look();
    expect_seen(text, name);
}

int random_between(int lowest, int highest)
{
    return lowest + lrand48() % (highest - lowest + 1);
}
