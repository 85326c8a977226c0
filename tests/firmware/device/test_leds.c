/* What only the board's pins show. */
#include <criterion/criterion.h>

#include "support/board/rig.h"

enum { RED = 1, GREEN = 2 };

Test(leds, the_green_one_is_out_while_the_flash_is_in_use)
{
    struct board_options options = wiring_options(&wirings[0], "device_shell", OSC_TYP);
    struct board *board = wiring_boot(&options);
    board_uart_send(board, "e3;sa;", 6, MS(5));
    board_run_until(board, MS(40));
    cr_expect_eq(board_leds(board), RED);
    board_run_until(board, MS(100));
    cr_expect_eq(board_leds(board), RED | GREEN);
    board_free(board);
}
