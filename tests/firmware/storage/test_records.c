/* The firmware's record log, built for the host, on the pins of the flash's model. */
#include <criterion/criterion.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "board/parts/flash_chip.h"
#include "board/parts/storage_file.h"
#include "storage/records.h"
#include "storage/spi_pins.h"
#include "support/command.h"

static struct flash_chip chip;
static struct records records;
static ps_t now, noise_from, noise_until;
static unsigned short seed[3] = {15, 0, 0};
static int erasings[STORAGE_AREA_BYTES / FLASH_SECTOR_BYTES], changes;

/* The cut comes after this many more changes have begun, and this share of the last one's time. */
static int changes_to_cut;
static double share_to_cut;
static ps_t cut_at = NEVER;
static jmp_buf power_lost;

static void restart(void)
{
    flash_chip_lose_power(&chip, now, FLASH_ASLEEP);
    records = (struct records){0};
    changes_to_cut = 0;
    cut_at = NEVER;
}

static void set_up(void)
{
    flash_chip_init(&chip, NULL, 0, FLASH_ASLEEP);
}

static void tear_down(void)
{
    flash_chip_free(&chip);
}

TestSuite(records, .init = set_up, .fini = tear_down);

static void pass(ps_t span)
{
    if ((now += span) < cut_at)
        return;
    now = cut_at;
    longjmp(power_lost, 1);
}

static void set_pins(bool cs_n, bool sck, bool mosi)
{
    static struct error ignored;
    if (!flash_chip_update(&chip, now, cs_n, sck, mosi, &ignored))
        cr_assert_fail("%s", ignored.message);
}

void spi_select(bool selected)
{
    const struct flash_change *change = &chip.cells.change;
    pass(US(1));
    set_pins(!selected, false, false);
    if (selected || !change->size || change->start != now)
        return;
    cr_assert_geq(change->address, STORAGE_AREA);
    changes++;
    erasings[(change->address - STORAGE_AREA) / FLASH_SECTOR_BYTES] += change->erases;
    if (changes_to_cut && !--changes_to_cut)
        cut_at = now + (ps_t)(share_to_cut * (double)(change->end - now));
}

uint8_t spi_exchange(uint8_t byte)
{
    unsigned answer = 0;
    pass(US(3));
    for (int bit = 7; bit >= 0; bit--) {
        answer = answer << 1 | chip.miso;
        set_pins(false, true, byte >> bit & 1);
        set_pins(false, false, byte >> bit & 1);
    }
    return now >= noise_from && now < noise_until ? 0xff : (uint8_t)answer;
}

void spi_pause_us(uint32_t us)
{
    pass(US(us));
}

struct record {
    size_t size;
    uint8_t bytes[STORAGE_MAX_BYTES];
};

static struct record random_record(size_t size)
{
    struct record record = {.size = size};
    int kind = (int)(nrand48(seed) % 4); /* some are mostly like erased flash */
    for (size_t i = 0; i < size; i++)
        record.bytes[i] = kind || i < 4 ? (uint8_t)nrand48(seed) : 0xff;
    return record;
}

static struct record load(void)
{
    struct record record = {0};
    record.size = records_load(&records, record.bytes, sizeof record.bytes);
    return record;
}

static bool same(struct record a, struct record b)
{
    return a.size == b.size && memcmp(a.bytes, b.bytes, a.size) == 0;
}

static struct record save_random(size_t size)
{
    struct record record = random_record(size);
    cr_assert(records_save(&records, record.bytes, size));
    return record;
}

/* False if the power was lost first. */
static bool save_until_cut(const struct record *record)
{
    if (setjmp(power_lost))
        return false;
    cr_assert(records_save(&records, record->bytes, record->size));
    return true;
}

Test(records, a_thousand_cuts_leave_the_old_record_or_the_new)
{
    struct record old = {0}, new;
    int in_erase = 0, in_program = 0, found_new = 0;
    for (int cut = 0; cut < 1000; cut++) {
        changes_to_cut = 1 + (int)(nrand48(seed) % 6);
        share_to_cut = erand48(seed) * 1.25; /* also between two changes */
        for (;; old = new) {
            new = random_record(nrand48(seed) % 16 ? 4 + (size_t)nrand48(seed) % 300 : STORAGE_MAX_BYTES);
            if (!save_until_cut(&new))
                break;
        }
        if (flash_cells_busy(&chip.cells, now))
            ++*(chip.cells.change.erases ? &in_erase : &in_program);
        restart();
        struct record found = load();
        cr_assert(same(found, old) || same(found, new), "after cut %d", cut);
        found_new += same(found, new);
        old = found;
    }
    cr_expect(in_erase > 30 && in_program > 500 && found_new > 50, "%d %d %d", in_erase, in_program,
              found_new);
    cr_expect_gt(records.newest.serial, 10 * 256, "it did not go round and round");
}

