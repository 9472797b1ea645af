#include "base/interrupt.h"

#include <signal.h>

#include "support/buffer.h"

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static volatile sig_atomic_t noted;
static volatile sig_atomic_t listener;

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

void interrupts_hold(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        handle(interrupts[i], note);
    handle(SIGPIPE, do_nothing);
    handle(SIGXFSZ, do_nothing);
}

void interrupts_forward_to(pid_t child)
{
    listener = (sig_atomic_t)child;
}

void interrupts_ignore(void)
{
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        handle(interrupts[i], SIG_IGN);
}

bool was_interrupted(void)
{
    return noted != 0;
}

void interrupts_deliver(void)
{
    if (noted) {
        signal(noted, SIG_DFL);
        raise(noted);
    }
}
