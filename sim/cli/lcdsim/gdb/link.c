#include "cli/lcdsim/gdb/link.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/minmax.h"

enum { CONTROL_C = 3, SEND_SECONDS = 2 };

void hex_write(char *text, const void *bytes, size_t count)
{
    *text = '\0';
    for (size_t i = 0; i < count; i++)
        sprintf(text + 2 * i, "%02x", ((const uint8_t *)bytes)[i]);
}

bool hex_read(const char *text, void *bytes, size_t count)
{
    if (strlen(text) != 2 * count || strspn(text, "0123456789abcdefABCDEF") != 2 * count)
        return false;
    for (size_t i = 0; i < count; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)strtoul((char[]){text[2 * i], text[2 * i + 1], '\0'}, NULL, 16);
    return true;
}

bool link_listen(struct link *link, uint16_t port, struct error *error)
{
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    *link = (struct link){.listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0),
                          .client = -1};
    if (link->listener < 0 ||
        setsockopt(link->listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(link->listener, (struct sockaddr *)&address, size) != 0 || listen(link->listener, 1) != 0 ||
        getsockname(link->listener, (struct sockaddr *)&address, &size) != 0) {
        fail(error, "--gdb: cannot listen on 127.0.0.1:%u: %s. --gdb 0 takes any free port", port,
             strerror(errno));
        link_close(link);
        return false;
    }
    link->port = ntohs(address.sin_port);
    return true;
}

void link_close(struct link *link)
{
    if (link->client >= 0)
        close(link->client);
    if (link->listener >= 0)
        close(link->listener);
    link->client = link->listener = -1;
}

static void accept_client(struct link *link)
{
    int client = accept4(link->listener, NULL, NULL, SOCK_CLOEXEC);
    if (client < 0)
        return;
    setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    setsockopt(client, SOL_SOCKET, SO_SNDTIMEO, &(struct timeval){.tv_sec = SEND_SECONDS},
               sizeof(struct timeval));
    *link =
        (struct link){.listener = link->listener, .client = client, .port = link->port, .acknowledges = true};
}

static void send_text(struct link *link, const char *text)
{
    if (link->client >= 0 && send(link->client, text, strlen(text), MSG_NOSIGNAL) != (ssize_t)strlen(text))
        shutdown(link->client, SHUT_RDWR); /* the next read then finds it lost */
}

static enum link_event end_packet(struct link *link)
{
    uint8_t sum;
    bool whole = hex_read(link->digits, &sum, 1) && sum == link->sum;
    if (link->acknowledges)
        send_text(link, whole ? "+" : "-");
    if (!whole)
        return LINK_QUIET;
    if (link->length > PACKET_BYTES) {
        link_send(link, "E01");
        return LINK_QUIET;
    }
    link->packet[link->length] = '\0';
    return LINK_PACKET;
}

static enum link_event take_byte(struct link *link, char byte)
{
    if (byte == '$') {
        link->place = IN_BODY;
        link->length = link->sum = 0;
    } else if (link->place == BETWEEN_PACKETS) {
        if (byte == '-' && link->acknowledges)
            send_text(link, link->sent);
        return byte == CONTROL_C ? LINK_BREAK : LINK_QUIET;
    } else if (link->place == IN_BODY && byte != '#') {
        link->sum += (uint8_t)byte;
        if (link->length <= PACKET_BYTES)
            link->packet[link->length++] = byte;
    } else if (link->place == IN_BODY) {
        link->place = AT_FIRST_DIGIT;
    } else if (link->place == AT_FIRST_DIGIT) {
        link->digits[0] = byte;
        link->place = AT_SECOND_DIGIT;
    } else {
        link->digits[1] = byte;
        link->place = BETWEEN_PACKETS;
        return end_packet(link);
    }
    return LINK_QUIET;
}

enum link_event link_receive(struct link *link, int wait_ms)
{
    if (link->unread_from == link->unread_to) {
        if (poll(&(struct pollfd){link->client >= 0 ? link->client : link->listener, POLLIN, 0}, 1,
                 wait_ms) <= 0)
            return LINK_QUIET;
        if (link->client < 0) {
            accept_client(link);
            return LINK_QUIET;
        }
        ssize_t count = recv(link->client, link->unread, sizeof link->unread, 0);
        if (count <= 0) {
            close(link->client);
            link->client = -1;
            return LINK_LOST;
        }
        link->unread_from = 0;
        link->unread_to = (size_t)count;
    }
    enum link_event event = LINK_QUIET;
    while (event == LINK_QUIET && link->unread_from < link->unread_to)
        event = take_byte(link, link->unread[link->unread_from++]);
    return event;
}

void link_send(struct link *link, const char *format, ...)
{
    char *body = link->sent + 1;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(body, PACKET_BYTES + 1, format, arguments);
    va_end(arguments);

    uint8_t sum = 0;
    for (; *body; body++)
        sum += (uint8_t)*body;
    sprintf(body, "#%02x", sum);
    link->sent[0] = '$';
    send_text(link, link->sent);
}

void link_print(struct link *link, const char *text)
{
    char hex[PACKET_BYTES];
    for (size_t count; (count = smaller(strlen(text), sizeof hex / 2 - 1)) > 0; text += count) {
        hex_write(hex, text, count);
        link_send(link, "O%s", hex);
    }
}
