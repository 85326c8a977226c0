/* lcdproc: the board as a Matrix Orbital serial display, for LCDproc and lcd4linux.
 *
 * Nothing here waits for the panel, so the UART's FIFO only has to cover one paint(). */
#include "board/board_lcd.h"
#include "lcd/text/widgets.h"
#include "painter.h"
#include "soc.h"

enum {
    BAUD = 19200,
    FRAME_GAP_MS = 3,      /* silence for this long ends a frame, which is then painted whole */
    LONGEST_FRAME_MS = 40, /* a host that never pauses is painted this often */
    LONGEST_BATCH = 128,
    BUTTON_POLL_MS = 20,
};

static void send(const char *bytes)
{
    for (; *bytes; bytes++)
        uart_write((uint8_t)*bytes);
}

static void send_keys(void)
{
    static const char keys[] = "DABC"; /* the user button, then BTN1 to BTN3 */
    uint32_t pressed = buttons_pressed();
    for (const char *key = keys; *key; key++, pressed >>= 1)
        if (pressed & 1)
            uart_write((uint8_t)*key);
}

/* Takes `byte` and those waiting behind it. The bound is for a host whose queries keep us replying. */
static void receive_batch(struct orbital *orbital, int byte)
{
    uint32_t now = timer_ms();
    for (int left = LONGEST_BATCH; byte >= 0; byte = --left ? uart_read(0) : -1)
        send(orbital_receive(orbital, (uint8_t)byte, now));
}

/* Returns whether any byte came. Waking once for several bytes costs far less than for each. */
static bool receive_frame(struct orbital *orbital)
{
    int byte = uart_read(BUTTON_POLL_MS);
    if (byte < 0)
        return false;
    uint32_t start = timer_ms();
    for (; byte >= 0; byte = uart_read(0)) {
        receive_batch(orbital, byte);
        if (timer_ms() - start >= LONGEST_FRAME_MS)
            break;
        sleep_ms(FRAME_GAP_MS);
    }
    return true;
}

int main(void)
{
    static struct orbital orbital;
    static struct painter painter;
    uart_set_baud(BAUD);
    struct lcd *lcd = board_lcd();
    painter_start(&painter, lcd);
    orbital_start(&orbital, lcd_columns(lcd), lcd_rows(lcd));

    /* Until the host's first byte. */
    lcd_label(lcd, 0, 0, lcd_columns(lcd), "Serial display");
    lcd_label(lcd, 0, 1, lcd_columns(lcd), "19200 baud");

    for (;;) {
        bool was_lit = orbital.screen.lit, received = receive_frame(&orbital);
        if (!received)
            orbital_idle(&orbital, timer_ms());
        if (received || orbital.screen.lit != was_lit)
            paint(&painter, &orbital.screen);
        send_keys();
    }
}
