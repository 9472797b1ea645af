#include "preprocessed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "headers.h"

struct file {
    const char *path;
    bool is_public;
    bool has_begun; /* with a definition or with code, so that no include guard can follow */
};

struct reader {
    const struct job *job;
    struct unit *unit;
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
    struct file *file = table_get(&reader->unit->files, text_of(path));

    if (!file) {
        file = arena_alloc(1, sizeof *file);
        file->path = path;
        file->is_public =
            header_is_public(reader->job, &(struct inclusion){path, reader->spelling, is_system,
                                                              current(reader)->is_public});
        table_set(&reader->unit->files, text_of(path), file);
        if (file->is_public)
            PUSH(&reader->unit->headers, path);
    }
    PUSH(&reader->open, file);
}

static const char *last_name(const char *path)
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
             strcmp(last_name(name), last_name(current(reader)->path)) != 0)
        PUSH(&reader->unit->aliases, last_name(name));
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

/* A header that was joined from several has guards further down, which only their names tell. */
static bool is_guard(const struct file *file, const struct macro *macro)
{
    semver_text last = {0};

    if (macro->parameters.data || (macro->body.length && !text_is(macro->body, "1")))
        return false;
    for (semver_text rest = macro->name, word; text_take_until(&word, &rest, '_');)
        last = word.length ? word : last;

    bool is_named_so = text_is_one_of(last, "h hh hpp hxx included");
    return macro->body.length
               ? is_named_so && !file->has_begun
               : is_named_so || (!file->has_begun && is_tested_in(file, macro->name));
}

static void define(struct reader *reader, semver_text definition)
{
    struct macro *macro = macro_parse(definition);
    struct file *file = current(reader);

    table_set(&reader->unit->macros, macro->name, macro);
    if (file->is_public && !is_guard(file, macro))
        PUSH(&reader->unit->own_macros, macro);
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
        table_set(&reader->unit->macros, text_trim(line), NULL);
    } else if (text_take(&line, "include ") || text_take(&line, "include_next ")) {
        reader->spelling = text_take_while(&line, is_no_space);
    } else if (text_take(&line, " ")) {
        read_line_marker(reader, line);
    }
}

struct unit *unit_read(const struct job *job, semver_text preprocessed)
{
    struct reader reader = {.job = job, .unit = arena_alloc(1, sizeof(struct unit))};

    for (semver_text line; text_take_until(&line, &preprocessed, '\n');) {
        line = text_trim_start(line);
        if (text_take(&line, "#")) {
            read_directive(&reader, line);
        } else if (line.length && current(&reader)->is_public) {
            tokens_add(&reader.unit->code, line);
            current(&reader)->has_begun = true;
        }
    }
    free(reader.open.items);
    return reader.unit;
}

bool unit_is_public(const struct unit *unit, const char *name)
{
    const char *path = real_path(name);
    const struct file *file = path ? table_get(&unit->files, text_of(path)) : NULL;

    for (size_t i = 0; !file && i < unit->aliases.count; i++)
        if (!strcmp(last_name(name), unit->aliases.items[i]))
            return true;
    return file && file->is_public;
}

bool unit_defines(const struct unit *unit, const char *macro)
{
    return table_get(&unit->macros, text_of(macro));
}

size_t unit_mentions(const struct unit *unit, const char *token)
{
    size_t count = 0;

    for (size_t i = 0; i < unit->code.count; i++)
        count += text_is(unit->code.items[i], token);
    return count;
}
