/* Timers, buttons and paced frames. */
#include "firmware/device/shell.h"

Test(events, timers_run_beside_a_sleep_and_a_busy_loop)
{
    shell("bo1602d", "--run 1700ms", "pa;i801;", "801 ms, 228 1 3|", 0);
}

Test(events, a_handler_of_the_alarm_need_not_set_it)
{
    shell("bo1602d", "--run 400ms", "pa;q;z10;w;n;", "1 starts, 0 faults|", 0);
}

Test(events, clicks_long_presses_and_repeats)
{
    shell("bc2004b-4", "--press 1@100ms+40ms --press 0@200ms+980ms --press 3@300ms --run 2s", "pa;b0 700;",
          "1d 1c 1u 0d 0l 0r 0r 0u |", 0);
}

Test(events, a_bouncing_contact_is_one_press_and_a_blip_is_none)
{
    const char *presses = "--press 2@50ms+8ms --press 1@104ms+60ms";
    for (int ms = 100; ms < 170; ms += ms == 103 ? 61 : 1)
        presses = text_of("%s --press 1@%dus+500us", presses, ms * 1000 + 100);
    shell("bc2004b-4", text_of("%s --run 600ms", presses), "pa;b0 300;", "1d 1c 1u |", 0);
}

Test(events, presses_wait_for_a_busy_app_and_repeats_do_not_pile_up)
{
    shell("bc2004b-4", "--press 1@50ms --press 2@200ms+1200ms --run 1700ms", "pa;b1500 0;",
          "1d 1c 1u 2d 2l 2r 2u |", 0);
}

Test(events, frames_of_uneven_length_keep_their_rate)
{
    shell("bc2004b-4", "--run 700ms", "w;a20 50;", "400|", 0);
}
