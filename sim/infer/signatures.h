/* signatures.h: which kind of display hardware the writes to an I2C address, or on SPI, are meant for. */
#ifndef INFER_SIGNATURES_H
#define INFER_SIGNATURES_H
#include "infer/i2c_log.h"
#include "spec/panel.h"

struct evidence;

struct signature {
    const char *name;    /* ends "The traffic fits " */
    const char *sign;    /* what gives it away */
    const char *options; /* that check it */
    const char *chips;   /* those of the catalog that this traffic suits, each between spaces; NULL for any
                            that takes control bytes */
    uint8_t address_first, address_last; /* 0 if it has no I2C */
    bool (*fits)(const struct evidence *evidence);
    enum expander_kind expander;
    const char *panels; /* the built-in ones that it may be, the likeliest first: NAME or NAME/SIZE, each
                           before a space */
    bool weak;          /* other devices may look so too */
    bool any_chip;      /* it tells the bus and no more */
    bool on_spi;
};

/* For traffic that the channels give away, and for writes to an expander that fit no row. */
extern const struct signature parallel_signature, backpack_signature;

/* The first row of the table that fits, or NULL. */
const struct signature *signature_of(const struct i2c_log *log);

/* The same for the bytes that a chip took on SPI. Those of data have SIGNATURE_DATA added. */
enum { SIGNATURE_DATA = 0x100 };
const struct signature *signature_of_spi(const uint16_t *bytes, size_t count);

/* The first bytes of the traffic, for as long as they are all data or all instructions. */
enum { OPENING_RUN_BYTES = 40 };
struct opening_run {
    bool is_data;
    size_t count;
    uint8_t bytes[OPENING_RUN_BYTES];
};

struct opening_run opening_run_of(const struct i2c_log *log);
struct opening_run opening_run_of_spi(const uint16_t *bytes, size_t count);

/* The first row that is not weak and fits those bytes as instructions, or NULL. `address` is 0 on SPI. */
const struct signature *signature_of_run(const struct opening_run *run, int address);

/* Whether this panel can be judged by such traffic. */
bool signature_suits(const struct signature *signature, const struct panel *panel);
#endif
