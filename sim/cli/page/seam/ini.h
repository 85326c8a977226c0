/* ini.h: the one call that we make of inih, whose source not every Debian mirror gives. */
#ifndef CLI_PAGE_SEAM_INI_H
#define CLI_PAGE_SEAM_INI_H

typedef char *(*ini_reader)(char *line, int size, void *stream);
typedef int (*ini_handler)(void *user, const char *section, const char *name, const char *value);

/* Gives the number of the first bad line, or 0. Our readers trim their lines, so no value runs on to the
 * next. */
#define ini_parse_stream page_ini_parse_stream
int ini_parse_stream(ini_reader reader, void *stream, ini_handler handler, void *user);
#endif
