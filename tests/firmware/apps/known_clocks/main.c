/* Times its own work by the SoC's counter, for comparison with a profile. */
#include <stdio.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"
#include "soc.h"

__attribute__((noipa)) static void spin(int rounds)
{
    for (volatile int i = 0; i < rounds; i++)
        ;
}

__attribute__((noipa)) static void recurse(int levels)
{
    spin(1000);
    if (levels > 0)
        recurse(levels - 1);
    spin(1000);
    __asm__ volatile(""); /* a tail call would take this function's place */
}

__attribute__((noipa)) static uint32_t clocks_for(void (*work)(int), int amount)
{
    uint32_t start = timer_clocks();
    work(amount);
    return timer_clocks() - start;
}

__attribute__((noipa)) static void spin_with_interrupts(int levels)
{
    recurse(levels);
    spin(0);
}

__attribute__((noipa)) static void spin_without(int levels)
{
    recurse(levels);
    spin(0);
}

int main(void)
{
    uint32_t alone = clocks_for(spin_without, 50);
    lcd_print(board_lcd(), "The start-up and this text need interrupts");
    printf("%lu %lu\n", (unsigned long)alone, (unsigned long)clocks_for(spin_with_interrupts, 50));
}
