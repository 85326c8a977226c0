#include "rtl/devices.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

void script_reply(struct script *script, uint8_t reply)
{
    assert(script->reply_count < (int)sizeof script->replies);
    script->replies[script->reply_count++] = reply;
}

static uint8_t next_reply(struct script *script)
{
    script->replied += script->replied < script->reply_count;
    return script->replied ? script->replies[script->replied - 1] : 0xff;
}

static void log_word(struct script *script, const char *prefix, int byte, const char *suffix)
{
    size_t used = strlen(script->log);
    char digits[3] = "";
    if (byte >= 0)
        snprintf(digits, sizeof digits, "%02x", (uint8_t)byte);
    snprintf(script->log + used, sizeof script->log - used, "%s%s%s%s", used ? " " : "", prefix, digits,
             suffix);
}

static void on_condition(struct i2c_device *device, bool start)
{
    log_word(&device->script, start ? "S" : "P", -1, "");
    device->open = start;
    device->addressed = device->sending = false;
    device->bits = device->bytes = 0;
}

static void on_scl_rise(struct i2c_device *device, bool sda)
{
    if (++device->bits <= 8) {
        device->received = device->received << 1 | sda;
        return;
    }
    log_word(&device->script, "", device->received, sda ? "-" : "+");
    device->sending = !sda && (device->sending || (device->bytes == 1 && device->received == DEVICE_READ));
    if (device->sending)
        device->reply = next_reply(&device->script);
    device->bits = 0;
}

/* Gives whether to pull SDA low for the next clock. */
static bool on_scl_fall(struct i2c_device *device)
{
    if (device->bits < 8)
        return device->sending && !(device->reply << device->bits & 0x80);
    if (++device->bytes == 1)
        device->addressed = device->received >> 1 == DEVICE_ADDRESS;
    return device->addressed && !device->sending && device->bytes != device->refuse_byte;
}

static void follow_i2c(void *context, struct bench *bench, pins_t before)
{
    struct i2c_device *device = context;
    pins_t changed = bench->levels ^ before;
    bool scl = bench->levels & PIN_BIT(PIN_SCL), sda = bench->levels & PIN_BIT(PIN_SDA);
    if (!(changed & PIN_BIT(PIN_SCL))) {
        if (scl && changed & PIN_BIT(PIN_SDA))
            on_condition(device, !sda);
    } else if (device->open && scl) {
        on_scl_rise(device, sda);
    } else if (device->open) {
        bench->outside.sda_low = on_scl_fall(device);
        if (device->stretch)
            bench->outside.scl_low_until = bench->clock + device->stretch;
    }
}

void i2c_device_attach(struct i2c_device *device, struct bench *bench)
{
    *device = (struct i2c_device){0};
    bench_listen(bench, (struct bench_listener){follow_i2c, device});
}

static void follow_parallel(void *context, struct bench *bench, pins_t before)
{
    struct parallel_device *device = context;
    bool rs = before & PIN_BIT(PIN_RS), read = before & PIN_BIT(PIN_RW);
    if (read && bench->levels & ~before & PIN_BIT(PIN_E)) {
        bench->outside.data_low = (uint8_t)~next_reply(&device->script);
        bench->outside.data_until = bench->clock + device->sample_at;
        bench->outside.data_from = bench->outside.data_until - 1;
    } else if (before & ~bench->levels & PIN_BIT(PIN_E)) {
        log_word(&device->script, read ? (rs ? "R" : "r") : (rs ? "W" : "w"),
                 read ? -1 : (int)(before & PINS_DATA), "");
    }
}

void parallel_device_attach(struct parallel_device *device, struct bench *bench)
{
    *device = (struct parallel_device){0};
    bench_listen(bench, (struct bench_listener){follow_parallel, device});
}
