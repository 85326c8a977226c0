/* link.h: packets of gdb's remote protocol, to and from one client at a time on 127.0.0.1. */
#ifndef CLI_LCDSIM_GDB_LINK_H
#define CLI_LCDSIM_GDB_LINK_H
#include <stdint.h>

#include "base/error.h"

enum { PACKET_BYTES = 4096 };

enum link_event {
    LINK_QUIET,
    LINK_PACKET,
    LINK_BREAK, /* Ctrl-C */
    LINK_LOST,
};

struct link {
    int listener, client; /* -1 if there is none */
    uint16_t port;
    bool acknowledges;

    char packet[PACKET_BYTES + 1]; /* the latest, as a string */
    size_t length;                 /* more than fits, if it was too long */
    enum { BETWEEN_PACKETS, IN_BODY, AT_FIRST_DIGIT, AT_SECOND_DIGIT } place;
    char digits[3];
    uint8_t sum;

    char unread[PACKET_BYTES];
    size_t unread_from, unread_to;
    char sent[PACKET_BYTES + 8]; /* in case it is asked for again */
};

/* Port 0 is any that is free. */
bool link_listen(struct link *link, uint16_t port, struct error *error);
void link_close(struct link *link);

/* Waits for no longer than that. A damaged packet is refused, and is no event. */
enum link_event link_receive(struct link *link, int wait_ms);

/* The text must not hold any of $#}*. A client that does not read is lost. */
void link_send(struct link *link, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Text for gdb to show. It must be waiting for the answer to a command, or for a stop. */
void link_print(struct link *link, const char *text);

/* `text` gets two digits for each byte, and a zero. Reading fails unless that is all there is. */
void hex_write(char *text, const void *bytes, size_t count);
bool hex_read(const char *text, void *bytes, size_t count);
#endif
