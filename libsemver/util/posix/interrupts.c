/* Deferring, forwarding and ignoring the signals that interrupt the program. */
#include "posix.h"

#include <signal.h>

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static volatile sig_atomic_t pending_signal;
static volatile sig_atomic_t forward_to;
static void (*volatile on_interrupt)(void);

static void defer_signal(int number)
{
    pending_signal = number;
    if (forward_to)
        kill((pid_t)forward_to, number);
}

/* Unlike SIG_IGN, a handler is not inherited by git's hooks. */
static void do_nothing(int number)
{
    (void)number;
}

/* A signal that our caller ignores, as nohup does, stays ignored. */
static void set_handler(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    struct sigaction before;

    sigemptyset(&action.sa_mask);
    if (!sigaction(number, NULL, &before) && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

void os_defer_interrupts(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        set_handler(interrupts[i], defer_signal);
    set_handler(SIGPIPE, do_nothing);
    set_handler(SIGXFSZ, do_nothing);
}

void os_forward_interrupts(const struct process *process)
{
    forward_to = process ? (sig_atomic_t)process->pid : 0;
}

void os_ignore_interrupts(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        set_handler(interrupts[i], SIG_IGN);
}

bool os_was_interrupted(void)
{
    return pending_signal != 0;
}

void os_deliver_interrupt(void)
{
    if (pending_signal) {
        signal(pending_signal, SIG_DFL);
        raise(pending_signal);
    }
}

/* The raised signal is blocked until this handler returns. */
static void clean_up_and_exit(int number)
{
    on_interrupt();
    pending_signal = number;
    os_deliver_interrupt();
}

void os_on_interrupt(void (*clean_up)(void))
{
    on_interrupt = clean_up;
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        set_handler(interrupts[i], clean_up_and_exit);
}

void os_ignore_sigpipe(void)
{
    signal(SIGPIPE, SIG_IGN);
}
