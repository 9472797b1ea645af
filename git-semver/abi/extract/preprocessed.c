#include "preprocessed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"

struct file {
    const char *path;
    bool is_public;
    bool has_begun; /* a definition or code was seen, so no include guard can follow */
};

struct reader {
    const struct dump_options *options;
    struct preprocessed *preprocessed;
    struct {
        struct file **items; /* the innermost is the last */
        size_t count;
        size_t capacity;
    } open;
    semver_text spelling; /* of the last #include */
};

static struct file *current(const struct reader *reader)
{
    static struct file outside;

    return reader->open.count ? reader->open.items[reader->open.count - 1] : &outside;
}

/* Takes a name in quotes, in which the compiler has escaped odd bytes. */
static const char *take_file_name(semver_text *rest)
{
    struct buffer name = {0};

    text_take(rest, " \"");
    while (rest->length && !text_take(rest, "\"")) {
        bool is_escaped = text_take(rest, "\\") && rest->length;
        size_t length = is_escaped && rest->length > 3 && isdigit((unsigned char)*rest->data)
                            ? 3
                            : rest->length != 0;

        if (length == 3)
            buffer_add_char(&name, (char)strtol(arena_copy((semver_text){rest->data, 3}), NULL, 8));
        else
            buffer_add(&name, is_escaped && *rest->data == 't' ? "\t" : rest->data, length);
        *rest = text_after(*rest, length);
    }
    return arena_take_buffer(&name);
}

static void enter(struct reader *reader, const char *name, bool is_system)
{
    const char *real = real_path(name);
    const char *path = real ? real : name;
    struct file *file = table_get(&reader->preprocessed->files, text_of(path));

    if (!file) {
        file = arena_alloc(1, sizeof *file);
        file->path = path;
        file->is_public =
            header_is_public(reader->options, &(struct inclusion){path, reader->spelling, is_system,
                                                                  current(reader)->is_public});
        table_set(&reader->preprocessed->files, text_of(path), file);
        if (file->is_public)
            ARENA_PUSH(&reader->preprocessed->headers, path);
    }
    PUSH(&reader->open, file);
}

static const char *base_name(const char *path)
{
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

/* `# 12 "file" 1 3`, where 1 enters a file, 2 returns to one, and 3 marks a system header. */
static void read_line_marker(struct reader *reader, semver_text rest)
{
    text_take_while(&rest, isdigit);

    const char *name = take_file_name(&rest);
    if (text_take(&rest, " 1"))
        enter(reader, name, text_take(&rest, " 3"));
    else if (text_take(&rest, " 2"))
        reader->open.count -= reader->open.count != 0;
    else if (current(reader)->is_public &&
             strcmp(base_name(name), base_name(current(reader)->path)) != 0)
        ARENA_PUSH(&reader->preprocessed->line_aliases, base_name(name));
}

static bool is_tested_in(const struct file *file, semver_text name)
{
    static const char *const tests[] = {"ifndef ", "defined(", "defined ", "defined ("};
    struct buffer contents = {0};
    bool is_tested = false;

    file_read(&contents, file->path);
    for (size_t i = 0; i < COUNT_OF(tests) && contents.length; i++)
        is_tested =
            is_tested || strstr(contents.data, arena_printf("%s%.*s", tests[i], TEXT_ARGS(name)));
    buffer_free(&contents);
    return is_tested;
}

/* An amalgamated header has include guards further down, which only their names give away. */
static bool is_include_guard(const struct file *file, const struct macro *macro)
{
    semver_text last = {0};

    if (macro->parameters.data || (macro->body.length && !text_is(macro->body, "1")))
        return false;
    for (semver_text rest = macro->name, word; text_take_until(&word, &rest, '_');)
        last = word.length ? word : last;

    bool has_guard_name = text_is_one_of(last, "h hh hpp hxx included");
    return macro->body.length
               ? has_guard_name && !file->has_begun
               : has_guard_name || (!file->has_begun && is_tested_in(file, macro->name));
}

static void define(struct reader *reader, semver_text definition)
{
    struct macro *macro = macro_parse(definition);
    struct file *file = current(reader);

    table_set(&reader->preprocessed->macros, macro->name, macro);
    if (file->is_public && !is_include_guard(file, macro))
        ARENA_PUSH(&reader->preprocessed->public_macros, macro);
    file->has_begun = true;
}

static int is_no_space(int c)
{
    return !isspace(c);
}

static void read_directive(struct reader *reader, semver_text line)
{
    if (text_take(&line, "define ")) {
        define(reader, line);
    } else if (text_take(&line, "undef ")) {
        table_set(&reader->preprocessed->macros, text_trim(line), NULL);
    } else if (text_take(&line, "include ") || text_take(&line, "include_next ")) {
        reader->spelling = text_take_while(&line, is_no_space);
    } else if (text_take(&line, " ")) {
        read_line_marker(reader, line);
    }
}

struct preprocessed *preprocessed_parse(const struct dump_options *options, semver_text output)
{
    struct reader reader = {.options = options,
                            .preprocessed = arena_alloc(1, sizeof(struct preprocessed))};

    for (semver_text line; text_take_until(&line, &output, '\n');) {
        line = text_trim_start(line);
        if (text_take(&line, "#")) {
            read_directive(&reader, line);
        } else if (line.length && current(&reader)->is_public) {
            for (semver_text token; token_scan(&token, &line);)
                ARENA_PUSH(&reader.preprocessed->code, token);
            current(&reader)->has_begun = true;
        }
    }
    LIST_FREE(&reader.open);
    return reader.preprocessed;
}

bool preprocessed_file_is_public(const struct preprocessed *preprocessed, const char *name)
{
    const char *path = real_path(name);
    const struct file *file = path ? table_get(&preprocessed->files, text_of(path)) : NULL;

    for (size_t i = 0; !file && i < preprocessed->line_aliases.count; i++)
        if (!strcmp(base_name(name), preprocessed->line_aliases.items[i]))
            return true;
    return file && file->is_public;
}

bool preprocessed_defines(const struct preprocessed *preprocessed, const char *macro)
{
    return table_get(&preprocessed->macros, text_of(macro));
}

size_t preprocessed_count_token(const struct preprocessed *preprocessed, const char *token)
{
    size_t count = 0;

    for (size_t i = 0; i < preprocessed->code.count; i++)
        count += text_is(preprocessed->code.items[i], token);
    return count;
}
