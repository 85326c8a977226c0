/* service.h: what the application's side needs of lcd_service(). */
#ifndef LCD_CORE_SERVICE_H
#define LCD_CORE_SERVICE_H
#include "lcd/core/port.h"

enum lcd_goal { GOAL_NONE, GOAL_QUEUED, GOAL_SHOWN };

static inline bool lcd_is_down(enum lcd_status status)
{
    return status != LCD_OK && status != LCD_STARTING;
}

static inline bool lcd_is_open(const struct lcd *lcd)
{
    return lcd->host && lcd->host->displays[lcd->port->queue] == lcd;
}

/* Has the service called as soon as there is room. If it runs between the read and the write here, it is
 * merely called once more. */
static inline void lcd_call_service(struct lcd *lcd)
{
    struct lcd_host *host = lcd->host;
    lcd_io_write(host->base + LCDC_REG_IRQ_ENABLE, host->enabled | lcd->bus.room);
}
#endif
