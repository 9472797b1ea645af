/* This program's arguments, environment, console and clock. */
#include "win32.h"

#include <ctype.h>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

enum {
    MAX_LONG_PATH = 32768
};

static UINT earlier_code_page;

static void restore_console(void)
{
    fflush(NULL);
    SetConsoleOutputCP(earlier_code_page);
}

/* The arguments of main() have lost whatever the system's code page lacks. */
char **os_init(char **argv)
{
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);

    if (!wide)
        out_of_memory();
    argv = arena_alloc((size_t)count + 1, sizeof *argv);
    for (int i = 1; i < count; i++)
        argv[i - 1] = wide_to_utf8(wide[i]);
    LocalFree(wide);

    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    earlier_code_page = GetConsoleOutputCP();
    if (earlier_code_page && (_isatty(_fileno(stdout)) || _isatty(_fileno(stderr))) &&
        SetConsoleOutputCP(CP_UTF8))
        atexit(restore_console);
    return argv;
}

const char *os_getenv(const char *name)
{
    const wchar_t *wide = utf8_to_wide(name);
    DWORD size = GetEnvironmentVariableW(wide, NULL, 0);
    wchar_t *value = arena_alloc(size + 1, sizeof *value);

    GetEnvironmentVariableW(wide, value, size);
    return size ? wide_to_utf8(value) : NULL;
}

const char *os_program_path(const char *name)
{
    wchar_t *path = arena_alloc(MAX_LONG_PATH, sizeof *path);

    (void)name;
    return GetModuleFileNameW(NULL, path, MAX_LONG_PATH) ? os_normalize_slashes(wide_to_utf8(path))
                                                         : NULL;
}

bool os_has_terminal(void)
{
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;

    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

uint64_t os_milliseconds(void)
{
    return GetTickCount64();
}

void os_sleep(unsigned milliseconds)
{
    Sleep(milliseconds);
}

bool os_is_absolute(const char *path)
{
    return *path == '/' || *path == '\\' || (isalpha((unsigned char)*path) && path[1] == ':');
}

const char *os_normalize_slashes(const char *path)
{
    char *copy = arena_copy(text_of(path));

    for (char *at = copy; (at = strchr(at, '\\'));)
        *at = '/';
    return copy;
}
