/* boot.c: the boot ROM. Wakes the flash, copies the firmware to RAM, checks it, and runs it. It
 * tries until that works, as the USB chip shares the flash's lines and can spoil a read of a good image. */
#include <stdbool.h>
#include <stddef.h>

#include "halt.h"
#include "image.h"
#include "registers.h"

enum { FLASH_READ = 0x03, FLASH_WAKE = 0xab, FLASH_ALL_ONES = 0xff };
enum { WAKE_CLOCKS = SOC_CLOCK_HZ / 100000 }; /* 10 us; the W25Q128JV needs 3 */
enum { FIRST_PAUSE_CLOCKS = SOC_CLOCK_HZ / 64, LONGEST_PAUSE_CLOCKS = SOC_CLOCK_HZ };

/* Also which of LED1 to LED4 lights, beside the red one. */
enum refusal { NO_IMAGE = 1, UNKNOWN_VERSION, BAD_LENGTH, BAD_CRC };
enum { RED_LED = 1 };

struct reader {
    uint32_t crc;
    uint32_t table[256];
};

void _start(void);

static bool refuse(enum refusal refusal, const char *why, uint32_t value)
{
    IO(FLASH_SELECT) = 0;
    IO(LEDS) = RED_LED | 2u << refusal;
    say("\r\nboot: ");
    say(why);
    say_hex(value);
    say("\r\n");
    return false;
}

static void pause(uint32_t clocks)
{
    announce_state(SOC_STATE_HALTED);
    IO(ALARM) = clocks;
    IO(IRQ_ENABLE) = 1u << SOC_IRQ_TIMER;
    (void)IO(SLEEP);
    IO(IRQ_ENABLE) = 0;
    IO(STATE) = SOC_STATE_RUNNING;
}

static void send_alone(uint32_t data, int times)
{
    IO(FLASH_SELECT) = 1;
    while (times--)
        IO(FLASH_DATA) = data;
    IO(FLASH_SELECT) = 0;
}

/* An earlier design may have left the flash in any mode. Each step means nothing in the other modes. */
static void wake_flash(void)
{
    send_alone(FLASH_ALL_ONES, 1);                        /* ends continuous quad reading */
    send_alone(FLASH_ALL_ONES, 2);                        /* ends continuous dual reading */
    send_alone(FLASH_ALL_ONES | SOC_FLASH_TWO_CLOCKS, 1); /* leaves QPI */
    send_alone(FLASH_WAKE, 1);
    for (uint32_t start = IO(CLOCKS); IO(CLOCKS) - start < WAKE_CLOCKS;)
        ;
}

static void start_reading(struct reader *reader, uint32_t offset)
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
        reader->table[byte] = crc;
    }
    reader->crc = 0;
    IO(FLASH_SELECT) = 1;
    for (int shift = 24; shift >= 0; shift -= 8)
        IO(FLASH_DATA) = (FLASH_READ << 24 | offset) >> shift & 0xff;
    IO(FLASH_DATA) = 0;
}

/* The next byte is always on its way while this one is being stored. */
static void read_bytes(struct reader *reader, uint8_t *to, size_t count)
{
    uint32_t crc = ~reader->crc;
    for (const uint8_t *end = to + count; to != end; to++) {
        uint32_t byte = IO(FLASH_DATA);
        IO(FLASH_DATA) = 0;
        *to = (uint8_t)byte;
        crc = crc >> 8 ^ reader->table[(crc ^ byte) & 0xff];
    }
    reader->crc = ~crc;
}

static uint32_t read_word(struct reader *reader)
{
    uint32_t word = 0;
    read_bytes(reader, (uint8_t *)&word, sizeof word);
    return word;
}

static bool load_firmware(void)
{
    struct reader reader;
    uint8_t *ram = (uint8_t *)SOC_RAM_BASE;
    wake_flash();
    start_reading(&reader, IMAGE_FLASH_OFFSET);

    if (read_word(&reader) != IMAGE_MAGIC)
        return refuse(NO_IMAGE, "no firmware: the flash is blank or holds something else at ",
                      IMAGE_FLASH_OFFSET);
    uint32_t version = read_word(&reader);
    if (version != IMAGE_VERSION)
        return refuse(UNKNOWN_VERSION, "the image is damaged, or too new for this bitstream: format version ",
                      version);
    uint32_t crc = read_word(&reader);

    reader.crc = 0;
    uint32_t length = read_word(&reader);
    if (length == 0 || length > IMAGE_MAX_BYTES)
        return refuse(BAD_LENGTH, "the firmware is empty or too large for the RAM: length ", length);
    read_bytes(&reader, ram, IMAGE_WIRING_BYTES); /* only the CRC needs these */
    read_bytes(&reader, ram, length);
    IO(FLASH_SELECT) = 0;
    return reader.crc == crc ||
           refuse(BAD_CRC, "the firmware is damaged or cut off: its CRC should be ", crc);
}

/* The firmware finds every register as a reset leaves it, however many tries it took. */
__attribute__((used)) static void boot(void)
{
    for (uint32_t clocks = FIRST_PAUSE_CLOCKS; !load_firmware();
         clocks += clocks < LONGEST_PAUSE_CLOCKS ? clocks : 0)
        pause(clocks);
    IO(LEDS) = 0;
    ((void (*)(void))SOC_RAM_BASE)();
}

__attribute__((naked, section(".entry"))) void _start(void)
{
    __asm__("la sp, __stack\n"
            "j boot");
}
