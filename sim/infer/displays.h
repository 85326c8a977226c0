/* displays.h: the displays that the start of a recording seems to hold. */
#ifndef INFER_DISPLAYS_H
#define INFER_DISPLAYS_H
#include "infer/survey.h"

struct displays {
    int unanswered; /* with no display: the one address that is called and never acknowledged; or 0 */
    size_t count;
    struct display {
        const struct signature *signature;
        int address;    /* on I2C */
        bool starts_up; /* the traffic opens with a start-up that suits the signature */
    } list[SURVEY_ADDRESSES];
};

/* The options give the pins, and any address that the user has stated. False if there is no memory. */
bool displays_find(const struct pin_change *changes, size_t count, const struct run_options *options,
                   struct displays *displays);
#endif
