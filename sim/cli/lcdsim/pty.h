/* pty.h: the board's UART as a pseudo-terminal. Nothing here waits. */
#ifndef CLI_LCDSIM_PTY_H
#define CLI_LCDSIM_PTY_H
#include <stdint.h>

#include "base/error.h"

struct pty {
    const char *link; /* NULL until it is open */
    int master;
    char device[64];
};

/* Makes `link` a symbolic link to a new raw terminal. Refuses if anything is already there. */
bool pty_open(struct pty *pty, const char *link, struct error *error);
void pty_close(struct pty *pty);

size_t pty_read(const struct pty *pty, uint8_t *bytes, size_t most);

/* As on a real port, the byte is lost if no client has it open or the client has stopped reading. */
void pty_write(const struct pty *pty, uint8_t byte);
#endif