Test(records, wear_is_spread_and_the_same_record_is_not_written_again)
{
    struct record last;
    for (int i = 0; i < 2 * 256; i++)
        last = save_random(240);
    for (size_t i = 0; i < COUNT_OF(erasings); i++)
        cr_expect_eq(erasings[i], 2);
    restart();
    int before = changes;
    cr_expect(records_save(&records, last.bytes, last.size));
    cr_expect_eq(changes, before);
}

Test(records, a_damaged_record_gives_way_to_the_one_before)
{
    struct record first = save_random(8), second = save_random(8);
    for (uint32_t bit = 0; bit < 8 * (16 + 8); bit += 3) {
        uint32_t address = STORAGE_AREA + FLASH_PAGE_BYTES + bit / 8;
        uint8_t good = flash_cells_get(&chip.cells, address);
        flash_cells_set(&chip.cells, address, good ^ (uint8_t)(1 << bit % 8));
        cr_assert(same(load(), first), "bit %u", bit);
        flash_cells_set(&chip.cells, address, good);
        restart();
    }
    cr_expect(same(load(), second));
}

Test(records, an_area_full_of_something_else_holds_no_record_and_takes_one)
{
    for (uint32_t i = 0; i < STORAGE_AREA_BYTES; i++)
        flash_cells_set(&chip.cells, STORAGE_AREA + i,
                        i % 256 < 4 ? (uint8_t)"ILST"[i % 256] : (uint8_t)nrand48(seed));
    char kept[] = "kept";
    cr_expect_eq(records_load(&records, kept, sizeof kept), 0);
    cr_expect_str_eq(kept, "kept");
    struct record saved = save_random(100);
    restart();
    cr_expect(same(load(), saved));
}

Test(records, sizes)
{
    static const uint8_t large[STORAGE_MAX_BYTES + 1];
    char part[] = "....";
    cr_expect(records_save(&records, "abcdef", 6));
    cr_expect_not(records_save(&records, large, sizeof large));
    cr_expect_eq(records_load(&records, part, 2), 6);
    cr_expect_str_eq(part, "ab..");
    cr_expect_eq(records_load(&records, NULL, 0), 6);
    cr_expect(records_save(&records, NULL, 0));
    restart();
    cr_expect_eq(load().size, 0);
}

Test(records, the_slowest_flash_is_waited_for_and_a_dead_one_is_not)
{
    chip.slowest = true;
    struct record saved = save_random(STORAGE_MAX_BYTES);
    cr_expect_gt(now, MS(400 + 9 * 3));
    cr_expect(same(load(), saved));
    ps_t start = now;
    noise_until = NEVER;
    cr_expect_not(records_save(&records, "a", 1));
    cr_expect_lt(now - start, MS(600));
}

Test(records, a_burst_of_noise_costs_no_record)
{
    save_random(20);
    struct record last = save_random(20);
    for (int ms = 0; ms < 20; ms++) {
        restart();
        noise_until = (noise_from = now + MS(ms)) + US(2700);
        cr_assert(same(load(), last), "at %d ms", ms);
        restart();
        noise_until = (noise_from = now + MS(ms)) + US(2700);
        last = save_random(20);
    }
}

static void put_sample(const char *name)
{
    size_t size;
    const char *bytes = read_file(text_of("tests/firmware/storage/format-1/%s", name), &size);
    for (uint32_t i = 0; i < size; i++)
        flash_cells_set(&chip.cells, STORAGE_AREA + i, (uint8_t)bytes[i]);
}

/* The samples were packed from docs/flash.md by Python's struct and zlib, and must never change. */
Test(records, format_1_is_read_and_written)
{
    cr_assert(records_save(&records, "older", 5) && records_save(&records, "saved in format 1", 17));
    size_t size;
    const char *sample = read_file("tests/firmware/storage/format-1/two-records.bin", &size);
    for (uint32_t i = 0; i < size; i++)
        cr_assert_eq(flash_cells_get(&chip.cells, STORAGE_AREA + i), (uint8_t)sample[i], "byte %u", i);
    restart();
    put_sample("two-records.bin");
    cr_expect_str_eq((char *)load().bytes, "saved in format 1");
}

Test(records, a_later_format_is_kept_until_it_is_forgotten_on_purpose)
{
    put_sample("then-a-later-format.bin");
    cr_expect_eq(load().size, 0);
    cr_expect_not(records_save(&records, "defaults", 8));
    cr_expect_eq(changes, 0);
    cr_expect(records_save(&records, NULL, 0) && records_save(&records, "defaults", 8));
    restart();
    cr_expect_eq(load().size, 8);
}
