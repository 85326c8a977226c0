/* utf8.h: UTF-8 to characters. The decoder is in the core, as each display holds one. */
#ifndef LCD_TEXT_UTF8_H
#define LCD_TEXT_UTF8_H
#include "lcd/core/utf8.h"
#endif
