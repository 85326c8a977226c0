/* A display as a picolibc stream. */
#include "lcd/text/text.h"

static struct lcd *display_of(FILE *file)
{
    return (struct lcd *)((char *)file - offsetof(struct lcd, text.file));
}

static int put(char byte, FILE *file)
{
    lcd_print_byte(display_of(file), byte);
    return (uint8_t)byte;
}

static int flush(FILE *file)
{
    return lcd_wait(display_of(file)) == LCD_OK ? 0 : EOF;
}

FILE *lcd_file(struct lcd *lcd)
{
    FILE *file = &lcd->text.file;
    *file = (FILE)FDEV_SETUP_STREAM(put, NULL, flush, _FDEV_SETUP_WRITE);
    return file;
}
