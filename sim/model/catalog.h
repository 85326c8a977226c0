/* catalog.h: the chips that are modelled, and the panels that are built on them. */
#ifndef MODEL_CATALOG_H
#define MODEL_CATALOG_H
#include "spec/panel.h"

/* Loads a built-in panel by name, or a panel file by path. Errors name the file, the line and the
 * valid choices. */
bool panel_load(const char *name_or_path, struct panel *panel, struct error *error);

/* The same for a panel file's text, in UTF-8. `path` is for messages, and gives the default name. */
bool panel_parse(const char *path, const char *text, struct panel *panel, struct error *error);

/* The name of built-in panel `index`, or NULL past the last. */
const char *panel_builtin_name(size_t index);

/* Whether a word is the name of a chip, in any letter case. */
bool names_a_chip(const char *word);
#endif
