/* utf8.h: UTF-8 to characters. Each maximal subpart of a malformed sequence (The Unicode Standard, section
 * 3.9) becomes one LCD_REPLACEMENT, so damage never takes a good character along. */
#ifndef LCD_CORE_UTF8_H
#define LCD_CORE_UTF8_H
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { LCD_REPLACEMENT = 0xfffd };

/* A decoder for a stream. It starts as all zeros. */
struct lcd_utf8 {
    uint32_t bits;
    uint8_t missing;         /* bytes still to come */
    uint8_t lowest, highest; /* what the next of them may be */
};

/* Returns how many characters the byte ends: 2 if it cuts a sequence short and is a character itself. */
int lcd_utf8_feed(struct lcd_utf8 *decoder, uint8_t byte, uint32_t characters[2]);

/* Takes the first character off a string. At the end it returns 0 and leaves *text alone. */
uint32_t lcd_utf8_next(const char **text);

#ifdef __cplusplus
}
#endif
#endif
