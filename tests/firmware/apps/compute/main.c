/* compute: a fixed workload for lcdsim's speed. It never sleeps: it sieves, sorts, divides and sums, and
 * prints each round's results on the UART and the glass. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/board_lcd.h"
#include "lcd/text/text.h"

enum { SIEVE_SIZE = 4000, SAMPLE_COUNT = 200 };

static uint32_t samples[SAMPLE_COUNT];

static unsigned count_primes(void)
{
    static bool composite[SIEVE_SIZE];
    unsigned count = 0;
    memset(composite, 0, sizeof composite);
    for (unsigned n = 2; n < SIEVE_SIZE; n++) {
        if (composite[n])
            continue;
        count++;
        for (unsigned multiple = 2 * n; multiple < SIEVE_SIZE; multiple += n)
            composite[multiple] = true;
    }
    return count;
}

static int compare(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

static uint32_t median_of_random_samples(void)
{
    static uint32_t seed = 1;
    for (int i = 0; i < SAMPLE_COUNT; i++) {
        seed = seed * 1664525 + 1013904223;
        samples[i] = (seed >> 8) % 10007;
    }
    qsort(samples, SAMPLE_COUNT, sizeof *samples, compare);
    return samples[SAMPLE_COUNT / 2];
}

static uint32_t crc_of_samples(void)
{
    uint32_t crc = ~0u;
    for (size_t i = 0; i < sizeof samples; i++) {
        crc ^= ((const uint8_t *)samples)[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc;
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    for (unsigned round = 1;; round++) {
        unsigned primes = count_primes(), median = median_of_random_samples(), crc = crc_of_samples();
        printf("round %u: %u primes, median %u, crc %08x\n", round, primes, median, crc);
        fprintf(lcd_file(lcd), "\rround %u", round);
    }
}
