#include "library/hdl/hdl.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/minmax.h"
#include "library/c/handle.h"
#include "library/hdl/trace.h"
#include "report/safe_text.h"

#define SECOND MS(1000)

enum { MOST_PANELS = 256, MOST_SPELT = 65536 };

static struct instance {
    icelcd *lcd;
    char *name;
    int64_t called_at;
} instances[MOST_PANELS];

static int instance_count, status, trace = -1;
static bool finished, is_vhdl;
static int64_t ticks_per_ps, end_ticks;
static ps_t step;

static ps_t time_of(int64_t ticks)
{
    ticks /= ticks_per_ps;
    return ticks > LATEST_TIME / step ? NEVER : ticks * step;
}

static void complain(const char *name, const char *message)
{
    fflush(stdout);
    put_complaint(phrase_of("icelcd %s", name).text, message);
}

static _Noreturn void give_up(const char *name, const char *message)
{
    complain(name, message);
    finished = true;
    status = ICELCD_OK;
    exit(ICELCD_ERROR);
}

static void pass_on(ps_t time, struct wires wires)
{
    struct trace_record record = {time, step, wires};
    fflush(stdout); /* what the design has printed, since lcdrun may kill us now */
    if (write(trace, &record, sizeof record) != sizeof record)
        _exit(ICELCD_ERROR); /* lcdrun has gone */
}

static int finish_one(const struct instance *instance)
{
    icelcd *lcd = instance->lcd;
    ps_t end = time_of(larger(end_ticks, instance->called_at));
    if (trace >= 0) {
        pass_on(end, lcd->panel.wires);
        return ICELCD_OK;
    }
    if (!end) {
        complain(instance->name, "the simulation ended at time 0. Under Verilator, a C++ main must advance "
                                 "the time between calls of eval(), with timeInc()");
        return ICELCD_ERROR;
    }
    int its_status = icelcd_finish(lcd, end);
    if (its_status == ICELCD_ERROR)
        complain(instance->name, icelcd_error(lcd));
    return its_status;
}

int icelcd_hdl_finish(void)
{
    for (int i = 0; i < instance_count && !finished; i++)
        status = (int)larger(status, finish_one(&instances[i]));
    finished = true;
    return status;
}

void icelcd_hdl_ends_at(int64_t now)
{
    end_ticks = now;
}

/* VHDL runs nothing at the end, but GHDL has VPI's clock. Once it has run out of events, that reads the end
 * of time; the pins then stay as they are, and the run is taken to go on for long enough to judge that. */
static void ask_for_the_end(void)
{
    enum { VPI_SIM_TIME = 2 };
    struct {
        int32_t type;
        uint32_t high, low;
        double real;
    } time = {.type = VPI_SIM_TIME};
    void (*get_time)(void *, void *) = (void (*)(void *, void *))dlsym(RTLD_DEFAULT, "vpi_get_time");
    if (!get_time)
        return;
    get_time(NULL, &time);
    if (time.high < INT32_MAX)
        icelcd_hdl_ends_at((int64_t)time.high << 32 | time.low);
    for (int i = 0; i < instance_count && time.high >= INT32_MAX; i++)
        end_ticks = larger(end_ticks, instances[i].called_at + MS(50) / step * ticks_per_ps);
}

/* A second exit() changes the status, and glibc still runs the simulator's own handlers. */
static void at_exit(void)
{
    if (is_vhdl && !finished)
        ask_for_the_end();
    if (icelcd_hdl_finish() == ICELCD_OK)
        return;
    fflush(NULL);
#ifdef __GLIBC__
    exit(status);
#else
    _exit(status);
#endif
}

static void refuse_shared_outputs(const struct instance *newest)
{
    struct claims *claims = &newest->lcd->panel.session.claims;
    for (const struct instance *other = instances; other < newest; other++) {
        const struct claims *theirs = &other->lcd->panel.session.claims;
        for (const struct claim *claim = theirs->claims; claim < theirs->claims + theirs->count; claim++) {
            struct error error;
            if (claim->option && !is_standard_output(claim->path) &&
                !claim_output(claims, claim->option, claim->path, &error))
                give_up(newest->name, phrase_of("beside %s: %s", other->name, error.message).text);
        }
    }
}

