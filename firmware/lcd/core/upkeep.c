/* Upkeep: a brown-out of the panel or a lost nibble shows nothing on the bus, so every so often all that the
 * chip should hold is sent again. Nothing is reset or cleared, and the steps are apart, so that on a healthy
 * panel the cursor is never out of place for long. The display is switched on last, and only
 * after the drive wait, in case it was this round that switched the LCD voltage on. */
#include "lcd/core/upkeep.h"

#include "lcd/core/chip.h"
#include "lcd/core/clocks.h"
#include "lcd/core/drive_wait.h"

/* The period and one round must stay under the two seconds that repair may take. */
enum { PERIOD_MS = 1300, STEP_MS = 20 };

enum { STEP_REGISTERS, STEP_FIRST_CONTENT, STEP_DISPLAY = STEP_FIRST_CONTENT + UPKEEP_CONTENT_STEPS };

void lcd_upkeep_plan(struct lcd *lcd)
{
    struct lcd_upkeep *upkeep = &lcd->upkeep;
    uint32_t hz = lcd->host->clock_hz;
    int period = (int)lcd_ticks(hz, PERIOD_MS * LCD_NS_PER_MS);

    upkeep->step_ticks = (uint16_t)lcd_ticks(hz, STEP_MS * LCD_NS_PER_MS);
    upkeep->drive_ticks = (uint16_t)(upkeep->step_ticks + lcd_ticks(hz, lcd_drive_wait_ns(lcd)));
    int rest = period - UPKEEP_CONTENT_STEPS * upkeep->step_ticks - upkeep->drive_ticks;
    upkeep->rest_ticks = (uint16_t)(rest > 0 ? rest : 1);
}

void lcd_upkeep_rest(struct lcd *lcd)
{
    lcd->upkeep.step = STEP_REGISTERS;
    lcd->upkeep.left = lcd->upkeep.rest_ticks;
}

uint32_t lcd_upkeep_jobs(const struct lcd *lcd)
{
    uint32_t jobs = JOB_REGISTERS | JOB_VIEW;
    for (int step = 0; step < UPKEEP_CONTENT_STEPS; step++)
        jobs |= lcd->chip->upkeep_jobs[step];
    return jobs;
}

void lcd_upkeep_tick(struct lcd *lcd)
{
    struct lcd_upkeep *upkeep = &lcd->upkeep;
    if (!lcd->want.settings[LCD_UPKEEP]) {
        lcd_upkeep_rest(lcd);
        return;
    }
    /* A busy bus stops the count, or the drive wait could pass before the voltage was on. */
    if (lcd->stale || (lcd->due && lcd->pending) || --upkeep->left)
        return;

    unsigned step = upkeep->step++;
    upkeep->left = upkeep->step == STEP_DISPLAY ? upkeep->drive_ticks : upkeep->step_ticks;
    if (step == STEP_REGISTERS) {
        lcd_schedule(lcd, JOB_REGISTERS);
    } else if (step < STEP_DISPLAY) {
        lcd_schedule(lcd, lcd->chip->upkeep_jobs[step - STEP_FIRST_CONTENT]);
    } else {
        lcd_schedule(lcd, JOB_VIEW);
        lcd->link.upkeeps++;
        lcd_upkeep_rest(lcd);
    }
}
