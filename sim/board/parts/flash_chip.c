#include "board/parts/flash_chip.h"

enum { READ = 0x03, RELEASE_POWER_DOWN = 0xab, POWER_DOWN = 0xb9, MODE_RESET = 0xff };
enum { COMMAND_CLOCKS = 8, READ_HEAD_CLOCKS = 32, QPI_COMMAND_CLOCKS = 2, CONTINUOUS_M4_CLOCK = 6 };

#define WAKE_TIME US(3) /* tRES1 */

void flash_chip_init(struct flash_chip *chip, const uint8_t *bytes, size_t size, enum flash_mode mode)
{
    *chip = (struct flash_chip){.bytes = bytes, .size = size, .mode = mode, .miso = true};
}

static bool listening(const struct flash_chip *chip)
{
    return chip->mode == FLASH_AWAKE && chip->selected_at >= chip->ready_at;
}

static bool next_bit_out(const struct flash_chip *chip)
{
    if (!listening(chip) || chip->clocks < READ_HEAD_CLOCKS || chip->head >> 24 != READ)
        return true;
    uint64_t bit = chip->clocks - READ_HEAD_CLOCKS;
    size_t address = (chip->head + bit / 8) % FLASH_CHIP_BYTES;
    return address >= chip->size || (chip->bytes[address] << bit % 8 & 0x80);
}

static bool finish_spi_command(struct flash_chip *chip, ps_t now, unsigned command, struct error *ignored)
{
    if (command == RELEASE_POWER_DOWN) {
        if (chip->mode == FLASH_ASLEEP)
            chip->ready_at = now + WAKE_TIME;
        chip->mode = FLASH_AWAKE;
    } else if (!listening(chip)) {
        return fail(ignored, "The flash ignored command 0x%02X while asleep. Send 0xAB first, and wait 3 us.",
                    command);
    } else if (command == POWER_DOWN) {
        chip->mode = FLASH_ASLEEP;
    } else if (command != READ) {
        return fail(
            ignored,
            "Flash command 0x%02X is not valid on one wire with quad-enable clear, or is not modelled.",
            command);
    }
    return true;
}

static bool finish_command(struct flash_chip *chip, ps_t now, struct error *ignored)
{
    unsigned command = chip->head >> 24;
    enum flash_mode mode = chip->mode;

    /* In continuous mode the bits are an address and a mode byte, whose bit 4 ends it. */
    if (mode == FLASH_CONTINUOUS && chip->clocks >= COMMAND_CLOCKS && (command << CONTINUOUS_M4_CLOCK & 0x80))
        chip->mode = FLASH_AWAKE;
    if (mode == FLASH_QPI && chip->clocks == QPI_COMMAND_CLOCKS && command >> 6 == 3)
        chip->mode = FLASH_AWAKE;

    if (chip->clocks < COMMAND_CLOCKS || command == MODE_RESET)
        return true;
    if (mode == FLASH_CONTINUOUS || mode == FLASH_QPI)
        return fail(ignored,
                    "Flash command 0x%02X is not valid in %s mode. Leave that mode first, with 0xFF.",
                    command, mode == FLASH_QPI ? "QPI" : "continuous read");
    return finish_spi_command(chip, now, command, ignored);
}

bool flash_chip_update(struct flash_chip *chip, ps_t now, bool cs_n, bool sck, bool mosi,
                       struct error *ignored)
{
    bool was_selected = chip->selected, rose = sck && !chip->sck, fell = !sck && chip->sck;
    chip->selected = !cs_n;
    chip->sck = sck;
    if (cs_n) {
        chip->miso = true;
        return !was_selected || finish_command(chip, now, ignored);
    }
    if (!was_selected) {
        chip->selected_at = now;
        chip->clocks = chip->head = 0;
    }
    if (rose && chip->clocks++ < READ_HEAD_CLOCKS)
        chip->head |= (uint32_t)mosi << (READ_HEAD_CLOCKS - chip->clocks);
    if (fell)
        chip->miso = next_bit_out(chip);
    return true;
}
