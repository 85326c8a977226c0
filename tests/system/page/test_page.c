/* The page against the native lcdcheck. A browser is slow to start, so each test makes several points. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/command.h"
#include "system/page/browser.h"

TestSuite(page, .fini = browser_close);

#define EXAMPLE "build/web/example.vcd"

static const char *text_in(const char *id)
{
    return page_value(text_of("document.getElementById('%s').textContent", id));
}

static const char *field(const char *name)
{
    return page_value(text_of("document.forms[0].elements['%s'].value", name));
}

static void forget_status(void)
{
    page_value("document.getElementById('status').textContent = ''");
}

static void await_outcome(void)
{
    page_wait_until("/(PASS|FAIL|not checked\\.)$/.test(document.getElementById('status').textContent)");
}

/* The page's policy forbids fetching even its own download, so the test notes what goes into it. */
static void open_page(void)
{
    browser_open();
    page_value("(make => URL.createObjectURL = blob => make(window[blob.type] = blob))(URL.createObjectURL)");
}

static void check(const char *path)
{
    forget_status();
    page_drop_file(path);
    await_outcome();
}

/* Runs the command that the page shows, in a real shell, beside the capture. */
static struct outcome run_shown_command(void)
{
    return run("PATH=$PWD/build/bin:$PATH; cd %s; %s --json native.json", scratch_path(""),
               text_in("command"));
}

static void expect_same_as_native(void)
{
    struct outcome native = run_shown_command();
    cr_assert_str_eq(text_in("refusal"), native.err);
    if (native.status == 2)
        return;
    cr_expect_str_eq(page_value("window['application/json'].text()"),
                     read_file(scratch_path("native.json"), NULL));
    cr_expect_str_eq(text_in("text"), native.out);
    expect_contains(text_in("status"), native.status ? "FAIL" : "PASS");
}

static void tab_to(const char *selector)
{
    const char *arrived = text_of("document.activeElement.matches('%s')", selector);
    for (int presses = 0; strcmp(page_value(arrived), "true") != 0; presses++) {
        cr_assert_lt(presses, 200, "Tab does not reach %s", selector);
        page_press("Tab");
    }
}

static void press_and_await(const char *key)
{
    forget_status();
    page_press(key);
    await_outcome();
}

Test(page, every_kind_of_file_gets_the_native_report_or_refusal)
{
    static const char *const good[] = {"bus.vcd", "bus.vcd.gz", "bus.sr", "bus.csv", "bus.fst", "utf16.vcd"};
    static const char *const bad[] = {"empty.vcd", "cut.sr", "noise.bin", "damaged.gz", "picture.png"};
    run_ok(
        "cp " EXAMPLE
        " %s; cd %s; gzip -k bus.vcd; vcd2fst bus.vcd bus.fst; iconv -t UTF-16 bus.vcd > utf16.vcd;"
        "awk '/^\\$var wire 4/ { for (i = 4; i < 8; i++) print \"$var wire 1 \" i \" d\" i \" $end\"; next }"
        "     /^b/ { for (i = 4; i < 8; i++) print substr($1, 9 - i, 1) i; next } 1' bus.vcd > bits.vcd;"
        "sigrok-cli -I vcd:downsample=200 -i bits.vcd -o bus.sr;"
        "sigrok-cli -i bus.sr -O csv:time=true:dedup=true:label=channel > bus.csv;"
        ": > empty.vcd; head -c 300 bus.sr > cut.sr; tail -c 500 bus.vcd.gz > noise.bin;"
        "{ head -c 20 bus.vcd.gz; cat bus.vcd; } > damaged.gz; cp $OLDPWD/docs/images/panels.png picture.png",
        scratch_path("bus.vcd"), scratch_path(""));
    open_page();
    page_value("document.forms[0].elements.panel.value = 'hd44780'");
    for (size_t i = 0; i < sizeof good / sizeof *good; i++) {
        check(scratch_path(good[i]));
        expect_contains(page_value("document.querySelector('#report .strip').innerHTML"), "Starting...");
        expect_same_as_native();
    }
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        check(scratch_path(bad[i]));
        expect_contains(text_in("refusal"), bad[i]);
        cr_expect_str_eq(page_value("document.getElementById('outcome').hidden"), "true");
        expect_same_as_native();
    }
    cr_expect_eq(page_outside_requests(), 0);
    size_t size;
    read_file("build/lcdcheck.html", &size);
    cr_expect_lt(size, 2000000);
}

