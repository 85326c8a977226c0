/* devices.h: scripted devices, for what no panel does. Each writes down what it sees. */
#ifndef RTL_DEVICES_H
#define RTL_DEVICES_H
#include "support/controller/bench.h"

enum { DEVICE_ADDRESS = 0x3e, DEVICE_WRITE = DEVICE_ADDRESS << 1, DEVICE_READ = DEVICE_WRITE | 1 };

/* What a device sends, and its log. Past the end, the last reply repeats. */
struct script {
    uint8_t replies[512];
    int reply_count, replied;
    char log[8192];
};

/* Logs "S 7c+ 40+ S 7d+ a5- P": START, bytes with ACK or NACK, STOP. */
struct i2c_device {
    struct script script;
    int refuse_byte;  /* the byte after a START that gets a NACK; the address is 1 */
    uint64_t stretch; /* SCL is held this many clocks from each fall */

    bool open, addressed, sending;
    int bits, bytes;
    uint8_t received, reply;
};

/* Logs a word per strobe: "w28" for an instruction, "W41" for data, "r" and "R" for reads. A reply is on the
 * pins only at the clock edge that lies `sample_at` clocks after E rises; at others, its inverse is. */
struct parallel_device {
    struct script script;
    int sample_at;
};

void i2c_device_attach(struct i2c_device *device, struct bench *bench);
void parallel_device_attach(struct parallel_device *device, struct bench *bench);
void script_reply(struct script *script, uint8_t reply);
#endif
