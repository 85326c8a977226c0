#include "storage/spi_flash.h"

#include "storage/spi_pins.h"

enum {
    PROGRAM = 0x02,
    READ = 0x03,
    READ_STATUS = 0x05,
    WRITE_ENABLE = 0x06,
    ERASE_SECTOR = 0x20,
    WAKE = 0xab
};
enum { STATUS_BUSY = 1 };
enum { WAKE_US = 10, POLL_US = 100, LONGEST_BUSY_US = 500000 }; /* it needs 3 us, and 400 ms to erase */

static void send_alone(uint8_t command)
{
    spi_select(true);
    spi_exchange(command);
    spi_select(false);
}

static void begin_at(uint8_t command, uint32_t address)
{
    spi_select(true);
    spi_exchange(command);
    spi_exchange((uint8_t)(address >> 16));
    spi_exchange((uint8_t)(address >> 8));
    spi_exchange((uint8_t)address);
}

bool spi_flash_wait(void)
{
    for (int polls = 0; polls < LONGEST_BUSY_US / POLL_US; polls++) {
        spi_select(true);
        spi_exchange(READ_STATUS);
        uint8_t status = spi_exchange(0);
        spi_select(false);
        if (!(status & STATUS_BUSY))
            return true;
        spi_pause_us(POLL_US);
    }
    return false;
}

/* It may also still be erasing, if only the CPU was reset. */
bool spi_flash_wake(void)
{
    send_alone(WAKE);
    spi_pause_us(WAKE_US);
    return spi_flash_wait();
}

void spi_flash_read(uint32_t address, void *data, size_t size)
{
    begin_at(READ, address);
    for (uint8_t *to = data, *end = to + size; to != end; to++)
        *to = spi_exchange(0);
    spi_select(false);
}

static bool change(uint8_t command, uint32_t address, const uint8_t *bytes, size_t count)
{
    send_alone(WRITE_ENABLE);
    begin_at(command, address);
    while (count--)
        spi_exchange(*bytes++);
    spi_select(false);
    return spi_flash_wait();
}

bool spi_flash_write(uint32_t address, const void *data, size_t size)
{
    for (size_t done = 0; done < size; done += SPI_FLASH_PAGE_BYTES) {
        size_t count = size - done < SPI_FLASH_PAGE_BYTES ? size - done : SPI_FLASH_PAGE_BYTES;
        if (!change(PROGRAM, address + (uint32_t)done, (const uint8_t *)data + done, count))
            return false;
    }
    return true;
}

bool spi_flash_erase(uint32_t address)
{
    return change(ERASE_SECTOR, address, NULL, 0);
}
