#include "spec/panel.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text_input.h"
#include "spec/chip.h"
#include "spec/data_file.h"

enum { MOST_FILE_BYTES = 64 * 1024, FEWEST_COLUMNS = 8, DDRAM_CELLS = 80, DOTS_PER_PAGE = 8 };

const char *controller_name(enum controller controller)
{
    const struct chip *chip = chip_of(controller);
    return chip ? chip->name : "none";
}

const char *panel_builtin_name(size_t index)
{
    const struct data_file *file = data_file_at(".panel", index);
    return file ? file->name : NULL;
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

static bool check_dots(const struct chip *chip, int columns, int rows, int offset, struct error *error)
{
    int most_columns = chip->most_columns - offset;
    if (columns >= FEWEST_COLUMNS && columns <= most_columns && rows > 0 && rows <= chip->most_rows &&
        rows % DOTS_PER_PAGE == 0)
        return true;
    return fail(error,
                "the %s cannot drive %dx%d; it takes %d to %d columns, and up to %d rows in steps of %d",
                chip->name, columns, rows, FEWEST_COLUMNS, most_columns, chip->most_rows, DOTS_PER_PAGE);
}

static bool check_characters(const struct chip *chip, int columns, int rows, struct error *error)
{
    struct choices sizes = {""};
    for (int lines = 1; lines <= chip->most_rows; lines *= 2) {
        int most = DDRAM_CELLS / lines < chip->most_columns ? DDRAM_CELLS / lines : chip->most_columns;
        if (rows == lines && columns >= FEWEST_COLUMNS && columns <= most)
            return true;
        char range[64];
        snprintf(range, sizeof range, "%dx%d to %dx%d", FEWEST_COLUMNS, lines, most, lines);
        choices_add(&sizes, range);
    }
    return fail(error, "one %s cannot drive %dx%d; the sizes are %s", chip->name, columns, rows, sizes.text);
}

bool panel_set_size(struct panel *panel, const char *size, struct error *error)
{
    const struct chip *chip = chip_of(panel->controller);
    if (!chip)
        return fail(error, "%s checks the bus alone, so it has no size", panel->name);

    int columns, rows, end = 0;
    if (sscanf(size, "%4d %*1[xX] %4d%n", &columns, &rows, &end) != 2 || size[end])
        return fail(error, "'%s' is not a size such as 16x2 (columns, then rows)", size);
    if (panel->graphic ? !check_dots(chip, columns, rows, panel->column_offset, error)
                       : !check_characters(chip, columns, rows, error))
        return false;

    if (columns != panel->columns || rows != panel->rows)
        panel->split_row = panel->bus == BUS_PARALLEL && columns == 16 && rows == 1;
    panel->columns = columns;
    panel->rows = rows;
    return true;
}

bool panel_set_rom(struct panel *panel, const char *rom, struct error *error)
{
    if (panel->graphic || panel->controller == CONTROLLER_NONE)
        return fail(error, "%s has no character ROM", panel->name);
    return charmap_load(rom, &panel->rom, error);
}
