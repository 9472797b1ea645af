/* Ctrl-C and Ctrl-Break. The console sends them to our children too. */
#include "win32.h"

static volatile LONG is_interrupted;
static void (*volatile on_interrupt)(void);

/* Windows calls this handler in a thread of its own. */
static BOOL WINAPI defer_event(DWORD event)
{
    InterlockedExchange(&is_interrupted, 1);
    /* A closing console ends us once this returns, and gives us a few seconds until then. */
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

static BOOL WINAPI clean_up_and_exit(DWORD event)
{
    (void)event;
    on_interrupt();
    return FALSE;
}

void os_defer_interrupts(void)
{
    SetConsoleCtrlHandler(defer_event, TRUE);
}

void os_forward_interrupts(const struct process *process)
{
    (void)process;
}

void os_ignore_interrupts(void)
{
    SetConsoleCtrlHandler(NULL, TRUE);
}

bool os_was_interrupted(void)
{
    return is_interrupted != 0;
}

void os_deliver_interrupt(void)
{
    if (is_interrupted)
        exit((int)STATUS_CONTROL_C_EXIT);
}

void os_on_interrupt(void (*clean_up)(void))
{
    on_interrupt = clean_up;
    SetConsoleCtrlHandler(clean_up_and_exit, TRUE);
}

/* Windows has no SIGPIPE. */
void os_ignore_sigpipe(void)
{
}
