#include "cli/lcdsim/pty.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

/* The setting outlasts the descriptor. Closing it lets the master see whether a client is there. */
static bool make_raw(const char *device)
{
    int slave = open(device, O_RDWR | O_NOCTTY);
    if (slave < 0)
        return false;
    struct termios settings;
    bool done = tcgetattr(slave, &settings) == 0;
    if (done) {
        cfmakeraw(&settings);
        done = tcsetattr(slave, TCSANOW, &settings) == 0;
    }
    close(slave);
    return done;
}

bool pty_open(struct pty *pty, const char *link, struct error *error)
{
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const char *device = pty->master >= 0 && grantpt(pty->master) == 0 && unlockpt(pty->master) == 0
                             ? ptsname(pty->master)
                             : NULL;
    if (!device || !make_raw(device))
        fail(error, "--pty: cannot make a pseudo-terminal: %s", strerror(errno));
    else if (symlink(device, link) == 0)
        pty->link = link;
    else if (errno == EEXIST)
        fail(error, "--pty: %s already exists; remove it or choose another path", link);
    else
        fail(error, "--pty: %s: %s", link, strerror(errno));

    if (pty->link)
        snprintf(pty->device, sizeof pty->device, "%s", device);
    else if (pty->master >= 0)
        close(pty->master);
    return pty->link;
}

void pty_close(struct pty *pty)
{
    if (!pty->link)
        return;
    char target[sizeof pty->device] = "";
    if (readlink(pty->link, target, sizeof target - 1) > 0 &&
        strcmp(target, pty->device) == 0) /* still ours */
        unlink(pty->link);
    close(pty->master);
    pty->link = NULL;
}

size_t pty_read(const struct pty *pty, uint8_t *bytes, size_t most)
{
    ssize_t count = read(pty->master, bytes, most);
    return count > 0 ? (size_t)count : 0;
}

void pty_write(const struct pty *pty, uint8_t byte)
{
    struct pollfd port = {.fd = pty->master, .events = POLLOUT};
    if (poll(&port, 1, 0) == 1 && port.revents == POLLOUT && write(pty->master, &byte, 1) != 1)
        return;
}
