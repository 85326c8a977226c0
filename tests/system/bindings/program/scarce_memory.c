/* Runs a panel again and again, with its first, second, third... block of memory refused. */
#include <icelcd.h>
#include <stdio.h>
#include <string.h>

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

static int left;

void *__wrap_calloc(size_t count, size_t size)
{
    return left-- == 0 ? NULL : __real_calloc(count, size);
}

int main(void)
{
    int refusals = 0;
    for (int allowed = 0; left <= 0; allowed++) {
        left = allowed;
        icelcd *lcd = icelcd_new();
        int status =
            icelcd_open(lcd, "--panel hd44780 --quiet --junit /dev/null --png /dev/null --gif /dev/null", 0);
        if (status == ICELCD_OK)
            status = icelcd_finish(lcd, 1000000);
        if (left < 0 && (status != ICELCD_ERROR || !strstr(icelcd_error(lcd), "out of memory")))
            return printf("block %d: status %d, \"%s\"\n", allowed, status, icelcd_error(lcd)), 1;
        refusals += left < 0;
        icelcd_free(lcd);
    }
    printf("%s refusals were returned\n", refusals > 5 ? "all" : "too few");
    return 0;
}
