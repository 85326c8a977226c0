/* Frames at a steady rate. */
#include "board/board_lcd.h"
#include "soc.h"

enum { CLOCKS_PER_US = SOC_CLOCK_HZ / 1000000 };

enum lcd_status board_lcd_pace(struct lcd *lcd, int frames_per_second)
{
    static uint32_t frame_began;
    if (frames_per_second < 1)
        return LCD_OUT_OF_RANGE;
    enum lcd_status status = lcd_flush(lcd);
    uint32_t period = SOC_CLOCK_HZ / (uint32_t)frames_per_second, gone = timer_clocks() - frame_began;
    if (gone < period)
        sleep_us((period - gone) / CLOCKS_PER_US);
    /* A frame that is a little late is made up for by the next, and one that is very late is not. */
    frame_began += gone < period + period / 2 ? period : gone;
    return status;
}
