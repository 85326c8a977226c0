/* The OLED chips, the ST756x and the PCD8544, against their datasheets. Noise fills what is not written, so
 * each test looks only at what it wrote. */
#include "host/model/models.h"
#include "model/graphic/pages.h"
#include "model/lcd_voltage.h"

#define OLED "8D 14 A1 C8 AF "
#define DOGM "A1 C0 2F 27 81 16 AF "

#define expect_dots(model, left, top, width, height, wanted)                                                 \
    do {                                                                                                     \
        const char *found = dots_in(glass_at(model, 0), left, top, width, height);                           \
        cr_expect_str_eq(found, wanted, "%s, not %s", found, wanted);                                        \
    } while (0)

static void expect_address(const char *panel, const char *bytes, int page, int column)
{
    const struct pages *pages = &model_after(panel, bytes)->pages;
    cr_expect(pages->page == page && pages->column == column, "%s: page %d, column %d", bytes, pages->page,
              pages->column);
}

Test(page_chips, d0_is_the_top_dot_of_the_first_column)
{
    static const char *const starts[][2] = {{"ssd1306", OLED},
                                            {"ssd1306 128x32", OLED "A8 1F DA 02 "},
                                            {"ssd1306 64x48", OLED "A8 2F 12 00 "},
                                            {"sh1106", "A1 C8 AF 02 "},
                                            {"dogm128", DOGM},
                                            {"gmg12864", "A0 C8 2F 27 81 12 AF "},
                                            {"jlx12864", "A1 C0 A3 2F 23 81 0A AF 04 "},
                                            {"pcd8544", "21 B8 13 20 0C "}};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        expect_dots(model_after(starts[i][0], text_of("%s =01 =06", starts[i][1])), 0, 0, 2, 4,
                    "#. .# .# ..");
}

Test(page_chips, the_ssd1306_counts_as_its_mode_says)
{
    expect_address("ssd1306", "B2 0E 17 =00 =00", 2, 126);
    expect_address("ssd1306", "20 00 21 0A 0B 22 03 04 =00 =00", 4, 10);
    expect_address("ssd1306", "20 00 21 0A 0B 22 03 04 =00 =00 =00 =00", 3, 10);
    expect_address("ssd1306", "20 01 21 0A 0B 22 03 04 =00 =00", 3, 11);
    expect_address("ssd1306", "20 01 21 0A 0B 22 03 04 =00 =00 =00 =00 =00", 4, 10);
    expect_address("ssd1306", "20 00 22 07 FF 21 7F 7F =00", 7, 127);
    expect_address("ssd1306", "20 10 B1 0F 17 =00", 2, 0);
}

Test(page_chips, the_others_end_a_page_each_in_its_way)
{
    expect_address("st7565", "B1 18 03 =00 =00", 1, 131);
    expect_address("st7567", "B1 18 03 =00 =00", 1, 1);
    expect_address("sh1106", "B1 18 03 =00 =00", 1, 132);
    expect_address("pcd8544", "20 45 D3 =00", 0, 0);
    expect_address("pcd8544", "22 45 81 =00", 0, 2);
    expect_address("sh1106", "05 E0 ? ? =00 =00 EE", 0, 5);
}

Test(page_chips, the_sh1106_takes_the_arguments_that_it_lacks_as_instructions)
{
    expect_address("sh1106", "8D 14", 0, 64);
    cr_expect_eq(model_after("sh1106", "21 00 7F")->pages.start_line, 63);
    expect_address("st7567", "05 AC 00", 0, 0);
    expect_address("st7565", "05 AC 00", 0, 5);
}

Test(page_chips, an_argument_is_no_instruction)
{
    cr_expect_not(model_display_is_on(model_after("ssd1306", "81 AF D3 AF 26 00 00 00 07 00 AF")));
    cr_expect(model_display_is_on(model_after("ssd1306", "29 00 00 00 07 01 AF")));
}

Test(page_chips, the_column_order_moves_only_later_bytes_and_the_scan_acts_at_once)
{
    expect_dots(model_after("ssd1306", OLED "=01 A0"), 0, 0, 1, 2, "# .");
    expect_dots(model_after("ssd1306", OLED "=01 C0"), 0, 62, 1, 2, ". #");
    expect_dots(model_after("ssd1306", OLED "A0 C0 =01"), 127, 62, 1, 2, ". #");
    expect_dots(model_after("sh1106", "A0 C0 AF 02 =01"), 127, 62, 1, 2, ". #");
    expect_dots(model_after("dogm128", DOGM "A0 C8 04 =01"), 127, 62, 1, 2, ". #");
}

Test(page_chips, the_start_line_and_the_offset_move_the_picture_up)
{
    expect_dots(model_after("ssd1306", OLED "42 =04"), 0, 0, 1, 3, "# . .");
    expect_dots(model_after("ssd1306", OLED "D3 02 =04"), 0, 0, 1, 3, "# . .");
    expect_dots(model_after("dogm128", DOGM "41 =01"), 0, 63, 1, 1, "#");
}

Test(page_chips, the_wrong_height_stretches_or_squashes)
{
    expect_dots(model_after("ssd1306", OLED "A8 1F DA 02 =FF"), 0, 0, 1, 4, ". # . #");
    expect_dots(model_after("ssd1306 128x32", OLED "=0A"), 0, 0, 1, 4, "# # . .");
}

Test(page_chips, switches_and_supplies)
{
    expect_dots(model_after("ssd1306", OLED "=01 A7"), 0, 0, 1, 2, ". #");
    expect_dots(model_after("ssd1306", OLED "=01 A7 A5"), 0, 0, 1, 2, "# #");
    expect_dots(model_after("ssd1306", OLED "=01 A5 AE"), 0, 0, 1, 2, ". .");
    expect_dots(model_after("ssd1306", "A1 C8 AF =01"), 0, 0, 1, 2, ". .");
    expect_dots(model_after("sh1106", "AD 8A A1 C8 AF 02 =01"), 0, 0, 1, 2, ". .");
    cr_expect_eq(model_lcd_mv(model_after("dogm128", DOGM)) / 10, 1019); /* EA gives 10.2 V */
    cr_expect_eq(model_lcd_mv(model_after("jlx12864", "2F 23 81 0A")) / 10, 635);
    cr_expect_eq(model_lcd_mv(model_after("dogm128", DOGM "AE A5")), 0);
    cr_expect_eq(model_lcd_mv(model_after("pcd8544", "21 B0")), 5940);
    cr_expect_not(model_after("gmg12864", "C8 E2")->pages.mirror_y);
    cr_expect(model_after("dogm128", "A1 E2")->pages.mirror_x);
}

/* A step every 2 frames, at 107 frames a second. */
Test(page_chips, the_ssd1306_scrolls_by_itself)
{
    const struct model *model = model_after("ssd1306", OLED "=00 =FF =00 26 00 00 07 00 00 FF 2F");
    cr_expect_str_eq(dots_in(glass_at(model, MS(195)), 10, 0, 3, 1), ".#.");
    model = model_after("ssd1306", OLED "=00 =FF =00 27 00 00 07 00 00 FF 2F");
    cr_expect_str_eq(dots_in(glass_at(model, MS(195)), 118, 0, 3, 1), ".#.");
    model = model_after("ssd1306", OLED "=10 29 00 01 07 01 02 2F");
    cr_expect_str_eq(dots_in(glass_at(model, MS(40)), 0, 0, 1, 3), "# . .");
}
