/* Through tests/firmware/apps/crash. */
#include <criterion/criterion.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "support/simulate.h"

static const char *crash(const char *typed)
{
    return text_of("%s --uart-in %s", lcdsim_command("bo2002a", "crash"), scratch_file("how", typed));
}

static int line_marked(const char *comment)
{
    return atoi(run_ok("grep -nF '/* %s */' tests/firmware/apps/crash/main.c", comment));
}

static const char *place(const char *function, const char *comment)
{
    return text_of("%s() at main.c line %d", function, line_marked(comment));
}

static json_t *backtrace_of(json_t *report)
{
    return json_object_get(json_array_get(json_object_get(report, "findings"), 0), "backtrace");
}

static const char *functions_of(json_t *report)
{
    const char *names = "";
    for (size_t i = 0; i < json_array_size(backtrace_of(report)); i++) {
        json_t *frame = json_array_get(backtrace_of(report), i);
        const char *name = json_string_value(json_object_get(frame, "function"));
        names = text_of("%s%s%s%s", names, i ? " " : "",
                        json_is_true(json_object_get(frame, "interrupted")) ? "!" : "", name ? name : "?");
    }
    return names;
}

static const struct {
    char how;
    const char *kind, *function, *comment, *calls, *on_the_board;
} cases[] = {
    {'l', "load from address 0x12c, through a null", "misbehave", "null load", "misbehave main",
     "null pointer"},
    {'n', "store to address 0x4, through a null", "set_field", "null store", "set_field misbehave main",
     "null pointer"},
    {'c', "call through a null pointer", "misbehave", "null call", "misbehave main",
     "call through a null pointer"},
    {'u', "load from address 0x50000000, through a wild", "misbehave", "wild load", "misbehave main",
     "nothing there"},
    {'j', "call through a wild pointer, to address 0x50000000", "misbehave", "wild call", "misbehave main",
     "at 0x50000000"},
    {'s', "load from address 0x0, through a null pointer, in strlen()", "misbehave", "in the library",
     "strlen misbehave main", "null pointer"},
    {'o', "return to the wild address 0x44444444, in overrun()", NULL, NULL, "overrun misbehave main",
     "at 0x44444444"},
    {'r', "recurse() took", NULL, NULL, "recurse recurse misbehave main", "stack overflow"},
    {'h', "fill_stack() took", NULL, NULL, "fill_stack misbehave main", "stack overflow"},
    {'a', "assertion \"how != 'a'\" failed", "misbehave", "assertion", "misbehave main", "failed assertion"},
    {'g', "abort()", "misbehave", "abort", "misbehave main", "abort()"},
    {'k', "abort()", "misbehave", "another abort", "misbehave main", "abort()"},
    {'i', "illegal instruction 0x02a50533", "misbehave", "multiplies", "misbehave main",
     "illegal instruction"},
    {'b', "ebreak", "misbehave", "breakpoint", "misbehave main", "breakpoint"},
    {'m', "misaligned load from address 0x10000001", "misbehave", "misaligned", "misbehave main",
     "misaligned load"},
};

Test(crashes, each_is_the_only_finding_and_names_its_kind_place_and_callers)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *report = report_of(1, crash(text_of("%c", cases[i].how)));
        const char *message = finding_message(report, "trap");
        expect_contains(message, cases[i].kind);
        if (cases[i].function)
            expect_contains(message, place(cases[i].function, cases[i].comment));
        cr_expect_str_eq(functions_of(report), cases[i].calls, "%c: %s", cases[i].how, functions_of(report));
        cr_expect_eq(json_array_size(json_object_get(report, "findings")), 1);
    }
}

/* This is what a board would do, so it is the RTL that runs. */
Test(crashes, the_hardware_stops_and_says_why_even_with_interrupts_off)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (int masked = 0; masked <= 1; masked++) {
            const char *how = text_of("%c", masked ? toupper(cases[i].how) : cases[i].how);
            struct outcome outcome =
                run("%s --uart-out - %s", crash(how), cases[i].how == 'h' ? "" : "--no-skip");
            const char *said = strstr(outcome.out, "trap: ");
            cr_assert_not_null(said, "%s: %s", how, outcome.out);
            expect_contains(said, cases[i].on_the_board);
            expect_contains(outcome.err, cases[i].kind);
            cr_expect_null(strstr(said + 1, "trap: "));
        }
    }
}

