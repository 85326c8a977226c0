#include "session/claims.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_dash(const char *path)
{
    return strcmp(path, "-") == 0;
}

bool is_standard_output(const char *path)
{
    struct stat file, output;
    return is_dash(path) ||
           (stat(path, &file) == 0 && fstat(STDOUT_FILENO, &output) == 0 && !S_ISCHR(file.st_mode) &&
            file.st_dev == output.st_dev && file.st_ino == output.st_ino);
}

static bool add_claim(struct claims *claims, struct claim claim, const struct stat *status,
                      struct error *error)
{
    if (S_ISCHR(status->st_mode) || S_ISSOCK(status->st_mode)) /* /dev/null or a terminal keeps nothing */
        return true;
    claim.device = status->st_dev;
    claim.inode = status->st_ino;
    for (int i = 0; i < claims->count; i++) {
        const struct claim *other = &claims->claims[i];
        if (other->device != claim.device || other->inode != claim.inode ||
            strcmp(other->new_name, claim.new_name) != 0)
            continue;
        if (!claim.option && !other->option)
            return true;
        if (claim.option && other->option)
            return fail(error, "%s and %s would both write to %s; give each its own file", other->option,
                        claim.option, claim.path);
        const struct claim *output = claim.option ? &claim : other, *input = claim.option ? other : &claim;
        return fail(error, "%s %s would overwrite the input %s", output->option, output->path, input->path);
    }
    if (claims->count == MAX_CLAIMS)
        return fail(error, "a command may name at most %d files", MAX_CLAIMS);
    claims->claims[claims->count++] = claim;
    return true;
}

bool claim_input(struct claims *claims, const char *path, struct error *error)
{
    struct stat status;
    if ((is_dash(path) ? fstat(STDIN_FILENO, &status) : stat(path, &status)) != 0)
        return true; /* its reader will say what is wrong */
    return add_claim(claims, (struct claim){.path = path}, &status, error);
}

static bool can_open(const char *path, int flags)
{
    int descriptor = open(path, O_WRONLY | flags, 0666);
    return descriptor >= 0 && close(descriptor) == 0;
}

/* Only creating the file shows that it can be created, and where a dangling link leads. */
static bool probe_new_file(struct claim *claim, struct stat *folder)
{
    char real_path[PATH_MAX];
    if (!can_open(claim->path, O_CREAT) || !realpath(claim->path, real_path))
        return false;
    unlink(real_path);
    snprintf(claim->new_name, sizeof claim->new_name, "%s", strrchr(real_path, '/') + 1);
    return stat(dirname(real_path), folder) == 0;
}

static bool probe_output(struct claim *claim, struct stat *status)
{
    if (is_dash(claim->path))
        return fstat(STDOUT_FILENO, status) == 0;
    if (stat(claim->path, status) != 0)
        return errno == ENOENT && probe_new_file(claim, status);
    if (S_ISREG(status->st_mode) || S_ISDIR(status->st_mode))
        return can_open(claim->path, 0);
    return access(claim->path, W_OK) == 0; /* opening a pipe would wait for its reader, then end its input */
}

bool claim_output(struct claims *claims, const char *option, const char *path, struct error *error)
{
    struct claim claim = {.option = option, .path = path};
    struct stat status;
    if (!*path)
        return fail(error, "%s needs a file name, or - for standard output", option);
    if (!probe_output(&claim, &status))
        return fail(error, "%s: cannot write %s: %s", option, path, strerror(errno));
    return add_claim(claims, claim, &status, error);
}
