/* chip.h: the table of a controller chip. A chip knows instructions, and leaves the wires to a port. */
#ifndef LCD_CORE_CHIP_H
#define LCD_CORE_CHIP_H
#include "lcd/core/jobs.h"

enum { UPKEEP_CONTENT_STEPS = 4, LCD_RESET_OSCILLATOR = 4 };

#define SETTING_BIT(setting) (1u << (setting))

struct lcd_voltage;

struct lcd_chip {
    const struct lcd_port *usual_port; /* for a panel that names none; may be NULL */
    uint32_t settings;                 /* a bit for each that it has, beyond those of every panel */
    uint8_t max_contrast, max_bias, max_layout;
    uint8_t usual_contrast;            /* where there is no voltage to choose it by */
    uint16_t missing_biases;           /* a bit for each n below max_bias for which it has no 1/n */
    const struct lcd_voltage *voltage; /* or NULL */

    /* For a chip whose table has no figure, in milliseconds. */
    uint8_t cautious_reset_ms, cautious_drive_ms;

    uint32_t start_jobs;                        /* all that a freshly reset chip needs */
    uint32_t upkeep_jobs[UPKEEP_CONTENT_STEPS]; /* the repainting, in parts too short to be seen */

    /* Does the most urgent of the pending jobs. Half of the queue is free. */
    void (*send)(struct lcd *lcd);

    /* Sets what the common instructions of the chip's family do not. */
    void (*send_registers)(struct lcd *lcd);

    /* Character controllers. */
    void (*send_slow)(struct lcd *lcd, uint8_t instruction); /* Home, or the Clear of a start */
    void (*send_icons)(struct lcd *lcd);
    void (*send_read)(struct lcd *lcd);

    /* Graphic controllers. The core draws through these, so a character panel links none of it. */
    uint8_t ram_columns, ram_pages;
    uint8_t extra_gap; /* beyond the port's max_gap, where a column takes several instructions */
    void (*draw_code)(struct lcd *lcd, int column, int row, uint8_t code);
    void (*draw_rows)(struct lcd *lcd, int column, int row, const uint8_t *rows);
    void (*redraw_glyph)(struct lcd *lcd, int slot, const uint8_t *old_rows);
    void (*scroll)(struct lcd *lcd, int rows);
    void (*tick)(struct lcd *lcd);
    /* Sets the RAM's address, and passes the rest to lcd_send_data(). */
    void (*send_run)(struct lcd *lcd, int column, int page, const uint8_t *bytes, uint8_t *copy,
                     size_t count);
};
#endif
