/* JUnit and HTML, as read by libxml2, and PNG, as read by libpng. */
#include <criterion/criterion.h>
#include <png.h>

#include "sample.h"
#include "support/command.h"

static void expect_xpath(const char *path, const char *query, const char *wanted)
{
    cr_expect_str_eq(run_ok("xmllint --xpath \"%s\" %s", query, path), text_of("%s\n", wanted), "%s", query);
}

Test(junit, only_what_was_measured_passes)
{
    const char *path = sample_file(sample_of("bo2002a"), report_junit);
    expect_xpath(path, "count(//testcase[not(skipped or failure)])", "2");
    expect_xpath(path, "concat(//testsuite/@tests, //testsuite/@skipped, //testsuite/@failures)", "530");
    expect_xpath(path, "string(//testcase[@name='tSU;STA']/skipped/@message)",
                 "not measured; source: Table 9.1");
}

Test(junit, failures_follow_the_verdict)
{
    struct sample *sample = sample_of("bo2002a");
    sample_find(sample, "tLOW", SEVERITY_WARNING, "Slow down.");
    sample_find(sample, "contrast", SEVERITY_WARNING, "Too faint.");
    expect_xpath(sample_file(sample, report_junit), "count(//failure)", "0");
    sample->report.strict = true;
    const char *path = sample_file(sample, report_junit);
    expect_xpath(path, "concat(count(//failure), /testsuites/@failures, /testsuites/@tests)", "226");
    expect_xpath(path, "string(//testcase[@name='tLOW']/failure/@message)", "Slow down.");
}

Test(html, the_page_needs_nothing_else_and_annotates_the_worst_case)
{
    const char *page = sample_text(sample_of("bo2002a"), report_html);
    static const char *const outside[] = {"http", "<script", "<link", "url("};
    const char *after_picture = strstr(page, "<dl>");
    for (size_t i = 0; i < COUNT_OF(outside); i++)
        cr_expect_null(strstr(after_picture, outside[i]), "%s", outside[i]);
    expect_contains(page, ">2.583 us</text>");
    expect_contains(page, ">min 2.5 us</text>");
    expect_contains(page, "<mark>assumed</mark> A guess");
    expect_contains(page, "<td class=status>not measured");
}

Test(html, behind_a_backpack_the_waveform_shows_the_pins_of_the_panel)
{
    struct sample *sample = sample_of("hd44780");
    sample->result.bus = BUS_I2C;
    sample->rows[SAMPLE_TLOW].pins = PIN_BIT(PIN_E);
    const char *page = sample_text(sample, report_html);
    expect_contains(page, ">E</text>");
    expect_contains(page, ">Data</text>");
    cr_expect_null(strstr(page, ">SCL</text>"));
}

Test(html, the_embedded_picture_is_the_png)
{
    struct sample *sample = sample_of("bo1602d");
    static const char *const texts[] = {"", "a", "ab", "abc", "abcd"}; /* for each length of padding */
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        sample_write(sample, 0, texts[i]);
        const char *encoded = run_ok("base64 -w0 %s", sample_file(sample, report_png));
        expect_contains(sample_text(sample, report_html), text_of("base64,%s\"", encoded));
    }
}

/* The brightness at the middle of a dot, counted with the gaps between cells. */
static int brightness(const struct sample *sample, int x, int y)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    cr_assert(png_image_begin_read_from_file(&image, sample_file(sample, report_png)));
    image.format = PNG_FORMAT_GRAY;
    uint8_t *pixels = allocate(PNG_IMAGE_SIZE(image), 1);
    cr_assert(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    int value = pixels[(27 + 5 * y) * (int)image.width + 27 + 5 * x];
    free(pixels);
    return value;
}

Test(png, dots_contrast_and_backlight_show)
{
    struct sample *sample = sample_of("bc2004b");
    sample_write(sample, 1, " \ue000");
    int dark = brightness(sample, 7, 10), clear = brightness(sample, 8, 10);
    cr_expect(dark < 60 && clear > 150, "%d and %d", dark, clear);

    sample->result.glass.contrast_percent = 70;
    cr_expect_gt(brightness(sample, 7, 10), dark + 50);
    sample->result.glass.contrast_percent = 140;
    cr_expect_lt(brightness(sample, 8, 10), clear - 50);
    sample->result.glass.contrast_percent = 100;
    sample->result.glass.backlight = false;
    cr_expect_lt(brightness(sample, 8, 10), clear - 30);
}

Test(png, icons_lie_in_a_strip_above_the_text)
{
    struct sample *sample = sample_of("bo1602d");
    sample->result.glass.icons[1] = 0x10;
    cr_expect_lt(brightness(sample, 6, 0), 60);
    cr_expect_gt(brightness(sample, 7, 0), 150);
}

Test(png, named_icons_are_drawn_and_other_segments_are_not)
{
    struct sample *sample = sample_of("bo1602d");
    sample->result.glass.named_icons = true;
    sample->result.glass.icons[1] = 0x1f;
    sample->result.glass.icons[7] = 0x08;
    cr_expect_gt(brightness(sample, 7, 0), 150);
    cr_expect_lt(brightness(sample, 46, 6), 60, "the tip of the down arrow");
    cr_expect_gt(brightness(sample, 46, 0), 150, "the tip of the up arrow");
}

Test(png, glass_of_many_rows_turns_sooner)
{
    struct sample *sample = sample_of("bc2004b");
    sample->result.glass.contrast_percent = 113;
    int two_lines = brightness(sample, 8, 10);
    sample->result.glass.window_percent = 113;
    cr_expect_lt(brightness(sample, 8, 10), two_lines - 50);
}
