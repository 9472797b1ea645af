#include "internal/protocol.h"

enum {
    EXIT_ERROR = 2
};

bool field_next(semver_text *name, const char **value, semver_text *input)
{
    for (semver_text field; text_take_until(&field, input, FIELD_SEPARATOR);) {
        if (text_take_until(name, &field, '=')) {
            *value = arena_copy(field);
            return true;
        }
    }
    return false;
}

const char *field_find(const char *input, const char *name)
{
    const char *value;

    for (semver_text rest = text_of(input), found; field_next(&found, &value, &rest);)
        if (text_is(found, name))
            return value;
    return "";
}

void reply(const char *name, const char *value)
{
    printf("%c%s=%s", FIELD_SEPARATOR, name, value ? value : "");
}

void reply_bool(const char *name, bool value)
{
    reply(name, value ? "TRUE" : "FALSE");
}

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    exit(EXIT_ERROR);
}

void die(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    fprintf(stderr, "error: %s\n", arena_vprintf(format, arguments));
    va_end(arguments);
    exit(EXIT_ERROR);
}

void die_on_error(semver_status status, const semver_error *error)
{
    if (status != SEMVER_OK)
        die("%s", error->message);
}

void die_invalid(const char *subject, const char *noun, const char *text, const semver_error *error,
                 const char *hint)
{
    struct buffer excerpt = {0};

    if (error->kind == SEMVER_ERROR_MEMORY)
        out_of_memory();
    buffer_add_excerpt(&excerpt, text_of(text));
    fprintf(stderr, "error: %s: invalid %s '%s': %s\n", subject, noun, arena_take_buffer(&excerpt),
            error->message);
    if (*text)
        print_caret(text_of(text), error->offset);
    fprintf(stderr, "%s\n", hint);
    exit(EXIT_ERROR);
}