static void start_up(const char *name, int64_t ticks_per_second)
{
    if (ticks_per_second <= 1)
        give_up(name, "the simulation's time moves in whole seconds, so the bench has no timescale. Put "
                      "`timescale 1ns / 1ps at its top");
    ticks_per_ps = larger(ticks_per_second / SECOND, 1);
    step = larger(SECOND / ticks_per_second, 1);
    if (getenv(TRACE_VARIABLE))
        trace = atoi(getenv(TRACE_VARIABLE));
    atexit(at_exit);
}

/* "TOP.bench.lcd.core" and ":bench:lcd:core:" are both "bench.lcd". NULL if there is no memory. */
static char *instance_name(const char *path)
{
    char *name = strdup(path + (strncmp(path, "TOP.", 4) == 0 ? 4 : *path == ':'));
    for (char *colon; name && is_vhdl && (colon = strchr(name, ':'));)
        *colon = colon[1] ? '.' : '\0';
    if (name && strrchr(name, '.'))
        *strrchr(name, '.') = '\0';
    return name;
}

int icelcd_hdl_open(const char *path, const char *options, int wired, int64_t ticks_per_second)
{
    char *name = instance_name(path);
    if (!name)
        give_up(path, "out of memory");
    if (!instance_count)
        start_up(name, ticks_per_second);
    if (instance_count == (trace >= 0 ? 1 : MOST_PANELS))
        give_up(name, trace >= 0 ? "lcdrun brings the panel, so the design may not hold one"
                                 : "there are too many panels");
    struct instance *instance = &instances[instance_count];
    *instance = (struct instance){.lcd = icelcd_new(), .name = name};
    if (icelcd_open(instance->lcd, options, (uint32_t)wired) || icelcd_set_time_step(instance->lcd, step))
        give_up(name, icelcd_error(instance->lcd));
    instance->lcd->name = instance->name;
    refuse_shared_outputs(instance);
    return instance_count++;
}

static char spelt[MOST_SPELT];
static size_t spelt_length;

void icelcd_hdl_spell(int character)
{
    if (spelt_length == MOST_SPELT - 1)
        give_up(spelt, "OPTIONS is too long");
    spelt[spelt_length++] = (char)character;
}

int icelcd_hdl_open_spelt(int wired, int64_t ticks_per_second)
{
    is_vhdl = true;
    spelt[spelt_length] = '\0';
    spelt_length = 0;
    return icelcd_hdl_open(spelt, spelt + strlen(spelt) + 1, wired, ticks_per_second);
}

static void tell_news(const struct instance *instance)
{
    FILE *stream = session_terminal(&instance->lcd->panel.session);
    for (const char *news; (news = icelcd_news(instance->lcd));) {
        put_printable(stream, phrase_of("icelcd %s: ", instance->name).text);
        put_printable(stream, news);
        fputc('\n', stream);
        fflush(stream);
    }
}

int icelcd_hdl_wires(int panel, int64_t now, int high, int unknown)
{
    struct instance *instance = &instances[panel];
    icelcd *lcd = instance->lcd;
    if (finished)
        return 0;
    instance->called_at = now;
    if (icelcd_wires(lcd, time_of(now), (uint32_t)high, (uint32_t)unknown))
        give_up(instance->name, icelcd_error(lcd));
    if (trace >= 0)
        pass_on(time_of(now), lcd->panel.wires);
    else
        tell_news(instance);
    return (int)(icelcd_driven(lcd) | icelcd_driven_high(lcd) << 16);
}

/* Often enough to show that a slow design is alive, and seldom enough to cost a fast one nothing. */
static ps_t next_heartbeat(ps_t now)
{
    ps_t beat = larger(now < MS(20) ? US(10) : now < MS(500) ? US(100) : MS(1), step);
    return (now / beat + 1) * beat;
}

int64_t icelcd_hdl_wait(int panel)
{
    const struct instance *instance = &instances[panel];
    ps_t next = icelcd_next(instance->lcd);
    if (trace >= 0)
        next = smaller(next, next_heartbeat(time_of(instance->called_at)));
    return next == NEVER ? -1 : larger(next / step * ticks_per_ps - instance->called_at, 0);
}
