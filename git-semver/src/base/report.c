#include "base/report.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static bool colour_forbidden;
static const char *change_made;
static void (*on_failure)(void);

static struct {
    size_t commits;
    struct timespec start;
    bool visible;
} progress;

void report_forbid_colour(void)
{
    colour_forbidden = true;
}

static bool on_capable_terminal(void)
{
    const char *term = getenv("TERM");

    return isatty(STDERR_FILENO) && term && strcmp(term, "dumb") != 0;
}

static bool use_colour(void)
{
    const char *no_color = getenv("NO_COLOR");

    return !colour_forbidden && !(no_color && *no_color) && on_capable_terminal();
}

static void say_text(enum label label, semver_text text)
{
    static const struct {
        const char *word;
        const char *colour;
    } labels[] = {
        [LABEL_HINT] = {"hint", "33"},
        [LABEL_WARNING] = {"warning", "1;33"},
        [LABEL_ERROR] = {"error", "1;31"},
    };
    struct buffer line = {0};

    progress_clear();
    if (label != LABEL_NONE && use_colour())
        buffer_printf(&line, "\033[%sm%s:\033[m ", labels[label].colour, labels[label].word);
    else if (label != LABEL_NONE)
        buffer_printf(&line, "%s: ", labels[label].word);
    buffer_add_printable(&line, text);
    fprintf(stderr, "%s\n", line.data);
    buffer_free(&line);
}

void say(enum label label, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    say_text(label, text_of(keep_vprintf(format, arguments)));
    va_end(arguments);
}

void say_hints(const char *lines)
{
    for (semver_text rest = text_of(lines ? lines : ""), line; text_take_until(&line, &rest, '\n');)
        if (text_trim(line).length)
            say_text(LABEL_HINT, text_trim(line));
}

void report_on_failure(void (*clean_up)(void))
{
    on_failure = clean_up;
}

static _Noreturn void end_in_failure(int status)
{
    void (*clean_up)(void) = on_failure;

    on_failure = NULL;
    if (clean_up)
        clean_up();
    exit(status);
}

void fail(int status, const char *hints, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    say_text(LABEL_ERROR, text_of(keep_vprintf(format, arguments)));
    va_end(arguments);
    say_hints(hints);
    end_in_failure(status);
}

void report_change(const char *change)
{
    change_made = change;
    signal(SIGPIPE, SIG_IGN);
}

void report_result(semver_text result)
{
    progress_clear();
    if ((result.length && fwrite(result.data, 1, result.length, stdout) != result.length) ||
        fflush(stdout))
        die(NULL, "%s%scannot write to standard output: %s", change_made ? change_made : "",
            change_made ? ", but " : "", strerror(errno));
}

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    end_in_failure(EXIT_FATAL);
}

void progress_tick(void)
{
    struct timespec now;

    if (progress.commits++ % 8192 || clock_gettime(CLOCK_MONOTONIC, &now))
        return;
    if (progress.commits == 1)
        progress.start = now;
    if (now.tv_sec - progress.start.tv_sec > (now.tv_nsec < progress.start.tv_nsec) &&
        on_capable_terminal()) {
        fprintf(stderr, "\rReading commits: %zu", progress.commits - 1);
        progress.visible = true;
    }
}

void progress_clear(void)
{
    if (progress.visible)
        fputs("\r\033[K", stderr);
    progress.visible = false;
}
