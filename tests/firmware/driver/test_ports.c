/* A panel pairs a chip with a port. */
#include <criterion/criterion.h>

#include "lcd/core/port.h"
#include "lcd/scan.h"
#include "support/driver/rig.h"

TestSuite(ports, .fini = rig_close);

static int runs, jobs;

static void count_run(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy, size_t count)
{
    runs++;
    lcd_parallel_port.data(lcd, bytes, copy, count);
}

static void count_job(struct lcd *lcd)
{
    jobs++;
    lcd->chip->send(lcd);
}

static bool open_counting(struct lcd *lcd)
{
    lcd->send = count_job;
    return lcd_parallel_port.open(lcd);
}

Test(ports, the_panels_own_port_gets_each_job_and_one_call_for_a_run)
{
    static struct lcd_port port;
    port = lcd_parallel_port;
    port.open = open_counting;
    port.data = count_run;
    port.answer = NULL;
    rig_power((struct rig_options){.wiring = "bc2004b-8r"});
    rig.facts.port = &port;
    struct lcd *lcd = rig_start();
    lcd_set(lcd, LCD_UPKEEP, false);
    rig_settled();

    runs = jobs = 0;
    lcd_set_cells(lcd, 0, 0, "hello", 5);
    expect_text("hello|||");
    cr_expect_eq(runs, 1);
    cr_expect_eq(jobs, 1);
    uint8_t code;
    cr_expect_eq(lcd_read_cell(lcd, 0, 0, &code), LCD_UNSUPPORTED, "this port does not read");
    rig_expect_no_findings();
}

Test(ports, a_panel_that_names_no_port_gets_its_chips_usual_one)
{
    static const char *const wirings[] = {"bo2002a", "bo1602d", "bo9864b", "bc2004b-4"};
    for (size_t i = 0; i < COUNT_OF(wirings); i++) {
        rig_power((struct rig_options){.wiring = wirings[i]});
        rig.facts.port = NULL;
        lcd_put(rig_start(), 'a');
        cr_expect(rig_settled()->visible, "%s", wirings[i]);
        rig_expect_no_findings();
    }
}

Test(ports, a_chip_with_no_usual_port_needs_the_panels)
{
    struct lcd_scan scan;
    rig_power((struct rig_options){.wiring = "bc2004b-4"});
    rig.facts.chip = &lcd_hd44780;
    rig.facts.port = NULL;
    cr_expect_eq(lcd_open(&rig.lcd, &rig.host, &rig.facts), LCD_UNSUPPORTED);
    cr_expect_eq(lcd_scan(&rig.host, &rig.facts, &scan), LCD_UNSUPPORTED);
    rig.facts.port = &lcd_parallel_port;
    lcd_put(rig_start(), 'a');
    expect_text("a|||");
}
