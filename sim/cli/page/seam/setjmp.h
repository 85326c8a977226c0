/* setjmp.h: WebAssembly cannot jump back. libpng would only if memory ran out, which ends the run anyway. */
#ifndef CLI_PAGE_SEAM_SETJMP_H
#define CLI_PAGE_SEAM_SETJMP_H
typedef int jmp_buf[1];

#define setjmp(buffer) 0

static inline _Noreturn void longjmp(jmp_buf buffer, int value)
{
    (void)buffer;
    (void)value;
    __builtin_trap();
}
#endif
