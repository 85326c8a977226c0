#include "infer/likelihood.h"

#include <string.h>

enum kind { SPACE, CAPITAL, SMALL, DIGIT, SIGN, DOTS, HIGH, KINDS };
enum { LETTERS = 26 };

static enum kind kind_of(uint8_t byte)
{
    if (byte <= ' ' || byte >= 0x80)
        return byte == ' ' ? SPACE : byte < ' ' ? DOTS : HIGH;
    if ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z')
        return byte & 0x20 ? SMALL : CAPITAL;
    return byte >= '0' && byte <= '9' ? DIGIT : SIGN;
}

static double letter_after(uint8_t before, uint8_t letter)
{
    /* Per mille, flattened a little for languages other than English. */
    static const uint8_t shares[LETTERS] = {80, 18, 33, 40, 115, 21, 21, 37, 70, 5,  13, 45, 30,
                                            66, 70, 26, 3,  62,  62, 80, 32, 13, 17, 6,  16, 6};
    static const char *const followers[LETTERS] = {"bcdfgiklmnprstuvwxyz",
                                                   "aeilorsuy",
                                                   "acehiklortuy",
                                                   "adeiorsuy",
                                                   "abcdefgiklmnpqrstuvwxyz",
                                                   "aefilortu",
                                                   "aeghilnorsu",
                                                   "aeilmnortuyz",
                                                   "abcdefgklmnoprstvxz",
                                                   "aeiou",
                                                   "aeilorsuy",
                                                   "adefilostuy",
                                                   "abeimopsuy",
                                                   "acdefgiknostuvyz",
                                                   "abcdfgiklmnoprstuvwxy",
                                                   "aehiloprstu",
                                                   "u",
                                                   "acdegiklmnorstuvy",
                                                   "acehiklmopstuwy",
                                                   "aehilorstuwyz",
                                                   "abcdefgilmnprst",
                                                   "aeio",
                                                   "aehinos",
                                                   "aeipt",
                                                   "aeiops",
                                                   "aeiou"};
    const double unusual = 0.07, usual = 1.5;
    double share = shares[(letter | 0x20) - 'a'] / 1000.0;
    if (kind_of(before) != CAPITAL && kind_of(before) != SMALL)
        return share;
    bool is_usual = strchr(followers[(before | 0x20) - 'a'], letter | 0x20);
    if (kind_of(before) == CAPITAL && kind_of(letter) == CAPITAL) /* capitals are often short for something */
        return share * (is_usual ? 1.25 : 0.4);
    return share * (is_usual ? usual : unusual);
}

static double character_after(uint8_t before, uint8_t byte)
{
    static const double kinds[KINDS][KINDS] = {/*           SPACE CAPITAL SMALL DIGIT SIGN  DOTS  HIGH */
                                               [SPACE] = {0.20, 0.28, 0.18, 0.20, 0.06, 0.04, 0.04},
                                               [CAPITAL] = {0.10, 0.34, 0.44, 0.05, 0.06, 0.005, 0.005},
                                               [SMALL] = {0.12, 0.015, 0.78, 0.015, 0.06, 0.003, 0.007},
                                               [DIGIT] = {0.17, 0.07, 0.04, 0.52, 0.18, 0.01, 0.01},
                                               [SIGN] = {0.35, 0.08, 0.05, 0.28, 0.21, 0.015, 0.015},
                                               [DOTS] = {0.10, 0.02, 0.01, 0.02, 0.01, 0.81, 0.03},
                                               [HIGH] = {0.12, 0.06, 0.06, 0.03, 0.02, 0.02, 0.69}};
    enum kind kind = kind_of(byte);
    double share = kind == SPACE   ? 1
                   : kind == DIGIT ? 0.1
                   : kind == DOTS  ? 1.0 / 32
                   : kind == HIGH  ? (byte == 0xdf || byte == 0xff ? 0.12 : 0.008)
                   : kind == SIGN  ? (strchr(".:,-!/%=", byte) ? 0.09 : 0.012)
                                   : letter_after(before, byte);
    return kinds[kind_of(before)][kind] * share;
}

static double instruction(uint8_t byte, bool four_bit)
{
    /* In parts of ten thousand, on eight lines and on four. The first row that matches counts. */
    static const struct {
        uint8_t mask, value;
        float parts[2];
    } rows[] = {{0xff, 0x01, {1200, 1100}}, {0xff, 0x02, {300, 300}}, {0xff, 0x03, {20, 50}},
                {0xff, 0x06, {1000, 900}},  {0xfc, 0x04, {25, 25}},   {0xff, 0x08, {300, 300}},
                {0xff, 0x0c, {1000, 900}},  {0xfe, 0x0e, {300, 300}}, {0xff, 0x0d, {60, 60}},
                {0xf3, 0x10, {100, 100}},   {0xff, 0x38, {1100, 10}}, {0xff, 0x30, {500, 40}},
                {0xff, 0x28, {5, 900}},     {0xff, 0x20, {2, 100}},   {0xfe, 0x32, {2, 400}},
                {0xff, 0x22, {1, 30}},      {0xf3, 0x30, {40, 2}},    {0xf3, 0x20, {1, 40}},
                {0xff, 0x40, {200, 200}},   {0xc7, 0x40, {50, 50}},   {0xc0, 0x40, {2, 2}},
                {0xbf, 0x80, {900, 800}},   {0xbb, 0x90, {80, 80}},   {0xb0, 0x80, {30, 30}},
                {0xa0, 0x80, {10, 10}},     {0xb8, 0xa0, {10, 10}},   {0, 0, {1, 1}}};
    int row = 0;
    while ((byte & rows[row].mask) != rows[row].value)
        row++;
    return rows[row].parts[four_bit] / 10000.0;
}

uint8_t likelihood_context(bool rs, uint8_t byte)
{
    return rs ? byte : (byte & 0xc0) == 0x40 ? '\0' : ' ';
}

/* A little is left for a wrong RS, so that no data line gets the blame for that. */
double likelihood_of(uint8_t context, bool rs, uint8_t byte, bool four_bit)
{
    const double wrong_rs = 0.02;
    double as_text = character_after(context, byte), as_instruction = instruction(byte, four_bit);
    return rs ? as_text + wrong_rs / 4 * as_instruction
              : as_instruction + wrong_rs * character_after('e', byte | (kind_of(byte) == CAPITAL) << 5) / 4;
}
