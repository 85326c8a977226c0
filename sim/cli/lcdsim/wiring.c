#include "cli/lcdsim/wiring.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/message.h"
#include "board/firmware/firmware_file.h"
#include "board/wiring_name.h"
#include "model/catalog.h"
#include "session/values.h"

/* A file that cannot be read is for the board to report. */
static struct wiring_name built_for(const struct board_options *board)
{
    struct firmware firmware = {0};
    struct error ignored;
    bool loaded = board->firmware_path
                      ? elf_load(board->firmware_path, &firmware, &ignored)
                      : board->flash_path && image_load(board->flash_path, &firmware, &ignored);
    if (loaded)
        free(firmware.contents.bytes);
    return wiring_name_parse(loaded ? firmware.wiring : "");
}

/* The board itself takes the number of data lines from the firmware. */
static void follow_firmware(const struct lcdsim_options *options, struct panel *panel, struct backpack *order)
{
    struct wiring_name built = built_for(&options->board);
    struct error ignored;
    if (!options->bus && !panel->expander && *built.bus)
        panel_set_bus(panel, built.bus, &ignored);
    if (options->backpack || !panel->expander || strcmp(built.bus, expander_word(panel->expander)) != 0 ||
        !parse_backpack(built.backpack, order, &ignored))
        order->present = false;
}

bool lcdsim_wire_panel(struct lcdsim_options *options, struct error *error)
{
    struct panel *panel = &options->common.panel;
    struct board_options *board = &options->board;
    struct backpack built_order = {0};
    struct wiring_name asked = {0};
    struct panel_wiring wiring;

    if (options->bus && !parse_bus(options->bus, panel, &board->bus_width, error))
        return fail(error, "--bus: %s", error->message);
    if (board->bus_width)
        options->parallel_option = "bus";
    if (board->bus_width && options->backpack)
        return fail(error, "--bus %d cannot go with --backpack, which is on I2C", board->bus_width);
    follow_firmware(options, panel, &built_order);
    APPEND(asked.backpack, "%s", options->backpack ? options->backpack : "");
    if (!board_has_port_for(panel, error) || !wiring_name_apply(&asked, panel, &wiring, error))
        return false;
    board->checker.backpack = built_order.present ? built_order : wiring.backpack;
    return true;
}

/* The demos lie beside the program, the same way in the build tree and once installed. */
static bool has_demo(struct lcdsim_options *options, const struct wiring_name *name)
{
    char folder[PATH_MAX] = "";
    if (readlink("/proc/self/exe", folder, sizeof folder - 1) > 0)
        *strrchr(folder, '/') = '\0';
    *options->demo_path = '\0';
    APPEND(options->demo_path, "%s/../share/icelcd/demo/%s.elf", folder, wiring_name_text(name).text);
    options->board.firmware_path = options->demo_path;
    return access(options->demo_path, R_OK) == 0;
}

/* A user's panel borrows the demo of a built-in one with the same controller and size. Characters show on
 * glass of another size too. */
bool lcdsim_find_demo(struct lcdsim_options *options, struct error *error)
{
    static struct panel like;
    const struct panel *panel = &options->common.panel;
    const struct board_options *board = &options->board;
    struct panel_wiring wiring = {board->bus_width == 8 ? 8 : 4, board->reads, board->checker.backpack};
    struct wiring_name name = wiring_name_of(panel, &wiring), sized = name, borrowed = name;

    APPEND(sized.size, "%dx%d", panel->columns, panel->rows);
    bool own_fits = panel_is_builtin(panel->name) && panel_load(panel->name, &like, error) &&
                    (!panel->graphic || (like.columns == panel->columns && like.rows == panel->rows));
    bool found = has_demo(options, &sized) || (own_fits && has_demo(options, &name));
    for (size_t i = 0; !found && panel_builtin_name(i); i++) {
        if (!panel_load(panel_builtin_name(i), &like, error) || like.chip != panel->chip)
            continue;
        strcpy(borrowed.panel, like.name);
        strcpy(borrowed.size, like.columns == panel->columns && like.rows == panel->rows ? "" : sized.size);
        found = has_demo(options, &borrowed);
    }
    return found || fail(error, "no demo is built for %s%s: give --firmware ELF, or use `make sim PANEL=...`",
                         panel->name,
                         board->reads                    ? " with --reads"
                         : panel_is_builtin(panel->name) ? " with this size and wiring"
                                                         : "");
}