Test(crashes, a_backtrace_goes_on_through_an_interrupt)
{
    json_t *report = report_of(1, crash("qq"));
    expect_contains(finding_message(report, "trap"), place("on_byte", "in a handler"));
    cr_expect_str_eq(functions_of(report), "on_byte on_interrupt !wait_for_nothing misbehave main");
}

Test(crashes, every_report_has_the_backtrace)
{
    const char *caller =
        text_of("misbehave() tests/firmware/apps/crash/main.c:%d", line_marked("inlined call"));
    expect_contains(run("%s", crash("n")).out, caller);
    expect_contains(run("%s --junit -", crash("n")).out, caller);
    expect_contains(run("%s --html -", crash("n")).out, caller);
}

Test(crashes, without_symbols_there_are_addresses)
{
    const char *image = scratch_path("flash.bin"), *elf = "build/firmware/bo2002a/crash.elf";
    run_ok("build/tools/mkimage %s %s %s", scratch_file("bitstream", "\x7e\xaa\x99\x7e"), elf, image);
    json_t *report = report_of(1, text_of("build/bin/lcdsim --panel bo2002a --flash %s --uart-in %s@600ms",
                                          image, scratch_file("how", "l")));
    expect_contains(finding_message(report, "trap"), "through a null pointer, in the code at 0x1000");
    json_int_t address =
        json_integer_value(json_object_get(json_array_get(backtrace_of(report), 0), "address"));
    expect_contains(run_ok("riscv64-unknown-elf-addr2line -e %s %llx", elf, address),
                    text_of("main.c:%d", line_marked("null load")));
}

Test(crashes, a_busy_cpu_is_located_and_a_sleeping_one_is_not)
{
    const char *note = note_message(report_of(1, text_of("%s --run 100ms", crash("w"))), "busy");
    expect_contains(note, text_of("in %s, from %s, from %s.", place("wait_for_nothing", "endless"),
                                  place("misbehave", "waits"), place("main", "main")));
    cr_expect_null(strstr(run_ok("%s --verbose", lcdsim_command("bo2002a", "hello")), "The CPU"));
}

Test(crashes, a_failing_main_is_reported)
{
    expect_contains(finding_message(report_of(1, crash("x")), "exit"), "main() returned 3");
}

static json_int_t stack_bytes(json_t *report, const char *field)
{
    return json_integer_value(json_object_get(json_object_get(report, "stack"), field));
}

Test(stack, it_may_use_what_the_heap_has_not_and_the_heap_then_keeps_out)
{
    json_t *report = report_of(0, text_of("%s --ignore no-traffic,not-ready --strict --run 1s", crash("d")));
    cr_expect(stack_bytes(report, "used_bytes") > 20000 && stack_bytes(report, "used_bytes") < 20400);
    cr_expect_lt(stack_bytes(report, "size_bytes"), 22000);
    expect_contains(note_message(report, "stack"), text_of("%lld bytes", stack_bytes(report, "used_bytes")));
}

Test(stack, the_report_says_when_the_heap_took_its_room)
{
    expect_contains(finding_message(report_of(1, crash("h")), "trap"), "The heap had taken another");
    cr_expect_null(strstr(finding_message(report_of(1, crash("r")), "trap"), "heap"));
    json_t *report = report_of(0, text_of("%s --ignore no-traffic,not-ready --run 1s", crash("e")));
    expect_contains(note_message(report, "stack"), "The heap has grown since, and leaves it only 4096.");
}

static const char *with_stack(int size, int used)
{
    scratch_file(
        "main.c",
        text_of("#include <stdlib.h>\n#include \"soc.h\"\nenum { SIZE = %d };\nSOC_STACK_SIZE(SIZE);\n"
                "void *volatile block;\n"
                "__attribute__((noipa)) int work(void) { volatile char line[%d]; return line[0] = 0; }\n"
                "int main(void) { while ((block = malloc(1000))); return work(); }\n",
                size, used));
    return text_of("make sim PANEL=bo2002a APP=%s ARGS='--run 1s --ignore no-traffic,not-ready --json -'",
                   scratch_path(""));
}

Test(stack, an_app_chooses_its_size)
{
    json_t *report = parse_json(run_ok("%s", with_stack(10000, 9900)));
    cr_expect_eq(stack_bytes(report, "size_bytes"), 10240);
    cr_expect_str_eq(json_string_value(json_object_get(report, "input")), scratch_path(""));
    expect_contains(run("%s", with_stack(1024, 1100)).out, "and had 1024. work() took");
    expect_contains(run("%s", with_stack(128 * 1024, 16)).err, "SOC_STACK_SIZE() is too large");
}
