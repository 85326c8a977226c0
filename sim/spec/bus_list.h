/* bus_list.h: the buses. Each is a folder of sim/bus that defines NAME_bus. */
#ifndef SPEC_BUS_LIST_H
#define SPEC_BUS_LIST_H

#define BUSES(X)                                                                                             \
    X(BUS_I2C, i2c)                                                                                          \
    X(BUS_PARALLEL, parallel)

#define BUS_ENUMERATOR(kind, name) kind,
enum bus_kind { BUSES(BUS_ENUMERATOR) BUS_COUNT };
#endif
