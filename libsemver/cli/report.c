/* What the command says on standard error. */
#include <stdlib.h>

#include "cli.h"
#include "util/text.h"

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    exit(EXIT_ERROR);
}

void say(const char *label, const char *format, ...)
{
    struct buffer line = {0};
    va_list arguments;

    va_start(arguments, format);
    buffer_add_printable(&line, text_of(arena_vprintf(format, arguments)));
    va_end(arguments);
    fprintf(stderr, "%s: %s\n", label, line.data);
    buffer_free(&line);
}

void report_parse_error(const char *label, const char *noun, semver_text text,
                        const semver_error *error)
{
    struct buffer excerpt = {0};

    if (error->kind == SEMVER_ERROR_MEMORY)
        out_of_memory();
    buffer_add_excerpt(&excerpt, text);
    say(label, "invalid %s '%s': %s", noun, excerpt.data, error->message);
    if (text.length)
        print_caret(text, error->offset);
    buffer_free(&excerpt);
}

void exit_on_error(semver_status status, const semver_error *error)
{
    if (status != SEMVER_OK) {
        say("error", "%s", error->message);
        exit(EXIT_ERROR);
    }
}
