/* panel_file.h: the text of a panel file, as a panel. */
#ifndef SPEC_PANEL_FILE_H
#define SPEC_PANEL_FILE_H
#include "spec/panel.h"

/* The text is UTF-8. `path` is for messages, and gives the default name. Errors name the file, the line and
 * the valid choices. */
bool panel_file_parse(chip_list *chips, const char *path, const char *text, struct panel *panel,
                      struct error *error);
#endif
