#include "cli/lcdsim/pace.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define MOST_BEHIND_NS  (200 * NS_PER_MS)
#define WINDOW_NS       (500 * NS_PER_MS)
#define QUIET_START_NS  (1000 * NS_PER_MS)
#define PROGRESS_GAP_NS (200 * NS_PER_MS)

int64_t wall_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 * NS_PER_MS + now.tv_nsec;
}

static void sleep_ns(int64_t ns)
{
    nanosleep(&(struct timespec){.tv_sec = ns / (1000 * NS_PER_MS), .tv_nsec = ns % (1000 * NS_PER_MS)},
              NULL);
}

void pace_start(struct pace *pace)
{
    int64_t now = wall_ns();
    *pace = (struct pace){.origin_ns = now,
                          .progress_ns = isatty(STDERR_FILENO) ? now + QUIET_START_NS : INT64_MAX,
                          .window_ns = now};
}

void pace_wait(struct pace *pace, ps_t simulated)
{
    int64_t now = wall_ns(), ahead = pace->origin_ns + simulated / NS(1) - now;
    if (ahead > 0) {
        sleep_ns(ahead);
    } else if (ahead < -MOST_BEHIND_NS) {
        pace->origin_ns += -ahead - MOST_BEHIND_NS;
        pace->lost_ns += -ahead - MOST_BEHIND_NS;
    }
    if (now - pace->window_ns >= WINDOW_NS) {
        pace->lagging_speed = pace->lost_ns ? 1 - (double)pace->lost_ns / (double)(now - pace->window_ns) : 0;
        pace->window_ns = now;
        pace->lost_ns = 0;
    }
}

void pace_hold(struct pace *pace, ps_t simulated)
{
    pace->window_ns = wall_ns();
    pace->origin_ns = pace->window_ns - simulated / NS(1);
    pace->lagging_speed = pace->lost_ns = 0;
}

void pace_pause(struct pace *pace, ps_t span)
{
    int64_t start = wall_ns();
    sleep_ns(span / NS(1));
    int64_t slept = wall_ns() - start;
    pace->origin_ns += slept;
    pace->window_ns += slept;
}

void pace_show_progress(struct pace *pace, ps_t simulated, ps_t end)
{
    int64_t now = wall_ns();
    if (now < pace->progress_ns)
        return;
    pace->progress_ns = now + PROGRESS_GAP_NS;
    pace->progress_shown = true;
    double seconds = (double)simulated / (double)MS(1000);
    fprintf(stderr, "\rSimulated %.1f s", seconds);
    if (end != NEVER)
        fprintf(stderr, " of %.1f s", (double)end / (double)MS(1000));
    fprintf(stderr, ", at %.1f times real time\033[K", seconds * 1e9 / (double)(now - pace->origin_ns));
}

void pace_clear_progress(const struct pace *pace)
{
    if (pace->progress_shown)
        fputs("\r\033[K", stderr);
}
