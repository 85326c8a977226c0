#include "cli/lcdsim/animation.h"

#include <errno.h>
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "report/picture.h"

/* GIF counts time in ticks of 10 ms. Browsers slow down a frame that lasts less than two. */
#define TICK MS(10)
enum { SHORTEST_FRAME = 2, LONGEST_FRAME = UINT16_MAX };

struct recording {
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
    struct recording *recording = gif->UserData;
    if (!recording->write_errno && fwrite(bytes, 1, (size_t)size, recording->stream) != (size_t)size)
        recording->write_errno = errno ? errno : EIO;
    return size;
}

struct recording *recording_begin(FILE *stream, const struct panel *panel, struct error *error)
{
    if (panel->controller == CONTROLLER_NONE) {
        fail(error, "--gif needs a panel with a screen, and %s checks the bus alone", panel->name);
        return NULL;
    }
    struct recording *recording = allocate(1, sizeof *recording);
    recording->panel = panel;
    recording->stream = stream;
    recording->palette = GifMakeMapObject(SHADE_COUNT, NULL);
    recording->gif = recording->palette ? EGifOpen(recording, write_bytes, NULL) : NULL;
    if (!recording->gif) {
        fail(error, "out of memory");
        GifFreeMapObject(recording->palette);
        free(recording);
        return NULL;
    }
    EGifSetGifVersion(recording->gif, true);
    return recording;
}

static void write_header(struct recording *recording)
{
    static const uint8_t loop_for_ever[] = {1, 0, 0};
    GifFileType *gif = recording->gif;
    EGifPutScreenDesc(gif, recording->pending.width, recording->pending.height, 8, 0, recording->palette);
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
                box = (struct box){x < box.left ? x : box.left, y < box.top ? y : box.top,
                                   x > box.right ? x : box.right, y};
    return box.left <= box.right ? box : (struct box){0}; /* a frame needs at least one pixel */
}

static void write_frame(struct recording *recording, struct box box, int ticks)
{
    const struct picture *picture = &recording->pending;
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT, .DelayTime = ticks, .TransparentColor = NO_TRANSPARENT_COLOR};
    GifByteType extension[4];
    EGifPutExtension(recording->gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, extension),
                     extension);
    int width = box.right - box.left + 1;
    EGifPutImageDesc(recording->gif, box.left, box.top, width, box.bottom - box.top + 1, false,
                     recording->palette);
    for (int y = box.top; y <= box.bottom; y++)
        EGifPutLine(recording->gif, &picture->pixels[y * picture->width + box.left], width);
}

static void write_pending(struct recording *recording, int64_t ticks)
{
    for (int shade = 0; shade < SHADE_COUNT; shade++) {
        uint32_t color = recording->pending.colors[shade];
        recording->palette->Colors[shade] =
            (GifColorType){(GifByteType)(color >> 16), (GifByteType)(color >> 8), (GifByteType)color};
    }
    if (!recording->shown.pixels)
        write_header(recording);
    struct box box = changed_box(&recording->shown, &recording->pending);
    for (; ticks > 0; ticks -= LONGEST_FRAME, box = (struct box){0})
        write_frame(recording, box, ticks < LONGEST_FRAME ? (int)ticks : LONGEST_FRAME);
    free(recording->shown.pixels);
    recording->shown = recording->pending;
    recording->pending.pixels = NULL;
}

static bool looks_like_pending(const struct recording *recording, const struct glass *glass)
{
    uint32_t colors[SHADE_COUNT];
    face_colors(recording->panel, glass, colors);
    return memcmp(colors, recording->pending.colors, sizeof colors) == 0 &&
           memcmp(glass->dots, recording->glass.dots, sizeof glass->dots) == 0 &&
           memcmp(glass->icons, recording->glass.icons, sizeof glass->icons) == 0;
}

void recording_frame(struct recording *recording, ps_t time, const struct glass *glass)
{
    if (recording->pending.pixels) {
        if (looks_like_pending(recording, glass))
            return;
        int64_t ticks = time / TICK - recording->pending_since;
        if (ticks >= SHORTEST_FRAME) {
            write_pending(recording, ticks);
            recording->pending_since += ticks;
        }
    }
    free(recording->pending.pixels);
    recording->pending = picture_of(recording->panel, glass);
    recording->glass = *glass;
}

bool recording_end(struct recording *recording, ps_t end, struct error *error)
{
    bool ok = recording->pending.pixels || fail(error, "the run was too short to record a frame");
    if (ok) {
        int64_t ticks = end / TICK - recording->pending_since;
        write_pending(recording, ticks > SHORTEST_FRAME ? ticks : SHORTEST_FRAME);
    }
    EGifCloseFile(recording->gif, NULL);
    if (recording->write_errno)
        ok = fail(error, "cannot write the recording: %s", strerror(recording->write_errno));
    GifFreeMapObject(recording->palette);
    free(recording->shown.pixels);
    free(recording);
    return ok;
}
