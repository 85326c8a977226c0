/* Frames whose length does not suit the window, and sound traffic that counts on the address wrapping. */
#include "host/faults/cases.h"

#define WHOLE  INIT_OLED "{20 00 21 00 7F 22 00 07} "
#define SPRITE INIT_OLED "{20 00 21 10 1F 22 02 03} " /* 32 bytes */
#define AGAIN  "{21 00 7F 22 00 07} "

/* `count` bytes of a picture that repeats after `period`, in transfers of `size`. */
static const char *stream(int count, int size, int period)
{
    static char script[32768];
    char *end = script;
    for (int i = 0; i < count; i++) {
        unsigned place = (unsigned)(i % period) + 1;
        end += sprintf(end, "%s%02X%s ", i % size ? "" : "S 3CW 40 ", place * place * 2654435761u >> 24,
                       (i + 1) % size && i + 1 < count ? "" : " P");
    }
    return text_of("%s", script);
}

static const char *frame(int count, int size)
{
    return stream(count, size, count);
}

static void expect_window(const char *script, const char *findings, const char *words)
{
    expect_cases(&(struct script_case){SSD1306, text_of("%s +20ms", script), findings, words, NULL}, 1);
}

Test(frames, a_part_may_follow_a_whole_frame)
{
    const char *whole = frame(1024, 31), *part = frame(128, 31);
    expect_window(text_of(WHOLE "%s %s" AGAIN, whole, part), "", "clean");
    expect_window(text_of(WHOLE "%s +20ms %s" AGAIN, frame(1024, 16), frame(128, 16)), "", "clean");
    expect_window(text_of(WHOLE "%s" AGAIN, frame(1024 + 128, 16)), "", "the last 128 overwrote");
    expect_window(text_of(WHOLE "S 3CW 40 00*1024 55*300 P " AGAIN), "", "clean");
    expect_window(text_of(WHOLE "S 3CW 40 00*1056 P " AGAIN "%s", whole), "", "clean");
}

Test(frames, the_pieces_of_a_stream_are_no_frames)
{
    expect_window(text_of(WHOLE "%s", stream(3000, 600, 1024)), "", "clean");
    expect_window(text_of(WHOLE "%s", stream(3000, 1000, 1024)), "", "clean");
    expect_window(text_of(SPRITE "S 3CW 40 00*20 P S 3CW 40 00*12 P %s", frame(32, 20)), "", "clean");
    expect_window(text_of(WHOLE "%s", stream(1200, 600, 9999)), "", "clean");
    expect_window(text_of(WHOLE "%s", stream(2 * 1024 + 100, 31, 1024)), "", "clean");
}

/* As a marquee does, in frames of the right length. */
Test(frames, a_picture_may_move)
{
    expect_window(text_of(SPRITE "%s", stream(4 * 32, 4, 31)), "", "clean");
    expect_window(text_of(SPRITE "%s", stream(4 * 32 + 9, 4, 31)), "", "repeats after 31 bytes");
}

Test(frames, of_the_wrong_length_need_no_pause_to_be_seen)
{
    expect_window(text_of(WHOLE "%s", stream(3 * 1023, 31, 1023)), "warning:window", "has 1023 bytes");
    expect_window(text_of(WHOLE "%s", stream(3 * 768, 16, 768)), "warning:window", "has 768 bytes");
    expect_window(text_of(SPRITE "%s", stream(9 * 34, 1, 34)), "warning:window", "has 34 bytes");
    expect_window(text_of(SPRITE "%s %s d55", frame(33, 8), frame(33, 8)), "warning:window", "has 33 bytes");
    expect_window(text_of(WHOLE "%s", frame(1024 + 128, 31)), "warning:window", "the last 128 overwrote");
    expect_window(text_of(SPRITE "%s" AGAIN, frame(17 * 2, 1)), "warning:window", "the last 2 overwrote");
}

Test(frames, a_whole_frame_does_not_fit_a_small_window)
{
    expect_window(text_of(WHOLE "{21 00 80 22 00 08} %s", frame(1024, 31)), "warning:window",
                  "window holds only 1,");
    expect_window(text_of(WHOLE "{21 00 80} %s" AGAIN, frame(1024, 16)), "warning:window",
                  "window holds only 8,");
    expect_window(text_of(WHOLE "{22 00 03} %s", frame(1024, 1024)), "warning:window",
                  "window holds only 512,");
    expect_window(text_of(SPRITE "%s", stream(1024, 32, 1024)), "", "clean");
    expect_window(text_of(SPRITE "%s", stream(1024, 1024, 32)), "", "clean");
    expect_window(SPRITE "S 3CW 40 00*1024 P", "", NULL);
}

Test(frames, a_clearing_that_is_too_long_displaces_the_picture)
{
    expect_window(text_of(WHOLE "S 3CW 40 00*1025 P %s", frame(1024, 1024)), "warning:window",
                  "began 1 byte into");
}
