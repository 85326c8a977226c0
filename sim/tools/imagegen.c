/* imagegen FOLDER OUT FILE...: turns an app's pictures into OUT/images.h and OUT/images.c. A picture that
 * cannot be used is a warning, as it may be just a screenshot, and becomes an error where the app names it.
 */
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/images/dots.h"

static const struct {
    const char *ending;
    bool (*read)(FILE *file, struct dots *dots, struct error *error);
} formats[] = {{".png", read_png}, {".pbm", read_pbm}, {".xbm", read_xbm}};

struct name {
    char text[PATH_MAX];
};

struct job {
    const char *folder;
    char **files;
    int count;
    FILE *header, *source;
};

/* icons/Low battery.png is image_icons_low_battery. */
static struct name name_of(const char *file)
{
    struct name name;
    const char *dot = strrchr(file, '.');
    snprintf(name.text, sizeof name.text, "image_%.*s", dot ? (int)(dot - file) : INT_MAX, file);
    for (char *c = name.text; *c; c++)
        *c = isalnum((unsigned char)*c) ? (char)tolower((unsigned char)*c) : '_';
    return name;
}

static struct name path_in(const char *folder, const char *file)
{
    struct name path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder, file);
    return path;
}

static bool read_picture(const char *path, struct dots *dots, struct error *error)
{
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < COUNT_OF(formats); i++) {
        if (strcasecmp(ending, formats[i].ending) != 0)
            continue;
        FILE *file = fopen(path, "rb");
        if (!file)
            return fail(error, "%s", strerror(errno));
        bool ok = formats[i].read(file, dots, error);
        fclose(file);
        return ok;
    }
    return fail(error, "it is not named .png, .pbm or .xbm");
}

static bool has_a_dot(const struct dots *dots)
{
    for (int i = 0; i < dots->width * ((dots->height + 7) / 8); i++)
        if (dots->bytes[i])
            return true;
    return false;
}

/* The first other file that would get the same name, or -1. */
static int namesake_of(const struct job *job, int index)
{
    for (int other = 0; other < job->count; other++)
        if (other != index && strcmp(name_of(job->files[other]).text, name_of(job->files[index]).text) == 0)
            return other;
    return -1;
}

static void print_in_string(FILE *file, const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        fprintf(file, isprint(*c) && !strchr("\"\\?", *c) ? "%c" : "\\%03o", *c);
}

static void declare_unusable(FILE *header, const char *name, const char *file, const char *reason)
{
    fprintf(header, "extern const struct lcd_image %s __attribute__((unavailable(\"", name);
    print_in_string(header, file);
    fputs(": ", header);
    print_in_string(header, reason);
    fputs("\")));\n", header);
}

static void convert(const struct job *job, int index)
{
    const char *file = job->files[index];
    struct name name = name_of(file), path = path_in(job->folder, file), bytes;
    struct dots dots = {0};
    struct error error;
    int namesake = namesake_of(job, index);
    if (namesake >= 0 ? fail(&error, "%.200s would have the same name, %.200s. Rename one",
                             job->files[namesake], name.text)
                      : read_picture(path.text, &dots, &error)) {
        if (!has_a_dot(&dots))
            fprintf(stderr, "%s: warning: the image is blank, as nothing in it is dark\n", path.text);
        snprintf(bytes.text, sizeof bytes.text, "bytes_%d", index);
        dots_print(job->source, &dots, bytes.text);
        fprintf(job->source, "const struct lcd_image %s = {%d, %d, %s};\n", name.text, dots.width,
                dots.height, bytes.text);
        fprintf(job->header, "extern const struct lcd_image %s; /* %dx%d */\n", name.text, dots.width,
                dots.height);
    } else {
        fprintf(stderr, "%s: warning: cannot be used as an image: %s\n", path.text, error.message);
        if (namesake < 0 || namesake > index)
            declare_unusable(job->header, name.text, file, error.message);
    }
    free(dots.bytes);
}

static bool generate(struct job *job, const char *out)
{
    job->header = fopen(path_in(out, "images.h").text, "w");
    job->source = fopen(path_in(out, "images.c").text, "w");
    if (!job->header || !job->source)
        return false;
    static const char head[] = "/* Written by imagegen from the app's pictures. */\n"
                               "#include \"lcd/graphics/graphics.h\"\n";
    fprintf(job->source, "%s", head);
    fprintf(job->header, "%s#ifdef __cplusplus\nextern \"C\" {\n#endif\n", head);
    for (int i = 0; i < job->count; i++)
        convert(job, i);
    fputs("#ifdef __cplusplus\n}\n#endif\n", job->header);
    return (fclose(job->header) | fclose(job->source)) == 0;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fputs("usage: imagegen FOLDER OUT FILE...\n", stderr);
        return EXIT_UNUSABLE;
    }
    struct job job = {.folder = argv[1], .files = argv + 3, .count = argc - 3};
    if (generate(&job, argv[2]))
        return EXIT_CLEAN;
    fprintf(stderr, "imagegen: cannot write in %s: %s\n", argv[2], strerror(errno));
    return EXIT_UNUSABLE;
}
