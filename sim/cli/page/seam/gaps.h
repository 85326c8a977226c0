/* gaps.h: what WASI's C library lacks. Every file of the page is compiled with this in front. */
#ifndef CLI_PAGE_SEAM_GAPS_H
#define CLI_PAGE_SEAM_GAPS_H
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

/* Both give a descriptor, and are in system.js. */
__attribute__((import_module("page"), import_name("dup"))) int page_dup(int descriptor);
__attribute__((import_module("page"), import_name("new_file"))) int page_new_file(void);

#define dup(descriptor) page_dup(descriptor)
#define tmpfile()       fdopen(page_new_file(), "w+b")

/* The page has no terminal, links or permissions, and makes its output files beforehand. */
#define realpath(path, resolved) (errno = ENOSYS, (char *)NULL)
#define chmod(path, mode)        0
#define umask(mask)              0
#define TIOCGWINSZ               0
struct winsize {
    unsigned short ws_row, ws_col;
};
#endif
