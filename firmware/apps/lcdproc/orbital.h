/* orbital.h: a Matrix Orbital LCD2041 in memory: serial bytes in, a screen and replies out.
 * Touches no hardware. */
#ifndef ORBITAL_H
#define ORBITAL_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    ORBITAL_MAX_COLUMNS = 40,
    ORBITAL_MAX_ROWS = 8,
    ORBITAL_GLYPHS = 8,
    ORBITAL_GLYPH_ROWS = 8,
    ORBITAL_BLOCK = 0xFF,          /* the code that hosts expect to be solid */
    ORBITAL_USUAL_CONTRAST = 0x7A, /* what LCDd sends unless told otherwise */
    ORBITAL_PATIENCE_MS = 100,     /* a command that stalls for this long is dropped */
};

struct orbital_screen {
    int columns, rows;
    uint8_t cells[ORBITAL_MAX_ROWS][ORBITAL_MAX_COLUMNS];
    uint8_t glyphs[ORBITAL_GLYPHS][ORBITAL_GLYPH_ROWS];
    int column, row; /* the cursor, from 0; it may be off the screen, where text is dropped */
    bool underline, blink, lit;
    uint8_t contrast;
    bool changed; /* set when a cell or a glyph changes; for the caller to clear */
};

struct orbital {
    struct orbital_screen screen;
    bool wraps, scrolls;
    uint32_t light_ms, lit_at_ms; /* a backlight with a time limit; light_ms is 0 if it has none */

    bool in_command, after_output;
    uint8_t command[2 + ORBITAL_GLYPH_ROWS]; /* its code, then its arguments */
    size_t length, missing;
    uint32_t last_byte_ms;
};

void orbital_start(struct orbital *orbital, int columns, int rows);

/* Takes one byte from the host. Returns the bytes to send back, as a string: nearly always empty. */
const char *orbital_receive(struct orbital *orbital, uint8_t byte, uint32_t now_ms);

/* Call now and then while no byte is waiting. */
void orbital_idle(struct orbital *orbital, uint32_t now_ms);

bool orbital_cursor_is_on_screen(const struct orbital_screen *screen);
#endif
