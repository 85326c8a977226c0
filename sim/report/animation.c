#include "report/animation.h"

#include <errno.h>
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "report/picture.h"

/* GIF counts time in ticks of 10 ms. Browsers slow down a frame that lasts less than two. */
#define TICK MS(10)
enum { SHORTEST_FRAME = 2, LONGEST_FRAME = UINT16_MAX };

struct animation {
    const struct panel *panel;
    FILE *stream;
    GifFileType *gif;
    ColorMapObject *palette;
    int write_errno; /* of the first write that failed */

    struct picture shown;   /* by the frames written so far */
    struct picture pending; /* its length is known only when the next frame comes */
    int64_t pending_since;  /* in ticks */
    struct glass glass;     /* of the pending picture */
};

struct box {
    int left, top, right, bottom; /* inclusive */
};

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int size)
{
    struct animation *animation = gif->UserData;
    if (!animation->write_errno && fwrite(bytes, 1, (size_t)size, animation->stream) != (size_t)size)
        animation->write_errno = errno ? errno : EIO;
    return size;
}

struct animation *animation_begin(FILE *stream, const struct panel *panel, struct error *error)
{
    struct animation *animation = allocate(1, sizeof *animation);
    animation->panel = panel;
    animation->stream = stream;
    animation->palette = GifMakeMapObject(SHADE_COUNT, NULL);
    animation->gif = animation->palette ? EGifOpen(animation, write_bytes, NULL) : NULL;
    if (!animation->gif) {
        fail(error, "out of memory");
        GifFreeMapObject(animation->palette);
        free(animation);
        return NULL;
    }
    EGifSetGifVersion(animation->gif, true);
    return animation;
}

static void write_header(struct animation *animation)
{
    static const uint8_t loop_for_ever[] = {1, 0, 0};
    GifFileType *gif = animation->gif;
    EGifPutScreenDesc(gif, animation->pending.width, animation->pending.height, 8, 0, animation->palette);
    EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE);
    EGifPutExtensionBlock(gif, (int)strlen("NETSCAPE2.0"), "NETSCAPE2.0");
    EGifPutExtensionBlock(gif, sizeof loop_for_ever, loop_for_ever);
    EGifPutExtensionTrailer(gif);
}

static struct box changed_box(const struct picture *old, const struct picture *new)
{
    if (!old->pixels || memcmp(old->colors, new->colors, sizeof old->colors) != 0)
        return (struct box){0, 0, new->width - 1, new->height - 1};
    struct box box = {new->width, new->height, 0, 0};
    for (int y = 0, i = 0; y < new->height; y++)
        for (int x = 0; x < new->width; x++, i++)
            if (old->pixels[i] != new->pixels[i])
                box = (struct box){smaller(x, box.left), smaller(y, box.top), larger(x, box.right), y};
    return box.left <= box.right ? box : (struct box){0}; /* a frame needs at least one pixel */
}

static void write_frame(struct animation *animation, struct box box, int ticks)
{
    const struct picture *picture = &animation->pending;
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT, .DelayTime = ticks, .TransparentColor = NO_TRANSPARENT_COLOR};
    GifByteType extension[4];
    EGifPutExtension(animation->gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, extension),
                     extension);
    int width = box.right - box.left + 1;
    EGifPutImageDesc(animation->gif, box.left, box.top, width, box.bottom - box.top + 1, false,
                     animation->palette);
    for (int y = box.top; y <= box.bottom; y++)
        EGifPutLine(animation->gif, &picture->pixels[y * picture->width + box.left], width);
}

static void write_pending(struct animation *animation, int64_t ticks)
{
    for (int shade = 0; shade < SHADE_COUNT; shade++) {
        uint32_t color = animation->pending.colors[shade];
        animation->palette->Colors[shade] =
            (GifColorType){(GifByteType)(color >> 16), (GifByteType)(color >> 8), (GifByteType)color};
    }
    if (!animation->shown.pixels)
        write_header(animation);
    struct box box = changed_box(&animation->shown, &animation->pending);
    for (; ticks > 0; ticks -= LONGEST_FRAME, box = (struct box){0})
        write_frame(animation, box, ticks < LONGEST_FRAME ? (int)ticks : LONGEST_FRAME);
    free(animation->shown.pixels);
    animation->shown = animation->pending;
    animation->pending.pixels = NULL;
}

static bool looks_like_pending(const struct animation *animation, const struct glass *glass)
{
    uint32_t colors[SHADE_COUNT];
    face_colors(animation->panel, glass, colors);
    return memcmp(colors, animation->pending.colors, sizeof colors) == 0 &&
           memcmp(glass->dots, animation->glass.dots, sizeof glass->dots) == 0 &&
           memcmp(glass->icons, animation->glass.icons, sizeof glass->icons) == 0;
}

void animation_frame(struct animation *animation, ps_t time, const struct glass *glass)
{
    if (animation->pending.pixels) {
        if (looks_like_pending(animation, glass))
            return;
        int64_t ticks = time / TICK - animation->pending_since;
        if (ticks >= SHORTEST_FRAME) {
            write_pending(animation, ticks);
            animation->pending_since += ticks;
        }
    }
    free(animation->pending.pixels);
    animation->pending.pixels = NULL; /* in the library, the next line may never return */
    animation->pending = picture_of(animation->panel, glass);
    animation->glass = *glass;
}

bool animation_end(struct animation *animation, ps_t end, struct error *error)
{
    bool ok = animation->pending.pixels || fail(error, "the run was too short to record a frame");
    if (ok) {
        int64_t ticks = end / TICK - animation->pending_since;
        write_pending(animation, larger(ticks, SHORTEST_FRAME));
    }
    EGifCloseFile(animation->gif, NULL);
    if (animation->write_errno)
        ok = fail(error, "cannot write the animation: %s", strerror(animation->write_errno));
    GifFreeMapObject(animation->palette);
    free(animation->shown.pixels);
    free(animation);
    return ok;
}
