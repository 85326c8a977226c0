/* signatures.h: which kind of display hardware the writes to an I2C address are meant for. */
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
    uint8_t address_first, address_last;
    bool (*fits)(const struct evidence *evidence);
    enum expander_kind expander;
};

/* The first row of the table that fits, or NULL. */
const struct signature *signature_of(const struct i2c_log *log);

/* Whether this panel can be judged by such traffic. */
bool signature_suits(const struct signature *signature, const struct panel *panel);
#endif
