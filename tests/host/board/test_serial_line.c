#include <criterion/criterion.h>

#include "board/wires/serial_line.h"

Test(serial_line, sends_at_115200_baud_before_the_fpga_runs)
{
    struct serial_line line;
    serial_line_init(&line);
    serial_line_send(&line, "U", 1, 0);
    serial_line_update(&line, 0, true, 0);
    cr_expect_eq(serial_line_next(&line), MS(1000) / 115200);
    serial_line_free(&line);
}

Test(serial_line, sends_back_to_back_at_the_standard_rate)
{
    struct serial_line line;
    serial_line_init(&line);
    serial_line_send(&line, "\x00\xff", 2, MS(1));
    serial_line_send(&line, "U", 1, 0);

    /* Looped back. The board's divisor of 104 gives 115385 baud, where a host sends 115200. */
    char received[4] = "";
    int count = 0;
    ps_t now = 0;
    for (ps_t next = 0; next != NEVER; next = serial_line_next(&line)) {
        now = next;
        int byte = serial_line_update(&line, now, line.to_board_high, 104);
        if (byte >= 0 && count < 4)
            received[count++] = (char)byte;
        serial_line_update(&line, now, line.to_board_high, 104);
    }
    cr_expect_eq(count, 3);
    cr_expect_arr_eq(received, "\x00\xffU", 3);
    cr_expect_float_eq((double)(now - MS(1)), 30 * 1e12 / 115200, 100);
    cr_expect_eq(line.waiting, 0);
    serial_line_free(&line);
}
