/* What the command says on standard error. */
#include <stdlib.h>

#include "cli.h"
#include "util/caret.h"

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    exit(EXIT_TROUBLE);
}

void say(const char *label, const char *format, ...)
{
    struct buffer message = {0};
    struct buffer line = {0};
    va_list arguments;

    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    buffer_add_printable(&line, (semver_text){message.data, message.length});
    fprintf(stderr, "%s: %s\n", label, line.data);
    buffer_free(&message);
    buffer_free(&line);
}

void report_fault(const char *label, const char *noun, semver_text text, const semver_error *error)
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

void require(semver_status status, const semver_error *error)
{
    if (status != SEMVER_OK) {
        say("error", "%s", error->message);
        exit(EXIT_TROUBLE);
    }
}
