#include "board/parts/flash_chip.h"

#include <string.h>

enum {
    PAGE_PROGRAM = 0x02,
    READ = 0x03,
    WRITE_DISABLE = 0x04,
    READ_STATUS = 0x05,
    WRITE_ENABLE = 0x06,
    RELEASE_POWER_DOWN = 0xab,
    POWER_DOWN = 0xb9,
    MODE_RESET = 0xff,
};
enum { STATUS_BUSY = 1, STATUS_WRITE_ENABLED = 2 };
enum { COMMAND_CLOCKS = 8, READ_HEAD_CLOCKS = 32, QPI_COMMAND_CLOCKS = 2, CONTINUOUS_M4_CLOCK = 6 };

#define WAKE_TIME US(3) /* tRES1 */

static const struct change_command {
    unsigned command;
    uint32_t size;
    ps_t typical, longest;
} change_commands[] = {
    {PAGE_PROGRAM, FLASH_PAGE_BYTES, US(400), MS(3)}, /* tPP */
    {0x20, FLASH_SECTOR_BYTES, MS(45), MS(400)},      /* tSE */
    {0x52, 32 << 10, MS(120), MS(1600)},              /* tBE1 */
    {0xd8, 64 << 10, MS(150), MS(2000)},              /* tBE2 */
};

void flash_chip_init(struct flash_chip *chip, const uint8_t *bytes, size_t size, enum flash_mode mode)
{
    *chip = (struct flash_chip){.cells = {.image = bytes, .image_size = size}, .mode = mode, .miso = true};
}

void flash_chip_free(struct flash_chip *chip)
{
    flash_cells_free(&chip->cells);
}

void flash_chip_lose_power(struct flash_chip *chip, ps_t now, enum flash_mode mode)
{
    flash_cells_tear(&chip->cells, now);
    *chip = (struct flash_chip){.cells = chip->cells, .slowest = chip->slowest, .mode = mode, .miso = true};
}

static bool listening(const struct flash_chip *chip)
{
    return chip->mode == FLASH_AWAKE && chip->selected_at >= chip->ready_at;
}

static bool next_bit_out(struct flash_chip *chip, ps_t now)
{
    if (listening(chip) && chip->clocks >= COMMAND_CLOCKS && chip->head >> 24 == READ_STATUS) {
        unsigned status = flash_cells_busy(&chip->cells, now) ? STATUS_BUSY | STATUS_WRITE_ENABLED
                          : chip->write_enabled               ? STATUS_WRITE_ENABLED
                                                              : 0;
        return status << chip->clocks % 8 & 0x80;
    }
    if (!listening(chip) || chip->was_busy || chip->clocks < READ_HEAD_CLOCKS || chip->head >> 24 != READ)
        return true;
    uint64_t bit = chip->clocks - READ_HEAD_CLOCKS;
    return flash_cells_get(&chip->cells, (chip->head + bit / 8) % FLASH_CHIP_BYTES) << bit % 8 & 0x80;
}

static void take_bit(struct flash_chip *chip, bool bit)
{
    chip->byte = (uint8_t)(chip->byte << 1 | bit);
    if (++chip->clocks <= READ_HEAD_CLOCKS)
        chip->head |= (uint32_t)bit << (READ_HEAD_CLOCKS - chip->clocks);
    if (chip->head >> 24 != PAGE_PROGRAM || chip->was_busy || chip->clocks % 8)
        return;
    uint8_t *page = chip->cells.change.page;
    if (chip->clocks <= READ_HEAD_CLOCKS)
        memset(page, 0xff, FLASH_PAGE_BYTES);
    else /* it wraps within the page */
        page[(chip->head + (chip->clocks - READ_HEAD_CLOCKS) / 8 - 1) % FLASH_PAGE_BYTES] = chip->byte;
}

static bool start_change(struct flash_chip *chip, ps_t now, const struct change_command *kind,
                         struct error *ignored)
{
    bool erases = kind->command != PAGE_PROGRAM;
    if (!chip->write_enabled)
        return fail(ignored, "The flash ignored command 0x%02X, as writing was not enabled. Send 0x06 first.",
                    kind->command);
    if (erases ? chip->clocks != READ_HEAD_CLOCKS : chip->clocks <= READ_HEAD_CLOCKS || chip->clocks % 8)
        return fail(ignored, "The flash ignored command 0x%02X, which did not end after %s.", kind->command,
                    erases ? "its address" : "a whole byte of data");
    struct flash_change *change = &chip->cells.change;
    change->address = chip->head % FLASH_CHIP_BYTES / kind->size * kind->size;
    change->size = kind->size;
    change->erases = erases;
    change->start = now;
    change->end = now + (chip->slowest ? kind->longest : kind->typical);
    chip->write_enabled = chip->abandoned = false;
    return true;
}

static bool obey(struct flash_chip *chip, ps_t now, unsigned command, struct error *ignored)
{
    for (size_t i = 0; i < COUNT_OF(change_commands); i++)
        if (change_commands[i].command == command)
            return start_change(chip, now, &change_commands[i], ignored);
    if (command == POWER_DOWN)
        chip->mode = FLASH_ASLEEP;
    else if (command == WRITE_ENABLE || command == WRITE_DISABLE)
        chip->write_enabled = command == WRITE_ENABLE;
    else if (command != READ && command != READ_STATUS)
        return fail(
            ignored,
            "Flash command 0x%02X is not valid on one wire with quad-enable clear, or is not modelled.",
            command);
    return true;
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
    } else if (!chip->was_busy) {
        return obey(chip, now, command, ignored);
    } else if (command != READ_STATUS && !chip->abandoned) {
        return fail(ignored,
                    "The flash ignored command 0x%02X while busy. Wait until 0x05 reads bit 0 clear.",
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
        chip->was_busy = flash_cells_busy(&chip->cells, now);
    }
    if (rose)
        take_bit(chip, mosi);
    if (fell)
        chip->miso = next_bit_out(chip, now);
    return true;
}
