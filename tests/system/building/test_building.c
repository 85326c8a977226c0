/* Ordinary C and C++, in a folder outside the tree, through `make sim`. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/simulate.h"

static void write_file(const char *name, const char *text)
{
    run_ok("mkdir -p \"$(dirname '%s')\"", scratch_path(text_of("my app/%s", name)));
    scratch_file(text_of("my app/%s", name), text);
}

static struct outcome make_sim(void)
{
    return run("make sim APP='%s' PANEL=bo9864b APP_CFLAGS=-Werror ARGS='--run 300ms --uart-out -'",
               scratch_path("my app"));
}

static void expect_output(const char *wanted)
{
    struct outcome outcome = make_sim();
    cr_expect_str_eq(outcome.out, wanted, "\"%s\" is not \"%s\"\n%s", outcome.out, wanted, outcome.err);
}

Test(building, floats_long_longs_and_the_usual_names)
{
    write_file("main.c",
               "#include <inttypes.h>\n#include <math.h>\n#include <stdio.h>\n#include <string.h>\n"
               "#include \"soc.h\"\n#include \"wall_clock.h\"\n"
               "static int y1 = 1, index = 2;\n" /* released apps may have these */
               "int storage_load(void) { return y1 + index; }\n"
               "int main(void) {\n"
               "    printf(\"%.3f %g %lld %\" PRIx64 \" \", M_PI, 1e-5, -5000000000LL, UINT64_MAX);\n"
               "    printf(\"%s %d %d \", strdup(\"a\"), storage_load(), (int)time(NULL));\n"
               "    wall_clock_set(4102444800);\n"
               "    time_t now = time(NULL);\n"
               "    printf(\"%d\", gmtime(&now)->tm_year);\n"
               "}\n");
    expect_output("3.142 1e-05 -5000000000 ffffffffffffffff a 3 0 200");
}

Test(building, only_an_app_that_needs_the_full_printf_gets_it)
{
    static const struct {
        const char *source;
        bool full;
    } cases[] = {
        {"const char *s = \"%d %s %5lu %%f, 50% full, 100%% easy\";", false},
        {"const unsigned char table[] = {1, 0x90, '%', 'f', 2, 3};", false},
        {"const char *s = \"%-8.*e\";", true},
        {"const char *s = \"%a\";", true},
        {"#include <time.h>\nvoid *f = strftime; const char *s = \"%a\", *t = \"%e %b\";", false},
        {"#include <time.h>\nvoid *f = strftime; const char *s = \"%e\", *t = \"%b\";", true},
        {"const char *s = \"% .1f\";", true},
        {"char s[] = \"%.1f °C\\n\";", true},
        {"const char s[] = \"%.1f\\337C\";", true},
        {"const char s[] = \"%llu\";", true},
        {"const char *s = \"%%.%df\";", true},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("part/strings.c", cases[i].source);
        const char *options = run_ok("firmware/compile_app.sh riscv64-unknown-elf- false '%1$s' %2$s "
                                     "--specs=picolibc.specs -Os -fdata-sections "
                                     "&& cat %2$s/link.options",
                                     scratch_path("my app"), scratch_path("out"));
        cr_expect_eq(strstr(options, "DOUBLE") != NULL, cases[i].full, "%s", cases[i].source);
    }
}

