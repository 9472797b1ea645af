#include "base/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/progress.h"
#include "util/platform.h"

static bool colour_forbidden;
static const char *change_made;
static void (*on_failure)(void);

void report_forbid_colour(void)
{
    colour_forbidden = true;
}

static bool use_colour(void)
{
    const char *no_color = os_getenv("NO_COLOR");

    return !colour_forbidden && !(no_color && *no_color) && os_has_terminal();
}

static void say_text(enum label label, semver_text text)
{
    static const struct {
        const char *word;
        const char *colour;
    } labels[] = {
        [LABEL_NONE] = {"", ""},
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
    buffer_add_char(&line, '\n');
    fputs(line.data, stderr);
    buffer_free(&line);
}

void say(enum label label, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    say_text(label, text_of(arena_vprintf(format, arguments)));
    va_end(arguments);
}

void say_on_terminal(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    if (os_has_terminal())
        say_text(LABEL_NONE, text_of(arena_vprintf(format, arguments)));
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

void exit_with_error(int status, const char *message, const char *hints)
{
    say_text(LABEL_ERROR, text_of(message));
    say_hints(hints);
    end_in_failure(status);
}

void die_with_hints(const char *message, const char *hints)
{
    exit_with_error(EXIT_FATAL, message, hints);
}

void die(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const char *message = arena_vprintf(format, arguments);
    va_end(arguments);
    exit_with_error(EXIT_FATAL, message, NULL);
}

void report_change(const char *change)
{
    change_made = change;
    os_ignore_sigpipe();
}

void report_result(semver_text result)
{
    progress_clear();
    if ((result.length && fwrite(result.data, 1, result.length, stdout) != result.length) ||
        fflush(stdout))
        die("%s%scannot write to standard output: %s", change_made ? change_made : "",
            change_made ? ", but " : "", strerror(errno));
}

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    end_in_failure(EXIT_FATAL);
}
