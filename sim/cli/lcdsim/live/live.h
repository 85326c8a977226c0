/* live.h: lcdsim --live, the panel in the terminal. lcdsim paces the run and catches the signals. */
#ifndef CLI_LCDSIM_LIVE_LIVE_H
#define CLI_LCDSIM_LIVE_LIVE_H
#include "board/board.h"

enum live_request { LIVE_RUN, LIVE_PAUSE, LIVE_QUIT };

struct live;

/* Takes over the terminal. Fails, and says so, if there is none. */
struct live *live_open(struct board *board, struct error *error);
void live_close(struct live *live); /* restores the terminal */

void live_uart_byte(struct live *live, uint8_t byte); /* sent by the board */

/* Acts on the keys and redraws if that is due. Called about every 10 ms, also while paused; never waits.
 * `lagging_speed` is as in pace.h. */
enum live_request live_update(struct live *live, double lagging_speed);
#endif
