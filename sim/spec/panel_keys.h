/* panel_keys.h: what each key of a panel file means. */
#ifndef SPEC_PANEL_KEYS_H
#define SPEC_PANEL_KEYS_H
#include "spec/panel.h"

struct panel_draft {
    struct panel *panel;
    const char *path;
    chip_list *chips;
};

struct panel_key {
    const char *name;
    unsigned needs; /* the traits of the chips that the key applies to */
    bool (*apply)(const char *value, struct panel_draft *draft, struct error *error);
};

/* Every key but `format`. Each may rely on those before it. */
enum { PANEL_KEY_COUNT = 24 };
extern const struct panel_key panel_keys[PANEL_KEY_COUNT];

/* A NULL value applies the key's default. */
bool panel_key_apply(const struct panel_key *key, const char *value, struct panel_draft *draft,
                     struct error *error);
#endif
