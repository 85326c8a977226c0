/* imagegen, on one picture in each format: 10x9, with dots at 0,0 and 9,1 and 3,8. */
#include <criterion/criterion.h>
#include <png.h>
#include <stdint.h>
#include <string.h>

#include "base/error.h"
#include "support/command.h"

enum { WIDTH = 10, HEIGHT = 9 };

static const char wanted[] = "{0x01,0x00,0x00,0x00,0x00,0x00,0x00,0x00,0x00,0x02,"
                             "0x00,0x00,0x00,0x01,0x00,0x00,0x00,0x00,0x00,0x00,};"
                             "conststructlcd_imageimage_a={10,9,";

static struct outcome convert(const char *names)
{
    return run("build/tools/imagegen %1$s %1$s %2$s && tr -d ' \\n' < %1$s/images.c", scratch_path(""),
               names);
}

static void expect_the_picture(const char *name)
{
    struct outcome outcome = convert(name);
    cr_expect_str_empty(outcome.err, "%s", outcome.err);
    expect_contains(outcome.out, wanted);
}

Test(images, pbm)
{
    scratch_file(
        "a.pbm",
        "\ufeffP1\r\n# by an editor\r\n10 9\r\n1 0 0 0 0 0 0 0 0 0\r\n0000000001 0000000000 0000000000"
        "0000000000 0000000000 0000000000 0000000000\r\n0001000000\r\n");
    expect_the_picture("a.pbm");
    static const char binary[] = "P4 #x\n10 9\n\x80\0\0\x7f\0\0\0\0\0\0\0\0\0\0\0\0\x10\0";
    scratch_bytes("a.PBM", binary, sizeof binary - 1);
    expect_the_picture("a.PBM");
}

Test(images, xbm)
{
    scratch_file("a.xbm",
                 "/* width 3 { */\n#define short_width 10\n#define short_height 9\n#define a_x_hot 1\n"
                 "static unsigned char short_bits[] = {\n0x01,0x00, 0x00,0xfe, // row 2\n"
                 "0,0,0,0,0,0,0,0,0,0,0,0, 0X08, 0x00, };");
    expect_the_picture("a.xbm");
    scratch_file("a.xbm",
                 "#define a_width 10\n#define a_height 9\nstatic short a_bits[] = {1,0x200,0,0,0,0,0,0,8};");
    expect_the_picture("a.xbm");
}

Test(images, png_with_greys_colours_and_transparency)
{
    static const uint8_t grounds[][4] = {
        {255, 255, 255, 255}, {0, 0, 0, 0}, {140, 140, 140, 255}, {255, 255, 0, 255}};
    static const uint8_t inks[][4] = {{0, 0, 0, 255}, {0, 0, 0, 255}, {115, 115, 115, 255}, {0, 0, 255, 255}};
    for (size_t kind = 0; kind < COUNT_OF(grounds); kind++) {
        uint8_t pixels[HEIGHT * WIDTH][4];
        for (int i = 0; i < HEIGHT * WIDTH; i++)
            memcpy(pixels[i], i == 0 || i == 19 || i == 83 ? inks[kind] : grounds[kind], 4);
        png_image png = {
            .version = PNG_IMAGE_VERSION, .width = WIDTH, .height = HEIGHT, .format = PNG_FORMAT_RGBA};
        cr_assert(png_image_write_to_file(&png, scratch_path("a.png"), 0, pixels, 0, NULL));
        expect_the_picture("a.png");
    }
    run_ok("truncate -s -30 %s", scratch_path("a.png"));
    expect_contains(convert("a.png").err, "cut off");
}

Test(images, what_cannot_be_used_gets_its_name_and_the_reason)
{
    static const char *const cases[][3] = {
        {"a.png", "GIF89a..", "cannot be read as a PNG"},
        {"a.pbm", "", "no PBM"},
        {"a.pbm", "P2 1 1 255 0", "greys or colours"},
        {"a.pbm", "P1 0 5\n", "no dots"},
        {"a.pbm", "P4 9000 1\n", "too many"},
        {"a.pbm", "P1 2 1 02", "other than 0 and 1"},
        {"a.pbm", "P1 2 1 011", "more than its size"},
        {"a.pbm", "P1 2 1 00", "blank"},
        {"a.xbm", "static char a[] = {1};", "no XBM"},
        {"a.xbm", "#define a_width 8\n#define a_height 2\n{1}", "end in row 2"},
        {"a.xbm", "#define a_width 8\n#define a_height 1\n{256}", "8 bits"},
        {"a.xbm", "#define a_width 8\n#define a_height 1\n{1,2}", "does not end"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *path = scratch_file(cases[i][0], cases[i][1]), *said = convert(cases[i][0]).err;
        expect_contains(said, strrchr(path, '/'));
        expect_contains(said, cases[i][2]);
    }
    expect_contains(convert("a.pbm a.xbm").err, "a.xbm would have the same name");
}
