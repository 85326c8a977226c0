/* wiring_test.h: a test that runs once for each wiring. */
#ifndef SYSTEM_WIRING_TEST_H
#define SYSTEM_WIRING_TEST_H
#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

#include "support/simulate.h"
#include "support/wirings.h"

#define WiringTest(suite, test)                                                                              \
    ParameterizedTestParameters(suite, test)                                                                 \
    {                                                                                                        \
        return cr_make_param_array(struct wiring, (void *)wirings, COUNT_OF(wirings));                       \
    }                                                                                                        \
    ParameterizedTest(struct wiring *wiring, suite, test)
#endif
