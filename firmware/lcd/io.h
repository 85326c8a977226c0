/* io.h: access to the controller's registers. Where they are not mapped into memory, define
 * LCD_EXTERNAL_IO and supply the two functions. */
#ifndef LCD_IO_H
#define LCD_IO_H
#include <stdint.h>

#include "lcd_regs.h"

#ifdef LCD_EXTERNAL_IO
uint32_t lcd_io_read(uintptr_t address);
void lcd_io_write(uintptr_t address, uint32_t value);
#else
__attribute__((always_inline)) static inline uint32_t lcd_io_read(uintptr_t address)
{
    return *(volatile uint32_t *)address;
}

__attribute__((always_inline)) static inline void lcd_io_write(uintptr_t address, uint32_t value)
{
    *(volatile uint32_t *)address = value;
}
#endif
#endif
