/* storage_file.h: the flash's data area in a file between runs, byte for byte. */
#ifndef BOARD_PARTS_STORAGE_FILE_H
#define BOARD_PARTS_STORAGE_FILE_H
#include "board/parts/flash_cells.h"

enum { STORAGE_AREA = 0xff0000, STORAGE_AREA_BYTES = 0x10000 };

/* A file that is missing or empty changes nothing. */
bool storage_file_load(const char *path, struct flash_cells *cells, struct error *error);

/* Replaces the file in one step, unless it holds the same already. */
bool storage_file_save(const char *path, const struct flash_cells *cells, struct error *error);
#endif