Test(building, subfolders_cxx_and_images)
{
    static const char *const headers[] = {
        "board/board_lcd.h",
        "lcd/graphics/graphics.h",
        "lcd/scan.h",
        "lcd/text/text.h",
        "lcd/text/widgets.h",
        "lcd/text/utf8.h",
        "lcd/text/flow.h",
        "lcd/text/font.h",
        "lcd/io.h",
        "soc.h",
        "buttons.h",
        "storage.h",
        "board/board_i2c.h",
        "periodic.h",
        "wall_clock.h",
        "images.h",
        "cmath",
        "cstdint",
        "cstdio",
        "cstdlib",
        "cstring",
        "cstddef",
        "cctype",
        "ctime",
        "new",
        "cassert",
        "cerrno",
        "cfloat",
        "cinttypes",
        "climits",
        "cstdarg",
    };
    const char *includes = "";
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++)
        includes = text_of("%s#include \"%s\"\n", includes, headers[i]);
    write_file(
        "main.cpp",
        text_of("%s%s", includes,
                "extern \"C\" int from_c();\n"
                "struct Base { virtual int get() = 0; virtual ~Base() {} };\n"
                "struct Leaf : Base { int get() override { return from_c(); } };\n"
                "int main() {\n"
                "    static Leaf kept;\n"
                "    static_assert(std::abs(-1.5) == 1.5);\n"
                "    Base *volatile leaf = new Leaf;\n"
                "    lcd_draw_image(board_lcd(), 2, 3, &image_icons_low_dot, LCD_DARK);\n"
                "    std::printf(\"%d %d %d\", leaf->get(), kept.get(), lcd_pixel(board_lcd(), 3, 3));\n"
                "    delete leaf;\n"
                "}\n"));
    write_file("config.h", "#define ANSWER 42\n");
    write_file("parts/a/main.c", "#include \"config.h\"\nint from_c(void) { return ANSWER; }\n");
    write_file("parts/early.cc", "#include <cstdio>\nstatic int early = std::printf(\"early \");\n");
    write_file("old/main.c", "int main(void) { return 1; }\n");
    write_file("tests/host.c", "#include <criterion/criterion.h>\n");
    write_file("icons/Low dot.pbm", "P1 2 1 01");
    write_file("screenshot.png", "not used, so only a warning");
    expect_output("early 42 42 1");
}

Test(building, main_may_be_in_one_subfolder)
{
    write_file("src/app.c",
               "#include <stdio.h>\n#include <time.h>\n#include \"board/board_i2c.h\"\n"
               "#include \"soc.h\"\n"
               "int main(void) {\n"
               "    sleep_ms(100);\n"
               "    printf(\"%d \", (int)(clock() * 10 / CLOCKS_PER_SEC));\n"
               "    fputs(board_i2c_status_text(board_i2c_transfer(0x48, 0, 0, 0, 0)), stdout);\n"
               "}\n");
    expect_output("1 the chip does not answer");
    write_file("old/app.c", "int main(void) { return 1; }\n");
    expect_contains(make_sim().err, "main() is in several subfolders: old/app.c src/app.c");
}

Test(building, text_that_lcd_shift_has_moved_off_the_glass_is_no_fault)
{
    write_file("main.c", "#include \"board/board_lcd.h\"\n#include \"lcd/text/text.h\"\n"
                         "int main(void) { lcd_print(board_lcd(), \"ab\"); lcd_shift(board_lcd(), -1); }\n");
    const char *report =
        run_ok("make sim APP='%s' PANEL=bo1602d ARGS='--run 1600ms'", scratch_path("my app"));
    expect_contains(report, "from DDRAM address 0x27");
    expect_contains(report, "0 warnings");
}

Test(building, what_a_flat_app_kept_in_its_subfolders_does_no_harm)
{
    write_file("main.c", "#include <stdio.h>\n#include \"storage.h\"\n#include \"lib/part.c\"\n"
                         "int main(void) { putchar(part()); }\n");
    write_file("lib/storage.h", "enum { MINE = 'm' };\n");
    write_file("lib/part.c", "static int part(void) { return MINE; }\n");
    struct outcome outcome =
        run("make sim APP='%1$s' APP_CFLAGS=\"-I'%1$s/lib'\" ARGS='--run 10ms --uart-out -'",
            scratch_path("my app"));
    cr_expect_str_eq(outcome.out, "m", "%s", outcome.err);
    expect_contains(outcome.err, "lib/part.c: warning: left out");
}

Test(building, an_image_that_cannot_be_used_is_named_with_the_reason)
{
    write_file("main.c", "#include \"images.h\"\nint main(void) { return image_logo.width; }\n");
    write_file("logo.pbm", "P1 2 2 010");
    struct outcome outcome = make_sim();
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.err, "is unavailable: logo.pbm: it is cut off in row 2 of 2");
}
