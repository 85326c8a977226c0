/* How a display is doing. */
#include "lcd/core/service.h"

const char *lcd_status_text(enum lcd_status status)
{
    static const char *const texts[] = {
        [LCD_OK] = "ok",
        [LCD_OUT_OF_RANGE] = "out of range",
        [LCD_UNSUPPORTED] = "not on this panel",
        [LCD_IN_USE] = "the port is in use",
        [LCD_STARTING] = "starting",
        [LCD_NO_ANSWER] = "the panel does not answer",
        [LCD_SCL_STUCK] = "SCL is stuck low",
        [LCD_SDA_STUCK] = "SDA is stuck low",
        [LCD_TIMEOUT] = "timed out",
        [LCD_CLOSED] = "the display is not open",
    };
    return (unsigned)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}

struct lcd_link lcd_link(const struct lcd *lcd)
{
    struct lcd_link link = lcd->link;
    if (!lcd_is_open(lcd))
        link.status = LCD_CLOSED;
    return link;
}
