#include "base/progress.h"

#include <stdlib.h>

#include "util/platform.h"

enum {
    DELAY = 1,    /* seconds */
    REDRAW = 100, /* milliseconds */
    STRIDE = 64   /* commits between two looks at the clock */
};

static struct {
    const char *task;
    size_t done;
    size_t total;
    size_t commits;
    uint64_t next_draw; /* 0 before the work starts, and never reached without a terminal */
    bool is_visible;
} progress;

static uint64_t first_draw(void)
{
    const char *delay = os_getenv("GIT_PROGRESS_DELAY");

    if (!os_has_terminal())
        return UINT64_MAX;
    return os_milliseconds() +
           UINT64_C(1000) * (delay ? (uint32_t)strtoul(delay, NULL, 10) : DELAY);
}

static void draw_if_due(void)
{
    if (!progress.next_draw)
        progress.next_draw = first_draw();
    if (progress.next_draw == UINT64_MAX || os_milliseconds() < progress.next_draw)
        return;
    if (progress.task)
        fprintf(stderr, "\r%s: %zu/%zu, %zu commits read\033[K", progress.task, progress.done,
                progress.total, progress.commits);
    else
        fprintf(stderr, "\rReading commits: %zu\033[K", progress.commits);
    progress.next_draw = os_milliseconds() + REDRAW;
    progress.is_visible = true;
}

void progress_tick(void)
{
    if (++progress.commits % STRIDE == 0)
        draw_if_due();
}

void progress_step(const char *task, size_t done, size_t total)
{
    progress.task = task;
    progress.done = done;
    progress.total = total;
    draw_if_due();
}

void progress_end(void)
{
    progress.task = NULL;
    progress_clear();
}

void progress_clear(void)
{
    if (progress.is_visible)
        fputs("\r\033[K", stderr);
    progress.is_visible = false;
}
