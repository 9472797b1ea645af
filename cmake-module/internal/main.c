/*
 * semver-cmake COMMAND INPUT
 *
 * The CMake module's private program, which makes its decisions and writes its messages.
 */
#include <string.h>

#include "internal/protocol.h"
#include "util/platform.h"

static const struct {
    const char *name;
    void (*run)(const char *input);
} commands[] = {
    {"parse", cmd_parse},   {"compare", cmd_compare},   {"satisfies", cmd_satisfies},
    {"choose", cmd_choose}, {"summary", cmd_summary},   {"lookahead", cmd_lookahead},
    {"stale", cmd_stale},   {"resolve", cmd_resolve},   {"record", cmd_record},
    {"prune", cmd_prune},   {"outdated", cmd_outdated},
};

/* Input that is too long for a command line comes as "@<file>", which CMake may write with CRLF. */
static const char *read_input(const char *argument)
{
    struct buffer text = {0};
    size_t length = 0;

    if (*argument != '@')
        return argument;
    if (!os_read_file(&text, argument + 1))
        die("cannot read %s", argument + 1);
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] != '\r' || text.data[i + 1] != '\n')
            text.data[length++] = text.data[i];
    buffer_truncate(&text, length);
    return arena_take_buffer(&text);
}

int main(int argc, char **argv)
{
    char **arguments = os_init(argv);

    if (argc == 2 && !strcmp(arguments[0], "--version"))
        return printf("semver-cmake %s\n", semver_library_version()) < 0;
    for (size_t i = 0; argc == 3 && i < COUNT_OF(commands); i++) {
        if (!strcmp(arguments[0], commands[i].name)) {
            commands[i].run(read_input(arguments[1]));
            return fflush(stdout) || ferror(stdout);
        }
    }
    die("semver-cmake is private to the CMake module");
}
