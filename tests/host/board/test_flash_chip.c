/* Expected behaviour is from the W25Q128JV's datasheet. */
#include <criterion/criterion.h>
#include <string.h>

#include "board/parts/flash_chip.h"
#include "support/command.h"

static const uint8_t contents[] = {0x11, 0x22, 0x33, 0x44};
static struct flash_chip chip;
static struct error ignored;
static ps_t now;

/* One selection. Gives the last 32 bits that came back, or -1 if the chip says that it ignored the command.
 */
static int64_t exchange(uint64_t bits, int count)
{
    uint32_t answer = 0;
    while (count--) {
        flash_chip_update(&chip, now += NS(83), false, false, bits >> count & 1, &ignored);
        answer = answer << 1 | chip.miso;
        flash_chip_update(&chip, now += NS(83), false, true, bits >> count & 1, &ignored);
    }
    return flash_chip_update(&chip, now += NS(83), true, false, false, &ignored) ? (int64_t)answer : -1;
}

static int64_t read_word(uint32_t address)
{
    return exchange((uint64_t)(0x03000000 | address) << 32, 64);
}

static void start(enum flash_mode mode)
{
    flash_chip_init(&chip, contents, sizeof contents, mode);
}

Test(flash_chip, reads_on_into_erased_bytes_and_round_the_end)
{
    start(FLASH_AWAKE);
    cr_expect_eq(read_word(2), 0x3344ffff);
    cr_expect_eq(read_word(0xffffff), 0xff112233);
}

Test(flash_chip, ignores_a_read_until_3_us_after_waking)
{
    start(FLASH_ASLEEP);
    cr_expect_eq(read_word(0), -1);
    expect_contains(ignored.message, "0x03 while asleep");
    exchange(0xab, 8);
    now += NS(2900);
    cr_expect_eq(read_word(0), -1);

    start(FLASH_AWAKE);
    exchange(0xb9, 8);
    cr_expect_eq(read_word(0), -1);
    exchange(0xab, 8);
    now += NS(2920);
    cr_expect_eq(read_word(0), 0x11223344);
}

Test(flash_chip, leaves_qpi_only_for_two_clocks_of_ones)
{
    start(FLASH_QPI);
    cr_expect_eq(exchange(0x9f, 8), -1);
    expect_contains(ignored.message, "not valid in QPI mode");
    exchange(0xff, 8);
    cr_expect_eq(read_word(0), -1);
    exchange(3, 2);
    cr_expect_eq(read_word(0), 0x11223344);
}

Test(flash_chip, stays_in_continuous_mode_until_mode_bit_4_is_set)
{
    start(FLASH_CONTINUOUS);
    cr_expect_eq(exchange(0x05, 8), -1);
    cr_expect_eq(exchange(0x05, 8), -1);
    expect_contains(ignored.message, "continuous");
    exchange(0xff, 8);
    cr_expect_eq(read_word(0), 0x11223344);
}

Test(flash_chip, refuses_a_quad_read_with_quad_enable_clear)
{
    start(FLASH_AWAKE);
    cr_expect_eq(exchange(0xeb, 8), -1);
    expect_contains(ignored.message, "quad-enable");
}
