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

static int64_t status(void)
{
    return exchange(0x0500, 16) & 0xff;
}

static int64_t byte_at(uint32_t address)
{
    return exchange((uint64_t)(0x03000000 | address) << 8, 40) & 0xff;
}

Test(flash_chip, programs_only_zeros_and_wraps_in_its_page)
{
    flash_chip_init(&chip, (const uint8_t[]){0x0f}, 1, FLASH_AWAKE);
    cr_expect_eq(exchange(0x020000ff123c, 48), -1);
    exchange(0x06, 8);
    cr_expect_eq(status(), 2);
    cr_expect_eq(exchange(0x020000ff123, 44), -1);
    cr_expect_neq(exchange(0x020000ff123c, 48), -1);
    now += US(390);
    cr_expect_eq(status(), 3);
    cr_expect_eq(exchange(0x06, 8), -1);
    now += US(10);
    cr_expect_eq(status(), 0);
    cr_expect(byte_at(0xff) == 0x12 && byte_at(0) == 0x0c && byte_at(0x100) == 0xff);
    flash_chip_free(&chip);
}

Test(flash_chip, erases_one_sector_in_45_ms_and_a_cut_leaves_it_torn)
{
    static const uint8_t zeros[3 * FLASH_SECTOR_BYTES];
    flash_chip_init(&chip, zeros, sizeof zeros, FLASH_AWAKE);
    exchange(0x06, 8);
    exchange(0x20001234, 32);
    flash_chip_lose_power(&chip, now += MS(12), FLASH_AWAKE);
    int torn = 0;
    for (uint32_t address = 0x1000; address < 0x1100; address++)
        torn += byte_at(address) % 0xff != 0;
    cr_expect_gt(torn, 200);

    exchange(0x06, 8);
    exchange(0x20001234, 32);
    now += US(44990);
    cr_expect_eq(status(), 3);
    now += US(10);
    cr_expect(byte_at(0xfff) == 0 && byte_at(0x1000) == 0xff && byte_at(0x1fff) == 0xff &&
              byte_at(0x2000) == 0);
    flash_chip_free(&chip);
}
