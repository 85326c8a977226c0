#include "model/catalog.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text_input.h"
#include "model/chip.h"
#include "spec/panel_file.h"

/* Each defines NAME_chip. Messages list them in this order. */
#define CHIPS(X)                                                                                             \
    X(hd44780u)                                                                                              \
    X(st7066u)                                                                                               \
    X(st7032i)                                                                                               \
    X(st7036i)                                                                                               \
    X(aip31068)                                                                                              \
    X(st7548i)                                                                                               \
    X(ssd1306)                                                                                               \
    X(sh1106)                                                                                                \
    X(st7565)                                                                                                \
    X(st7567)                                                                                                \
    X(pcd8544)                                                                                               \
    X(i2c_standard)                                                                                          \
    X(i2c_fast)

#define DECLARATION(name) extern const struct chip_type name##_chip;
#define ADDRESS(name)     &name##_chip,
CHIPS(DECLARATION)

enum { MOST_FILE_BYTES = 64 * 1024 };

static const struct chip_spec *chip_at(size_t index)
{
    static const struct chip_type *const chips[] = {CHIPS(ADDRESS)};
    return index < COUNT_OF(chips) ? &chips[index]->spec : NULL;
}

bool names_a_chip(const char *word)
{
    return chip_find(chip_at, word);
}

const char *panel_builtin_name(size_t index)
{
    const struct data_file *file = data_file_at(".panel", index);
    return file ? file->name : NULL;
}

bool panel_parse(const char *path, const char *text, struct panel *panel, struct error *error)
{
    return font_load(error) && panel_file_parse(chip_at, path, text, panel, error);
}

bool panel_load(const char *name_or_path, struct panel *panel, struct error *error)
{
    const struct data_file *builtin = data_file_named(".panel", name_or_path);
    if (builtin)
        return panel_parse(builtin->path, builtin->text, panel, error);
    if (!strpbrk(name_or_path, "/.") && access(name_or_path, F_OK) != 0)
        return fail(error, "unknown panel '%s'; give the path of a panel file, or one of %s", name_or_path,
                    data_file_names(".panel").text);

    char *text = text_read_file(name_or_path, MOST_FILE_BYTES, error);
    bool parsed = text && panel_parse(name_or_path, text, panel, error);
    free(text);
    return parsed;
}
