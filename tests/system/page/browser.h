/* browser.h: build/lcdcheck.html in a headless Chromium, driven through its DevTools pipe. Any failure ends
 * the test. */
#ifndef PAGE_BROWSER_H
#define PAGE_BROWSER_H
#include <jansson.h>

/* Returns when the page is ready for a file. */
void browser_open(void);
void browser_close(void);

/* `parameters` is taken over. Gives the result. */
json_t *browser_call(const char *method, json_t *parameters);

/* The value of a JavaScript expression, or of the promise that it gives, as a string. */
const char *page_value(const char *expression);
void page_wait_until(const char *condition);

void page_choose_file(const char *selector, const char *path);
void page_drop_file(const char *path);
void page_press(const char *key);
void page_type(const char *text);

/* How many requests the page has made for anything but itself and its own data. */
int page_outside_requests(void);
#endif
