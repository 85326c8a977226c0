/* spi_flash.h: the W25Q128JV's commands. Each that returns a bool waits until the chip is ready, and gives
 * false if that takes longer than the datasheet allows. */
#ifndef STORAGE_SPI_FLASH_H
#define STORAGE_SPI_FLASH_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SPI_FLASH_PAGE_BYTES = 256, SPI_FLASH_SECTOR_BYTES = 4096 };

bool spi_flash_wake(void);
bool spi_flash_wait(void);
void spi_flash_read(uint32_t address, void *data, size_t size);
bool spi_flash_write(uint32_t address, const void *data, size_t size); /* from the start of a page */
bool spi_flash_erase(uint32_t address);                                /* one sector */
#endif
