/* Prints through picolibc on the build's panel, and reports what the calls returned on the UART. */
#include "board/board_lcd.h"
#include "lcd/text/text.h"

int main(void)
{
    struct lcd *lcd = board_lcd();
    FILE *file = lcd_file(lcd);
    lcd_set_scrolling(lcd, true);
    fputs("this is cleared\f", file);
    for (int row = 0; row < lcd_rows(lcd); row++)
        fputc('\n', file);
    int length = fprintf(file, "%-6s\t%3d €\n", "Żal", -7);

    /* A flush in the middle of a character does not break it. */
    fputc(0xd0, file);
    fflush(file);
    fwrite("\x96x\b\\\xe2\x82!", 1, 7, file);
    printf("%d %d", length, fflush(file));
}
