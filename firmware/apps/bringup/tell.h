/* tell.h: printf for a terminal that does not turn LF into CRLF by itself. */
#ifndef BRINGUP_TELL_H
#define BRINGUP_TELL_H

__attribute__((format(printf, 1, 2))) void tell(const char *format, ...);
#endif
