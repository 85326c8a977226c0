#include <criterion/criterion.h>
#include <string.h>

#include "base/error.h"
#include "support/command.h"

Test(install, the_programs_work_from_anywhere_and_uninstall_leaves_only_others_files)
{
    const char *stage = scratch_path("a stage"), *root = text_of("%s/opt/lcd", stage);
    const char *variables = text_of("DESTDIR='%s' PREFIX=/opt/lcd", stage);
    run_ok("make install %s", variables);
    run_ok("cd '%s' && test -f share/man/man1/lcdsim.1 && test -f share/man/man1/lcdcheck.1", root);

    /* Through a link, as from ~/bin. */
    run_ok("cd '%s' && ln -s '%s/bin/lcdsim' link && ./link --panel bo1602d --run 500ms --vcd demo.vcd",
           scratch_path(""), root);
    json_t *report = parse_json(
        run_ok("cd / && '%s/bin/lcdcheck' --panel bo1602d --json - %s", root, scratch_path("demo.vcd")));
    cr_expect_str_eq(json_string_value(json_object_get(report, "verdict")), "pass");

    expect_contains(run_ok("'%s/bin/lcdrun' --panel hd44780 --top lcd_driver --clock clk=1MHz --param "
                           "CLOCK_MHZ=1 --run 30ms "
                           "--simulator icarus docs/examples/verilog/lcd_driver.v",
                           root),
                    "Hello, busy flag");
    run_ok("cd / && PYTHONPATH='%s/share/icelcd/python' python3 -c 'import icelcd; icelcd.Panel(\"--panel "
           "hd44780\")'",
           root);

    /* pkg-config's flags cannot hold a blank, and they follow a tree that has been moved. */
    run_ok("cp -a '%s' %s && export PKG_CONFIG_PATH=%s && make -s -C docs/examples/c OUT=%s && ldd %s | grep "
           "-q moved/",
           root, scratch_path("moved"), scratch_path("moved/lib/pkgconfig"), scratch_path(""),
           scratch_path("hello"));

    run_ok("touch '%s/share/icelcd/mine' && make uninstall %s && make uninstall %s", root, variables,
           variables);
    cr_expect_str_eq(run_ok("cd '%s' && find . -type f,l -o -name demo -o -name python", root),
                     "./share/icelcd/mine\n");
}

Test(install, lcdcheck_alone_needs_no_fpga_or_risc_v_tool)
{
    const char *commands = run_ok("make --dry-run install-lcdcheck BUILD=%s", scratch_path("build"));
    expect_contains(commands, "sim/spec/panel.c");
    static const char *const tools[] = {"verilator", "riscv", "yosys", "pip", "g++"};
    for (size_t i = 0; i < COUNT_OF(tools); i++)
        cr_expect_null(strstr(commands, text_of("%s ", tools[i])), "it runs %s", tools[i]);
    cr_expect_null(strstr(commands, "riscv64"));
}

Test(install, the_tarball_holds_the_sources_and_can_pack_itself_without_git)
{
    const char *first = scratch_path("first"), *name = "icelcd-" ICELCD_VERSION;
    run_ok("make dist BUILD=%s", first);
    const char *files = run_ok("tar -tzf %s/%s.tar.gz", first, name);
    expect_contains(files, text_of("%s/constraints/panels/bo1602d.panel\n", name));
    cr_expect_null(strstr(files, text_of("%s/build/", name)));
    cr_expect_str_eq(
        run_ok("cd %s && tar -xzf *.tar.gz && cd %s && make -s dist && tar -tzf build/*.tar.gz", first, name),
        files);
}

Test(install, the_manual_pages_have_exactly_the_options_of_help)
{
    static const char *const programs[] = {"lcdsim", "lcdcheck", "lcdrun"};
    const char *options = "grep -oE -e '--[a-z][a-z-]*' | sort -u";
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        const char *in_help =
            run_ok("build/bin/%s --help | grep -oE '^ +--[a-z-]+' | %s", programs[i], options);
        const char *in_page =
            run_ok("sed -n '/^\\.TP/{n; s/\\\\-/-/g; p}' docs/man/%s.1 | %s", programs[i], options);
        expect_contains(in_help, "--version");
        cr_expect_str_eq(in_page, in_help, "%s.1 has:\n%s--help has:\n%s", programs[i], in_page, in_help);
    }
}