Test(page, the_example_and_the_form_work_by_keyboard_on_a_phone)
{
    run_ok("cp " EXAMPLE " %s", scratch_path("example.vcd"));
    open_page();
    browser_call("Emulation.setDeviceMetricsOverride", json_pack("{si si si sb}", "width", 360, "height", 740,
                                                                 "deviceScaleFactor", 1, "mobile", 0));
    tab_to("#try");
    press_and_await("Enter");
    expect_contains(text_in("report"), "Heating is on");
    expect_contains(text_in("report"), "Screens over time");
    cr_expect_str_neq(page_value("document.querySelectorAll('#report svg').length"), "0");
    page_wait_until("document.querySelector('#report img').naturalWidth");
    cr_expect_str_eq(page_value("document.documentElement.scrollWidth <= 360"), "true");
    cr_expect_str_eq(field("size"), "16x2");
    cr_expect_str_eq(field("pin-e"), "lcd_e");
    cr_expect_str_eq(text_in("command"), "lcdcheck --panel hd44780 example.vcd");
    expect_contains(text_in("status"), "FAIL");

    tab_to("[name=size]");
    page_type("20x4");
    press_and_await("Enter");
    tab_to("[value=busy]");
    press_and_await(" ");
    cr_expect_str_eq(text_in("command"), "lcdcheck --panel hd44780 --size 20x4 --ignore busy example.vcd");
    expect_contains(text_in("status"), "PASS");
    expect_same_as_native();
}

Test(page, the_form_holds_only_what_belongs_to_the_capture)
{
    const char *idle = scratch_path("idle.vcd"), *oled = scratch_path("oled.vcd");
    run_ok(
        "sed 's/lcd_e/en/; /enddefinitions/i $scope module dut $end $var wire 1 ~ e $end $upscope "
        "$end' " EXAMPLE " > %s;"
        "build/bin/lcdsim --panel ssd1306 --firmware build/firmware/ssd1306/hello.elf --run 200ms --vcd %s",
        idle, oled);
    open_page();
    tab_to("#try");
    press_and_await("Enter");
    check(oled);
    cr_expect_str_eq(text_in("command"), "lcdcheck oled.vcd", "the example's panel is forgotten");
    cr_expect_str_eq(field("size"), "128x64");

    page_value("document.forms[0].elements.panel.value = 'hd44780'");
    check(idle);
    expect_contains(text_in("report"), "was passed over");
    cr_expect_str_eq(
        page_value("[...document.querySelectorAll('[name^=pin-]')].some(f => /passed/.test(f.value))"),
        "false");
    cr_expect_str_eq(field("pin-e"), "en");

    page_value("document.forms[0].elements.others.value = '--help'");
    check(idle);
    expect_contains(text_in("refusal"), "--map");
    cr_expect_str_eq(
        page_value("[...document.querySelectorAll('[name^=pin-]')].some(f => f.dataset.suggested)"), "false",
        "the help's --map is no suggestion");
}

Test(page, names_stay_text_and_a_suggested_map_is_filled_in)
{
    const char *name = "-<img src=x onerror=alert(1)> it's $(touch made).vcd";
    run_ok("sed 's/lcd_e/<b>x<\\/b>/; s/lcd_rs/y\\&amp;z/' " EXAMPLE " > %s", scratch_path("plain.vcd"));
    const char *path = scratch_file(name, read_file(scratch_path("plain.vcd"), NULL));
    open_page();
    page_value("document.forms[0].elements.panel.value = 'hd44780'");
    check(path);
    expect_contains(text_in("refusal"), "<b>x</b>");
    expect_same_as_native();

    cr_expect_str_eq(field("pin-e"), "<b>x</b>");
    tab_to("form .main");
    press_and_await("Enter");
    expect_contains(text_in("report"), "e=<b>x</b>,rs=y&amp;z");
    expect_contains(text_in("report"), name);
    cr_expect_str_eq(page_value("document.querySelectorAll('img[src=x]').length"), "0");
    expect_same_as_native();
    cr_expect_neq(run("test -e %s", scratch_path("made")).status, 0);

    forget_status();
    page_choose_file("[name=panel-file]",
                     scratch_file("own.panel", read_file("docs/examples/lcd1602.panel", NULL)));
    await_outcome();
    expect_contains(text_in("command"), "--panel ./own.panel");
    expect_contains(text_in("report"), "Heating is on");
    expect_same_as_native();
    cr_expect_eq(page_outside_requests(), 0);
}

Test(page, a_large_capture_shows_progress_while_the_page_answers)
{
    const char *path = scratch_path("large.vcd");
    run_ok("sed '/enddefinitions/i $var wire 1 c clock $end' " EXAMPLE " > %s;"
           "awk 'BEGIN { for (t = 0; t < 6500000; t++) printf \"#2%%010d\\n%%dc\\n\", t, t %% 2 }' >> %s;"
           "test $(stat -c %%s %s) -gt 100000000",
           path, path, path);
    open_page();
    page_value("document.forms[0].elements.panel.value = 'hd44780'");
    page_value("(window.shares = new Set(), setInterval(() => "
               "shares.add(document.getElementById('progress').value)))");
    check(path);
    cr_expect_str_eq(page_value("[...shares].filter(share => share > 0 && share < 1).length > 3"), "true");
    expect_same_as_native();
}
