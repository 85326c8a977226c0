/* The GIF, as giflib's decoder plays it. */
#include <criterion/criterion.h>
#include <gif_lib.h>

#include "model/catalog.h"
#include "report/animation.h"
#include "report/picture.h"
#include "support/command.h"

static struct panel panel;
static struct glass glass = {
    .width = 98, .height = 64, .visible = true, .contrast_percent = 100, .backlight = true};
static struct error error;

static struct animation *begin(FILE *stream)
{
    cr_assert_not_null(stream);
    cr_assert(panel_load("bo9864b", &panel, &error));
    return animation_begin(stream, &panel, &error);
}

static uint32_t color_after(const GifFileType *gif, int frame, int x, int y)
{
    for (;; frame--) {
        const GifImageDesc *box = &gif->SavedImages[frame].ImageDesc;
        if (x < box->Left || x >= box->Left + box->Width || y < box->Top || y >= box->Top + box->Height)
            continue;
        int index = gif->SavedImages[frame].RasterBits[(y - box->Top) * box->Width + x - box->Left];
        GifColorType color = box->ColorMap->Colors[index];
        return (uint32_t)(color.Red << 16 | color.Green << 8 | color.Blue);
    }
}

static void expect_frame(GifFileType *gif, int frame, struct picture picture, int ticks)
{
    GraphicsControlBlock control;
    DGifSavedExtensionToGCB(gif, frame, &control);
    cr_expect_eq(control.DelayTime, ticks, "frame %d lasts %d", frame, control.DelayTime);
    int wrong = 0;
    for (int i = 0; i < picture.width * picture.height; i++)
        wrong += color_after(gif, frame, i % picture.width, i / picture.width) !=
                 picture.colors[picture.pixels[i]];
    cr_expect_eq(wrong, 0, "frame %d has %d wrong pixels", frame, wrong);
    free(picture.pixels);
}

Test(animation, plays_back_each_change_for_as_long_as_it_lasted)
{
    FILE *stream = open_file(scratch_path("glass.gif"), "wb");
    struct animation *animation = begin(stream);
    struct picture pictures[3];
    for (int ms = 0; ms < 1000; ms += 10) {
        glass.dots[5][90] = ms >= 300;
        glass.dots[40][7] = ms >= 310; /* too soon for a frame of its own */
        glass.backlight = ms < 800;
        animation_frame(animation, MS(ms), &glass);
        if (ms % 400 == 0)
            pictures[ms / 400] = picture_of(&panel, &glass);
    }
    cr_assert(animation_end(animation, MS(700000), &error));
    fclose(stream);

    GifFileType *gif = DGifOpenFileName(scratch_path("glass.gif"), NULL);
    cr_assert(gif && DGifSlurp(gif) == GIF_OK);
    cr_assert_eq(gif->ImageCount, 4);
    expect_frame(gif, 0, pictures[0], 30);
    expect_frame(gif, 1, pictures[1], 50);
    expect_frame(gif, 2, pictures[2], 65535);
    expect_frame(gif, 3, picture_of(&panel, &glass), 70000 - 80 - 65535);
    DGifCloseFile(gif, NULL);
}

Test(animation, a_full_disk_is_reported)
{
    FILE *stream = open_file("/dev/full", "wb");
    struct animation *animation = begin(stream);
    setbuf(stream, NULL);
    animation_frame(animation, 0, &glass);
    cr_expect_not(animation_end(animation, MS(100), &error));
    expect_contains(error.message, "No space left");
    fclose(stream);
}
