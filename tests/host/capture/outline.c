#include "host/capture/outline.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/command.h"

enum { MOST_SIGNALS = 64, STEPS_PER_STROBE = 3, STEPS_PER_BIT = 3, STEPS = 130 };

struct signal {
    int width;
    char role;
};

static const char bytes[] = "\x33\x32\x28\x0c\x06\x01Hello, FPGA";
enum { INSTRUCTIONS = 6 };

static unsigned parallel_value(char role, int step, bool eight_bit)
{
    int strobe = step / STEPS_PER_STROBE, index = eight_bit ? strobe : strobe / 2;
    if (index >= (int)strlen(bytes))
        return 0;
    unsigned byte = eight_bit && index < 3 ? 0x38 : (unsigned char)bytes[index];
    unsigned lines = eight_bit ? byte : (strobe % 2 ? byte << 4 : byte) & 0xf0;
    return role == 'E'   ? step % STEPS_PER_STROBE == 1
           : role == 'S' ? index >= INSTRUCTIONS
           : role == 'D' ? lines >> (eight_bit ? 0 : 4)
                         : lines >> (role - '0') & 1;
}

/* Transfers of 22 slots: idle, START, two bytes, a clock and STOP. */
static unsigned i2c_value(char role, int step)
{
    int slot = step / STEPS_PER_BIT % 22, bit = slot - 2;
    unsigned bits = 0x4e << 11 | (role == 'a' ? 0x5a : 0x08) << 2;
    if (role == 'C' || role == 'c')
        return bit < 0 || bit > 18 || step % STEPS_PER_BIT == 2;
    if (bit >= 0 && step % STEPS_PER_BIT == 0)
        return bit > 0 && bit <= 18 && bits >> (19 - bit) & 1;
    return bit < 0 ? slot == 0 : bit > 18 || bits >> (18 - bit) & 1;
}

static unsigned value_of(char role, int step, bool eight_bit, unsigned *noise)
{
    if (role == 'N')
        return (*noise = *noise * 1103515245 + 12345) >> 16;
    return !role ? 0 : strchr("CAca", role) ? i2c_value(role, step) : parallel_value(role, step, eight_bit);
}

static int declare(FILE *vcd, const char *outline, struct signal *signals)
{
    char words[800], *rest = strcpy(words, outline);
    int count = 0;
    for (char *word; (word = strsep(&rest, " "));) {
        int length = (int)strcspn(word, "{/=@"), width = word[length] == '/' ? atoi(word + length + 1) : 1;
        const char *role = strchr(word, '@');
        if (word[0] == '}') {
            fputs("$upscope $end\n", vcd);
        } else if (word[length] == '{') {
            fprintf(vcd, "$scope module %.*s $end\n", length, word);
        } else {
            if (word[length] != '=')
                signals[count++] = (struct signal){width, role ? role[1] : '\0'};
            int id = word[length] == '=' ? atoi(word + length + 1) : count;
            fprintf(vcd, "$var wire %d s%d %.*s $end\n", width, id, length, word);
        }
    }
    return count;
}

const char *dump_of(const char *outline)
{
    char *text;
    size_t size;
    FILE *vcd = open_memstream(&text, &size);
    struct signal signals[MOST_SIGNALS];
    fputs("$timescale 1us $end\n", vcd);
    int count = declare(vcd, outline, signals);
    bool eight_bit = strstr(outline, "@0") || strstr(outline, "/8@D");
    unsigned noise = 1;
    fputs("$enddefinitions $end\n", vcd);
    for (int step = 0; step < STEPS; step++) {
        fprintf(vcd, "#%d\n", step * 100);
        for (int i = 0; i < count; i++) {
            unsigned value = value_of(signals[i].role, step, eight_bit, &noise);
            putc('b', vcd);
            for (int bit = signals[i].width - 1; bit >= 0; bit--)
                putc(bit < 32 && value >> bit & 1 ? '1' : '0', vcd);
            fprintf(vcd, " s%d\n", i + 1);
        }
    }
    fclose(vcd);
    const char *kept = text_of("%s", text);
    free(text);
    return kept;
}
