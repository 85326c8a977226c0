/* Icarus Verilog's side of icelcd.v: the task $icelcd_attach(WIRED, OPTIONS, pins, answer). */
#include <iverilog/vpi_user.h>
#include <stdlib.h>
#include <string.h>

#include "library/hdl/hdl.h"

struct attachment {
    int panel;
    vpiHandle pins, answer;
    int given;
    int64_t wake; /* the last call that was booked and is still to come, or -1 */
};

static int64_t now(void)
{
    s_vpi_time time = {.type = vpiSimTime};
    vpi_get_time(NULL, &time);
    return (int64_t)time.high << 32 | time.low;
}

static void call_back(PLI_INT32 reason, PLI_INT32 (*function)(p_cb_data), vpiHandle object, int64_t delay,
                      struct attachment *attachment)
{
    s_vpi_time time = {.type = vpiSimTime, .high = (PLI_UINT32)(delay >> 32), .low = (PLI_UINT32)delay};
    s_vpi_value no_value = {.format = vpiSuppressVal};
    vpi_register_cb(&(s_cb_data){.reason = reason,
                                 .cb_rtn = function,
                                 .obj = object,
                                 .time = &time,
                                 .value = &no_value,
                                 .user_data = (PLI_BYTE8 *)attachment});
}

static PLI_INT32 wake_up(p_cb_data data);

static PLI_INT32 follow_wires(p_cb_data data)
{
    struct attachment *attachment = (struct attachment *)data->user_data;
    s_vpi_value value = {.format = vpiVectorVal};
    vpi_get_value(attachment->pins, &value);
    int answer =
        icelcd_hdl_wires(attachment->panel, now(), value.value.vector->aval, value.value.vector->bval);
    int64_t wait = icelcd_hdl_wait(attachment->panel);
    if (wait >= 0 && attachment->wake != now() + wait) {
        attachment->wake = now() + wait;
        call_back(wait ? cbAfterDelay : cbReadWriteSynch, wake_up, NULL, wait, attachment);
    }
    if (answer != attachment->given) {
        attachment->given = answer;
        value.format = vpiIntVal;
        value.value.integer = answer;
        vpi_put_value(attachment->answer, &value, NULL, vpiNoDelay);
    }
    return 0;
}

static PLI_INT32 wake_up(p_cb_data data)
{
    struct attachment *attachment = (struct attachment *)data->user_data;
    if (attachment->wake == now())
        attachment->wake = -1;
    return follow_wires(data);
}

static PLI_INT32 finish(p_cb_data data)
{
    (void)data;
    icelcd_hdl_ends_at(now());
    icelcd_hdl_finish();
    return 0;
}

static int64_t ticks_per_second(void)
{
    int64_t ticks = 1;
    for (int exponent = vpi_get(vpiTimePrecision, NULL); exponent < 0; exponent++)
        ticks *= 10;
    return ticks;
}

static PLI_INT32 attach(PLI_BYTE8 *unused)
{
    (void)unused;
    vpiHandle call = vpi_handle(vpiSysTfCall, NULL), core = vpi_handle(vpiScope, call);
    vpiHandle instance = vpi_handle(vpiScope, core);
    /* Icarus makes a root of each module of the file that the bench does not use. */
    if (!instance || !vpi_handle(vpiScope, instance))
        return 0;

    vpiHandle arguments = vpi_iterate(vpiArgument, call);
    s_vpi_value options = {.format = vpiStringVal}, wired = {.format = vpiIntVal};
    char *name = strdup(vpi_get_str(vpiFullName, core));
    struct attachment *attachment = malloc(sizeof *attachment);
    vpi_get_value(vpi_scan(arguments), &wired);
    vpi_get_value(vpi_scan(arguments), &options);
    if (!name || !attachment)
        abort();
    *attachment = (struct attachment){
        .panel = icelcd_hdl_open(name, options.value.str, wired.value.integer, ticks_per_second()),
        .wake = -1};
    attachment->pins = vpi_scan(arguments);
    attachment->answer = vpi_scan(arguments);
    vpi_free_object(arguments);
    free(name);

    call_back(cbValueChange, follow_wires, attachment->pins, 0, attachment);
    call_back(cbReadWriteSynch, wake_up, NULL, 0, attachment);
    call_back(cbEndOfSimulation, finish, NULL, 0, NULL);
    return 0;
}

static void register_task(void)
{
    vpi_register_systf(&(s_vpi_systf_data){.type = vpiSysTask, .tfname = "$icelcd_attach", .calltf = attach});
}

__attribute__((visibility("default"))) void (*vlog_startup_routines[])(void) = {register_task, NULL};
