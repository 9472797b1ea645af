#include "fetch/lookahead.h"

#include <ctype.h>
#include <string.h>

#include "util/read_file.h"

enum {
    FILES_MAX = 200 /* which also ends a circle of includes */
};

struct call_text {
    const char *command; /* in lower case */
    struct strings words;
    bool is_plain;
};

struct survey {
    struct strings *calls;
    struct strings unsettled; /* variables that are set after the first semver_fetch() */
    bool has_fetched;
    size_t files;
};

/* Takes [[...]] or [=[...]=], if that is next. */
static bool take_bracketed(semver_text *rest)
{
    size_t level = *rest->data == '[' ? strspn(rest->data + 1, "=") : 0;

    if (*rest->data != '[' || rest->data[1 + level] != '[')
        return false;

    const char *end = strstr(rest->data, arena_printf("]%.*s]", (int)level, rest->data + 1));
    *rest = text_after(*rest, end ? (size_t)(end - rest->data) + level + 2 : rest->length);
    return true;
}

static void skip_blanks(semver_text *rest)
{
    semver_text comment;

    for (*rest = text_trim_start(*rest); text_take(rest, "#"); *rest = text_trim_start(*rest))
        if (!take_bracketed(rest))
            text_take_line(&comment, rest);
}

static const char *take_word(semver_text *rest)
{
    const char *ends = text_take(rest, "\"") ? "\"" : " \t\r\n()#";
    size_t length = 0;

    while (length < rest->length && !strchr(ends, rest->data[length]))
        length += rest->data[length] == '\\' && length + 1 < rest->length ? 2 : 1;

    const char *word = arena_copy((semver_text){rest->data, length});
    *rest = text_after(*rest, length);
    if (*ends == '"')
        text_take(rest, "\"");
    return word;
}

static int is_name_byte(int c)
{
    return isalnum(c) || c == '_';
}

/* `rest` ends in a NUL, and has no other. False at its end, or at what is no call. */
static bool take_call(struct call_text *out, semver_text *rest)
{
    skip_blanks(rest);
    out->command = arena_lower_case(text_take_while(rest, is_name_byte));
    out->words.count = 0;
    out->is_plain = true;
    skip_blanks(rest);
    if (!text_take(rest, "("))
        return false;
    for (size_t depth = 1; depth && (skip_blanks(rest), rest->length);) {
        if (text_take(rest, ")")) {
            depth--;
        } else if (text_take(rest, "(")) {
            depth++;
            out->is_plain = false;
        } else if (take_bracketed(rest)) {
            out->is_plain = false;
        } else {
            PUSH(&out->words, take_word(rest));
        }
    }
    return true;
}

static void note_call(struct survey *survey, const struct call_text *call)
{
    struct buffer list = {0};
    bool is_plain = call->is_plain;

    buffer_add_string(&list, call->command);
    for (size_t i = 0; i < call->words.count; i++) {
        is_plain = is_plain && !strpbrk(call->words.items[i], ";\\\x1e");
        buffer_printf(&list, ";%s", call->words.items[i]);
    }

    const char *text = arena_take_buffer(&list);
    for (size_t i = 0; i < survey->unsettled.count; i++)
        is_plain = is_plain && !strstr(text, arena_printf("${%s}", survey->unsettled.items[i]));
    if (is_plain)
        PUSH(survey->calls, text);
}

static const char *read_text(const char *path)
{
    struct buffer contents = {0};

    buffer_read_file(&contents, path);
    return arena_take_buffer(&contents);
}

/* `directory` is the current source directory. */
/* NOLINTNEXTLINE(misc-no-recursion): no more than FILES_MAX times */
static void survey_file(struct survey *survey, const char *file, const char *directory)
{
    struct call_text *call = arena_alloc(1, sizeof *call);
    size_t depth = 0;

    if (++survey->files > FILES_MAX)
        return;
    for (semver_text rest = text_of(read_text(file)); take_call(call, &rest);) {
        semver_text command = text_of(call->command);
        const char *first = call->words.count ? call->words.items[0] : "$";
        const char *path = arena_printf("%s/%s", directory, first);
        bool is_end = text_take(&command, "end");

        if (text_is_one_of(command, "if foreach while function macro"))
            depth = is_end ? depth - (depth > 0) : depth + 1;
        else if (text_is(command, "return"))
            return;
        else if (text_is(command, "set") && survey->has_fetched)
            PUSH(&survey->unsettled, first);
        else if (depth)
            continue;
        else if (text_is_one_of(command, "semver_fetch semver_require semver_find_package"))
            note_call(survey, call);
        else if (text_is(command, "add_subdirectory") && !strchr(first, '$'))
            survey_file(survey, arena_printf("%s/CMakeLists.txt", path), path);
        else if (text_is(command, "include") && strstr(first, ".cmake") && !strchr(first, '$'))
            survey_file(survey, path, directory);
        survey->has_fetched = survey->has_fetched || text_is(command, "semver_fetch");
    }
}

void calls_foresee(struct strings *out, const char *file)
{
    struct survey *survey = arena_alloc(1, sizeof *survey);
    const char *slash = strrchr(file, '/');

    survey->calls = out;
    survey_file(survey, file,
                slash ? arena_copy((semver_text){file, (size_t)(slash - file)}) : ".");
}
