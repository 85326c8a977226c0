/* spi_pins.h: the SoC's port to the flash. Define SPI_EXTERNAL_PINS to supply these calls instead. */
#ifndef STORAGE_SPI_PINS_H
#define STORAGE_SPI_PINS_H
#include <stdbool.h>
#include <stdint.h>

#ifdef SPI_EXTERNAL_PINS
void spi_select(bool selected);
uint8_t spi_exchange(uint8_t byte);
void spi_pause_us(uint32_t us);
#else
#include "registers.h"
#include "soc.h"

static inline void spi_select(bool selected)
{
    IO(FLASH_SELECT) = selected;
}

__attribute__((always_inline)) static inline uint8_t spi_exchange(uint8_t byte)
{
    IO(FLASH_DATA) = byte;
    return (uint8_t)IO(FLASH_DATA);
}

/* Awake, as a sleep would end the frame that is being drawn. */
static inline void spi_pause_us(uint32_t us)
{
    for (uint32_t start = timer_clocks(); timer_clocks() - start < us * (SOC_CLOCK_HZ / 1000000);)
        ;
}
#endif
#endif
