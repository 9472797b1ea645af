/* Ctrl-C and its like. */
#include "posix.h"

#include <signal.h>

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static volatile sig_atomic_t noted;
static volatile sig_atomic_t listener;
static void (*volatile on_interrupt)(void);

static void note(int number)
{
    noted = number;
    if (listener)
        kill((pid_t)listener, number);
}

/* Unlike SIG_IGN, this is not handed down to git's hooks. */
static void do_nothing(int number)
{
    (void)number;
}

/* One that our caller ignores, as nohup does, stays ignored. */
static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    struct sigaction before;

    sigemptyset(&action.sa_mask);
    if (!sigaction(number, NULL, &before) && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

void os_hold_interrupts(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        handle(interrupts[i], note);
    handle(SIGPIPE, do_nothing);
    handle(SIGXFSZ, do_nothing);
}

void os_forward_interrupts(const struct process *process)
{
    listener = process ? (sig_atomic_t)process->pid : 0;
}

void os_ignore_interrupts(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        handle(interrupts[i], SIG_IGN);
}

bool os_was_interrupted(void)
{
    return noted != 0;
}

void os_deliver_interrupt(void)
{
    if (noted) {
        signal(noted, SIG_DFL);
        raise(noted);
    }
}

/* The signal waits until this has returned. */
static void clean_up_and_end(int number)
{
    on_interrupt();
    noted = number;
    os_deliver_interrupt();
}

void os_on_interrupt(void (*clean_up)(void))
{
    on_interrupt = clean_up;
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        handle(interrupts[i], clean_up_and_end);
}

void os_survive_broken_pipes(void)
{
    signal(SIGPIPE, SIG_IGN);
}
