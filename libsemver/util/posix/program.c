/* This program's arguments, environment, terminal and clock. */
#include "posix.h"

#include <iconv.h>
#include <time.h>

static const char *started_as;

char **os_init(char **argv)
{
    started_as = *argv;
    return argv + (*argv != NULL);
}

const char *os_getenv(const char *name)
{
    return getenv(name);
}

const char *os_program_path(const char *name)
{
    const char *search = getenv("PATH");
    const char *path = os_real_path("/proc/self/exe");

    if (!path && started_as && strchr(started_as, '/'))
        path = os_real_path(started_as);
    for (semver_text rest = text_of(search ? search : ""), directory;
         !path && text_take_until(&directory, &rest, ':');) {
        const char *program = arena_printf("%.*s/%s", TEXT_ARGS(directory), name);

        path = access(program, X_OK) ? NULL : os_real_path(program);
    }
    return path;
}

bool os_has_terminal(void)
{
    const char *term = getenv("TERM");

    return isatty(STDERR_FILENO) && term && strcmp(term, "dumb") != 0;
}

uint64_t os_milliseconds(void)
{
    struct timespec now = {0};

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

void os_sleep(unsigned milliseconds)
{
    nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L}, NULL);
}

semver_text os_to_utf8(semver_text text, const char *encoding)
{
    /* Git knows this spelling, and iconv does not. */
    iconv_t converter = iconv_open(
        "UTF-8", text_is_ignoring_case(text_of(encoding), "latin-1") ? "ISO-8859-1" : encoding);

    if ((intptr_t)converter == -1)
        return text;

    size_t size = 4 * text.length;
    char *converted = arena_alloc(size, 1);
    char *from = (char *)text.data;
    char *to = converted;
    size_t unread = text.length;
    if (iconv(converter, &from, &unread, &to, &size) != (size_t)-1)
        text = (semver_text){converted, (size_t)(to - converted)};
    iconv_close(converter);
    return text;
}

bool os_is_absolute(const char *path)
{
    return *path == '/';
}

const char *os_normalize_slashes(const char *path)
{
    return path;
}
